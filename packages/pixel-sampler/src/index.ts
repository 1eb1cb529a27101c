// The options and entry points of the sampler. optimize.ts explains how keys are made, and sample.ts how they are used.

import type { OptionsInput, RunOptions, VectorPlugin, VectorTexture } from "@bluenoise/core";
import { createRandom, InputError, option, parseOptions } from "@bluenoise/core";
import { optionsOf, withProgress } from "@bluenoise/core/kit";
import { checkInteger } from "@bluenoise/internal/errors";
import defaultKeys from "./default-keys.json";
import { optimizeKeys } from "./optimize.js";
import { sampleOf, SIZE, type Sample } from "./sample.js";
import { pixelSamplerShader } from "./shader.js";

export { pixelSamplerShader };

const options = { seed: option.seed() };

const builtInKeys = (): Uint8Array => Uint8Array.from(atob(defaultKeys), (byte) => byte.charCodeAt(0));

/**
 * Gives the random numbers of a path tracer, for any pixel, sample and dimension. A pixel's samples converge like
 * Owen-scrambled Sobol points, and the errors of neighbouring pixels cancel out. Dimensions go in pairs: 0 and 1, 2 and 3.
 *
 * @example
 * const sample = createPixelSampler();
 * const u = sample(640, 360, 0, 2); // x, y, the sample's index and the dimension
 */
export function createPixelSampler(
  input: {
    /** Each gives other samples from the same keys, so pass the frame's number. From 0, the default, to 2^32 - 1. */
    seed?: number;
    /** Other keys than the built-in ones, from `quantize(pixelSampler({ seed }))`. */
    keys?: ArrayLike<number>;
  } = {},
): Sample {
  const { seed = 0, keys = builtInKeys() } = optionsOf(input, ["seed", "keys"]);
  checkInteger("seed", seed, 0, 0xffffffff);
  if (keys?.length !== 2 * SIZE * SIZE || Array.from(keys).some((key) => key !== (key & 255)))
    throw new InputError("`keys` must be 8,192 bytes, as from quantize(pixelSampler()).", "keys");
  return sampleOf(Uint8Array.from(keys), seed);
}

/**
 * Makes the texture of keys that `pixelSamplerShader` reads: 64 × 64 texels, with 8 bits in each of two channels. Those of
 * `seed` 0, the default, are built in. Others take seconds, and give another pattern of the same quality.
 *
 * @example
 * const bytes = quantize(pixelSampler());
 */
export function pixelSampler(input: OptionsInput<typeof options> = {}, run: RunOptions = {}): VectorTexture {
  const { seed } = parseOptions(options, input);
  const keys = withProgress(run, (report) => (seed === 0 ? builtInKeys() : optimizeKeys(createRandom(seed), report)));
  // A shader gets the same byte back from a texture of 8 bits, 16 bits or floats.
  return { ...plan(input), data: Float32Array.from(keys, (key) => (257 * key + 0.5) / 65536) };
}

function plan(input: OptionsInput<typeof options>): Omit<VectorTexture, "data"> {
  const source = { generator: "pixel-sampler", options: parseOptions(options, input) };
  return { kind: "vectors", values: "square", shape: [SIZE, SIZE], channels: 2, layers: 1, source };
}

/** `pixelSampler` as a plugin, with its name, its examples and the schema of its options. */
export const pixelSamplerPlugin: VectorPlugin<typeof options> = {
  kind: "vectors",
  name: "pixel-sampler",
  summary: "A path tracer's samples, for every pixel and dimension, from one small texture",
  options,
  examples: [
    { about: "The texture of keys", output: "keys.ktx2" },
    { about: "The function that reads it; for .glsl or .wgsl, add --shader", output: "sampler.hlsl" },
  ],
  plan,
  generate: pixelSampler,
  shader: (_, language) => pixelSamplerShader(language),
};
