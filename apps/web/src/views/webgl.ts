export const NO_WEBGL = "This view needs WebGL2, which this browser does not give.";

export const hasWebgl = (): boolean =>
  typeof WebGL2RenderingContext === "function" && new OffscreenCanvas(1, 1).getContext("webgl2") !== null;

export function contextOf(canvas: HTMLCanvasElement): WebGL2RenderingContext {
  const gl = canvas.getContext("webgl2", { preserveDrawingBuffer: true }) as WebGL2RenderingContext;
  gl.viewport(0, 0, canvas.width, canvas.height);
  return gl;
}

/** The sources lack their first lines. */
export function programOf(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram {
  const program = gl.createProgram();
  [vertex, fragment].forEach((source, index) => {
    const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}
