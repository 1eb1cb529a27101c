// The options and entry point of void and cluster. rank-plane.ts explains the algorithm.

import {
  createRandom,
  defineTexture,
  InputError,
  option,
  perAxis,
  texelCount,
  withHints,
  type OptionsInput,
  type RunOptions,
  type Texture,
} from "@bluenoise/core";
import { orAlone } from "@bluenoise/internal/shared-module";
import { CHANNELS, LAYERS } from "@bluenoise/internal/plane-options";
import { restoreAxes, workingAxes } from "./axes.js";
import { classicKernel, defaultKernel, footprint, type KernelFamily } from "./kernel.js";
import { rankPlane } from "./rank-plane.js";

/** Texels times the kernel's footprint. This much takes in the order of half an hour. */
const MAX_WORK = 2 ** 40;

const options = withHints(
  {
    size: option.size("Pixels along each side", { integer: true, maxAxes: 4, default: 64 }),
    channels: option.number(...CHANNELS),
    count: option.number(...LAYERS),
    sigma: option.numbers(
      "Use the classic method, with a blur this many pixels wide; Ulichney took 1.5, and Peters 1.9",
      {
        min: 0.01,
        max: 1000,
        default: undefined,
      },
    ),
    initialDensity: option.number("The share of the pixels that the method starts from", {
      min: 0.0001,
      max: 0.5,
      default: 0.06,
    }),
    seed: option.seed(),
  },
  {
    size: { range: [16, 1024], examples: ["256", "64x64x16"] },
    count: { label: "Textures", advanced: true, range: [1, 64] },
    sigma: { label: "Gaussian width", advanced: true, range: [1, 3] },
    initialDensity: { advanced: true, range: [0.01, 0.2] },
  },
);

/**
 * The options of `voidAndCluster`.
 *
 * @interface
 */
export type VoidAndClusterOptions = OptionsInput<typeof options>;

/** `voidAndCluster` as a plugin, with its name, its examples and the schema of its options. */
export const voidAndClusterPlugin = defineTexture({
  name: "void-and-cluster",
  summary: "Tileable blue noise textures in 1 to 4 dimensions",
  options,
  examples: [
    { about: "A grey mask", options: { size: "128" }, output: "mask.png" },
    { about: "Four independent masks in one texture", options: { size: "256", channels: "4" }, output: "rgba.ktx2" },
  ],
  layout({ size, channels, count, sigma }) {
    if (sigma !== undefined) checkWork(size, perAxis("sigma", sigma, size.length));
    return { shape: size, channels, layers: count };
  },
  rank({ size, sigma, initialDensity, seed }, { layer, channel }, report, means) {
    const axes = workingAxes(size);
    if (axes.length === 0) return Uint32Array.of(0);
    const shape = axes.map((axis) => size[axis]);
    const sigmas = sigma === undefined ? undefined : perAxis("sigma", sigma, size.length);
    const family: KernelFamily = sigmas ? classicKernel(axes.map((axis) => sigmas[axis])) : defaultKernel(shape);
    return orAlone(means?.helpers, (helpers) => {
      const random = createRandom(seed, layer, channel);
      return restoreAxes(rankPlane(shape, family, initialDensity, random, report, { ...means, helpers }), size, axes);
    });
  },
});

/**
 * Makes a tileable blue noise texture. Each channel of each layer holds every rank once.
 *
 * - `size`: 64. A number for a square, or up to four lengths; at most 2^26 texels.
 * - `channels`: 1, up to 4. `count`: 1. Adding to either leaves the masks that were there as they were.
 * - `sigma`: none. One value or one for each axis selects the classic Gaussian; the default kernel scores better.
 * - `initialDensity`: 0.06.
 * - `seed`: 0.
 *
 * @example
 * const texture = voidAndCluster({ size: 256, channels: 4, seed: 1 });
 * const rgba = quantize(texture); // from @bluenoise/core
 */
export function voidAndCluster(input: VoidAndClusterOptions = {}, run?: RunOptions): Texture {
  return voidAndClusterPlugin.generate(input, run);
}

function checkWork(size: number[], sigma: number[]): void {
  const covered = footprint(classicKernel(sigma), size);
  // A size that is too large in itself gets its own error.
  if (texelCount(size) * covered > MAX_WORK && texelCount(size) <= 2 ** 26) {
    throw new InputError(
      `\`sigma\` ${sigma.join(",")} reaches ${covered} texels from each of ${texelCount(size)}, which would take ` +
        `hours; make it or \`size\` smaller, to a product of at most 2^40.`,
      "sigma",
    );
  }
}
