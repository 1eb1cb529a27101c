// Names the colours of 2D masks that are clustered on purpose. Green noise has its power in one band of middle
// frequencies (Lau, Arce and Gallagher, "Green-Noise Digital Halftoning", 1998). The power of pink noise falls as 1/f,
// and that of red noise as 1/f².
//
// 1. Take the mean power in each ring of frequencies.
// 2. The mask is green if the rings well under and well over the strongest one are much weaker than it.
// 3. It is pink or red if the rings lie on a falling line on logarithmic axes.
// 4. The rings of a photo do that too, so the mask must also be equally rough everywhere, even across its edges.
//
// The tests and their limits are ours. The limits were set by trial, on masks of every colour and on photos.

import { bandsOf, type Ring } from "../spectra/rings.js";
import type { Spectrum } from "../spectra/spectrum.js";

/** Green clusters are `period` pixels apart. Pink and red power falls as 1/f to the power of `slope`. */
export type MaskColour = { name: "green"; period: number } | { name: "pink" | "red"; slope: number };

/** A mask with a shorter side has too few rings to tell a colour by. */
const LEAST_SIDE = 16;

/** Green noise's strongest ring has at least this power, where white noise has 1 and blue noise under 2. */
const GREEN_POWER = 2.5;
/** It is this many times as strong as the mean under half its frequency, and as the mean over 1.5 times it. */
const GREEN_CONTRAST = 4;

/** The slopes at which pink begins, red begins and red ends. */
const PINK_SLOPE = 0.2;
const RED_SLOPE = 1.5;
const STEEPEST_SLOPE = 3.5;
/** A measure that is this many standard errors off is not put down to chance. */
const STANDARD_ERRORS = 4;
/** Beyond what chance explains, the logarithm of a ring's power may lie this far from the line. */
const LINE_TOLERANCE = 0.4;

/** The kurtosis of the steps between neighbours is about 3 in noise. A photo's flat areas and sharp edges give more. */
const MOST_KURTOSIS = 5;
/** The mean squared step across the edges of a mask that tiles is about that within it, and at most this many times. */
const MOST_SEAM = 2.5;

export function colourOf(ranks: Uint32Array, spectrum: Spectrum): MaskColour | undefined {
  const { shape } = spectrum;
  if (shape.length !== 2 || Math.min(...shape) < LEAST_SIDE) return undefined;
  const rings = bandsOf(spectrum, 0);
  const period = greenPeriod(rings);
  if (period) return { name: "green", period };
  const slope = fallingSlope(rings);
  if (!slope || !isEvenlyRough(ranks, shape)) return undefined;
  return { name: slope < RED_SLOPE ? "pink" : "red", slope };
}

/** The wavelength at the middle of the band of power, if there is such a band. */
function greenPeriod(rings: Ring[]): number | undefined {
  const strongest = rings.reduce((best, ring) => (ring.power > best.power ? ring : best));
  const isWeak = (side: Ring[]): boolean => meanOver(side, ({ power }) => power) < strongest.power / GREEN_CONTRAST;
  const under = rings.filter(({ frequency }) => frequency <= 0.5 * strongest.frequency);
  const over = rings.filter(({ frequency }) => frequency >= 1.5 * strongest.frequency);
  // Chance can make the first ring of red noise weak, but not the mean of two.
  if (strongest.power < GREEN_POWER || under.length < 2 || !isWeak(under) || !isWeak(over)) return undefined;
  const band = rings.filter(({ power }) => power > strongest.power / 2);
  return meanOver(band, ({ power }) => power) / meanOver(band, ({ power, frequency }) => power * frequency);
}

/** The slope of the least-squares line through the rings on logarithmic axes, if it falls and they all lie near it. */
function fallingSlope(rings: Ring[]): number | undefined {
  const meanX = meanOver(rings, ({ frequency }) => Math.log(frequency));
  const meanY = meanOver(rings, ({ power }) => Math.log(power));
  const x = ({ frequency }: Ring): number => Math.log(frequency) - meanX;
  const y = ({ power }: Ring): number => Math.log(power) - meanY;
  const variance = meanOver(rings, (ring) => x(ring) ** 2);
  const slope = -meanOver(rings, (ring) => x(ring) * y(ring)) / variance;
  // The power at one frequency of random noise varies by as much as its mean.
  const leastSlope = Math.max(PINK_SLOPE, STANDARD_ERRORS / Math.sqrt(variance * sizeOf(rings)));
  const isNearLine = (ring: Ring): boolean =>
    Math.abs(y(ring) + slope * x(ring)) < LINE_TOLERANCE + STANDARD_ERRORS / Math.sqrt(ring.size);
  return slope > leastSlope && slope < STEEPEST_SLOPE && rings.every(isNearLine) ? slope : undefined;
}

function sizeOf(rings: Ring[]): number {
  return rings.reduce((sum, { size }) => sum + size, 0);
}

/** A mean in which each ring counts by its size. */
function meanOver(rings: Ring[], valueOf: (ring: Ring) => number): number {
  return rings.reduce((sum, ring) => sum + ring.size * valueOf(ring), 0) / sizeOf(rings);
}

/** Whether the steps from each texel to the next, rightwards and downwards, are those of noise that tiles. */
function isEvenlyRough(ranks: Uint32Array, [width, height]: number[]): boolean {
  let [squares, fourthPowers, seamSquares] = [0, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const own = ranks[y * width + x];
      const right = (ranks[y * width + ((x + 1) % width)] - own) ** 2;
      const down = (ranks[((y + 1) % height) * width + x] - own) ** 2;
      squares += right + down;
      fourthPowers += right * right + down * down;
      if (x === width - 1) seamSquares += right;
      if (y === height - 1) seamSquares += down;
    }
  }
  const steps = 2 * ranks.length;
  const meanSquare = squares / steps;
  return (
    fourthPowers / steps < MOST_KURTOSIS * meanSquare ** 2 && seamSquares / (width + height) < MOST_SEAM * meanSquare
  );
}
