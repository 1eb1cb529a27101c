import {
  createRandom,
  InputError,
  type OptionsInput,
  type RunOptions,
  type VectorPlugin,
  type VectorTexture,
} from "@bluenoise/core";
import { withProgress } from "@bluenoise/core/kit";
import { CHANNELS_OF } from "@bluenoise/internal/vector-values";
import { diskToSquare } from "./concentric.js";
import { generate } from "./generate.js";
import { checkedOptions, options } from "./options.js";
import { frameShader } from "./shader.js";

export { frameShader };
/**
 * The options of `vectorMask`.
 *
 * @interface
 */
export type VectorMaskOptions = OptionsInput<typeof options>;

const MAX_TEXELS = 2 ** 22;
const MAX_VALUES = 2 ** 28;

/**
 * Makes a tileable mask of 2D samples or directions, whose neighbours in space and in time lie far apart.
 * `data` is in [0, 1), by frame, row, column and channel. A unit vector or a place in the disk is stored as (v + 1) / 2.
 *
 * - `size`: 128. `frames`: 1. `seed`: 0.
 * - `values`: "square"; or "disk", "sphere", "hemisphere" or "cosine", which are about +z.
 * - `method`, for "square": "concentric" gives better frames than the default, "shift".
 *
 * @example
 * const { data, channels } = vectorMask({ size: 64, values: "cosine", frames: 32 });
 */
export function vectorMask(input: VectorMaskOptions = {}, run: RunOptions = {}): VectorTexture {
  const layout = plan(input);
  const { method, seed } = checkedOptions(input);
  const dataOf = (values: VectorTexture["values"]): Float32Array =>
    withProgress(run, (report) => generate({ ...layout, values }, createRandom(seed), report, run.helpers));
  return { ...layout, data: method === "concentric" ? diskToSquare(dataOf("disk")) : dataOf(layout.values) };
}

function plan(input: VectorMaskOptions): Omit<VectorTexture, "data"> {
  const parsed = checkedOptions(input);
  const { size, values, frames } = parsed;
  const shape = typeof size === "number" ? [size, size] : [size[0], size[1] ?? 1];
  const channels = CHANNELS_OF[values];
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

/** `vectorMask` as a plugin, with its name, its examples and the schema of its options. */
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
    {
      about: "Two random numbers for each pixel and frame",
      options: { size: "64", method: "concentric", frames: "32" },
      output: "square.dds",
    },
  ],
  plan,
  generate: vectorMask,
  shader: frameShader,
};
