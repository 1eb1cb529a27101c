import { grown } from "@bluenoise/core/kit";

/** The numbers for each disk: x, y, z, its squared radius, and its face's normal. */
export const DISK = 7;
/** Disks are sorted by size into grids, each twice as coarse as the last. */
const LEVELS = 4;
export const LARGEST = 1 << (LEVELS - 1);

/** The points so far, in a hash grid, so that memory follows the points and not the mesh's extent. */
export class Disks {
  count = 0;
  values: Float64Array;
  /** After `gather`: the disks that were found, copied together. */
  near = new Float64Array(64 * DISK);
  nearEnd = 0;
  private next: Int32Array;
  private readonly first: Int32Array;
  private levelsUsed = 0;

  /** `isTwoSided`: a disk does not count on a face that looks the other way. */
  constructor(
    private readonly radius: number,
    expected: number,
    private readonly isTwoSided: boolean,
  ) {
    this.values = new Float64Array(DISK * Math.ceil(1.1 * expected + 16));
    this.next = new Int32Array(this.values.length / DISK);
    this.first = new Int32Array(1 << (33 - Math.clz32(expected + 512))).fill(-1);
  }

  /** The disk also joins those that were gathered. */
  add(x: number, y: number, z: number, radius: number, normal: Float64Array): void {
    if (this.count === this.next.length)
      [this.values, this.next] = [grown(this.values, 2 * this.values.length), grown(this.next, 2 * this.count)];
    const { values } = this;
    const at = DISK * this.count;
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = radius * radius;
    values.set(normal, at + 4);
    let level = 0;
    while (radius > this.radius * (1 << level) && level < LEVELS - 1) level++;
    const perCell = 0.5 / (this.radius * (1 << level));
    const slot = this.slotOf(Math.floor(x * perCell), Math.floor(y * perCell), Math.floor(z * perCell), level);
    this.next[this.count] = this.first[slot];
    this.first[slot] = this.count++;
    this.levelsUsed |= 1 << level;
    this.keep(at);
  }

  /** Finds the disks that reach within `extent` of a place. With no extent, it stops at the first. */
  gather(x: number, y: number, z: number, extent: number, normal: Float64Array): void {
    const { values, next, first, isTwoSided } = this;
    this.nearEnd = 0;
    for (let level = 0; this.levelsUsed >> level; level++) {
      const reach = this.radius * (1 << level) + extent;
      const perCell = 0.5 / (this.radius * (1 << level));
      for (let k = Math.floor((z - reach) * perCell); k <= (z + reach) * perCell; k++) {
        for (let j = Math.floor((y - reach) * perCell); j <= (y + reach) * perCell; j++) {
          for (let i = Math.floor((x - reach) * perCell); i <= (x + reach) * perCell; i++) {
            for (let disk = first[this.slotOf(i, j, k, level)]; disk >= 0; disk = next[disk]) {
              const at = DISK * disk;
              const dx = values[at] - x;
              const dy = values[at + 1] - y;
              const dz = values[at + 2] - z;
              if (dx * dx + dy * dy + dz * dz >= values[at + 3] + extent * (2 * reach - extent)) continue;
              if (
                isTwoSided &&
                values[at + 4] * normal[0] + values[at + 5] * normal[1] + values[at + 6] * normal[2] < -0.5
              )
                continue;
              this.keep(at);
              if (extent === 0) return;
            }
          }
        }
      }
    }
  }

  private keep(at: number): void {
    if (this.nearEnd + 4 > this.near.length) this.near = grown(this.near, 2 * this.near.length);
    for (let part = 0; part < 4; part++) this.near[this.nearEnd++] = this.values[at + part];
  }

  /** Cells along x follow each other, which saves trips to memory. */
  private slotOf(i: number, j: number, k: number, level: number): number {
    const row = Math.imul(Math.imul(j, 0x85ebca6b) ^ Math.imul(k, 0xc2b2ae35) ^ level, 0x9e3779b1);
    return ((i | 0) + (row ^ (row >>> 15))) & (this.first.length - 1);
  }
}
