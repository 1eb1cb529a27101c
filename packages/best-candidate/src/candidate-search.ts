import type { LocalFrame } from "@bluenoise/core/kit";

/**
 * Nothing lies beyond a wall, so the border would always have the largest gaps and get crowded. A wall therefore counts
 * as a point this many times as far away as it is, which was tuned to make the border as dense as the middle.
 */
export const WALL_DISTANCE = 3;

/**
 * For 1 to 3 dimensions, the steps of the R sequence from Martin Roberts, "The Unreasonable Effectiveness of Quasirandom
 * Sequences" (2018). From a random start they spread a box's candidates evenly, so that no gap is missed.
 */
export const R_SEQUENCE_STEPS = [
  [0.6180339887],
  [0.7548776662, 0.569840291],
  [0.8191725134, 0.6710436067, 0.5497004779],
];

/**
 * How far `refine` looks round the best candidate, as a share of the box's side, and the factor by which that shrinks in
 * each round. Both were found by trial, and a seed's points depend on them.
 */
export const REFINING = { reach: 0.1, shrink: 0.4 };

/**
 * Holds the points so far, and finds the best of a number of random candidates. A candidate's score is its squared
 * distance from the nearest point, weighted by the density there. `PlainSearch` does this for any job, and `WasmSearch`
 * gives the same answers faster for the common ones.
 */
export interface CandidateSearch {
  readonly frame: LocalFrame;
  readonly count: number;
  readonly coordinates: Float64Array;
  /** The best candidate of the last draw, and its score. */
  readonly best: Float64Array;
  readonly score: number;
  add(point: Float64Array, offset?: number): void;
  /** Moves the points to a grid with finer cells, in the given order. */
  regrid(cellSize: number, order: Int32Array): void;
  /**
   * Draws candidates in a box, and tells whether one scored over `minScore`. The box is stored from `boxes[at]` on, as
   * its low corner and then its size.
   */
  drawInBox(candidates: number, minScore: number, boxes: Float64Array, at: number): boolean;
  /** Draws more candidates in ever smaller boxes round the best one, inside the box of the last draw. */
  refine(rounds: number, candidates: number, boxes: Float64Array, at: number): void;
  /** Draws candidates over the whole domain, and repeats that until one has a score above 0. */
  drawEverywhere(candidates: number): void;
  /** Whether a candidate still has this score, which it loses when a point is added near it. */
  stillScores(point: Float64Array, score: number): boolean;
  /** Hands its memory on to the next run. */
  close?(): void;
}
