import type { Random } from "@bluenoise/core";
import { ClosePairs } from "../close-pairs.js";
import { minimise } from "../lbfgs.js";
import { BlurredError } from "./blurred-error.js";
import { hasSpike } from "./spike.js";

/** In √N. Much beyond this, only a crystal has no power below it. */
const CUTOFF = 0.7;
/** In mean spacings, and the cost of a squared overlap. */
const [LEAST_DISTANCE, OVERLAP_COST] = [0.8, 4];

export interface Effort {
  evaluations: number;
  /** It stops early at this error for each point. */
  enough: number;
}

export type OnStep = (fraction: number, error: number) => void;

/** Moves points on a torus, in mean spacings, until their low frequencies vanish and no two are close. */
export function relaxEvenly(
  points: Float64Array,
  size: readonly number[],
  { evaluations, enough }: Effort,
  random: Random,
  onStep: OnStep,
): void {
  const count = points.length / 2;
  const blurred = new BlurredError(size, count, CUTOFF, enough < 1e-9 ? 2 : 1.5);
  const pairs = new ClosePairs(size, new Float64Array(count).fill(LEAST_DISTANCE));
  const objective = (at: Float64Array, gradient: Float64Array): number =>
    blurred.evaluate(at, gradient) + pairs.add(at, gradient, OVERLAP_COST);
  const settle = (from: number, to: number): void =>
    minimise(points, objective, evaluations, 0.1, (used, value) => {
      // The error falls about exponentially, and usually ends long before the last evaluation.
      onStep(from + ((to - from) * used) / (used + 20), value / count);
      return value < enough * count && pairs.worst < 0.015;
    });
  settle(0, 0.9);
  // About one set in ten has a faint ripple by chance, which a shake removes.
  for (let shakes = 0; shakes < 3 && count >= 256 && hasSpike(points, size); shakes++) {
    for (let at = 0; at < points.length; at++) points[at] += 0.6 * (random.float() - 0.5);
    settle(0.9, 0.9);
  }
}
