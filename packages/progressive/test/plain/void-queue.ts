import { grown } from "@bluenoise/core/kit";

/** Voids as x, y and radius, in a list for each level that they reach. */
export class VoidQueue {
  private readonly lists: Int32Array[];
  private readonly lengths: Int32Array;
  /** For each radius, the first level that it reaches. */
  private readonly levelOf: Uint16Array;

  constructor(private readonly levels: readonly number[]) {
    this.lists = levels.map(() => new Int32Array(0));
    this.lengths = new Int32Array(levels.length);
    this.levelOf = new Uint16Array(levels[0] + 1);
    for (let level = levels.length - 1; level >= 0; level--) this.levelOf.fill(level, levels[level], levels[level - 1]);
  }

  /** A void that is under the last level is dropped, and one that is over the present level joins that. */
  push(x: number, y: number, radius: number, present: number): void {
    if (radius < this.levels[this.levels.length - 1]) return;
    const level = Math.max(present, this.levelOf[Math.min(radius, this.levelOf.length - 1)]);
    const at = this.lengths[level];
    if (at === this.lists[level].length) this.lists[level] = grown(this.lists[level], at + 3 * (4 + (at >> 3)));
    const list = this.lists[level];
    list[at] = x;
    list[at + 1] = y;
    list[at + 2] = radius;
    this.lengths[level] = at + 3;
  }

  /** Empties a level's list. Its voids come tile by tile, so that the points near one are still cached for the next. */
  take(level: number, width: number, height: number): Int32Array {
    const list = this.lists[level];
    const length = this.lengths[level];
    this.lists[level] = new Int32Array(0);
    this.lengths[level] = 0;
    const tile = 32 * this.levels[level];
    const columns = Math.ceil(width / tile);
    const tileOf = (at: number): number => ((list[at + 1] / tile) | 0) * columns + ((list[at] / tile) | 0);
    const starts = new Int32Array(columns * Math.ceil(height / tile) + 1);
    for (let at = 0; at < length; at += 3) starts[tileOf(at) + 1] += 3;
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    const sorted = new Int32Array(length);
    for (let at = 0; at < length; at += 3) {
      const to = (starts[tileOf(at)] += 3) - 3;
      for (let part = 0; part < 3; part++) sorted[to + part] = list[at + part];
    }
    return sorted;
  }
}
