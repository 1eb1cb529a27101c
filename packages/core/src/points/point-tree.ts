import { grown, squaredGap } from "./neighbour-grid.js";

const LEAF_SIZE = 12;

interface Branch {
  /** The box round its points: the low corner, then the high one. */
  bounds: number[];
  /** A leaf's points. */
  members: number[];
  /** Whether those all coincide. */
  isPile: boolean;
  axis: number;
  middle: number;
  halves?: [Branch, Branch];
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
  private readonly root: Branch;
  private foundCount = 0;
  private reachSquared = 0;
  /** Set in a search for the nearest. */
  private nearEnough?: number;
  private passedOver = -1;

  constructor(
    private readonly size: readonly number[],
    wrap: readonly boolean[],
  ) {
    this.dimensions = size.length;
    this.periods = size.map((length, axis) => (wrap[axis] ? length : Infinity));
    this.root = this.emptyBranch();
  }

  add(point: Float64Array, offset = 0): number {
    const { dimensions, count } = this;
    if (count * dimensions === this.coordinates.length)
      this.coordinates = grown(this.coordinates, (2 * count + 16) * dimensions);
    for (let axis = 0; axis < dimensions; axis++) this.coordinates[count * dimensions + axis] = point[offset + axis];
    this.enter(count, this.root, [...this.size.map(() => 0), ...this.size]);
    return this.count++;
  }

  within(point: Float64Array, radius: number): number {
    return this.search(point, radius * radius, undefined);
  }

  nearest(point: Float64Array, nearEnough = 0): boolean {
    return this.search(point, Infinity, nearEnough) > 0;
  }

  nearestTo(index: number): boolean {
    this.passedOver = index;
    const isFound = this.nearest(this.coordinates.subarray(index * this.dimensions));
    this.passedOver = -1;
    return isFound;
  }

  distanceSquared(point: Float64Array, index: number): number {
    const { coordinates, dimensions, periods } = this;
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++)
      sum += squaredGap(point[axis] - coordinates[index * dimensions + axis], periods[axis]);
    return sum;
  }

  private emptyBranch(): Branch {
    const bounds = [...this.size.map(() => Infinity), ...this.size.map(() => -Infinity)];
    return { bounds, members: [], isPile: true, axis: 0, middle: 0, halves: undefined };
  }

  /** Rooms are halved, and not their points, so that no order of the points makes the tree deep. */
  private enter(index: number, branch: Branch, room: number[]): void {
    const { coordinates, dimensions } = this;
    for (;;) {
      const { bounds, halves, axis, middle } = branch;
      for (let each = 0; each < dimensions; each++) {
        bounds[each] = Math.min(bounds[each], coordinates[index * dimensions + each]);
        bounds[dimensions + each] = Math.max(bounds[dimensions + each], coordinates[index * dimensions + each]);
        if (bounds[each] < bounds[dimensions + each]) branch.isPile = false;
      }
      if (!halves) break;
      const isHigh = coordinates[index * dimensions + axis] >= middle;
      room[isHigh ? axis : dimensions + axis] = middle;
      branch = halves[Number(isHigh)];
    }
    if (branch.members.push(index) > LEAF_SIZE && !branch.isPile) this.split(branch, room);
  }

  private split(branch: Branch, room: number[]): void {
    const { bounds, members } = branch;
    const { dimensions } = this;
    const widths = this.size.map((_, axis) => bounds[dimensions + axis] - bounds[axis]);
    const axis = widths.indexOf(Math.max(...widths));
    const [least, most] = [bounds[axis], bounds[dimensions + axis]];
    // Only a cut that parts the points is made.
    let [low, high] = [Math.min(room[axis], least), Math.max(room[dimensions + axis], most)];
    let middle = (low + high) / 2;
    for (; (middle <= least || middle > most) && middle > low && middle < high; middle = (low + high) / 2)
      [low, high] = middle <= least ? [middle, high] : [low, middle];
    branch.axis = axis;
    branch.middle = middle > least && middle <= most ? middle : most;
    branch.halves = [this.emptyBranch(), this.emptyBranch()];
    branch.members = [];
    for (const member of members) this.enter(member, branch, [...room]);
  }

  private search(point: Float64Array, reachSquared: number, nearEnough: number | undefined): number {
    this.reachSquared = reachSquared;
    this.nearEnough = nearEnough;
    this.foundCount = 0;
    this.visit(point, this.root);
    return this.foundCount;
  }

  private visit(point: Float64Array, { halves, members, isPile }: Branch): void {
    if (halves) {
      const [lowGap, highGap] = [this.gapTo(point, halves[0]), this.gapTo(point, halves[1])];
      const nearer = Number(highGap < lowGap);
      if (Math.min(lowGap, highGap) < this.reachSquared) this.visit(point, halves[nearer]);
      if (Math.max(lowGap, highGap) < this.reachSquared) this.visit(point, halves[1 - nearer]);
      return;
    }
    const { nearEnough } = this;
    const length = isPile && nearEnough !== undefined ? Math.min(2, members.length) : members.length;
    for (let at = 0; at < length; at++) {
      const distance = this.distanceSquared(point, members[at]);
      if (distance >= this.reachSquared || members[at] === this.passedOver) continue;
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

  private gapTo(point: Float64Array, { bounds }: Branch): number {
    const { dimensions, periods } = this;
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const [fromLow, fromHigh] = [bounds[axis] - point[axis], point[axis] - bounds[dimensions + axis]];
      const roundTheBack = periods[axis] + Math.min(fromLow, fromHigh);
      const gap = Math.max(0, Math.min(Math.max(fromLow, fromHigh), roundTheBack));
      sum += gap * gap;
    }
    return sum;
  }
}
