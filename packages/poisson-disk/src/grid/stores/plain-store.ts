import { NeighbourGrid, type LocalFrame } from "@bluenoise/core/kit";
import type { PointStore } from "./point-store.js";

/** In radii. Wider cells hold more points to test, and narrower ones are more to visit. It changes no result. */
export const CELL_WIDTH = 1.3;

/** For one radius, in any dimension and any shape of domain, on core's neighbour grid. */
export class PlainStore implements PointStore {
  protected readonly grid: NeighbourGrid;
  private readonly quarter = new Float64Array(2);

  constructor({ size, wrap }: LocalFrame, capacity: number) {
    this.grid = new NeighbourGrid(size, wrap, CELL_WIDTH, maxCells(capacity), capacity);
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

/** Keeps the grid's memory in proportion to the points. */
export function maxCells(capacity: number): number {
  return 4 * capacity + 4096;
}
