// Relaxation without a density. Driving all low frequencies to 0 is the method of collective coordinates: Uche,
// Stillinger and Torquato, "Constraints on Collective Density Variables: Two Dimensions" (2004).
//
// 1. Take as the error the points' power at all frequencies below a cut-off, plus a penalty for close pairs.
// 2. Move the points by L-BFGS until that error is almost 0.
// 3. If one frequency above the cut-off stands out, shake the points and go back to 2.
//
// Where we differ: the Fourier sums come from a non-uniform FFT, and the penalty and step 3 are our additions.
//
// The numbers below were found by trial, and the points that a seed gives depend on all of them. Their figures are means
// over three seeds of 1,000 points, which take 64 steps as the numbers stand.

import type { Helper, Random } from "@bluenoise/core";
import type { OnStep } from "../shared/frame.js";
import { minimise, type Objective } from "../shared/lbfgs.js";
import { OverlapPenalty } from "../shared/overlap-penalty.js";
import { BlurredError } from "./blurred-error.js";
import { hasSpike } from "./spike.js";

/** In waves per mean spacing. A higher one is more even, but harder to reach: 0.6 takes 43 steps, and 0.8 uses all 400. */
const CUTOFF = 0.7;
/** Closer pairs push each other apart. In mean spacings, of which a hexagonal grid has 1.07. 0.9 doubles the steps. */
const LEAST_DISTANCE = 0.8;
/** The weight of that push. It changes the speed more than the result: 1 takes about 110 steps, and 16 takes 71. */
const OVERLAP_COST = 4;
/** The descent does not stop early while some pair is closer than the least distance by this much. */
const TOLERATED_OVERLAP = 0.015;
/** In mean spacings. */
const LONGEST_STEP = 0.1;

/** The width of a shake, in mean spacings. It must break up a ripple, and a wider one takes longer to settle again. */
const SHAKE = 0.6;
const MOST_SHAKES = 3;
/** A smaller set has too few frequencies in a ring to tell a spike from chance. */
const LEAST_COUNT_TO_SHAKE = 256;

/** The share of the progress that the first descent gets, and the evaluations after which half of that is shown. */
const FIRST_DESCENT = 0.9;
const HALFWAY_EVALUATIONS = 20;

export interface Effort {
  evaluations: number;
  /** The descent stops early at this error for each point. */
  tolerance: number;
  /** How much finer the transform's grid is than the cut-off needs. A lower tolerance needs more exact sums. */
  oversampling: number;
}

/** Moves points on a torus in place, until their low frequencies vanish and no two are close. */
export function relaxEvenly(
  points: Float64Array,
  size: readonly number[],
  { evaluations, tolerance, oversampling, helpers }: Effort & { helpers?: readonly Helper[] },
  random: Random,
  onStep: OnStep,
): void {
  const count = points.length / 2;
  const lowFrequencies = new BlurredError(size, count, { reach: CUTOFF, oversampling, helpers });
  const overlaps = new OverlapPenalty(size, new Float64Array(count).fill(LEAST_DISTANCE));
  const objective: Objective = (at, gradient) =>
    lowFrequencies.evaluate(at, gradient) + overlaps.addTo(gradient, at, OVERLAP_COST);
  const descend = (progressAt: (used: number) => number): void =>
    minimise(points, objective, { evaluations, longestStep: LONGEST_STEP }, (used, error) => {
      onStep(progressAt(used), error / count);
      return error < tolerance * count && overlaps.largestOverlap < TOLERATED_OVERLAP;
    });

  try {
    // The descent usually ends long before its last evaluation, so progress runs fast at first and then slows.
    descend((used) => (FIRST_DESCENT * used) / (used + HALFWAY_EVALUATIONS));
    if (count < LEAST_COUNT_TO_SHAKE) return;
    // About one set in ten has a faint ripple by chance.
    for (let shakes = 0; shakes < MOST_SHAKES && hasSpike(points, size); shakes++) {
      for (let at = 0; at < points.length; at++) points[at] += SHAKE * (random.float() - 0.5);
      descend(() => FIRST_DESCENT);
    }
  } finally {
    lowFrequencies.close();
  }
}
