import { NeighbourGrid, type LocalFrame } from "@bluenoise/core/kit";
import type { Space } from "./store.js";

/** Points and their disks on the shared neighbour grid, in any dimension. */
export class GridSpace implements Space {
  protected readonly grid: NeighbourGrid;
  private readonly quarter = new Float64Array(2);

  constructor({ size, wrap }: LocalFrame, expected: number) {
    this.grid = new NeighbourGrid(size, wrap, 1.3, maxCells(expected), expected);
  }

  get count(): number {
    return this.grid.count;
  }

  get coordinates(): Float64Array {
    return this.grid.coordinates;
  }

  add(point: Float64Array): void {
    this.grid.add(point);
  }

  isFree(point: Float64Array): boolean {
    return !this.covers(point, 0);
  }

  /** In 2D: a bit for each quarter (low x and y, high x, high y, both high) of a box that no one disk covers. */
  openQuarters(centre: Float64Array, halfWidth: number, halfHeight: number): number {
    const { quarter } = this;
    const reach = Math.sqrt(halfWidth * halfWidth + halfHeight * halfHeight) / 2;
    let open = 0;
    for (let index = 0; index < 4; index++) {
      quarter[0] = centre[0] + ((index & 1) - 0.5) * halfWidth;
      quarter[1] = centre[1] + ((index >> 1) - 0.5) * halfHeight;
      if (!this.covers(quarter, reach)) open |= 1 << index;
    }
    return open;
  }

  /** Whether one point rules out everything within `reach` of this position. */
  protected covers(point: Float64Array, reach: number): boolean {
    return reach < 1 && this.grid.within(point, 1 - reach, 1) > 0;
  }
}

export function maxCells(expected: number): number {
  return 4 * expected + 4096;
}
