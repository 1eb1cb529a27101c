// Adds a point to the tile, and builds its Voronoi cell from its neighbours.

import { labelAndSort, openOrder, sorted } from "./neighbour-order";
import { height, openPixels, pixelAt, pixels, setPixel, width, within } from "./pixels";
import { cutCell, buildCutTable, resetCell } from "./voronoi-cell";

/** Returns the address of the RGBA pixels. */
export function openTile(columns: i32, rows: i32): usize {
  openPixels(columns, rows);
  openOrder();
  buildCutTable();
  return pixels;
}

/** Below a spacing of √2, a void can lie in a pixel that has its point already. */
// @inline
export function isPixelFree(x: i32, y: i32): bool {
  return load<u32>(pixelAt(x, y)) == 0;
}

/** Adds a point, and leaves its Voronoi cell in `corners`. No void may be larger than `largestVoid`. */
// @inline
export function addToTile(x: i32, y: i32, spacing: i32, largestVoid: i32): void {
  const reach = 2 * largestVoid;
  // The point's own copies in the next tiles bound its cell too.
  resetCell(min(reach, width >> 1), min(reach, height >> 1));
  const meetsCopies = 2 * reach >= min(width, height);
  const count = within(x, y, reach);
  labelAndSort(x, y, count);
  for (let at = sorted, end = sorted + 8 * count; at < end; at += 8) {
    const offset = f64x2.convert_low_i32x4_s(v128.load64_zero(at));
    cutCell(offset);
    if (meetsCopies) cutByCopies(offset);
  }
  setPixel(x, y, spacing);
}

/** In a small tile, a neighbour's copies in the three adjoining tiles can cut the cell too. */
function cutByCopies(offset: v128): void {
  const size = f64x2.replace_lane(f64x2.splat(width), 1, height);
  const other = v128.bitselect(f64x2.sub(offset, size), f64x2.add(offset, size), f64x2.gt(offset, f64x2.splat(0)));
  cutOnce(f64x2.shuffle(other, offset, 0, 3));
  cutOnce(f64x2.shuffle(offset, other, 0, 3));
  cutOnce(other);
}

/** Calls `cutCell` without inlining it, which keeps the module small. */
function cutOnce(offset: v128): void {
  cutCell(offset);
}

/** The nearest whole position inside the tile, for one that is less than a tile outside. */
// @inline
export function roundInto(position: f64, size: i32): i32 {
  const whole = <i32>(position + size + 0.5) - size;
  if (whole < 0) return whole + size;
  return whole >= size ? whole - size : whole;
}
