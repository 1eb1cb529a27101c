import { grown } from "@bluenoise/core/kit";
import type { Judge } from "./judge.js";

const POINTS_IN_A_BOX = 3;
/** Only points that coincide go this deep. */
const DEEPEST = 120;

export interface Partition {
  /** For each box its low corner, then its size. Neighbours in the list are mostly neighbours in space. */
  boxes: Float64Array;
  count: number;
  /** The points in the order of the boxes. */
  order: Int32Array;
  /** The mean length of the longest side of the box that a point is in. */
  usualSide: number;
}

/** Halves the domain until each box holds few points, so that boxes are about as large as the gaps in them. */
export function partition(
  { count: points, coordinates }: Judge,
  size: readonly number[],
  leastBoxes: number,
): Partition {
  const dimensions = size.length;
  const order = new Int32Array(points);
  for (let index = 0; index < points; index++) order[index] = index;
  const box = Float64Array.of(...size.map(() => 0), ...size);
  const result: Partition = { boxes: new Float64Array(2 * dimensions * points), count: 0, order, usualSide: 0 };

  function halve(start: number, end: number, depth: number): void {
    let axis = 0;
    for (let other = 1; other < dimensions; other++) if (box[dimensions + other] > box[dimensions + axis]) axis = other;
    const low = box[axis];
    const side = box[dimensions + axis];
    const isSmallEnough = depth > 30 || 1 << depth >= leastBoxes;
    if (depth === DEEPEST || (isSmallEnough && end - start <= POINTS_IN_A_BOX)) {
      const at = box.length * result.count++;
      if (at === result.boxes.length) result.boxes = grown(result.boxes, 2 * at);
      for (let i = 0; i < box.length; i++) result.boxes[at + i] = box[i];
      result.usualSide += (side * (end - start)) / points;
      return;
    }
    let middle = start;
    for (let i = start; i < end; i++) {
      const index = order[i];
      // Swapping each one is quicker than a branch that cannot be predicted.
      order[i] = order[middle];
      order[middle] = index;
      middle += +(coordinates[index * dimensions + axis] < low + side / 2);
    }
    box[dimensions + axis] = side / 2;
    halve(start, middle, depth + 1);
    box[axis] = low + side / 2;
    halve(middle, end, depth + 1);
    box[axis] = low;
    box[dimensions + axis] = side;
  }

  halve(0, points, 0);
  return result;
}
