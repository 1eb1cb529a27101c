// How the search rates a picture: by its difference from the original in CIELAB, after the eye's blur.

import { exponential, nthRoot } from "@bluenoise/core/kit";
import { luminance } from "../samples.js";

/** Gaussian blurs, as σ in pixels and a weight: the picture is seen from several distances. */
const BLURS = [
  [0.7, 0.5],
  [1, 1.5],
  [2, 3],
  [3, 2],
];
/** How many pixels apart two errors still count together. */
export const REACH = 9;

/** How much two errors at this squared distance count together: the blurs' autocorrelation, lowered to end at 0. */
export function tapAt(squared: number): number {
  const whole = (at: number): number =>
    BLURS.reduce(
      (sum, [sigma, weight]) => sum + (weight * exponential(-at / (4 * sigma * sigma))) / (4 * Math.PI * sigma * sigma),
      0,
    );
  return Math.max(0, whole(squared) - whole((REACH + 1) * (REACH + 1)));
}

/** X, Y and Z over white's, written so that a grey has three equal values. */
export function writeXyz(red: number, green: number, blue: number, target: Float32Array, at: number): void {
  target[at] = green + 0.43388 * (red - green) + 0.1899 * (blue - green);
  target[at + 1] = luminance(red, green, blue);
  target[at + 2] = green + 0.01772 * (red - green) + 0.87282 * (blue - green);
  target[at + 3] = 0;
}

const STEPS = 1024;
let slopes: Float32Array | undefined;

/** The slope of CIELAB's curve at this X, Y or Z. */
export function slopeAt(value: number): number {
  slopes ??= Float32Array.from({ length: STEPS + 1 }, (_, step) => {
    const root = nthRoot(Math.max(0.008856, (step * step) / (STEPS * STEPS)), 3);
    return 1 / (3 * root * root);
  });
  return slopes[value > 0 ? (value < 1 ? (Math.sqrt(value) * STEPS + 0.5) | 0 : STEPS) : 0];
}
