import { NeighbourGrid, type LocalFrame } from "@bluenoise/core/kit";
import { GridSpace, maxCells } from "./grid-space.js";

/** In radii. */
const SCREEN_SPACING = 0.05;

/**
 * For initial points that lie in a throng, whose every member would be searched for each candidate near it. A few of
 * them, well apart, are asked first, and rule out nearly all that the throng does.
 */
export class ScreenedSpace extends GridSpace {
  private readonly screen: NeighbourGrid;

  constructor(frame: LocalFrame, expected: number) {
    super(frame, expected);
    this.screen = new NeighbourGrid(frame.size, frame.wrap, 1.3, maxCells(expected));
  }

  override add(point: Float64Array): void {
    if (this.screen.within(point, SCREEN_SPACING, 1) === 0) this.screen.add(point);
    super.add(point);
  }

  override isFree(point: Float64Array): boolean {
    return this.screen.within(point, 1, 1) === 0 && super.isFree(point);
  }
}
