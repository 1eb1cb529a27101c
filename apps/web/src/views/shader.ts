import type { Image } from "@bluenoise/core";
import { element } from "../dom.js";
import { slider, type State } from "../state.js";
import { Viewport } from "./viewport.js";

/** `pointNear` from docs/progressive.md, which the build puts here. */
declare const DOCUMENTED_GLSL: string;

const VERTEX = `#version 300 es
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform highp usampler2D image;
uniform vec4 camera;
uniform float spacing;
out vec4 colour;
${DOCUMENTED_GLSL}
void main() {
  vec2 position = camera.xy + vec2(gl_FragCoord.x, camera.w - gl_FragCoord.y) / camera.z;
  float radius = min(0.3 * spacing, 2.0);
  colour = pointNear(image, position, radius, spacing).z < radius ? vec4(0.04, 0.39, 0.71, 1.0) : vec4(1.0);
}`;

/** Each pixel looks its own nearest point up in the image, on the GPU. */
export function shaderView(image: Image, state: State): HTMLElement {
  const spacing = slider(state, "Spacing", [1.5, 32, 0.1, 4], () => viewport.redraw());
  const viewport = new Viewport(state, {
    label: "The points, drawn by a shader",
    home: [image.width / 2, image.height / 2],
    baseScale: () => 4 * devicePixelRatio,
    zoomSteps: [-2, 4],
    draw({ width, height }, { left, top, scale }) {
      if (!gl || !program) return;
      gl.viewport(0, 0, width, height);
      // Within the first tile, where single precision is enough.
      gl.uniform4f(gl.getUniformLocation(program, "camera"), left % image.width, top % image.height, scale, height);
      gl.uniform1f(gl.getUniformLocation(program, "spacing"), spacing.value());
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    },
  });
  const gl = viewport.canvas.getContext("webgl2", { preserveDrawingBuffer: true });
  const program = gl && setUp(gl, image);
  if (!program) return element("p", { className: "help" }, "This view needs WebGL2, which this browser does not give.");
  const source = element(
    "details",
    {},
    element("summary", {}, "The GLSL look-up"),
    element("pre", {}, DOCUMENTED_GLSL),
  );
  return element(
    "div",
    {},
    element("div", { className: "bar" }, spacing.node, viewport.buttons),
    viewport.canvas,
    source,
  );
}

function setUp(gl: WebGL2RenderingContext, { width, height, data }: Image): WebGLProgram | undefined {
  const program = gl.createProgram();
  for (const [kind, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(kind) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return undefined;
  gl.useProgram(program);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8UI, width, height, 0, gl.RGBA_INTEGER, gl.UNSIGNED_BYTE, data);
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
    gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
  return program;
}
