import type { Field } from "../field.js";
import type { HistogramModel } from "./histogram-model.js";
import type { Box, Pairs } from "../pairs.js";

export interface Scene extends Box {
  model: HistogramModel;
  field?: Field;
}

/** How one step moves the points. */
export interface Move {
  /** The share of the last move that is kept. */
  momentum: number;
  /** How far the gradient moves a point, in its own spacings: the one with the largest gradient, or else a usual one. */
  size: number;
  isByLargest: boolean;
  /** No point moves further than this. */
  limit: number;
}

/** A bound on the step's factor, for when the gradient vanishes. */
export const LEAST_GRADIENT = 1e-3;

/** Runs steps of the paper's solver, in which the pairs stay the same. */
export interface Backend {
  /** Leaves the new positions in `points`, and gives the relative error before the last step. */
  run(points: Float64Array, pairs: Pairs, moves: Move[], skin: number): number | Promise<number>;
}
