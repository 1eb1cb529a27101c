// The gridding steps of the non-uniform FFT in src/fourier/point-transform.ts: spreading points onto a grid that wraps,
// and interpolating the grid's gradient back at them. Each point touches a window of 8 by 8 cells.
//
// Points are pairs of doubles in [0, 1). The kernel is read from a table, which has an entry for each of 1024 places
// within a cell: 8 weights and then their 8 derivatives, as floats.

const WIDTH = 8;
/** A window starts this many cells before the cell that holds its point. */
const CELLS_BEFORE = 3;
const PLACES = 1024;
const ENTRY_BYTES = 64;
/** Where the derivatives start in an entry of the table. */
const SLOPES = 32;
/** Each part of the work has this much scratch memory, which is enough for a window. */
const SCRATCH_BYTES = 4 * WIDTH * WIDTH;

// These are exported so that helping threads get their values.
export let grid: usize = 0;
export let width: i32 = 0;
export let height: i32 = 0;
export let kernel: usize = 0;
export let scratch: usize = 0;

export function setGridding(gridAddress: usize, columns: i32, rows: i32, kernelAddress: usize, scratchAt: usize): void {
  grid = gridAddress;
  width = columns;
  height = rows;
  kernel = kernelAddress;
  scratch = scratchAt;
}

/** A coordinate in fixed point: the first cell of its window times `PLACES`, plus the nearest place within a cell. */
// @inline
function placeOf(coordinate: usize, cells: i32): u32 {
  const place = <i32>(load<f64>(coordinate) * <f64>(cells * PLACES) + 0.5) - CELLS_BEFORE * PLACES;
  return place < 0 ? place + cells * PLACES : place;
}

// @inline
function crossesEdge(x: u32, y: u32): bool {
  return <i32>(x / PLACES) + WIDTH > width || <i32>(y / PLACES) + WIDTH > height;
}

// @inline
function cellAddress(x: i32, y: i32): usize {
  return grid + 4 * ((y < height ? y : y - height) * width + (x < width ? x : x - width));
}

/**
 * The address of the kernel's 8 weights for a coordinate. They are the table's nearest entry. With `isExact` they are
 * corrected by the derivatives for the rest of the way, and written to `to`.
 */
// @inline
function weightsAt(coordinate: usize, cells: i32, place: u32, isExact: bool, to: usize): usize {
  const table = kernel + ENTRY_BYTES * (place % PLACES);
  if (!isExact) return table;
  const exact = load<f64>(coordinate) * <f64>(cells * PLACES);
  const off = f32x4.splat(<f32>(exact - floor(exact + 0.5)) / <f32>PLACES);
  v128.store(to, f32x4.add(v128.load(table), f32x4.mul(v128.load(table, SLOPES), off)));
  v128.store(to, f32x4.add(v128.load(table, 16), f32x4.mul(v128.load(table, SLOPES + 16), off)), 16);
  return to;
}

/**
 * Adds the kernel, centred on each point, to one band of the grid's rows. Every band sees all the points in their order,
 * so a cell's sum is rounded alike however many bands there are.
 */
export function spread(band: i32, bands: i32, points: usize, count: u32, isExact: bool, clears: bool): void {
  const rowBytes = 4 * width;
  const top = (band * height) / bands;
  const bottom = ((band + 1) * height) / bands;
  const weights = scratch + SCRATCH_BYTES * band;
  if (clears) memory.fill(grid + top * rowBytes, 0, (bottom - top) * rowBytes);
  for (const end = points + 16 * count; points < end; points += 16) {
    const y = placeOf(points + 8, height);
    const firstRow = <i32>(y / PLACES);
    const endRow = firstRow + WIDTH;
    if ((firstRow >= bottom || endRow <= top) && endRow <= top + height) continue;
    const x = placeOf(points, width);
    const across = weightsAt(points, width, x, isExact, weights);
    const down = weightsAt(points + 8, height, y, isExact, weights + 32);
    if (crossesEdge(x, y)) {
      spreadAcrossEdge(x / PLACES, firstRow, across, down, top, bottom);
      continue;
    }
    const left = v128.load(across);
    const right = v128.load(across, 16);
    let row = max(top, firstRow);
    for (let cells = cellAddress(x / PLACES, row), last = min(bottom, endRow); row < last; row++, cells += rowBytes) {
      const weight = v128.load32_splat(down + 4 * (row - firstRow));
      v128.store(cells, f32x4.add(v128.load(cells), f32x4.mul(left, weight)));
      v128.store(cells, f32x4.add(v128.load(cells, 16), f32x4.mul(right, weight)), 16);
    }
  }
}

function spreadAcrossEdge(firstColumn: i32, firstRow: i32, across: usize, down: usize, top: i32, bottom: i32): void {
  for (let row = 0; row < WIDTH; row++) {
    const y = (firstRow + row) % height;
    if (y < top || y >= bottom) continue;
    for (let column = 0; column < WIDTH; column++) {
      const cell = cellAddress(firstColumn + column, y);
      store<f32>(cell, load<f32>(cell) + load<f32>(across + 4 * column) * load<f32>(down + 4 * row));
    }
  }
}

/** Copies a window that crosses the grid's edge, so that its rows can be read as vectors. Returns the copy. */
function copyWindow(firstColumn: i32, firstRow: i32, to: usize): usize {
  for (let row = 0; row < WIDTH; row++) {
    for (let column = 0; column < WIDTH; column++)
      store<f32>(to + 4 * (WIDTH * row + column), load<f32>(cellAddress(firstColumn + column, firstRow + row)));
  }
  return to;
}

/** The dot product of 8 numbers, given as two vectors, with the 8 at `weights`. */
// @inline
function dot(left: v128, right: v128, weights: usize): f64 {
  let sum = f32x4.add(f32x4.mul(left, v128.load(weights)), f32x4.mul(right, v128.load(weights, 16)));
  sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
  return <f64>(f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1));
}

/** Overwrites one part of the points with the grid's gradient there, with respect to coordinates that run from 0 to 1. */
export function readSlopes(part: u32, parts: u32, all: usize, count: u32): void {
  const window = scratch + SCRATCH_BYTES * part;
  const end = all + 16 * ((count * (part + 1)) / parts);
  for (let points = all + 16 * ((count * part) / parts); points < end; points += 16) {
    const x = placeOf(points, width);
    const y = placeOf(points + 8, height);
    const down = kernel + ENTRY_BYTES * (y % PLACES);
    let left = f32x4.splat(0);
    let right = left;
    let leftSlope = left;
    let rightSlope = left;
    const isCopied = crossesEdge(x, y);
    const rowBytes = 4 * (isCopied ? WIDTH : width);
    let cells = isCopied ? copyWindow(x / PLACES, y / PLACES, window) : cellAddress(x / PLACES, y / PLACES);
    for (let row = 0; row < WIDTH; row++, cells += rowBytes) {
      const weight = v128.load32_splat(down + 4 * row);
      const slope = v128.load32_splat(down + 4 * row, SLOPES);
      left = f32x4.add(left, f32x4.mul(v128.load(cells), weight));
      right = f32x4.add(right, f32x4.mul(v128.load(cells, 16), weight));
      leftSlope = f32x4.add(leftSlope, f32x4.mul(v128.load(cells), slope));
      rightSlope = f32x4.add(rightSlope, f32x4.mul(v128.load(cells, 16), slope));
    }
    const across = kernel + ENTRY_BYTES * (x % PLACES);
    store<f64>(points, dot(left, right, across + SLOPES) * <f64>width);
    store<f64>(points, dot(leftSlope, rightSlope, across) * <f64>height, 8);
  }
}
