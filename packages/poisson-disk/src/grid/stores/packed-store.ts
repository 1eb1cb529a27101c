import { grown, type LocalFrame } from "@bluenoise/core/kit";
import { withCopies } from "../../regions/clearance.js";
import type { KernelExports } from "../kernels.js";
import type { PointStore } from "./point-store.js";

/** In radii. A point this close to an edge that wraps can rule out a candidate beyond it. */
const NEAR_EDGE = 1.01;
/** In radii. On a shorter axis, the border would be most of the grid. */
const SHORTEST_AXIS = 4;
/** As in assembly/packed-grid.ts: the cells beyond each edge. */
const BORDER = 3;
const CELL_BYTES = 4;
/** The kernels' offsets are signed 32-bit numbers. */
const MOST_BYTES = 2e9;

/** The bytes of the packed grid, or 0 where it does not suit. */
export function packedGridBytes({ size }: LocalFrame): number {
  const bytes = cellCounts(size).reduce((product, cells) => product * cells, CELL_BYTES);
  const suits = (size.length === 2 || size.length === 3) && size.every((length) => length >= SHORTEST_AXIS);
  return suits && bytes < MOST_BYTES ? bytes : 0;
}

/**
 * For one radius in 2D or 3D. It keeps the points exactly, and enters them, rounded, in the grid of
 * assembly/packed-grid.ts, which is several times faster than `PlainStore`.
 */
export class PackedStore implements PointStore {
  count = 0;
  coordinates: Float64Array;
  /** A cell holds one point, so the store is of no use once two fall into one. Only initial points can. */
  hasSharedCell = false;

  constructor(
    private readonly wasm: KernelExports,
    private readonly frame: LocalFrame,
    capacity: number,
  ) {
    const [columns, rows] = cellCounts(frame.size);
    wasm.setGrid(columns, rows);
    this.coordinates = new Float64Array(frame.dimensions * Math.ceil(capacity));
  }

  add(point: Float64Array): void {
    const { dimensions } = this.frame;
    const at = dimensions * this.count++;
    if (at === this.coordinates.length)
      this.coordinates = grown(this.coordinates, at + dimensions * (1 + (this.count >> 1)));
    for (let axis = 0; axis < dimensions; axis++) this.coordinates[at + axis] = point[axis];
    for (const copy of withCopies(this.frame, point, NEAR_EDGE)) {
      const wasEmpty =
        dimensions === 2 ? this.wasm.store2(copy[0], copy[1]) : this.wasm.store3(copy[0], copy[1], copy[2]);
      if (!wasEmpty) this.hasSharedCell = true;
    }
  }
}

function cellCounts(size: readonly number[]): number[] {
  return size.map((length, axis) => {
    const cellsInARadius = axis > 0 && size.length === 3 ? 2 : Math.SQRT2;
    return Math.floor(length * cellsInARadius) + 1 + 2 * BORDER;
  });
}
