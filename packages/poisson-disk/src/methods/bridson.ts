// Growing a Poisson disk set outwards, after Bridson, "Fast Poisson Disk Sampling in Arbitrary Dimensions" (2007).
//
// 1. Throw one dart. It is the first active point.
// 2. Take an active point, the parent, and try candidates in the annulus from one to two radii round it. Keep a
//    candidate if no point lies within the radius; it becomes active too.
// 3. When `tries` candidates in a row have failed, the parent retires. Go back to 2 until no point is active.
//
// The dense method is from Roberts, "An Improved Version of Bridson's Algorithm for Poisson Disc Sampling" (2019). It
// differs in step 2 alone: its candidates go in order round a ring just outside the parent's disk.
//
// Where we differ from both: the parent is the oldest active point and not a random one, so a counter can stand for the
// list of active points. A candidate's distance is uniform, which favours the annulus's inner side, and its direction
// comes from a table. Growth cannot cross to an island, and can die out in a narrow place, so afterwards we throw darts
// all over the region, and grow again from each that hits.

import type { Random } from "@bluenoise/core";
import { DIRECTIONS } from "./directions.js";
import type { Space } from "./space.js";

/** In radii: just outside the parent's disk, whatever is rounded. assembly/candidates.ts has the same number. */
const RING = 1.0001;
const PARENTS_BETWEEN_TICKS = 1024;

export function growOutwards(space: Space): void {
  let oldestActive = 0;
  const growUntilNoneIsActive = (): void => {
    for (; oldestActive < space.count; oldestActive++) {
      space.surround(oldestActive);
      if (oldestActive % PARENTS_BETWEEN_TICKS === 0) space.tick();
    }
  };
  space.throwFirstDart();
  growUntilNoneIsActive();
  space.throwDartsEverywhere(growUntilNoneIsActive);
}

// The two forms of step 2. The grid has their twins in assembly/candidates.ts, since it spends nearly all its time there.

/** Tries the candidate at a distance, in radii, from the parent, in a direction of the table. True if it was kept. */
export type TryCandidate = (direction: number, distance: number) => boolean;

export function tryAnnulus(tryCandidate: TryCandidate, tries: number, random: Random): void {
  let failures = 0;
  while (failures < tries) {
    const isKept = tryCandidate(random.uint32() & (DIRECTIONS - 1), 1 + random.float());
    failures = isKept ? 0 : failures + 1;
  }
}

/** Going round in order puts each new point at the first free place, where it nearly touches two others. */
export function tryRing(tryCandidate: TryCandidate, tries: number, random: Random): void {
  const start = random.below(DIRECTIONS);
  for (let step = 0; step < tries; step++) tryCandidate((start + (step * DIRECTIONS) / tries) & (DIRECTIONS - 1), RING);
}
