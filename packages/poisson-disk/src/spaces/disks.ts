import { grown } from "@bluenoise/core/kit";

const NONE = -1;

/** Gets an array in which x, y, z and the radius start at `at`. */
type Visit = (values: Float64Array, at: number, id: number) => boolean;

/**
 * Points with radii, in up to three dimensions, whose memory follows their number and not the room between them.
 * They are kept in tiers by radius, so that no search is much wider than the spacing of the points that it meets.
 */
export class Disks {
  private readonly tiers: Tier[] = [];

  /** Two points keep the smaller of their radii apart at a `bias` of 0, and the larger at 1. `widest` is a usual limit on radii. */
  constructor(
    private readonly bias = 0,
    private readonly widest = 0,
  ) {}

  /** `point` has three coordinates. */
  add(point: Float64Array, radius: number, id: number): void {
    const { tiers } = this;
    let tier = this.tierFor(radius);
    if (!tier) {
      const own = this.reachOf(radius);
      let reach = tiers[0]?.reach ?? own;
      while (reach < own) reach *= 2;
      while (reach / 2 >= own) reach /= 2;
      tiers.push((tier = new Tier(reach, this.bias)));
    }
    tier.add(point, radius, id);
  }

  /** Whether one point rules out a point of this radius everywhere within `margin` of the position. */
  covers(point: Float64Array, radius: number, margin: number): boolean {
    const { tiers } = this;
    if (tiers.length === 1) return tiers[0].covers(point, radius, margin);
    const own = this.tierFor(radius);
    if (own?.covers(point, radius, margin)) return true;
    for (const tier of tiers) if (tier !== own && tier.covers(point, radius, margin)) return true;
    return false;
  }

  /** Visits each point that is within `margin` of ruling out a point of this radius at the position, until `visit` returns true. */
  someNear(point: Float64Array, radius: number, margin: number, visit: Visit): boolean {
    for (const tier of this.tiers) if (tier.someNear(point, radius, margin, visit)) return true;
    return false;
  }

  /** With a bias, a small point matters to large ones from afar, and too fine a tier would take long to search. */
  private reachOf(radius: number): number {
    return Math.max(radius, (this.bias * this.widest) / 4);
  }

  private tierFor(radius: number): Tier | undefined {
    const own = this.reachOf(radius);
    for (const tier of this.tiers) if (own <= tier.reach && 2 * own > tier.reach) return tier;
    return undefined;
  }
}

/** The points whose radius is at most `reach`, and over half of it, in cells twice that wide which share a hash table. */
class Tier {
  private count = 0;
  /** x, y, z and the radius of each. */
  private points = new Float64Array(4 * 64);
  private ids = new Int32Array(64);
  private next = new Int32Array(64);
  private firstInBucket = new Int32Array(64).fill(NONE);
  private shift = 26;
  private readonly perCell: number;
  /** The lowest and the highest cell in use along each axis, the largest radius, and the reach of a search. */
  private readonly bounds = Float64Array.of(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity, 0, 0);
  private buckets = new Int32Array(16);

  constructor(
    readonly reach: number,
    private readonly bias: number,
  ) {
    this.perCell = 0.5 / reach;
  }

  add(point: Float64Array, radius: number, id: number): void {
    const { bounds, count } = this;
    if (count === this.ids.length) {
      this.points = grown(this.points, 8 * count);
      this.ids = grown(this.ids, 2 * count);
      this.next = new Int32Array(2 * count);
      this.firstInBucket = new Int32Array(2 * count).fill(NONE);
      this.shift--;
      for (let index = 0; index < count; index++) this.link(index);
    }
    for (let axis = 0; axis < 3; axis++) {
      const cell = Math.floor((this.points[4 * count + axis] = point[axis]) * this.perCell);
      if (cell < bounds[axis]) bounds[axis] = cell;
      if (cell > bounds[3 + axis]) bounds[3 + axis] = cell;
    }
    bounds[6] = Math.max(bounds[6], (this.points[4 * count + 3] = radius));
    this.ids[count] = id;
    this.link(this.count++);
  }

