// The last stage of the method "fast", which is ours. Pairs of neighbours cannot tell how even a set is at large scales,
// so this stage measures the periodogram itself, and lessens its error by L-BFGS. The numbers were found by trial.

import type { Helper } from "@bluenoise/core";
import { wrapAll, type Box } from "../../shared/box.js";
import type { OnStep } from "../../shared/frame.js";
import { minimise, type Objective } from "../../shared/lbfgs.js";
import { ClosePairs } from "../pairs/close-pairs.js";
import { LEAST_CORE, type TargetSpectrum } from "../spectra/spectrum.js";
import { matchedFrequencies, type MatchedFrequencies } from "./matched-frequencies.js";
import { SpectralError } from "./spectral-error.js";

/** Each evaluation costs two Fourier transforms. Steps are short, so that the descent's pattern is kept. */
const LIMITS = { evaluations: 60, longestStep: 0.05 };
const TOLERANCE = 2e-4;
/** The weight of a squared overlap with the core. A larger one keeps points further apart, and matches less closely. */
export const CORE_COST = 20;

/** Moves points on a torus in place, while a penalty keeps them `core` apart. */
export function matchPeriodogram(
  points: Float64Array,
  box: Box,
  target: TargetSpectrum,
  core: number,
  onStep: OnStep,
  helpers?: readonly Helper[],
): void {
  const count = points.length / 2;
  const frequencies = matchedFrequencies(target, box.size, count, { helpers });
  try {
    minimise(points, periodogramObjective(box, count, frequencies, core), LIMITS, (used, error) => {
      onStep(used / LIMITS.evaluations, error);
      return error < TOLERANCE;
    });
  } finally {
    frequencies.transform.close();
  }
  wrapAll(points, box.size, points);
}

/** The error of the periodogram, plus the cost of pairs that are closer than `core`. */
export function periodogramObjective(
  box: Box,
  count: number,
  frequencies: MatchedFrequencies,
  core: number,
): Objective {
  const spectralError = new SpectralError(frequencies, box.size, count);
  const inCore = core < LEAST_CORE ? undefined : new ClosePairs(box, count, core);
  return (at, gradient) => {
    let error = spectralError.evaluate(at, gradient);
    // `OverlapPenalty` is the same cost, but it sums the pairs in another order, which would change a seed's points.
    inCore?.forEach(at, (a, b, dx, dy) => {
      const distance = Math.sqrt(dx * dx + dy * dy) || 1e-9;
      const overlap = core - distance;
      error += (CORE_COST * overlap * overlap) / count;
      const push = (2 * CORE_COST * overlap) / distance / count;
      gradient[a] -= push * dx;
      gradient[a + 1] -= push * dy;
      gradient[b] += push * dx;
      gradient[b + 1] += push * dy;
    });
    return error;
  };
}
