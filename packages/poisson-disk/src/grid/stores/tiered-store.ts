import { NeighbourGrid, type LocalFrame } from "@bluenoise/core/kit";
import { RadiusGrid } from "../radius-grid.js";
import { maxCells, PlainStore } from "./plain-store.js";
import { FILTER_SPACING } from "./filtered-store.js";

/**
 * For a varying radius. Two points are at least the smaller of their radii apart; with the larger, coarse areas
 * would erode fine ones.
 *
 * Points are kept in tiers by radius, so that no search is much wider than the spacing of the points that it meets.
 */
export class TieredStore extends PlainStore {
  /** Each holds the points whose radius is at most its `reach`, and over half of it. */
  private readonly tiers: { reach: number; grid: RadiusGrid }[] = [];

  constructor(
    private readonly frame: LocalFrame,
    private readonly capacity: number,
    readonly radiusAt: (point: Float64Array) => number,
    /** For initial points in a dense cluster. It gets a thinned copy of the points, as the filter of a `FilteredStore` does. */
    private readonly filter?: TieredStore,
  ) {
    super(frame, capacity);
  }

  override add(point: Float64Array): void {
    if (this.filter?.grid.within(point, FILTER_SPACING, 1) === 0) this.filter.add(point);
    const radius = this.radiusAt(point);
    let reach = 1;
    while (reach < radius) reach *= 2;
    while (reach / 2 >= radius) reach /= 2;
    let tier = this.tiers.find((other) => other.reach === reach);
    if (!tier) {
      const grid = new NeighbourGrid(this.frame.size, this.frame.wrap, 2 * reach, maxCells(this.capacity) / 4);
      this.tiers.push((tier = { reach, grid: new RadiusGrid(grid) }));
    }
    tier.grid.add(point, radius);
    super.add(point);
  }

  protected override covers(point: Float64Array, reach: number): boolean {
    if (this.filter?.covers(point, reach)) return true;
    // For a cell, the radius at its centre stands for all of it.
    const own = this.radiusAt(point);
    for (const { grid } of this.tiers) if (grid.covers(point, own, reach)) return true;
    return false;
  }
}
