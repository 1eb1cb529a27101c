// Each method is an endless sequence. It yields one array again and again, in the frame's units.

import { MaxHeap, nthRoot } from "@bluenoise/core/kit";
import type { Judge } from "./judge.js";
import { partition } from "./partition.js";

/** The boxes are made anew each time the points have grown by this factor. */
const GROWTH = 1.4;
/** A box whose first winner has this share of the floor may yet pass it. */
const PROMISING = 0.7;
/** The candidates in a box, and the rounds of five near its winner. In many dimensions gaps are all much alike. */
const FEW_DIMENSIONS = { candidates: 26, closerRounds: 2 };
const MANY_DIMENSIONS = { candidates: 10, closerRounds: 0 };

/** Mitchell's rule, and the fixed one: `candidatesFor` tells how many there are when there are so many points. */
export function* contestsEverywhere(judge: Judge, candidatesFor: (points: number) => number): Generator<Float64Array> {
  for (let regridAt = 8; ;) {
    if (judge.count >= regridAt) {
      const { order, usualSide } = partition(judge, judge.frame.size, 1);
      judge.regrid(usualSide / 2, order);
      regridAt = 2 * judge.count;
    }
    judge.contestEverywhere(candidatesFor(judge.count));
    judge.add(judge.winner);
    yield judge.winner;
  }
}

/**
 * Each box keeps its best candidate, and the best of those is the next point. Scores only fall as points are added, so
 * a candidate is looked at again only when its old score is the highest. Then its box alone draws new ones.
 */
export function* contestsInBoxes(judge: Judge): Generator<Float64Array> {
  const { dimensions, size } = judge.frame;
  const { candidates, closerRounds } = dimensions <= 4 ? FEW_DIMENSIONS : MANY_DIMENSIONS;
  const point = new Float64Array(dimensions);
  // What the scores will have fallen to by the end of a round, and a margin. Boxes under that sit the round out.
  const fall = 0.95 / nthRoot(GROWTH * GROWTH, dimensions);
  for (let floor = 0, added = judge.count; ; floor *= fall) {
    if (added === 0) {
      // The first point; or there is density only in places that the boxes' candidates missed.
      judge.contestEverywhere(judge.count + 1);
      judge.add(judge.winner);
      yield judge.winner;
      floor = 0;
    }
    const { boxes, count, order, usualSide } = partition(judge, size, judge.count / 8 + 16);
    judge.regrid(usualSide / 1.5, order);
    const winners = new Float64Array(count * dimensions);
    const heap = new MaxHeap();
    const draw = (box: number): void => {
      if (!judge.contest(candidates, PROMISING * floor, boxes, 2 * dimensions * box)) return;
      judge.closeIn(closerRounds, 5, boxes, 2 * dimensions * box);
      if (judge.score <= floor) return;
      for (let axis = 0; axis < dimensions; axis++) winners[box * dimensions + axis] = judge.winner[axis];
      heap.push(box, judge.score);
    };
    for (let box = 0; box < count; box++) draw(box);

    let lastScore = floor;
    const wanted = Math.ceil(judge.count * (GROWTH - 1));
    for (added = 0; added < wanted && heap.size > 0;) {
      const score = heap.topKey;
      const box = heap.pop();
      for (let axis = 0; axis < dimensions; axis++) point[axis] = winners[box * dimensions + axis];
      if (judge.stillScores(point, score)) {
        judge.add(point);
        added++;
        lastScore = score;
        yield point;
      }
      draw(box);
    }
    floor = lastScore;
  }
}