  covers(point: Float64Array, radius: number, margin: number): boolean {
    const { perCell, points, next, firstInBucket, bias, buckets } = this;
    // The home cell mostly has the answer, so the others are listed only after it.
    buckets[0] = this.bucketOf(
      Math.floor(point[0] * perCell),
      Math.floor(point[1] * perCell),
      Math.floor(point[2] * perCell),
    );
    for (let at = 0, count = 1; at < count; at++) {
      for (let index = firstInBucket[this.buckets[at]]; index !== NONE; index = next[index]) {
        const limit = apart(radius, points[4 * index + 3], bias) - margin;
        if (this.distanceSquared(point, index) < limit * limit && limit > 0) return true;
      }
      if (at > 0) continue;
      this.bounds[7] = apart(radius, this.bounds[6], bias) - margin;
      count = this.listBuckets(point);
    }
    return false;
  }

  someNear(point: Float64Array, radius: number, margin: number, visit: Visit): boolean {
    const { points, next, bias } = this;
    this.buckets[0] = NONE;
    this.bounds[7] = apart(radius, this.bounds[6], bias) + margin;
    for (let at = 1, count = this.listBuckets(point); at < count; at++) {
      for (let index = this.firstInBucket[this.buckets[at]]; index !== NONE; index = next[index]) {
        const limit = apart(radius, points[4 * index + 3], bias) + margin;
        if (this.distanceSquared(point, index) < limit * limit && visit(points, 4 * index, this.ids[index]))
          return true;
      }
    }
    return false;
  }

  /** Adds to `buckets` those within the search's reach, other than the first. One may come twice. Returns how many there are. */
  private listBuckets(point: Float64Array): number {
    const { perCell, bounds } = this;
    // A hair more, so that rounding at a cell's wall cannot hide a point.
    const cells = bounds[7] * perCell * (1 + 1e-9);
    const left = Math.max(bounds[0], Math.floor(point[0] * perCell - cells));
    const right = Math.min(bounds[3], Math.floor(point[0] * perCell + cells));
    const bottom = Math.max(bounds[1], Math.floor(point[1] * perCell - cells));
    const top = Math.min(bounds[4], Math.floor(point[1] * perCell + cells));
    const front = Math.max(bounds[2], Math.floor(point[2] * perCell - cells));
    const back = Math.min(bounds[5], Math.floor(point[2] * perCell + cells));
    if (left > right || bottom > top || front > back) return 1;
    const total = (right - left + 1) * (top - bottom + 1) * (back - front + 1);
    const all = this.firstInBucket.length;
    if (Math.min(total, all) >= this.buckets.length) this.buckets = grown(this.buckets, 2 * Math.min(total, all));
    const { buckets } = this;
    let count = 1;
    if (total > all) {
      for (; count <= all; count++) buckets[count] = count - 1;
      return count;
    }
    for (let k = front; k <= back; k++) {
      for (let j = bottom; j <= top; j++) {
        for (let i = left; i <= right; i++) {
          buckets[count] = this.bucketOf(i, j, k);
          count += Number(buckets[count] !== buckets[0]);
        }
      }
    }
    return count;
  }

  private distanceSquared(point: Float64Array, index: number): number {
    const dx = point[0] - this.points[4 * index];
    const dy = point[1] - this.points[4 * index + 1];
    const dz = point[2] - this.points[4 * index + 2];
    return dx * dx + dy * dy + dz * dz;
  }

  private link(index: number): void {
    const { points, perCell } = this;
    const at = 4 * index;
    const bucket = this.bucketOf(
      Math.floor(points[at] * perCell),
      Math.floor(points[at + 1] * perCell),
      Math.floor(points[at + 2] * perCell),
    );
    this.next[index] = this.firstInBucket[bucket];
    this.firstInBucket[bucket] = index;
  }

  /** A row of cells stays together in memory. Rows start at multiples of irrational numbers, which spreads them evenly. */
  private bucketOf(i: number, j: number, k: number): number {
    return (i + ((Math.imul(j, 0xc13fa9a9) + Math.imul(k, 0x91e10da5)) >>> this.shift)) & (-1 >>> this.shift);
  }
}

/** The distance that two points keep. */
export function apart(a: number, b: number, bias: number): number {
  return a < b ? a + bias * (b - a) : b + bias * (a - b);
}
