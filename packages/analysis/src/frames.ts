// How well a texture integrates: 64 step functions of its values are filtered over space and time, as a renderer's
// denoiser would, and what is left is compared with what white noise leaves.

import { InputError, type RunOptions, type TextureLayout, type VectorTexture } from "@bluenoise/core";
import { Fft } from "@bluenoise/core/fourier";
import { withProgress } from "@bluenoise/core/kit";

/** A vector mask, or the frames of a scalar one. Channels beyond those that the values need are left out. */
export interface Frames extends TextureLayout {
  values: VectorTexture["values"] | "scalar";
  /** From 0 to 1. */
  data: Float32Array;
}

export interface FramesAnalysis {
  kind: "frames";
  /** docs/analysis.md defines each. */
  figures: Pick<Frames, "values" | "shape"> &
    Record<"frames" | "g1" | "g2" | "ema" | "ema_g1" | "ema_g2" | "m4" | "m8" | "m16" | "bias", number>;
}

const AXES = { scalar: 1, square: 2, disk: 2, sphere: 3, hemisphere: 3, cosine: 3 };
const [INTEGRANDS, REFERENCE, MAX_TEXELS] = [64, 1 << 15, 2 ** 24];
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** @example analyzeFrames(vectorMask({ values: "sphere", frames: 32 })).figures.ema_g1 */
export function analyzeFrames(frames: Frames, run: RunOptions = {}): FramesAnalysis {
  checkFrames(frames);
  const { values, shape, layers } = frames;
  const axes = AXES[values];
  const [own, reference] = [vectorsOf(frames), new Float32Array(3 * REFERENCE)];
  for (let index = 0; index < REFERENCE; index++) reference.set(evenly(values, index), 3 * index);
  return withProgress(run, (report) => {
    const fft = new Fft([...shape, layers]);
    const power = new Float64Array(fft.real.length);
    const texels = shape[0] * shape[1];
    let [white, bias] = [0, 0];
    for (let step = 0; step < INTEGRANDS; step++) {
      const share = (step + 0.5) / INTEGRANDS;
      const [angle, z] = [2 * Math.PI * step * GOLDEN, axes < 3 ? 0 : 2 * ((step * 0.7548777 + 0.5) % 1) - 1];
      const [x, y] =
        axes < 2 ? [1, 0] : [Math.cos(angle) * Math.sqrt(1 - z * z), Math.sin(angle) * Math.sqrt(1 - z * z)];
      const edge = new Float32Array(REFERENCE)
        .map((_, at) => x * reference[3 * at] + y * reference[3 * at + 1] + z * reference[3 * at + 2])
        .sort()[share * REFERENCE];
      // The filters are symmetric, so two integrands can share a transform.
      const hits = step % 2 ? fft.imaginary : fft.real;
      for (let start = 0; start < hits.length; start += texels) {
        let sum = 0;
        for (let at = start; at < start + texels; at++)
          sum += hits[at] = +(x * own[3 * at] + y * own[3 * at + 1] + z * own[3 * at + 2] < edge);
        bias = Math.max(bias, Math.abs(sum / texels - share));
      }
      white += share * (1 - share);
      if (step % 2 === 0) continue;
      fft.forward();
      for (let at = 1; at < power.length; at++) power[at] += fft.real[at] ** 2 + fft.imaginary[at] ** 2;
      report(step / INTEGRANDS);
    }

    const error = (space: number[], time: number[]): number => {
      const [across, down, later] = [gainOf(space, shape[0]), gainOf(space, shape[1]), gainOf(time, layers)];
      let sum = 0;
      for (let row = 0, at = 0; row < shape[1] * layers; row++)
        for (let x = 0, gain = down[row % shape[1]] * later[Math.floor(row / shape[1])]; x < shape[0]; x++)
          sum += power[at++] * gain * across[x];
      return Math.sqrt(sum / white) / power.length;
    };
    const [g1, g2] = [1, 2].map((sigma) =>
      Array.from({ length: 8 * sigma + 1 }, (_, at) => Math.exp(-0.5 * (at / sigma - 4) ** 2)),
    );
    const ema = Array.from({ length: 200 }, (_, age) => 0.9 ** age);
    const overTime = (space: number[], time: number[]): number => (layers > 1 ? error(space, time) : NaN);
    const [m4, m8, m16] = [4, 8, 16].map((count) => overTime([1], new Array(count).fill(1)));
    const moving = { ema: overTime([1], ema), ema_g1: overTime(g1, ema), ema_g2: overTime(g2, ema) };
    return {
      kind: "frames",
      figures: {
        values,
        shape,
        frames: layers,
        g1: error(g1, [1]),
        g2: error(g2, [1]),
        ...moving,
        m4,
        m8,
        m16,
        bias: 100 * bias,
      },
    };
  });
}

function checkFrames(frames: Frames): void {
  const { values, shape, channels, layers, data } = frames ?? {};
  if (
    !Object.hasOwn(AXES, values) ||
    !Array.isArray(shape) ||
    shape.length !== 2 ||
    !Number.isInteger(layers) ||
    !(layers > 0) ||
    data?.length !== shape[0] * shape[1] * channels * layers
  )
    throw new InputError(
      "Frames must have a kind of `values`, a 2D shape, channels, layers, and data for all of those.",
    );
  if (channels < AXES[values])
    throw new InputError(`\`values\` ${values} needs ${AXES[values]} channels, and there are ${channels}.`, "values");
  if (data.length / channels > MAX_TEXELS)
    throw new InputError(`The frames have ${data.length / channels} texels, and the limit is ${MAX_TEXELS}.`);
}

/** Three numbers for each texel, round 0. */
function vectorsOf({ values, channels, data }: Frames): Float32Array {
  const vectors = new Float32Array((3 * data.length) / channels);
  for (let from = 0, to = 0; from < data.length; from += channels, to += 3) {
    for (let axis = 0; axis < AXES[values]; axis++) vectors[to + axis] = 2 * data[from + axis] - 1;
    const length = AXES[values] < 3 ? 1 : Math.sqrt(vectors[to] ** 2 + vectors[to + 1] ** 2 + vectors[to + 2] ** 2);
    for (let axis = 0; axis < 3; axis++) vectors[to + axis] /= length;
  }
  return vectors;
}

/** A Fibonacci lattice with the values' distribution. */
function evenly(values: Frames["values"], index: number): number[] {
  const [u, v] = [(index + 0.5) / REFERENCE, (index * GOLDEN) % 1];
  if (values === "scalar" || values === "square") return [2 * u - 1, 2 * v - 1];
  const z = values === "sphere" ? 2 * u - 1 : values === "hemisphere" ? u : Math.sqrt(u);
  return [Math.cos(2 * Math.PI * v) * Math.sqrt(1 - z * z), Math.sin(2 * Math.PI * v) * Math.sqrt(1 - z * z), z];
}

/** A filter's power at each frequency of an axis that wraps. Its mean is about 1. */
function gainOf(taps: number[], length: number): Float64Array {
  const sumWith = (wave: (angle: number) => number, k: number): number =>
    taps.reduce((sum, tap, at) => sum + tap * wave((2 * Math.PI * k * at) / length), 0);
  const energy = taps.reduce((sum, tap) => sum + tap * tap, 0);
  return new Float64Array(length).map((_, k) => (sumWith(Math.cos, k) ** 2 + sumWith(Math.sin, k) ** 2) / energy);
}
