import { grown, NeighbourGrid } from "@bluenoise/core/kit";
import { wrapped } from "./field.js";

/** Pairs are listed this many times further than they count, so that one list lasts for several steps. */
const LISTED = 1.7;

/** A cost for each pair that is too close, on a torus of any dimension. */
export class ClosePairs {
  /** The largest overlap that `add` last found. */
  worst = 0;
  private listedAt?: Float64Array;
  private pairs = new Int32Array(1024);
  private length = 0;

  /** `distances` is how far each point keeps others away. A pair goes by the smaller. */
  constructor(
    private readonly size: readonly number[],
    private readonly distances: Float64Array,
  ) {}

  /** Adds the gradient of `weight` times the squared overlaps, and returns that cost. */
  add(points: Float64Array, gradient: Float64Array, weight: number): number {
    if (this.hasMovedFar(points)) this.list(points);
    const { pairs, length, distances, size } = this;
    const axes = size.length;
    const [width, height, depth = 1] = size;
    let cost = (this.worst = 0);
    for (let pair = 0; pair < length; pair += 2) {
      const a = axes * pairs[pair];
      const b = axes * pairs[pair + 1];
      const dx = shortest(points[a] - points[b], width);
      const dy = shortest(points[a + 1] - points[b + 1], height);
      const dz = axes > 2 ? shortest(points[a + 2] - points[b + 2], depth) : 0;
      const least = distances[pairs[pair]];
      const squared = dx * dx + dy * dy + dz * dz;
      if (squared >= least * least) continue;
      const distance = Math.sqrt(squared);
      this.worst = Math.max(this.worst, least - distance);
      const push = (2 * weight * (least - distance)) / (distance || 1);
      cost += weight * (least - distance) * (least - distance);
      gradient[a] -= push * dx;
      gradient[b] += push * dx;
      gradient[a + 1] -= push * dy;
      gradient[b + 1] += push * dy;
      if (axes < 3) continue;
      gradient[a + 2] -= push * dz;
      gradient[b + 2] += push * dz;
    }
    return cost;
  }

  private hasMovedFar(points: Float64Array): boolean {
    const { listedAt, distances } = this;
    const axes = this.size.length;
    for (let index = 0, at = 0; listedAt && index < distances.length; index++) {
      let squared = 0;
      for (const end = at + axes; at < end; at++) squared += (points[at] - listedAt[at]) * (points[at] - listedAt[at]);
      if (4 * squared > (LISTED - 1) * (LISTED - 1) * distances[index] * distances[index]) return true;
    }
    return !listedAt;
  }

  private list(points: Float64Array): void {
    const { size, distances } = this;
    const count = distances.length;
    const inside = points.map((x, at) => wrapped(x, size[at % size.length]));
    const grid = new NeighbourGrid(
      size,
      size.map(() => true),
      1.4,
      16 * count,
      count,
    );
    for (let index = 0; index < count; index++) grid.add(inside, index * size.length);
    this.listedAt = points.slice();
    this.length = 0;
    const point = new Float64Array(size.length);
    for (let index = 0; index < count; index++) {
      for (let axis = 0; axis < size.length; axis++) point[axis] = inside[index * size.length + axis];
      // In a heap, a few neighbours push as well as all would.
      const found = grid.within(point, LISTED * distances[index], 64);
      if (this.length + 2 * found > this.pairs.length) this.pairs = grown(this.pairs, 2 * this.pairs.length);
      for (let at = 0; at < found; at++) {
        const other = grid.found[at];
        if (distances[other] < distances[index] || (distances[other] === distances[index] && other <= index)) continue;
        this.pairs[this.length++] = index;
        this.pairs[this.length++] = other;
      }
    }
  }
}

function shortest(offset: number, length: number): number {
  return 2 * Math.abs(offset) < length ? offset : offset - length * Math.round(offset / length);
}
