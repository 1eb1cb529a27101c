// Spreads points onto a grid that wraps, and reads its slope back at them, through a kernel 8 cells wide.
//
// Points are pairs of doubles in [0, 1). The kernel's table has, for each of 1024 places in a cell, 8 weights and then
// their 8 derivatives.

const PLACES = 1024;
/** Where a window wraps, its rows are copied here. */
const ROW = memory.data(32, 16);
const WEIGHTS = memory.data(64, 16);

let grid: usize = 0;
let width: i32 = 0;
let height: i32 = 0;
let kernel: usize = 0;

export function setGridding(gridAddress: usize, columns: i32, rows: i32, kernelAddress: usize): void {
  grid = gridAddress;
  width = columns;
  height = rows;
  kernel = kernelAddress;
}

/** The window's first cell times 1024, plus the place. */
// @inline
function placeOf(coordinate: usize, cells: i32): i32 {
  const place = <i32>(load<f64>(coordinate) * <f64>(cells * PLACES) + 0.5) - 3 * PLACES;
  return place < 0 ? place + cells * PLACES : place;
}

// @inline
function cellAddress(x: i32, y: i32): usize {
  return grid + 4 * ((y < height ? y : y - height) * width + (x < width ? x : x - width));
}

/** The kernel's weights at a coordinate. `isExact` follows their slopes from the nearest place, into `scratch`. */
// @inline
function weightsAt(coordinate: usize, cells: i32, place: i32, isExact: bool, scratch: usize): usize {
  const table = kernel + 64 * (place % PLACES);
  if (!isExact) return table;
  const exact = load<f64>(coordinate) * <f64>(cells * PLACES);
  const off = f32x4.splat(<f32>(exact - floor(exact + 0.5)) / <f32>PLACES);
  v128.store(scratch, f32x4.add(v128.load(table), f32x4.mul(v128.load(table, 32), off)));
  v128.store(scratch, f32x4.add(v128.load(table, 16), f32x4.mul(v128.load(table, 48), off)), 16);
  return scratch;
}

export function spread(points: usize, count: u32, isExact: bool): void {
  for (const end = points + 16 * count; points < end; points += 16) {
    const x = placeOf(points, width);
    const y = placeOf(points + 8, height);
    const across = weightsAt(points, width, x, isExact, WEIGHTS);
    const down = weightsAt(points + 8, height, y, isExact, WEIGHTS + 32);
    for (let row = 0; row < 8; row++) {
      if (x / PLACES + 8 > width) {
        for (let column = 0; column < 8; column++) {
          const cell = cellAddress(x / PLACES + column, y / PLACES + row);
          store<f32>(cell, load<f32>(cell) + load<f32>(across + 4 * column) * load<f32>(down + 4 * row));
        }
        continue;
      }
      const cells = cellAddress(x / PLACES, y / PLACES + row);
      const weight = v128.load32_splat(down + 4 * row);
      v128.store(cells, f32x4.add(v128.load(cells), f32x4.mul(v128.load(across), weight)));
      v128.store(cells, f32x4.add(v128.load(cells, 16), f32x4.mul(v128.load(across, 16), weight)), 16);
    }
  }
}

// @inline
function dot(left: v128, right: v128, weights: usize): f64 {
  let sum = f32x4.add(f32x4.mul(left, v128.load(weights)), f32x4.mul(right, v128.load(weights, 16)));
  sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
  return <f64>(f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1));
}

/** Replaces each point by the grid's slope there, for a step of one whole side. */
export function readSlopes(points: usize, count: u32): void {
  for (const end = points + 16 * count; points < end; points += 16) {
    const x = placeOf(points, width);
    const y = placeOf(points + 8, height);
    const down = kernel + 64 * (y % PLACES);
    let left = f32x4.splat(0);
    let right = left;
    let leftSlope = left;
    let rightSlope = left;
    for (let row = 0; row < 8; row++) {
      let cells = cellAddress(x / PLACES, y / PLACES + row);
      if (x / PLACES + 8 > width) {
        for (let column = 0; column < 8; column++) {
          store<f32>(ROW + 4 * column, load<f32>(cellAddress(x / PLACES + column, y / PLACES + row)));
        }
        cells = ROW;
      }
      const weight = v128.load32_splat(down + 4 * row);
      const slope = v128.load32_splat(down + 4 * row, 32);
      left = f32x4.add(left, f32x4.mul(v128.load(cells), weight));
      right = f32x4.add(right, f32x4.mul(v128.load(cells, 16), weight));
      leftSlope = f32x4.add(leftSlope, f32x4.mul(v128.load(cells), slope));
      rightSlope = f32x4.add(rightSlope, f32x4.mul(v128.load(cells, 16), slope));
    }
    const across = kernel + 64 * (x % PLACES);
    store<f64>(points, dot(left, right, across + 32) * <f64>width);
    store<f64>(points, dot(leftSlope, rightSlope, across) * <f64>height, 8);
  }
}
