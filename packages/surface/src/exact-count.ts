// A maximal sampling has as many points as its radius gives. For an exact count, we search for a radius that gives a few
// too many, and drop the rest. The numbers here were found by trial, and seeds' results depend on them.

import { InputError, type Random } from "@bluenoise/core";
import { MAXIMAL_DENSITY, type Density } from "./weights/density.js";
import type { Region } from "./region.js";

/** The radius to try after one that gave `ratio` times the points that were aimed at. */
export type NextRadius = (radius: number, ratio: number) => number;

/** A sampling's number of points, and how many of those are darts. */
interface Counted {
  count: number;
  dartCount: number;
}

const DEFAULT_COUNT = 10_000;
/** A maximal sampling of a line has about 0.75 points for each radius of length. This errs towards too many points. */
const LINE_DENSITY = 0.7;
/** The first radius is a little under the guess, since too few points are of no use. */
const FIRST_SHRINK = 0.998;
/** Later tries aim at this many times the count. For small counts, which vary most, they add a fraction of a point each. */
const AIM = 1.012;
const EXTRA_POINTS_PER_TRY = 0.3;
/** A sampling with up to this many times the count is taken. Each dropped point leaves a gap, but each try costs a whole run. */
const TOLERANCE = 1.025;
const TOLERANCE_PER_TRY = 0.005;
/** The search ends after this many tries if one had enough points, and after this many in any case. */
const USUAL_TRIES = 6;
const MOST_TRIES = 40;
/** If there is still no point at all after this many tries, the weights leave no room. */
const EMPTY_TRIES = 4;

/** The count that holds unless there is a radius. */
export function wantedCount(radius: number | undefined, count: number | undefined): number {
  if (radius && count) throw new InputError("Give `radius` or `count`, not both.", "count");
  return count ?? DEFAULT_COUNT;
}

export function guessRadius(count: number, region: Region, density: Density): number {
  const byArea = Math.sqrt((MAXIMAL_DENSITY * region.area * density.meanWeight) / count);
  // A face as thin as a hair holds more points along its length than its area says.
  const byLength = density.field ? 0 : (LINE_DENSITY * region.longestEdge) / count;
  return Math.max(byArea, byLength);
}

/** A maximal sampling with at least `count` points, and few more. There is none if no radius gave enough. */
export function sampleAtLeast<Samples extends Counted>(
  count: number,
  guess: number,
  sampleMaximally: (radius: number) => Samples,
  // On a surface, the count goes with 1 / radius².
  nextRadius: NextRadius = (radius, ratio) => radius * Math.sqrt(ratio),
): Samples | undefined {
  let best: Samples | undefined;
  let radius = FIRST_SHRINK * guess;
  for (let tries = 0; tries < (best ? USUAL_TRIES : MOST_TRIES); tries++) {
    const samples = sampleMaximally(radius);
    const found = samples.count;
    if (found >= count && (!best || found < best.count)) best = samples;
    if (best && best.count <= (TOLERANCE + TOLERANCE_PER_TRY * tries) * count) break;
    if (found === 0 && tries + 1 >= EMPTY_TRIES) break;
    // Under four points say little, so then the next try aims at four times as many at most.
    const ratio = found / (AIM * count + EXTRA_POINTS_PER_TRY * tries);
    radius = nextRadius(radius, found < 4 ? Math.max(1 / 4, ratio) : ratio);
  }
  return best;
}

/**
 * The indices of `count` points. The others are dropped at random from those that filled gaps, which have the closest
 * neighbours. If that would take over half of those, they are dropped from all points instead.
 */
export function chooseKept(samples: Counted, count: number, random: Random): Uint32Array {
  const [fillers, surplus] = [samples.count - samples.dartCount, samples.count - count];
  const first = fillers >= 2 * surplus ? samples.dartCount : 0;
  // This shuffle also keeps the order of the faces out of the order of the points, even where none is dropped.
  return shuffledIndices(samples.count, first, random).subarray(0, count);
}

/** The indices below `length`, with those from `first` on in a random order. */
export function shuffledIndices(length: number, first: number, random: Random): Uint32Array {
  const order = new Uint32Array(length).map((_, index) => index);
  for (let index = length - 1; index > first; index--) {
    const other = first + random.below(index - first + 1);
    [order[index], order[other]] = [order[other], order[index]];
  }
  return order;
}
