import {
  createRandom,
  InputError,
  parseOptions,
  type OptionsInput,
  type RunOptions,
  type VectorPlugin,
  type VectorTexture,
} from "@bluenoise/core";
import { direction, withProgress } from "@bluenoise/core/kit";
import { evenOut } from "./even-out.js";
import { SQUARE_STEP, turnsFor } from "./frames.js";
import { options } from "./options.js";
import { frameShader } from "./shader.js";
import { spread } from "./spread.js";

export { frameShader };
export type VectorMaskOptions = OptionsInput<typeof options>;

const [MAX_TEXELS, MAX_VALUES] = [2 ** 22, 2 ** 28];
/** The largest float under 1. */
const ALMOST_ONE = 1 - 1 / 16777216;

/**
 * Makes a tileable mask of 2D samples or directions, whose neighbours in space and in time lie far apart.
 * `data` is in [0, 1), by frame, row, column and channel. A unit vector or a place in the disk is stored as (v + 1) / 2.
 *
 * - `size`: 128. `frames`: 1. `seed`: 0.
 * - `values`: "square"; or "disk", "sphere", "hemisphere" or "cosine", which are about +z.
 *
 * @example
 * const { data, channels } = vectorMask({ size: 64, values: "cosine", frames: 32 });
 */
export function vectorMask(input: VectorMaskOptions = {}, run: RunOptions = {}): VectorTexture {
  const planned = plan(input);
  const { shape, values: kind, channels, layers } = planned;
  const random = createRandom(parseOptions(options, input).seed);
  const isSphere = kind !== "square";
  const values = new Float32Array(3 * shape[0] * shape[1]);
  for (let at = 0; at < values.length; at += 3) {
    const [u, v] = [random.float(), random.float()];
    values.set(isSphere ? [...direction(v).map((value) => 2 * value * Math.sqrt(u - u * u)), 2 * u - 1] : [u, v], at);
  }
  return withProgress(run, (report) => {
    spread(values, shape, isSphere, (fraction) => report(0.9 * fraction));
    evenOut(values, isSphere);
    const length = (values.length / 3) * channels;
    const data = new Float32Array(layers * length);
    const turns = isSphere ? turnsFor(layers) : [];
    for (let frame = 0; frame < layers; frame++) {
      const target = data.subarray(frame * length, (frame + 1) * length);
      if (isSphere) writeTurned(values, turns[frame], kind, target);
      else
        for (let at = 0; at < length; at++)
          target[at] = Math.min(ALMOST_ONE, (values[at + (at >> 1)] + frame * SQUARE_STEP[at & 1]) % 1);
      report(0.9 + (0.1 * frame) / layers);
    }
    return { ...planned, data };
  });
}

function plan(input: VectorMaskOptions): Omit<VectorTexture, "data"> {
  const parsed = parseOptions(options, input);
  const { size, values, frames } = parsed;
  const shape = typeof size === "number" ? [size, size] : [size[0], size[1] ?? 1];
  const channels = values === "square" || values === "disk" ? 2 : 3;
  if (shape[0] * shape[1] > MAX_TEXELS || shape[0] * shape[1] * frames * channels > MAX_VALUES)
    throw new InputError(
      `${frames} frame(s) of ${shape.join("x")} are over the limits of ${MAX_TEXELS} texels in a frame and ${MAX_VALUES} values in all.`,
      "size",
    );
  return {
    kind: "vectors",
    values,
    shape,
    channels,
    layers: frames,
    source: { generator: "vector-mask", options: parsed },
  };
}

/** The sphere is folded onto the other kinds by maps that keep its evenness. The disk is `cosine` seen from above. */
function writeTurned(values: Float32Array, m: Float64Array, kind: VectorTexture["values"], target: Float32Array): void {
  const stored = (value: number): number => Math.max(0, Math.min(ALMOST_ONE, (value + 1) / 2));
  for (let at = 0, to = 0; at < values.length; at += 3) {
    const x = m[0] * values[at] + m[1] * values[at + 1] + m[2] * values[at + 2];
    const y = m[3] * values[at] + m[4] * values[at + 1] + m[5] * values[at + 2];
    const z = m[6] * values[at] + m[7] * values[at + 1] + m[8] * values[at + 2];
    const raised = Math.max(0, Math.min(1, (z + 1) / 2));
    const height = kind === "sphere" ? z : kind === "hemisphere" ? raised : Math.sqrt(raised);
    const scale = kind === "sphere" ? 1 : Math.sqrt((1 - height * height) / (x * x + y * y + 1e-30));
    target[to++] = stored(x * scale);
    target[to++] = stored(y * scale);
    if (kind !== "disk") target[to++] = stored(height);
  }
}

export const vectorMaskPlugin: VectorPlugin<typeof options> = {
  kind: "vectors",
  name: "vector-mask",
  summary: "Samples and directions for each pixel and frame of a renderer",
  options,
  examples: [
    {
      about: "Directions for ambient occlusion",
      options: { size: "64", values: "cosine", frames: "32" },
      output: "cosine.dds",
    },
    { about: "Places on a lens or a light", options: { values: "disk" }, output: "disk.png" },
  ],
  plan,
  generate: vectorMask,
  shader: frameShader,
};
