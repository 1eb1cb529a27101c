// The verdict and its limits are ours. They are conventions for a reader, and no figure depends on them.

import type { Band, Ring } from "./spectra/rings.js";

export type Verdict =
  "blue noise" | "partly blue" | "white noise" | "clustered" | "regular pattern" | "too small to judge";

/** Chance gives a `peak` of about 1, and lattices and Bayer matrices far more. */
const REGULAR_PEAK = 2.5;

/** The limits of low-frequency power between the verdicts. White noise has 1, and good blue noise about 0.1. */
export const CLUSTERED_LOW = 1.5;
const WHITE_LOW = 0.7;
export const BLUE_LOW = 0.25;
/** A blue mask must be better than white noise at every grey. */
const BLUE_WORST = 0.9;
/** Power under this frequency shows as blotches: waves of over 7 mean spacings, or pixels. */
const BLOTCH_FREQUENCY = 0.14;
/** The cube root of a band's power is close to normal. In white noise it is this near 1, beyond so many standard errors. */
const WHITE_TOLERANCE = 0.07;
const STANDARD_ERRORS = 3.5;

/** Without a spectrum, the verdict comes from the least distance to a nearest point over the mean one. */
const REGULAR_RATIO = 0.9999;
const BLUE_RATIO = 0.6;
const PARTLY_BLUE_RATIO = 0.35;
/** Up to this many close pairs may be missing by chance. */
const CHANCE_PAIRS = 6;
/** The `relative_mean` of white noise in 1 to 8 dimensions. For more, we do not have the densest lattice's spacing. */
const WHITE_MEANS = [0.5, 0.465, 0.494, 0.511, 0.535, 0.547, 0.557, 0.559];
/** Chance and walls change the mean distance of white noise by less than this factor, given at least so many points. */
const WHITE_MEAN_FACTOR = 1.3;
export const LEAST_POINTS = 64;

/** `low` is the usual low-frequency power and `worst` the highest, where white noise has 1. */
export function verdictOf(low: number, worst: number, peak: number): Verdict {
  if (peak > REGULAR_PEAK) return "regular pattern";
  if (Number.isNaN(low)) return "too small to judge";
  if (low > CLUSTERED_LOW) return "clustered";
  if (low > WHITE_LOW) return "white noise";
  return low < BLUE_LOW && worst < BLUE_WORST ? "blue noise" : "partly blue";
}

/** A mean can mislead: a gap and a peak cancel out, and the few lowest frequencies count for little, though they show. */
export function checkedByBands(verdict: Verdict, all: Ring[]): { verdict: Verdict; bands?: Band[] } {
  const isOdd = ({ frequency, power, size }: Ring): boolean =>
    verdict === "blue noise"
      ? frequency < BLOTCH_FREQUENCY && power > WHITE_LOW
      : Math.abs(Math.cbrt(power) - 1) > WHITE_TOLERANCE + STANDARD_ERRORS / (3 * Math.sqrt(size));
  const odd = all.filter(isOdd).map(({ frequency, power }) => ({ frequency, power }));
  if (odd.length === 0 || !(verdict === "blue noise" || verdict === "white noise")) return { verdict };
  const powers = odd.map(({ power }) => power);
  const bands = odd.filter(({ power }, at) => at === powers.indexOf((power > 1 ? Math.max : Math.min)(...powers)));
  return { verdict: verdict === "white noise" && bands[0].power > 1 ? "clustered" : "partly blue", bands };
}

/** The verdict as it is shown. */
export function verdictInWords(judgement: { verdict: Verdict; colour?: { name: string }; isPicture?: true }): string {
  if (judgement.colour) return `${judgement.colour.name} noise`;
  return judgement.isPicture ? "not a mask" : judgement.verdict;
}

/** White noise has a few very close pairs, while in a lattice every point is equally far from its nearest. */
export function verdictFromDistances(
  { count, relative_min: least, relative_mean: mean }: { count: number; relative_min: number; relative_mean: number },
  dimensions: number,
): Verdict {
  if (dimensions > WHITE_MEANS.length) return "too small to judge";
  if (least > REGULAR_RATIO * mean) return "regular pattern";
  // In many dimensions even white noise has no very close pair. It would have about this many that are closer than ours.
  const closerPairs = (count / 2) * (least / mean) ** dimensions;
  if (closerPairs > CHANCE_PAIRS && least > PARTLY_BLUE_RATIO * mean)
    return least > BLUE_RATIO * mean ? "blue noise" : "partly blue";
  if (count < LEAST_POINTS) return "too small to judge";
  // A single close pair does not make the rest random.
  const overWhite = mean / WHITE_MEANS[dimensions - 1];
  if (overWhite < 1 / WHITE_MEAN_FACTOR) return "clustered";
  return overWhite > WHITE_MEAN_FACTOR ? "partly blue" : "white noise";
}
