// How darts are shared among boxes, in a box and over sparse land alike.

import type { Job } from "./job.js";

/** Darts are thrown a block of boxes at a time, the blocks in random order, so that they stay in the cache. */
export const BLOCK = 1024;
/** Rounds at the first level and at later ones, each with this many darts for a box. */
export const [FIRST_ROUNDS, LATER_ROUNDS, DARTS_PER_BOX] = [6, 2, 0.25];

/** One round. The blocks are cut at other places each time, so that their edges leave no trace. */
export function forEachBlock(
  job: Pick<Job, "random" | "tick">,
  boxes: number,
  visit: (start: number, count: number) => void,
): void {
  const { random } = job;
  const shift = boxes > BLOCK ? random.below(BLOCK) : 0;
  const order = new Int32Array(Math.ceil((boxes + shift) / BLOCK)).map((_, block) => block);
  for (let left = order.length; left > 0; left--) {
    const pick = random.below(left);
    const start = Math.max(0, order[pick] * BLOCK - shift);
    visit(start, Math.min(boxes, (order[pick] + 1) * BLOCK - shift) - start);
    order[pick] = order[left - 1];
    if (left % 64 === 1) job.tick();
  }
}
