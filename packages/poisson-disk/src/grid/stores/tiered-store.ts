import { NeighbourGrid, type LocalFrame } from "@bluenoise/core/kit";
import { maxCells, PlainStore } from "./plain-store.js";
import { FILTER_SPACING } from "./filtered-store.js";

/** The points whose radius is at most `reach`, and over half of it. */
interface Tier {
  reach: number;
  largest: number;
  grid: NeighbourGrid;
  radii: number[];
}

/**
 * For a varying radius. Two points are at least the smaller of their radii apart; with the larger, coarse areas
 * would erode fine ones.
 *
 * Points are kept in tiers by radius, so that no search is much wider than the spacing of the points that it meets.
 * `SpatialHash` does the same, but it has three axes at most, and none that wraps.
 */
export class TieredStore extends PlainStore {
  private readonly tiers: Tier[] = [];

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
      this.tiers.push((tier = { reach, largest: 0, grid, radii: [] }));
    }
    tier.grid.add(point);
    tier.radii.push(radius);
    tier.largest = Math.max(tier.largest, radius);
    super.add(point);
  }

  protected override covers(point: Float64Array, reach: number): boolean {
    if (this.filter?.covers(point, reach)) return true;
    // For a cell, the radius at its centre stands for all of it.
    const own = this.radiusAt(point);
    for (const { grid, radii, largest } of this.tiers) {
      const searched = Math.min(own, largest) - reach;
      for (let i = searched > 0 ? grid.within(point, searched) : 0; i-- > 0;) {
        if (Math.sqrt(grid.foundDistances[i]) + reach < radii[grid.found[i]]) return true;
      }
    }
    return false;
  }
}
