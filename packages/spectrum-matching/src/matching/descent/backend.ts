import type { Box } from "../../shared/box.js";
import type { DistanceField } from "../distance-field.js";
import type { HistogramModel } from "./histogram-model.js";

/** What stays the same throughout a descent. */
export interface DescentContext extends Box {
  model: HistogramModel;
  /** Only a density has one. */
  field?: DistanceField;
}

/** How one step moves the points. Lengths are in each point's own spacing. */
export interface Move {
  /** The share of the last move that is kept. */
  momentum: number;
  /** How far a gradient of the reference length moves its point. */
  size: number;
  /** Whether the reference is the longest gradient, as in equation 11, or their mean length. */
  isByLargest: boolean;
  /** No point moves further than this. */
  limit: number;
}

/** The reference length is never less than this, so that steps shrink when the gradient vanishes. */
export const LEAST_GRADIENT = 1e-3;

/** A backend looks for neighbours once in each run. Before its last step, two points close in by at most this many spacings. */
export const SKIN = 0.8;

/** Takes steps of the paper's solver. */
export interface Backend {
  /** Leaves the new positions in `points`, and gives the relative error before the last step. */
  run(points: Float64Array, moves: Move[]): number | Promise<number>;
}
