import { bayerMask, whiteNoiseMask } from "@bluenoise/catalogue/reference-masks";
import { animate, texelCount, type Image, type Plane, type Texture } from "@bluenoise/core";
import { Fft } from "@bluenoise/core/fourier";
import { goldenShift } from "@bluenoise/core/kit";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { FRAMES, SHIFTS } from "../export/plan.js";
import type { Page } from "../page.js";
import { Motion, useTicks } from "./motion.js";
import { drawTexels, packed, Pixels } from "./pixels.js";
import { Picker, Slider, Toggle, Toolbar, valueIn, type Range, type ViewProps } from "./view-controls.js";
import { Viewer, type Pane } from "./viewer.js";

const LIVE_SIDE = 128;
const BALL = [140, 280];
const LEVELS: Range = [0, 255, 1, 0];
const VIEWS = ["texture", "rivals"];
const RIVALS = [whiteNoiseMask(256), bayerMask(16)];

const channelsOf = ({ channels }: Texture): string[] => [
  ..."RGBA".slice(0, channels),
  ...(channels > 2 ? ["Colour"] : []),
];

export function planeIn(page: Page, texture: Texture): Plane {
  const channel = Math.max(0, "RGBA".indexOf(page.choice("channel", channelsOf(texture))));
  return { layer: valueIn(page, "layer", [0, texture.layers - 1, 1, 0]), channel };
}

export function TextureView({ page, lead, texture }: ViewProps & { texture: Texture }): VNode {
  const { shape, channels, layers, ranks } = texture;
  const [width, height = 1] = shape;
  const texels = texelCount(shape);
  const slices: Range = [0, texels / width / height - 1, 1, 0];
  const { layer, channel } = planeIn(page, texture);
  const start = (layer * texels + valueIn(page, "slice", slices) * width * height) * channels + channel;
  const [under, isTiled] = [valueIn(page, "threshold", LEVELS), page.text("tiled") !== ""];
  const step = Number(page.choice("channel", channelsOf(texture)) === "Colour");
  const frames = page.tool.showsInput ? 1 : valueIn(page, "frames", FRAMES);
  const shifts = page.choice("shifts", SHIFTS);
  const byFrame = useMemo(() => shiftsOf(frames, shifts, texels), [frames, shifts, texels]);
  // Noise that flickers is hard to look at, so it plays only when asked to.
  const motion = useTicks(frames > 1 ? 120 : 0, false);
  const frame = (valueIn(page, "frame", [0, frames - 1, 1, 0]) + (motion.isPlaying ? motion.ticks : 0)) % frames;
  const shift = byFrame[frame];
  const shareAt = (x: number, y: number, offset = 0): number =>
    ((ranks[start + (y * width + x) * channels + offset] + shift) % texels) / texels;
  /** From 0 to 255; or black and white, with a threshold above 0. */
  const greyAt = (x: number, y: number, offset = 0): number => {
    const grey = (256 * shareAt(x, y, offset) + 1e-9) | 0;
    return under === 0 ? grey : grey < under ? 255 : 0;
  };
  const corner = [width, height].map((length) => Math.min(length, LIVE_SIDE));
  const fft = useMemo(() => new Fft(corner), corner);
  const spectrum = useMemo(() => spectrumOf(fft, greyAt), [texture, start, under, shift]);

  const isCompared = page.choice("view", VIEWS) === "rivals";
  const own: Pane = {
    draw: (canvas, camera) =>
      drawTexels(canvas, camera, [width, height], isTiled, (x, y) =>
        packed(greyAt(x, y), greyAt(x, y, step), greyAt(x, y, 2 * step)),
      ),
  };
  const rivals = RIVALS.map(({ shape: [side], ranks: own }, index) =>
    ballPane(["White noise", "Bayer"][index], (x, y) => own[(y % side) * side + (x % side)] / own.length),
  );
  return (
    <>
      <Toolbar>
        {lead}
        <Picker page={page} name="view" label="View" choices={VIEWS} words={["Texture", "Why it is better"]} />
        <Picker page={page} name="channel" label="Channel" choices={channelsOf(texture)} />
        <Slider page={page} name="layer" label="Layer" range={[0, layers - 1, 1, 0]} />
        <Slider page={page} name="slice" label="Slice" range={slices} />
        <Slider page={page} name="frame" label="Frame" range={[0, frames - 1, 1, 0]} shown={String(frame)} />
        {frames > 1 && <Motion {...motion} />}
        {!isCompared && (
          <Slider page={page} name="threshold" label="Threshold" range={LEVELS} shown={under ? undefined : "off"} />
        )}
        {!isCompared && <Toggle page={page} name="tiled" label="Tiled" />}
      </Toolbar>
      <Viewer
        key={isCompared}
        page={page}
        label="The texture"
        box={{ x: 0, y: 0, width: isCompared ? BALL[0] : width, height: isCompared ? BALL[1] : height }}
        isPixels
        // A power of two, so that at every zoom each texel gets as many pixels as the next.
        baseScale={
          isCompared
            ? (fitting) => Math.max(1, Math.floor(fitting))
            : (fitting) => (fitting < 1 ? fitting : 2 ** Math.max(0, Math.floor(Math.log2(fitting)) - Number(isTiled)))
        }
        zoomSteps={[-5, 8]}
        panes={isCompared ? [...rivals, ballPane("This texture", (x, y) => shareAt(x % width, y % height))] : [own]}
        shows={[texture, start, under, isTiled, step, shift]}
      >
        {!isCompared && (
          <figure class="live">
            <Pixels image={spectrum} label="The spectrum of what is shown" />
            <figcaption>Spectrum</figcaption>
          </figure>
        )}
      </Viewer>
    </>
  );
}

