// A k-d tree, after Bentley, "Multidimensional Binary Search Trees Used for Associative Searching" (1975).
//
// 1. A new point goes down the tree to a leaf, and widens the bounding box of each node on its way.
// 2. A leaf with too many points is split across the longest side of its bounding box.
// 3. A search visits the nearer child first, and skips any node whose bounding box is out of reach.
//
// Where we differ: a split halves the node's region of space, as a quadtree does, and does not go through a point. So the
// tree needs no balancing, in whatever order the points arrive.

import { grown } from "@bluenoise/internal/grown";
import { squaredGap } from "@bluenoise/internal/squared-gap";

/** Larger leaves mean fewer nodes to visit and more distances to measure. */
const LEAF_SIZE = 12;

interface TreeNode {
  /** The box round its points: the low corner, then the high one. */
  bounds: number[];
  /** A leaf's points. */
  members: number[];
  /** Whether all its points are at one position, in which case no split can part them. */
  allCoincide: boolean;
  /** Points whose coordinate on `axis` is at least `middle` go to the second child. */
  axis: number;
  middle: number;
  children?: [TreeNode, TreeNode];
}

/**
 * The searches of a `NeighbourGrid`, with the same distances but in no order, on a k-d tree. It is several times slower on
 * spread points. But a grid takes quadratic time on those that crowd into a few of its cells.
 */
export class PointTree {
  count = 0;
  coordinates = new Float64Array(0);
  found = new Int32Array(64);
  foundDistances = new Float64Array(64);

  private readonly dimensions: number;
  private readonly periods: number[];
  private readonly root: TreeNode;
  private foundCount = 0;
  private reachSquared = 0;
  /** Undefined, unless the search is for the nearest point. */
  private nearEnough?: number;
  private excluded = -1;

  constructor(
    private readonly size: readonly number[],
    wrap: readonly boolean[],
  ) {
    this.dimensions = size.length;
    this.periods = size.map((length, axis) => (wrap[axis] ? length : Infinity));
    this.root = this.emptyLeaf();
  }

  add(point: Float64Array, offset = 0): number {
    const { dimensions, count } = this;
    if (count * dimensions === this.coordinates.length)
      this.coordinates = grown(this.coordinates, (2 * count + 16) * dimensions);
    for (let axis = 0; axis < dimensions; axis++) this.coordinates[count * dimensions + axis] = point[offset + axis];
    this.insert(count, this.root, [...this.size.map(() => 0), ...this.size]);
    return this.count++;
  }

  within(point: Float64Array, radius: number): number {
    return this.search(point, radius * radius, undefined);
  }

  nearest(point: Float64Array, nearEnough = 0): boolean {
    return this.search(point, Infinity, nearEnough) > 0;
  }

  nearestTo(index: number): boolean {
    this.excluded = index;
    const isFound = this.nearest(this.coordinates.subarray(index * this.dimensions));
    this.excluded = -1;
    return isFound;
  }

  distanceSquared(point: Float64Array, index: number): number {
    const { coordinates, dimensions, periods } = this;
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++)
      sum += squaredGap(point[axis] - coordinates[index * dimensions + axis], periods[axis]);
    return sum;
  }

  private emptyLeaf(): TreeNode {
    const bounds = [...this.size.map(() => Infinity), ...this.size.map(() => -Infinity)];
    return { bounds, members: [], allCoincide: true, axis: 0, middle: 0, children: undefined };
  }

  /** Adds a point below a node. `region` is that node's part of space, as a low and a high corner, and is overwritten. */
  private insert(index: number, node: TreeNode, region: number[]): void {
    const { coordinates, dimensions } = this;
    for (;;) {
      const { bounds, children, axis, middle } = node;
      for (let each = 0; each < dimensions; each++) {
        bounds[each] = Math.min(bounds[each], coordinates[index * dimensions + each]);
        bounds[dimensions + each] = Math.max(bounds[dimensions + each], coordinates[index * dimensions + each]);
        if (bounds[each] < bounds[dimensions + each]) node.allCoincide = false;
      }
      if (!children) break;
      const isHigh = coordinates[index * dimensions + axis] >= middle;
      region[isHigh ? axis : dimensions + axis] = middle;
      node = children[Number(isHigh)];
    }
    if (node.members.push(index) > LEAF_SIZE && !node.allCoincide) this.split(node, region);
  }

  private split(node: TreeNode, region: number[]): void {
    const { bounds, members } = node;
    const { dimensions } = this;
    const widths = this.size.map((_, axis) => bounds[dimensions + axis] - bounds[axis]);
    const axis = widths.indexOf(Math.max(...widths));
    const [least, most] = [bounds[axis], bounds[dimensions + axis]];
    const [low, high] = [Math.min(region[axis], least), Math.max(region[dimensions + axis], most)];
    const middle = (low + high) / 2;
    node.axis = axis;
    // One half may stay empty for now. A cut that went between the points would make a chain of points that come in order.
    node.middle = middle > low ? middle : high;
    node.children = [this.emptyLeaf(), this.emptyLeaf()];
    node.members = [];
    for (const member of members) this.insert(member, node, [...region]);
  }

  private search(point: Float64Array, reachSquared: number, nearEnough: number | undefined): number {
    this.reachSquared = reachSquared;
    this.nearEnough = nearEnough;
    this.foundCount = 0;
    this.visit(point, this.root);
    return this.foundCount;
  }

  private visit(point: Float64Array, { children, members, allCoincide }: TreeNode): void {
    if (children) {
      const lowGap = this.squaredDistanceToBox(point, children[0]);
      const highGap = this.squaredDistanceToBox(point, children[1]);
      const isHighNearer = highGap < lowGap;
      if (isHighNearer && highGap < this.reachSquared) this.visit(point, children[1]);
      if (lowGap < this.reachSquared) this.visit(point, children[0]);
      if (!isHighNearer && highGap < this.reachSquared) this.visit(point, children[1]);
      return;
    }
    const { nearEnough } = this;
    // Any of several coinciding points is as near as the rest. Two are tried, since one may be the excluded point.
    const length = allCoincide && nearEnough !== undefined ? Math.min(2, members.length) : members.length;
    for (let at = 0; at < length; at++) {
      const distance = this.distanceSquared(point, members[at]);
      if (distance >= this.reachSquared || members[at] === this.excluded) continue;
      if (nearEnough !== undefined) {
        this.reachSquared = distance <= nearEnough ? 0 : distance;
        this.foundCount = 0;
      } else if (this.foundCount === this.found.length) {
        this.found = grown(this.found, 2 * this.foundCount);
        this.foundDistances = grown(this.foundDistances, 2 * this.foundCount);
      }
      this.found[this.foundCount] = members[at];
      this.foundDistances[this.foundCount++] = distance;
    }
  }

  private squaredDistanceToBox(point: Float64Array, { bounds }: TreeNode): number {
    const { dimensions, periods } = this;
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const fromLow = bounds[axis] - point[axis];
      const fromHigh = point[axis] - bounds[dimensions + axis];
      if (fromLow <= 0 && fromHigh <= 0) continue;
      // Plain comparisons are faster than Math.min and Math.max, which must mind NaN and −0.
      const direct = fromLow > 0 ? fromLow : fromHigh;
      const acrossEdge = periods[axis] + (fromLow > 0 ? fromHigh : fromLow);
      const gap = direct < acrossEdge ? direct : acrossEdge;
      if (gap > 0) sum += gap * gap;
    }
    return sum;
  }
}
