import { NeighbourGrid, type LocalFrame } from "@bluenoise/core/kit";
import { CELL_WIDTH, maxCells, PlainStore } from "./plain-store.js";

/** The spacing of the filter's points, in radii. A denser filter rejects more, but is slower to search. It changes no result. */
export const FILTER_SPACING = 0.05;

/**
 * For initial points in a dense cluster, all of which would be searched for each candidate near it. A thinned copy of
 * the points is searched first, as a filter. It rejects nearly every candidate that the whole cluster would.
 */
export class FilteredStore extends PlainStore {
  private readonly filter: NeighbourGrid;

  constructor(frame: LocalFrame, capacity: number) {
    super(frame, capacity);
    this.filter = new NeighbourGrid(frame.size, frame.wrap, CELL_WIDTH, maxCells(capacity));
  }

  override add(point: Float64Array): void {
    if (this.filter.within(point, FILTER_SPACING, 1) === 0) this.filter.add(point);
    super.add(point);
  }

  override isFree(point: Float64Array): boolean {
    return this.filter.within(point, 1, 1) === 0 && super.isFree(point);
  }
}
