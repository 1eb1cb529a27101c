// Each point's gap, which is its squared distance from the nearest chosen point, in a k-d tree (Bentley 1975).
//
// The tree is balanced and never changes. Each node knows the box round its points and the largest gap among them. A newly
// chosen point passes over any node that is farther away than that gap, since it can lower no gap there. So the work
// does not depend on how the points lie: on a surface, along a line or in a pile.

import { squaredGap } from "@bluenoise/internal/squared-gap";

/** Larger leaves mean fewer nodes to visit and more distances to measure. */
const LEAF_SIZE = 16;

/** Node 1 is the root, and node n has the children 2n and 2n + 1. Each holds a run of the points, in the tree's order. */
export class GapTree {
  private readonly dimensions: number;
  private readonly periods: Float64Array;
  /** In the tree's order. */
  private readonly coordinates: Float64Array;
  private readonly gaps: Float64Array;
  /** For each given point, its place in that order. */
  private readonly places: Int32Array;
  /** For each node and axis, the least and the greatest coordinate. */
  private readonly boxes: Float64Array;
  private readonly largestGaps: Float64Array;
  private readonly chosen: Float64Array;
  private reachSquared = Infinity;

  constructor(given: Float64Array, size: readonly number[], wrap: readonly boolean[]) {
    const dimensions = (this.dimensions = size.length);
    const count = given.length / dimensions;
    this.periods = Float64Array.from(size, (length, axis) => (wrap[axis] ? length : Infinity));
    let nodes = 2;
    while (nodes * LEAF_SIZE < 2 * count) nodes *= 2;
    this.boxes = new Float64Array(2 * dimensions * nodes);
    this.largestGaps = new Float64Array(nodes).fill(Infinity);
    this.gaps = new Float64Array(count).fill(Infinity);
    this.chosen = new Float64Array(dimensions);
    this.coordinates = given.slice();

    const order = new Int32Array(count).map((_, index) => index);
    this.build(1, 0, count, order);
    this.places = new Int32Array(count);
    order.forEach((index, place) => (this.places[index] = place));
  }

  gapOf(index: number): number {
    return this.gaps[this.places[index]];
  }

  /** Lowers the gaps of the points within `reach` of this one. */
  choose(index: number, reach: number): void {
    const { chosen, coordinates, dimensions } = this;
    for (let axis = 0; axis < dimensions; axis++) chosen[axis] = coordinates[this.places[index] * dimensions + axis];
    this.reachSquared = reach * reach;
    this.lowerGaps(1, 0, this.gaps.length);
  }

  private lowerGaps(node: number, start: number, end: number): void {
    const { largestGaps } = this;
    if (end - start <= LEAF_SIZE) return this.lowerInLeaf(node, start, end);
    const middle = (start + end) >> 1;
    if (this.mayLower(2 * node)) this.lowerGaps(2 * node, start, middle);
    if (this.mayLower(2 * node + 1)) this.lowerGaps(2 * node + 1, middle, end);
    largestGaps[node] = Math.max(largestGaps[2 * node], largestGaps[2 * node + 1]);
  }

  private lowerInLeaf(node: number, start: number, end: number): void {
    const { chosen, coordinates, dimensions, gaps, periods, reachSquared } = this;
    let largest = 0;
    for (let place = start, at = start * dimensions; place < end; place++) {
      let squared = 0;
      for (let axis = 0; axis < dimensions; axis++)
        squared += squaredGap(chosen[axis] - coordinates[at++], periods[axis]);
      if (squared < gaps[place] && squared < reachSquared) gaps[place] = squared;
      if (gaps[place] > largest) largest = gaps[place];
    }
    this.largestGaps[node] = largest;
  }

  private mayLower(node: number): boolean {
    const { boxes, chosen, dimensions, periods } = this;
    let squared = 0;
    for (let axis = 0, at = 2 * dimensions * node; axis < dimensions; axis++, at += 2) {
      const fromLow = chosen[axis] - boxes[at];
      const fromHigh = chosen[axis] - boxes[at + 1];
      if (fromLow < 0 || fromHigh > 0)
        squared += Math.min(squaredGap(fromLow, periods[axis]), squaredGap(fromHigh, periods[axis]));
    }
    return squared < this.largestGaps[node];
  }

  /** Measures a node's box, and halves its points across the box's longest side. */
  private build(node: number, start: number, end: number, order: Int32Array): void {
    const { boxes, coordinates, dimensions } = this;
    let [longestAxis, longestSide] = [0, 0];
    for (let axis = 0; axis < dimensions; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = start * dimensions + axis; at < end * dimensions; at += dimensions) {
        if (coordinates[at] < low) low = coordinates[at];
        if (coordinates[at] > high) high = coordinates[at];
      }
      boxes[2 * (dimensions * node + axis)] = low;
      boxes[2 * (dimensions * node + axis) + 1] = high;
      if (high - low > longestSide) [longestAxis, longestSide] = [axis, high - low];
    }
    if (end - start <= LEAF_SIZE) return;
    const middle = (start + end) >> 1;
    this.select(longestAxis, start, end - 1, middle, order);
    this.build(2 * node, start, middle, order);
    this.build(2 * node + 1, middle, end, order);
  }

  /** Hoare's quickselect: no point before `middle` ends up higher on this axis than any from there on. */
  private select(axis: number, first: number, last: number, middle: number, order: Int32Array): void {
    const { coordinates, dimensions } = this;
    for (let round = 1; first < last; round++) {
      // The pivot's place wanders, so that no regular order of the points makes this slow.
      const pivot = coordinates[(first + Math.floor(((round * Math.SQRT2) % 1) * (last - first))) * dimensions + axis];
      let low = first;
      let high = last;
      while (low <= high) {
        while (coordinates[low * dimensions + axis] < pivot) low++;
        while (coordinates[high * dimensions + axis] > pivot) high--;
        if (low <= high) this.swap(low++, high--, order);
      }
      if (middle <= high) last = high;
      else if (middle >= low) first = low;
      else return;
    }
  }

  private swap(a: number, b: number, order: Int32Array): void {
    const { coordinates, dimensions } = this;
    for (let axis = 0; axis < dimensions; axis++) {
      const value = coordinates[a * dimensions + axis];
      coordinates[a * dimensions + axis] = coordinates[b * dimensions + axis];
      coordinates[b * dimensions + axis] = value;
    }
    const index = order[a];
    order[a] = order[b];
    order[b] = index;
  }
}
