import type { NeighbourGrid } from "@bluenoise/core/kit";
import { separation } from "@bluenoise/internal/spatial-hash";

/** Does what one level of a `SpatialHash` does, but on a full grid, so that axes may wrap and there may be over three. */
export class RadiusGrid {
  private readonly radii: number[] = [];
  private least = Infinity;
  private largest = 0;

  constructor(
    private readonly grid: NeighbourGrid,
    private readonly bias = 0,
  ) {}

  add(point: Float64Array, radius: number): void {
    this.grid.add(point);
    this.radii.push(radius);
    this.least = Math.min(this.least, radius);
    this.largest = Math.max(this.largest, radius);
  }

  covers(point: Float64Array, radius: number, margin = 0): boolean {
    const { grid, radii, bias } = this;
    const surely = Math.max(0, separation(radius, this.least, bias) - margin);
    const atMost = separation(radius, this.largest, bias) - margin;
    if (grid.within(point, surely, 1) > 0) return true;
    for (let i = atMost > surely ? grid.within(point, atMost) : 0; i-- > 0;) {
      if (Math.sqrt(grid.foundDistances[i]) + margin < separation(radius, radii[grid.found[i]], bias)) return true;
    }
    return false;
  }
}
