import type { VectorTexture } from "@bluenoise/core";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { drawTexels, packed } from "./pixels.js";
import { greyOf, Scene, SCENE_SIZE, texelPicker } from "./render-scene.js";
import { Motion, useTicks } from "./motion.js";
import { Picker, Slider, Toggle, Toolbar, valueIn, type Range, type ViewProps } from "./view-controls.js";
import { Viewer, type Pane } from "./viewer.js";

type Props = ViewProps & { vectors: VectorTexture };

const VIEWS = ["texture", "render"];
const MOST_FRAMES = 64;
let scene: Scene | undefined;

export function VectorView(given: ViewProps): VNode {
  const props = { ...given, vectors: given.shown.result as VectorTexture };
  const { page, lead } = props;
  const tabs = (
    <>
      {lead}
      <Picker page={page} name="view" label="View" choices={VIEWS} words={["Texture", "Why it is better"]} />
    </>
  );
  const View = page.choice("view", VIEWS) === "render" ? RenderView : FrameView;
  return <View {...props} lead={tabs} />;
}

/** One frame at a time, with the axes as red, green and blue. */
function FrameView({ page, lead, vectors }: Props): VNode {
  const { shape, channels, layers, data } = vectors;
  const [width, height] = shape;
  const frames: Range = [0, layers - 1, 1, 0];
  const frame = valueIn(page, "frame", frames);
  const colourAt = (x: number, y: number): number => {
    const at = ((frame * height + y) * width + x) * channels;
    return packed(255.9 * data[at], 255.9 * data[at + 1], channels > 2 ? 255.9 * data[at + 2] : 0);
  };
  const label = channels > 2 ? "x is red, y is green and z is blue" : "x is red and y is green";
  return (
    <>
      <Toolbar>
        {lead}
        <Slider page={page} name="frame" label="Frame" range={frames} />
      </Toolbar>
      <Viewer
        page={page}
        label="The texture"
        box={{ x: 0, y: 0, width, height }}
        isPixels
        zoomSteps={[-5, 6]}
        panes={[{ label, draw: (canvas, camera) => drawTexels(canvas, camera, shape, false, colourAt) }]}
        shows={[vectors, frame]}
      />
    </>
  );
}

/** The same few rays, aimed by white noise and by the mask, and averaged over the last frames or the first samples. */
function RenderView({ page, lead, shown: { samples }, vectors: mask }: Props): VNode {
  const vectors = samples ?? mask;
  const [width, height] = SCENE_SIZE;
  const frames = Math.min(MOST_FRAMES, vectors.layers);
  const averages: Range = [1, samples ? frames : Math.min(16, frames), 1, Math.min(4, frames)];
  const averaged = valueIn(page, "averaged", averages);
  const isBlurred = page.text("blur") !== "";
  const isMoving = frames > 1 && !samples;
  const motion = useTicks(isMoving ? 120 : 0);
  const rendered = useMemo(() => [new Map<number, Float32Array>(), new Map<number, Float32Array>()], [vectors]);

  const paneOf = (label: string, isWhite: boolean): Pane => ({
    label,
    draw(canvas, camera) {
      const known = rendered[Number(isWhite)];
      const sums = new Float32Array(width * height);
      for (let back = 0; back < averaged; back++) {
        const frame = ((isMoving ? motion.ticks : 0) + back) % frames;
        const light =
          known.get(frame) ?? (scene ??= new Scene()).render(vectors, texelPicker(vectors, width, frame, isWhite));
        known.set(frame, light);
        for (let pixel = 0; pixel < sums.length; pixel++) sums[pixel] += light[pixel] / averaged;
      }
      const greys = Uint8Array.from(isBlurred ? blurred(blurred(sums, 1), width) : sums, greyOf);
      drawTexels(canvas, camera, SCENE_SIZE, false, (x, y) => packed(greys[y * width + x]));
    },
  });
  return (
    <>
      <Toolbar>
        {lead}
        <Slider page={page} name="averaged" label={samples ? "Samples" : "Frames averaged"} range={averages} />
        <Toggle page={page} name="blur" label="Small blur" />
        {isMoving && <Motion {...motion} />}
      </Toolbar>
      <Viewer
        page={page}
        label="A small render"
        box={{ x: 0, y: 0, width, height }}
        isPixels
        baseScale={(fitting) => Math.max(1, Math.floor(fitting + 0.15))}
        zoomSteps={[-2, 4]}
        panes={[paneOf("White noise", true), paneOf("Blue noise", false)]}
        shows={[vectors, motion.ticks, averaged, isBlurred]}
      >
        <p class="note">
          {vectors.channels < 3 ? "Soft shadows" : "Ambient occlusion"}, with one ray for each pixel and{" "}
          {samples ? "sample" : "frame"}.
        </p>
      </Viewer>
    </>
  );
}

function blurred(values: Float32Array, step: number): Float32Array {
  return values.map((own, at) => (2 * own + (values[at - step] ?? own) + (values[at + step] ?? own)) / 4);
}
