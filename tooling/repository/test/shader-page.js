// In the browser: works out a shader's expression for each pixel of a square, and gives the results as floats.

import { Camera, FloatType, Mesh, PlaneGeometry, ShaderMaterial, WebGLRenderer, WebGLRenderTarget } from "three";

export function runGlsl({ source, expression, side }, mask) {
  const material = new ShaderMaterial({
    uniforms: { mask: { value: mask } },
    vertexShader: "void main() { gl_Position = vec4(position, 1.0); }",
    fragmentShader: `uniform ${mask.isDataArrayTexture ? "sampler2DArray" : "sampler2D"} mask;
      ${source}
      void main() { ivec2 pixel = ivec2(gl_FragCoord.xy); gl_FragColor = ${expression}; }`,
  });
  const renderer = new WebGLRenderer();
  const target = new WebGLRenderTarget(side, side, { type: FloatType });
  renderer.setRenderTarget(target);
  renderer.render(new Mesh(new PlaneGeometry(2, 2), material), new Camera());
  const pixels = new Float32Array(4 * side * side);
  renderer.readRenderTargetPixels(target, 0, 0, side, side, pixels);
  return [...pixels];
}

export async function runWgsl({ source, expression, side, texels, isInteger }) {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  device.pushErrorScope("validation");
  const width = Math.sqrt(texels.length / 4);
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const texture = device.createTexture({ size: [width, width], format: isInteger ? "rgba8uint" : "rgba8unorm", usage });
  device.queue.writeTexture({ texture }, Uint8Array.from(texels), { bytesPerRow: 4 * width }, [width, width]);
  const [results, copy] = [
    GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC,
    GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
  ].map((usage) => device.createBuffer({ size: 16 * side * side, usage }));
  const code = `${source}
    @group(0) @binding(0) var mask: texture_2d<${isInteger ? "u32" : "f32"}>;
    @group(0) @binding(1) var<storage, read_write> results: array<vec4f>;
    @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {
      _ = mask;
      let pixel = id.xy;
      results[pixel.y * ${side} + pixel.x] = ${expression};
    }`;
  const pipeline = device.createComputePipeline({
    layout: "auto",
    compute: { module: device.createShaderModule({ code }) },
  });
  const entries = [texture.createView(), { buffer: results }].map((resource, binding) => ({ binding, resource }));
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(side, side);
  pass.end();
  encoder.copyBufferToBuffer(results, 0, copy, 0, copy.size);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  await copy.mapAsync(GPUMapMode.READ);
  return [...new Float32Array(copy.getMappedRange())];
}
