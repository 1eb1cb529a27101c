// The options and entry point of coloured masks. green.ts and power-law.ts explain the two algorithms.

import {
  createRandom,
  defineTexture,
  InputError,
  option,
  texelCount,
  withHints,
  type OptionsInput,
  type RunOptions,
  type Texture,
} from "@bluenoise/core";
import { CHANNELS, LAYERS } from "@bluenoise/internal/plane-options";
import { rankGreen } from "./green.js";
import { rankPowerLaw } from "./power-law.js";

const DEFAULT_PERIOD = 6;
const SLOPES = { pink: 1, red: 2 };
const MAX_SIDE = 4096;
/** Pixels times the period squared, to which the time of a green mask is proportional. This much takes minutes. */
const MAX_GREEN_WORK = 2 ** 32;

const options = withHints(
  {
    size: option.size("Pixels along each side", { integer: true, maxAxes: 2, default: 128 }),
    colour: option.choice(
      "Green has even clusters, for printers; pink and red are cloudy (default: green)",
      ["green", "pink", "red"],
      { default: undefined },
    ),
    period: option.number(`Pixels between the clusters of a green mask (default: ${DEFAULT_PERIOD})`, {
      min: 3,
      max: 32,
      default: undefined,
    }),
    slope: option.number("In place of a colour, let the power fall as 1/f to this exponent; pink has 1, and red 2", {
      min: 0,
      max: 3,
      default: undefined,
    }),
    channels: option.number(...CHANNELS),
    count: option.number(...LAYERS),
    seed: option.seed(),
  },
  {
    size: { range: [16, 1024], examples: ["256", "512x128"] },
    colour: { replaces: ["slope"] },
    period: { range: [3, 32], unless: { colour: ["pink", "red"], slope: true } },
    slope: { range: [0, 3], replaces: ["colour"] },
    count: { label: "Textures", advanced: true, range: [1, 64] },
  },
);

/**
 * The options of `colouredMask`.
 *
 * @interface
 */
export type ColouredMaskOptions = OptionsInput<typeof options>;

/** `colouredMask` as a plugin, with its name, its examples and the schema of its options. */
export const colouredMaskPlugin = defineTexture({
  name: "coloured-mask",
  summary: "Tileable green, pink and red noise textures",
  options,
  examples: [
    { about: "Clusters for a laser printer", options: { colour: "green", period: "6" }, output: "green.png" },
    { about: "Clouds, or a dissolve", options: { colour: "pink", size: "256" }, output: "pink.png" },
  ],
  layout({ size, colour, period, slope, channels, count }) {
    if (size.length !== 2 || Math.max(...size) > MAX_SIDE)
      throw new InputError(`\`size\` must be two lengths of at most ${MAX_SIDE}, not ${size.join("x")}.`, "size");
    if (slope !== undefined && colour !== undefined)
      throw new InputError("Give `slope` or `colour`, not both.", "slope");
    if (slopeOf(colour, slope) === undefined) checkGreenWork(size, period ?? DEFAULT_PERIOD);
    else if (period !== undefined) throw new InputError("Only a green mask has a `period`.", "period");
    return { shape: size, channels, layers: count };
  },
  rank({ size: [width, height], colour, period = DEFAULT_PERIOD, slope, seed }, { layer, channel }, report) {
    const random = createRandom(seed, layer, channel);
    const exponent = slopeOf(colour, slope);
    return exponent === undefined
      ? rankGreen({ width, height }, period, random, report)
      : rankPowerLaw({ width, height }, exponent, random, report);
  },
});

/**
 * Makes a tileable texture of green, pink or red noise. Each channel of each layer holds every rank once.
 *
 * - `size`: 128. A number for a square, or a width and a height, of at most 4096.
 * - `colour`: "green", which has evenly spread clusters. The power of "pink" falls as 1/f, and that of "red" as 1/f².
 * - `period`: 6. The pixels between green clusters, from 3 to 32.
 * - `slope`: none. An exponent from 0 to 3, in place of pink's 1 or red's 2.
 * - `channels`: 1, up to 4. `count`: 1. Adding to either leaves the masks that were there as they were.
 * - `seed`: 0.
 *
 * @example
 * const screen = colouredMask({ colour: "green", period: 6 });
 * const clouds = quantize(colouredMask({ slope: 2.5, size: 256 })); // from @bluenoise/core
 */
export function colouredMask(input: ColouredMaskOptions = {}, run?: RunOptions): Texture {
  return colouredMaskPlugin.generate(input, run);
}

/** Nothing for a green mask. */
function slopeOf(colour: ColouredMaskOptions["colour"], slope: number | undefined): number | undefined {
  return slope ?? (colour === "pink" || colour === "red" ? SLOPES[colour] : undefined);
}

function checkGreenWork(size: number[], period: number): void {
  if (texelCount(size) * period * period <= MAX_GREEN_WORK) return;
  throw new InputError(
    `A \`period\` of ${period} at \`size\` ${size.join("x")} would take too long; ` +
      "the pixels times the period squared may be at most 2^32.",
    "period",
  );
}
