import { grown, type LocalFrame } from "@bluenoise/core/kit";
import type { Exports } from "./engine.js";
import type { Store } from "./store.js";

/** A point this close to an edge can matter beyond it. */
const NEAR_EDGE = 1.01;

/** The bytes of the packed grid, or 0 where the general one suits better. */
export function packedGridBytes({ size }: LocalFrame): number {
  const bytes = cellCounts(size).reduce((product, cells) => product * cells, 4);
  // On an axis much shorter than the radius, the border would be most of the grid.
  return (size.length === 2 || size.length === 3) && size.every((length) => length >= 4) && bytes < 2e9 ? bytes : 0;
}

/** Keeps points exactly, and enters them in the engine's packed grid, which is several times faster than the general one. */
export class PackedStore implements Store {
  count = 0;
  coordinates: Float64Array;
  private readonly isFlat: boolean;

  constructor(
    private readonly wasm: Exports,
    private readonly frame: LocalFrame,
    expected: number,
  ) {
    const [columns, rows] = cellCounts(frame.size);
    wasm.setGrid(columns, rows);
    this.isFlat = frame.dimensions === 2;
    this.coordinates = new Float64Array(frame.dimensions * Math.ceil(expected));
  }

  /** Returns false when the point shares a cell with another, as only initial points can. */
  add(point: Float64Array): boolean {
    const { dimensions } = this.frame;
    const at = dimensions * this.count++;
    if (at === this.coordinates.length)
      this.coordinates = grown(this.coordinates, at + dimensions * (1 + (this.count >> 1)));
    let shifted = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      this.coordinates[at + axis] = point[axis];
      if (this.shift(point, axis) !== 0) shifted |= 1 << axis;
    }
    let fits = 1;
    // Once for each subset of the axes along which there is a copy.
    for (let axes = shifted; ; axes = (axes - 1) & shifted) {
      const x = axes & 1 ? point[0] + this.shift(point, 0) : point[0];
      const y = axes & 2 ? point[1] + this.shift(point, 1) : point[1];
      fits &= this.isFlat
        ? this.wasm.store2(x, y)
        : this.wasm.store3(x, y, axes & 4 ? point[2] + this.shift(point, 2) : point[2]);
      if (axes === 0) return fits === 1;
    }
  }

  private shift(point: Float64Array, axis: number): number {
    const length = this.frame.size[axis];
    return !this.frame.wrap[axis]
      ? 0
      : point[axis] < NEAR_EDGE
        ? length
        : point[axis] > length - NEAR_EDGE
          ? -length
          : 0;
  }
}

/** With three cells of border on each side. */
function cellCounts(size: readonly number[]): number[] {
  return size.map((length, axis) => Math.floor(length * (axis > 0 && size.length === 3 ? 2 : Math.SQRT2)) + 7);
}
