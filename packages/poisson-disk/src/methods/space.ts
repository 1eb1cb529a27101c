// What the methods need of the place that they fill. Each method is one loop over this interface, which has two
// implementations:
//
// - ../grid/ lays a grid over the whole domain, and tests candidates in WebAssembly. It is the faster, and the usual one.
// - ../sparse/ lists only the cells that reach the polygons, and can bend them round the Earth.
//
// Each draws its own darts and candidates, because the two take their random numbers from different generators, and a
// seed must keep its points.

import type { Random } from "@bluenoise/core";

/** A *dart* is a random position. It becomes a point if it lies in the region, and no point so far is too close. */
export interface Space {
  readonly random: Random;
  /** How many points there are so far. They are numbered in the order in which they came. */
  readonly count: number;
  /** To be called now and then. It reports progress, and throws to cancel. */
  tick(): void;

  /** Covers the region with cells whose diagonal is about the radius, so that each has room for about one point. */
  coverWithCells(): OpenCells;

  /** Throws one dart if there are no points yet. */
  throwFirstDart(): void;
  /** Throws darts into every part of the region, and calls `onHit` after each that becomes a point. */
  throwDartsEverywhere(onHit: () => void): void;
  /** Does what `tryAnnulus` or `tryRing` in bridson.ts does, round the point with this number. */
  surround(parent: number): void;
}

/** The cells of a plane that may still have room for a point. Cells with near numbers lie near each other. */
export interface OpenCells {
  readonly count: number;
  /** How often the first cells have been split. */
  readonly level: number;
  /** A count that is reached only along an edge that encloses nothing, where cells would multiply without end. */
  readonly limit: number;
  /** Throws each dart into a random one of the cells from `start` up to `end`. */
  throwDarts(start: number, end: number, darts: number): void;
  /** Tries the places in each cell that darts are likely to miss. */
  trySlivers?(): void;
  /** Replaces each cell by those of its quarters that reach the region, and that no single disk covers. */
  split(): void;
}