/** What `animate` adds to the ranks of each frame. A blank texture of one texel for each frame gives a loop's order. */
function shiftsOf(frames: number, shifts: (typeof SHIFTS)[number], texels: number): number[] {
  const blank: Texture = { kind: "texture", shape: [frames], channels: 1, layers: 1, ranks: new Uint32Array(frames) };
  const order = shifts === "loop" && animate(blank, frames, shifts).ranks;
  return Array.from(blank.ranks, (_, at) =>
    order ? Math.round((order[at * frames] / frames) * texels) : goldenShift(at, texels),
  );
}

/** A lit ball before a ramp, in black and white by a mask's thresholds. */
function ballPane(label: string, thresholdAt: (x: number, y: number) => number): Pane {
  const lightAt = (x: number, y: number): number => {
    const [u, v] = [(x - BALL[0] / 2) / 58, (y - BALL[1] / 2) / 58];
    const depth = Math.sqrt(1 - u * u - v * v);
    return depth >= 0 ? 0.02 + Math.max(0, -0.45 * u - 0.6 * v + 0.66 * depth) ** 2 : (y / BALL[1]) ** 1.6;
  };
  return {
    label,
    draw: (canvas, camera) =>
      drawTexels(canvas, camera, BALL, false, (x, y) => packed(thresholdAt(x, y) < lightAt(x, y) ? 255 : 0)),
  };
}

function spectrumOf(fft: Fft, greyAt: (x: number, y: number) => number): Image {
  const [columns, rows] = fft.shape;
  const greys = fft.real.map((_, at) => greyAt(at % columns, Math.floor(at / columns)));
  const mean = greys.reduce((a, b) => a + b) / greys.length;
  fft.real.set(greys.map((grey) => grey - mean));
  const white = Math.sqrt(fft.real.reduce((sum, x) => sum + x * x, 0)) || 1;
  fft.imaginary.fill(0);
  fft.forward();
  const data = new Uint8ClampedArray(greys.length).map((_, pixel) => {
    const at =
      ((Math.floor(pixel / columns) + Math.ceil(rows / 2)) % rows) * columns +
      (((pixel % columns) + Math.ceil(columns / 2)) % columns);
    return (128 * Math.hypot(fft.real[at], fft.imaginary[at])) / white;
  });
  return { width: columns, height: rows, channels: 1, data };
}
