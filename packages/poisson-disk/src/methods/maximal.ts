// Dart throwing that ends when no gap is left. Darts go only into boxes that no disk covers yet. When few of them hit,
// each box is quartered, and the covered quarters are dropped. Boxes are all of one size, so each dart is uniform.

import { grown } from "@bluenoise/core/kit";
import { boxesAlongAxes, type Job } from "./job.js";
import { BLOCK, DARTS_PER_BOX, FIRST_ROUNDS, forEachBlock, LATER_ROUNDS } from "./rounds.js";

/** A box's place in its first box takes 16 bits an axis. What is left then is 1e-5 of the radius wide. */
const LAST_LEVEL = 16;

/** Two numbers for each box, as assembly/boxes.ts describes. The first level needs no list. */
interface Boxes {
  level: number;
  count: number;
  list?: Uint32Array;
}

export function throwDarts(job: Job): void {
  const { frame, region, expected, engine, store } = job;
  // A region can have small parts, and a small domain costs little to search closely.
  const width = Math.min(Math.SQRT1_2, region ? Math.max(...frame.size) / 256 : Infinity);
  const [columns, rows] = boxesAlongAxes(frame.size, width, 6 * expected + 65536);
  engine.wasm.setTiling(columns, rows, frame.size[0] / columns, frame.size[1] / rows);
  // Only a region's edge that encloses nothing makes the boxes multiply without end.
  const mostBoxes = (): number => 2 ** 22 + 16 * store.count + 4 * columns * rows;
  for (let boxes: Boxes = { level: 0, count: columns * rows }; boxes.count > 0 && boxes.count < mostBoxes();) {
    for (let round = boxes.level === 0 ? FIRST_ROUNDS : LATER_ROUNDS; round > 0; round--) throwRound(job, boxes);
    if (boxes.level === LAST_LEVEL) return;
    boxes = quarter(job, boxes);
  }
}

function loadBlock({ engine: { wasm } }: Job, { list }: Boxes, start: number, count: number): void {
  if (!list) wasm.loadFirstBoxes(start, count);
  else
    new Uint32Array(wasm.memory.buffer, wasm.blockAddress(), 2 * count).set(
      list.subarray(2 * start, 2 * (start + count)),
    );
}

function throwRound(job: Job, boxes: Boxes): void {
  forEachBlock(job, boxes.count, (start, count) => {
    loadBlock(job, boxes, start, count);
    job.engine.wasm.throwIntoBlock(count, boxes.level, Math.ceil(count * DARTS_PER_BOX));
  });
}

function quarter(job: Job, boxes: Boxes): Boxes {
  const { wasm } = job.engine;
  const quarters = new Uint32Array(wasm.memory.buffer, wasm.quartersAddress(), 8 * BLOCK);
  // Room that is never written costs nothing.
  let list = new Uint32Array(2 * boxes.count);
  let length = 0;
  for (let start = 0; start < boxes.count; start += BLOCK) {
    const count = Math.min(BLOCK, boxes.count - start);
    loadBlock(job, boxes, start, count);
    const added = 2 * wasm.quarterBlock(count, boxes.level);
    if (length + added > list.length) list = grown(list, 2 * (length + added));
    list.set(quarters.subarray(0, added), length);
    length += added;
    if (start % (32 * BLOCK) === 0) job.tick();
  }
  return { level: boxes.level + 1, count: length / 2, list };
}
