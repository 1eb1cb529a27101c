// How many dots an image gets, how large they are, and how densely they lie.

import { InputError } from "@bluenoise/core";
import type { ImageInput } from "@bluenoise/core/kit";
import { MAX_COUNT } from "../shared/frame.js";
import { localMeans, sumOf, type Raster } from "../shared/raster.js";
import { coverageOf } from "./coverage.js";
import { spectrumOptionsOf, type Options } from "./options.js";
import { matchedInkCurve, relaxedInkCurve } from "./tone.js";

/** A dot's diameter, over the side of a square that holds its share of the ink. */
const DIAMETER_BY_TONE = {
  /** The disk has the square's area. */
  drawn: Math.sqrt(4 / Math.PI),
  /** Nothing makes up for overlaps here, and dots of the full area would run together in the middle tones. */
  density: 0.9,
};
/** A curve is tabulated at this many tones, which is 16 for each step of an 8-bit image. */
const TONES = 4096;
/** With less than this share of the dots that it needs, a picture is plainly too light. */
const PALE_BELOW = 0.9;

export interface DotPlan {
  /** The dots' summed area for each area of paper. It passes 1 where they must overlap. */
  ink: Raster;
  /** In proportion to the number of dots for each area of paper. */
  density: Raster;
  count: number;
  dotSize: number;
  /** With a pen: how many of its dots give the image's tone. */
  countForTone?: number;
}

/** `given` is the options before their defaults, since a pen decides the count only if the user has not. */
export function planDots(image: ImageInput, options: Options, given: { count?: number }): DotPlan {
  const { method, invert, grain, varySize, pen } = options;
  const tone = options.tone ?? (method === "relax" ? "drawn" : "density");
  let ink = coverageOf(image, options);
  if (tone === "drawn")
    ink = throughCurve(ink, method === "relax" ? relaxedInkCurve(grain) : matchedInkCurve(spectrumOptionsOf(options)));
  const totalInk = sumOf(ink);
  if (totalInk === 0)
    throw new InputError(
      `The image has nothing ${invert ? "light" : "dark"} to put dots on; try ${invert ? "without " : ""}\`invert\`.`,
    );

  // At a `varySize` of 1, the number of dots and their area each follow the square root of the ink.
  const density = varySize ? throughCurve(ink, (value) => value / (1 - varySize + varySize * Math.sqrt(value))) : ink;
  const diameter = DIAMETER_BY_TONE[tone];
  const countForTone = pen && (diameter * diameter * totalInk) / (pen * pen);
  const count = countForTone && given.count === undefined ? checkedCount(countForTone) : options.count;
  return { ink, density, count, countForTone, dotSize: pen ?? diameter * Math.sqrt(totalInk / count) };
}

/** How many dots a pen makes, which decides how long a plot takes, and whether they are too few. */
export function penNote({ count, countForTone }: DotPlan): string | undefined {
  if (countForTone === undefined) return undefined;
  const needed = Math.round(countForTone);
  if (count >= PALE_BELOW * needed) return `The pen makes ${count} dots.`;
  return `The pen makes ${count} dots, and the picture's tone needs ${needed}, so it will be pale. Leave out \`count\`, or use a wider pen.`;
}

/** Each dot's diameter over `dotSize`. Its area is the ink that is wanted round it, shared among the dots there. */
export function dotScalesOf(coordinates: Float64Array, { ink, density, dotSize }: DotPlan): Float32Array {
  const size = [ink.width, ink.height];
  const inkAt = localMeans(ink, size, { side: dotSize });
  const densityAt = localMeans(density, size, { side: dotSize });
  const ratio = sumOf(density) / sumOf(ink);
  return new Float32Array(coordinates.length / 2).map((_, index) => {
    const [x, y] = coordinates.subarray(2 * index, 2 * index + 2);
    return Math.sqrt((ratio * inkAt(x, y)) / (densityAt(x, y) || 1));
  });
}

function checkedCount(exact: number): number {
  if (exact <= MAX_COUNT) return Math.max(1, Math.round(exact));
  throw new InputError(
    `Dots of this size would number ${Math.round(exact)}, and the limit is ${MAX_COUNT}; make them larger.`,
    "pen",
  );
}

/** Applies a curve to every pixel, by way of a table that is linear between its entries. 0 stays 0. */
function throughCurve(raster: Raster, curve: (value: number) => number): Raster {
  const largest = raster.values.reduce((a, b) => Math.max(a, b), 1);
  // The last entry is repeated, so that the largest value also has one after it.
  const table = Float64Array.from({ length: TONES + 2 }, (_, step) =>
    step === 0 ? 0 : curve((largest * Math.min(step, TONES)) / TONES),
  );
  const values = raster.values.map((value) => {
    const place = (value / largest) * TONES;
    const below = place | 0;
    return table[below] + (place - below) * (table[below + 1] - table[below]);
  });
  return { ...raster, values };
}
