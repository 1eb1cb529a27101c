// Thins a cloud by dart throwing (Cook, "Stochastic Sampling in Computer Graphics", 1986), with the given points as the
// only darts. Corsini, Cignoni and Scopigno thin a pool of samples on a mesh in a like way, in "Efficient and Flexible
// Sampling with Blue Noise Properties of Triangular Meshes" (2012).
//
// 1. Put the points in a random order, as `visiting-order.ts` describes.
// 2. Visit each in turn, and keep it unless a point that was kept before is closer than the radius.
//
// So no two kept points are closer than the radius, and each dropped one is within the radius of a kept one.
//
// Where we differ: only the kept points go into the spatial hash. They keep their distance, so a cell holds a few at
// most, however many duplicates the cloud has and however large its box is.

import type { Report } from "@bluenoise/core";
import { SpatialHash } from "@bluenoise/internal/spatial-hash";
import type { Cloud } from "./cloud.js";

/**
 * The hash's cells are this much wider than a search needs. It is the square root of 5, less 1: with a round factor,
 * points at round coordinates would fall into every 2^n-th cell, and share a few of the buckets. Results do not depend on it.
 */
const CELL_WIDENING = 1.2360679775;
/** The positions of this many points are fetched together. Memory serves a run of scattered reads far sooner than one at a time. */
const BATCH = 4096;

/** The points of a cloud that have been kept so far. */
export class Selection {
  count = 0;
  private readonly isKept: Uint8Array;
  private readonly hash: SpatialHash;
  private readonly position = new Float64Array(3);

  /** `capacity` is about how many points will be kept at most. */
  constructor(
    private readonly cloud: Cloud,
    private readonly order: Uint32Array,
    capacity: number,
  ) {
    this.isKept = new Uint8Array(cloud.count);
    this.hash = new SpatialHash({ capacity });
  }

  /** Keeps each point that is at least `radius` from those kept, until there are `limit`. A later call may not give a larger radius. */
  throwDarts(radius: number, limit: number, report: Report): this {
    const { cloud, order, isKept, hash, position } = this;
    // The hash goes by the smaller of a stored radius and a searched one, so the stored one sets only the size of its cells.
    // Cells that are much finer than the cloud would only be more to search, and at a tiny radius too many for doubles to number.
    const storedRadius = CELL_WIDENING * Math.max(radius, cloud.fineDistance);
    const batch = new Float64Array(3 * BATCH);
    for (let visit = 0; visit < order.length && this.count < limit; visit++) {
      const inBatch = visit % BATCH;
      if (inBatch === 0) {
        report(visit / order.length);
        cloud.positionsOf(order.subarray(visit, visit + BATCH), batch);
      }
      for (let axis = 0; axis < 3; axis++) position[axis] = batch[3 * inBatch + axis];
      if (hash.covers(position, radius) || (cloud.wraps && this.isCoveredAcrossEdges(radius, 0))) continue;
      hash.add(position, storedRadius);
      isKept[order[visit]] = 1;
      this.count++;
    }
    return this;
  }

  /** Keeps further points however close they are, until there are `count`. */
  keepAny(count: number): void {
    const { order, isKept } = this;
    for (let visit = 0; this.count < count; visit++) {
      this.count += 1 - isKept[order[visit]];
      isKept[order[visit]] = 1;
    }
  }

  /** In rising order. */
  indices(): Uint32Array {
    const indices = new Uint32Array(this.count);
    for (let index = 0, found = 0; found < indices.length; index++) if (this.isKept[index]) indices[found++] = index;
    return indices;
  }

  /** Where the domain wraps, a point near an edge has a copy beyond the opposite one. This tries the copies along the axes from `firstAxis`. */
  private isCoveredAcrossEdges(radius: number, firstAxis: number): boolean {
    const { position, hash } = this;
    const { periods } = this.cloud;
    for (let axis = firstAxis; axis < periods.length; axis++) {
      const [own, period] = [position[axis], periods[axis]];
      if (period === 0 || Math.min(own, period - own) >= radius) continue;
      position[axis] = own < period / 2 ? own + period : own - period;
      const isCovered = hash.covers(position, radius) || this.isCoveredAcrossEdges(radius, axis + 1);
      position[axis] = own;
      if (isCovered) return true;
    }
    return false;
  }
}
