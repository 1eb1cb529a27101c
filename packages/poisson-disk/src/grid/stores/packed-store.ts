import { grown, type LocalFrame } from "@bluenoise/core/kit";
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
    let axesWithCopy = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      this.coordinates[at + axis] = point[axis];
      if (this.shiftToCopy(point, axis) !== 0) axesWithCopy |= 1 << axis;
    }
    // A point near a corner has a copy for each subset of those axes. The empty subset, last, is the point itself.
    // `withCopies` finds the same ones, but it makes an array for every point, which is slower.
    for (let axes = axesWithCopy; ; axes = (axes - 1) & axesWithCopy) {
      const x = axes & 1 ? point[0] + this.shiftToCopy(point, 0) : point[0];
      const y = axes & 2 ? point[1] + this.shiftToCopy(point, 1) : point[1];
      if (dimensions === 2) {
        if (!this.wasm.store2(x, y)) this.hasSharedCell = true;
      } else {
        const z = axes & 4 ? point[2] + this.shiftToCopy(point, 2) : point[2];
        if (!this.wasm.store3(x, y, z)) this.hasSharedCell = true;
      }
      if (axes === 0) return;
    }
  }

  /** How far along an axis the point's copy beyond the opposite edge lies, or 0 where it needs none. */
  private shiftToCopy(point: Float64Array, axis: number): number {
    const length = this.frame.size[axis];
    if (!this.frame.wrap[axis]) return 0;
    if (point[axis] < NEAR_EDGE) return length;
    return point[axis] > length - NEAR_EDGE ? -length : 0;
  }
}

function cellCounts(size: readonly number[]): number[] {
  return size.map((length, axis) => {
    const cellsInARadius = axis > 0 && size.length === 3 ? 2 : Math.SQRT2;
    return Math.floor(length * cellsInARadius) + 1 + 2 * BORDER;
  });
}
