import type { Image } from "@bluenoise/core";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { manualHref } from "../tool.js";
import { Slider, Toolbar, valueIn, type Range, type ViewProps } from "./view-controls.js";
import { Viewer } from "./viewer.js";
import { contextOf, hasWebgl, NO_WEBGL, programOf } from "./webgl.js";

/** `pointNear` from docs/progressive.md, which the build puts here. */
declare const DOCUMENTED_GLSL: string;

const VERTEX =
  "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }";
const FRAGMENT = `
uniform highp usampler2D image;
uniform vec4 camera;
uniform float spacing;
out vec4 colour;
${DOCUMENTED_GLSL}
void main() {
  vec2 position = camera.xy + vec2(gl_FragCoord.x, camera.w - gl_FragCoord.y) / camera.z;
  float radius = min(0.3 * spacing, 2.0);
  colour = pointNear(image, position, radius, spacing).z < radius ? vec4(0.08, 0.3, 0.75, 1.0) : vec4(1.0);
}`;
const SPACINGS: Range = [1.5, 32, 0.1, 4];

/** Each pixel looks its own nearest point up in the image, on the GPU. */
export function ShaderView({ page, lead, tile }: ViewProps & { tile: Image }): VNode {
  const spacing = valueIn(page, "spacing", SPACINGS);
  const isDrawable = useMemo(hasWebgl, []);
  const programs = useMemo(() => new WeakMap<WebGL2RenderingContext, WebGLProgram>(), [tile]);
  return (
    <>
      <Toolbar>
        {lead}
        <Slider page={page} name="spacing" label="Spacing" range={SPACINGS} />
      </Toolbar>
      <Viewer
        page={page}
        label="The points, drawn by a shader"
        box={{ x: 0, y: 0, width: tile.width, height: tile.height }}
        baseScale={() => 4 * devicePixelRatio}
        zoomSteps={[-2, 4]}
        shows={[tile, spacing]}
        panes={[
          {
            draw(canvas, { left, top, scale }) {
              if (!isDrawable) return;
              const gl = contextOf(canvas);
              const program = programs.get(gl) ?? setUp(gl, tile);
              programs.set(gl, program);
              // Within the first tile, where single precision is enough.
              gl.uniform4f(
                gl.getUniformLocation(program, "camera"),
                left % tile.width,
                top % tile.height,
                scale,
                canvas.height,
              );
              gl.uniform1f(gl.getUniformLocation(program, "spacing"), spacing);
              gl.drawArrays(gl.TRIANGLES, 0, 3);
            },
          },
        ]}
      >
        <p class="note">
          {isDrawable ? "Each pixel looks up its nearest point. " : `${NO_WEBGL} `}
          <a href={manualHref("progressive#in-a-shader")} target="_blank">
            See the GLSL
          </a>
        </p>
      </Viewer>
    </>
  );
}

function setUp(gl: WebGL2RenderingContext, { width, height, data }: Image): WebGLProgram {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8UI, width, height, 0, gl.RGBA_INTEGER, gl.UNSIGNED_BYTE, data);
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
    gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
  return programOf(gl, VERTEX, FRAGMENT);
}
