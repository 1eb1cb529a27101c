// A uniform grid for neighbour searches in 2D and 3D. src/points/neighbour-grid.ts explains the method, and is its twin for
// any dimension: both find the same points in the same order. Plugins compile this file into their own kernels, since a
// call from JavaScript for each search would cost more than the search.
//
// Points, axes and listed cells are records in memory, known by their addresses. The constants below are their fields.

import { allocate, allocateZeros } from "./arena";

// A point starts with x (f64), which y follows so that one vector load reads both.
const Y = 8;
/** The address of the next point in the same cell, or 0. */
const NEXT = 16;
/** An i32 that the caller may use for anything. */
const TAG = 20;
const Z = 24;

// An axis starts with its period (f64), which is infinite if it does not wrap.
const CELL_WIDTH = 8;
const CELL_COUNT = 16;
/** Where the list that `listCells` fills lies, from `cellLists`. */
const CELL_LIST = 20;
const AXIS_BYTES = 32;

// A listed cell starts with its squared distance from the searched position along the axis (f64).
const CELL_NUMBER = 8;
const LISTED_BYTES = 16;

/** Distances to cells are understated by this share of the axis, so that rounding at a cell's wall cannot hide a point. */
const SLACK: f64 = 1e-15;

const AXES = memory.data(3 * AXIS_BYTES, 16);
/** The periods of x and y. That of an axis which does not wrap is infinite. */
export const PERIODS = memory.data(16, 16);
const SIZES = memory.data(3 * 8, 16);

export let isVolume = false;
export let firstPoint: usize = 0;
export let pointsEnd: usize = 0;
export let pointBytes: usize = 0;
/** The addresses that `within` found last. */
export let found: usize = 0;
export let firstInCell: usize = 0;
let cellLists: usize = 0;

/** Sets the size of the box. `wraps` has a bit for each axis that wraps, and a 2D grid has a depth of 0. */
export function setSpace(width: f64, height: f64, depth: f64, wraps: i32): void {
  isVolume = depth > 0;
  pointBytes = isVolume ? 32 : 24;
  store<f64>(SIZES, width);
  store<f64>(SIZES, height, 8);
  store<f64>(SIZES, depth, 16);
  for (let axis = 0; axis < 3; axis++)
    store<f64>(AXES + AXIS_BYTES * axis, (wraps >> axis) & 1 ? sizeOf(axis) : Infinity);
  store<f64>(PERIODS, periodOf(0));
  store<f64>(PERIODS, periodOf(1), 8);
}

/** Allocates memory for `capacity` points. Call `allocateCells` too before adding any. */
export function allocatePoints(capacity: u32): void {
  pointsEnd = firstPoint = allocate(capacity * pointBytes);
  found = allocate(4 * capacity + 4);
}

/** Makes empty cells, at least `cellSize` wide, and wider where there would be more than `maxCells`. */
export function allocateCells(cellSize: f64, maxCells: f64): void {
  while (cellsAlong(0, cellSize) * cellsAlong(1, cellSize) * cellsAlong(2, cellSize) > max(1, maxCells))
    cellSize = cellSize * 1.1 + f64.MIN_VALUE;
  let total: usize = 1;
  for (let axis = 0; axis < 3; axis++) {
    const cells = <i32>cellsAlong(axis, cellSize);
    store<f64>(AXES + AXIS_BYTES * axis, sizeOf(axis) / cells, CELL_WIDTH);
    store<i32>(AXES + AXIS_BYTES * axis, cells, CELL_COUNT);
    total *= cells;
  }
  firstInCell = allocateZeros(4 * total);
  for (let axis = 0, at = 0; axis < 3; at += LISTED_BYTES * cellsOf(axis++))
    store<usize>(AXES + AXIS_BYTES * axis, at, CELL_LIST);
  cellLists = allocate(cellListsBytes());
}

/** The memory that a search writes to. Threads that search at the same time need this much each. */
export function scratchBytes(): usize {
  return cellListsBytes() + 4 * ((pointsEnd - firstPoint) / pointBytes + 1);
}

export function useScratch(address: usize): void {
  cellLists = address;
  found = address + cellListsBytes();
}

function cellListsBytes(): usize {
  return LISTED_BYTES * (cellsOf(0) + cellsOf(1) + cellsOf(2));
}

// @inline
export function add(x: f64, y: f64, z: f64, tag: i32): void {
  const point = pointsEnd;
  pointsEnd += pointBytes;
  store<f64>(point, x);
  store<f64>(point, y, Y);
  store<i32>(point, tag, TAG);
  if (isVolume) store<f64>(point, z, Z);
  link(point);
}

// @inline
export function xOf(point: usize): f64 {
  return load<f64>(point);
}

// @inline
export function yOf(point: usize): f64 {
  return load<f64>(point, Y);
}

// @inline
export function zOf(point: usize): f64 {
  return isVolume ? load<f64>(point, Z) : 0;
}

// @inline
export function tagOf(point: usize): i32 {
  return load<i32>(point, TAG);
}

// @inline
export function sizeOf(axis: i32): f64 {
  return load<f64>(SIZES + 8 * axis);
}

// @inline
export function periodOf(axis: i32): f64 {
  return load<f64>(AXES + AXIS_BYTES * axis);
}

// @inline
export function pairOf(x: f64, y: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(x), 1, y);
}

/** The squares of two coordinate differences, each measured the short way round an axis that wraps. */
// @inline
export function squaredGaps(differences: v128, periods: v128): v128 {
  const gaps = f64x2.abs(differences);
  const shorter = f64x2.pmin(gaps, f64x2.sub(periods, gaps));
  return f64x2.mul(shorter, shorter);
}

// @inline
export function distanceSquared(xy: v128, z: f64, point: usize): f64 {
  const squares = squaredGaps(f64x2.sub(xy, v128.load(point)), v128.load(PERIODS));
  const flat = f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
  if (!isVolume) return flat;
  return flat + f64x2.extract_lane(squaredGaps(f64x2.splat(z - load<f64>(point, Z)), f64x2.splat(periodOf(2))), 0);
}

/** Lists up to `most` points closer than `radius` in `found`, near cells first. Returns the end of the list. */
export function within(x: f64, y: f64, z: f64, radius: f64, most: u32 = 1 << 28): usize {
  const full = <usize>min(<u64>found + 4 * <u64>most, <u64>u32.MAX_VALUE);
  const reachSquared = radius * radius;
  const xy = pairOf(x, y);
  const columns = listOf(0);
  const rows = listOf(1);
  const columnsEnd = listCells(0, x, reachSquared);
  const rowsEnd = listCells(1, y, reachSquared);
  let end = found;
  // In 2D there is one slice, number 0, at a distance of 0.
  if (!isVolume) store<v128>(listOf(2), i32x4.splat(0));
  for (
    let slice = listOf(2), slicesEnd = isVolume ? listCells(2, z, reachSquared) : slice + LISTED_BYTES;
    slice < slicesEnd;
    slice += LISTED_BYTES
  ) {
    for (let row = rows; row < rowsEnd; row += LISTED_BYTES) {
      const rowGap = load<f64>(slice) + load<f64>(row);
      const cells =
        firstInCell + 4 * cellsOf(0) * (load<i32>(slice, CELL_NUMBER) * cellsOf(1) + load<i32>(row, CELL_NUMBER));
      for (
        let column = columns;
        column < columnsEnd && rowGap + load<f64>(column) < reachSquared;
        column += LISTED_BYTES
      ) {
        for (
          let point = load<usize>(cells + 4 * load<i32>(column, CELL_NUMBER));
          point && end < full;
          point = load<usize>(point, NEXT)
        ) {
          // Every point is stored, and the end moves on only for a near one. That avoids a branch that is hard to predict.
          store<usize>(end, point);
          end += (<usize>(distanceSquared(xy, z, point) < reachSquared)) << 2;
        }
      }
    }
  }
  return end;
}

/**
 * The squared distance to the nearest point other than `excluded`, or infinity if there is none. The search stops early
 * at any point whose squared distance is at most `nearEnough`. It looks within the radius `guess` and doubles that until
 * it finds a point, so it is quickest when the answer is a little under `guess`.
 */
export function nearest(x: f64, y: f64, z: f64, guess: f64, nearEnough: f64, excluded: usize): f64 {
  const xy = pairOf(x, y);
  let least = Infinity;
  for (let point = load<usize>(cellAt(x, y, z)); point; point = load<usize>(point, NEXT)) {
    const distance = distanceSquared(xy, z, point);
    least = select(distance, least, (distance < least) & (point != excluded));
  }
  for (let radius = min(guess, sqrt(least)); least > nearEnough; radius = min(2 * radius, sqrt(least))) {
    const columns = rangeOf(0, x, radius);
    const rows = rangeOf(1, y, radius);
    const slices = isVolume ? rangeOf(2, z, radius) : rangeFromZero(1);
    for (let slice = 0; slice < countIn(slices); slice++) {
      for (let row = 0; row < countIn(rows); row++) {
        const cells = firstInCell + 4 * cellsOf(0) * (nthIn(2, slices, slice) * cellsOf(1) + nthIn(1, rows, row));
        for (let column = 0; column < countIn(columns); column++) {
          let point = load<usize>(cells + 4 * nthIn(0, columns, column));
          for (; point; point = load<usize>(point, NEXT)) {
            const distance = distanceSquared(xy, z, point);
            if (point == excluded) continue;
            if (distance <= nearEnough) return distance;
            least = f64x2.extract_lane(f64x2.pmin(f64x2.splat(least), f64x2.splat(distance)), 0);
          }
        }
      }
    }
    const sawAll = countIn(columns) == cellsOf(0) && countIn(rows) == cellsOf(1) && countIn(slices) == cellsOf(2);
    if (sawAll || sqrt(least) <= radius) break;
  }
  return least;
}

// @inline
function cellsAlong(axis: i32, cellSize: f64): f64 {
  return max(1, floor(sizeOf(axis) / cellSize));
}

// @inline
function cellsOf(axis: i32): i32 {
  return load<i32>(AXES + AXIS_BYTES * axis, CELL_COUNT);
}

// @inline
function widthOf(axis: i32): f64 {
  return load<f64>(AXES + AXIS_BYTES * axis, CELL_WIDTH);
}

// @inline
function listOf(axis: i32): usize {
  return cellLists + load<usize>(AXES + AXIS_BYTES * axis, CELL_LIST);
}

/** The number of the cell that holds a coordinate. */
// @inline
function homeOf(axis: i32, at: f64): i32 {
  return max(0, min(cellsOf(axis) - 1, <i32>(at / widthOf(axis))));
}

// @inline
function cellAt(x: f64, y: f64, z: f64): usize {
  return firstInCell + 4 * (homeOf(0, x) + cellsOf(0) * (homeOf(1, y) + (isVolume ? cellsOf(1) * homeOf(2, z) : 0)));
}

// @inline
function link(point: usize): void {
  const cell = cellAt(xOf(point), yOf(point), zOf(point));
  store<usize>(point, load<usize>(cell), NEXT);
  store<usize>(cell, point);
}

/** Lists the cells along one axis whose squared distance from `at` is under `reachSquared`, nearest first. Returns the list's end. */
// @inline
function listCells(axis: i32, at: f64, reachSquared: f64): usize {
  const cells = cellsOf(axis);
  const width = widthOf(axis);
  const home = homeOf(axis, at);
  const wraps = periodOf(axis) < Infinity;
  const slack = SLACK * width * cells;
  let gapBelow = at - home * width - slack;
  let gapAbove = (home + 1) * width - at - slack;
  let end = listOf(axis);
  store<f64>(end, 0);
  store<i32>(end, home, CELL_NUMBER);
  for (let below = home, above = home; ;) {
    end += LISTED_BYTES;
    if (above - below + 1 == cells) break;
    const goesDown = wraps || (below > 0 && above < cells - 1) ? gapBelow < gapAbove : below > 0;
    const gap = goesDown ? gapBelow : gapAbove;
    const gapSquared = gap > 0 ? gap * gap : 0;
    if (gapSquared >= reachSquared) break;
    store<f64>(end, gapSquared);
    if (goesDown) {
      store<i32>(end, --below < 0 ? below + cells : below, CELL_NUMBER);
      gapBelow += width;
    } else {
      store<i32>(end, ++above >= cells ? above - cells : above, CELL_NUMBER);
      gapAbove += width;
    }
  }
  return end;
}

/** The cells along an axis that lie within `radius` of `at`. The low 32 bits are the first cell, and the high 32 the count. */
// @inline
function rangeOf(axis: i32, at: f64, radius: f64): i64 {
  const cells = cellsOf(axis);
  const reach = radius + SLACK * sizeOf(axis);
  if (!(reach < sizeOf(axis))) return rangeFromZero(cells);
  let first = <i32>floor((at - reach) / widthOf(axis));
  let last = <i32>floor((at + reach) / widthOf(axis));
  if (periodOf(axis) == Infinity) {
    first = max(0, min(cells - 1, first));
    last = max(0, min(cells - 1, last));
  }
  if (last - first + 1 >= cells) return rangeFromZero(cells);
  return ((<i64>(last - first + 1)) << 32) | (<u32>(first < 0 ? first + cells : first));
}

// @inline
function rangeFromZero(count: i32): i64 {
  return (<i64>count) << 32;
}

// @inline
function countIn(range: i64): i32 {
  return <i32>(range >> 32);
}

// @inline
function nthIn(axis: i32, range: i64, n: i32): i32 {
  const cell = <i32>range + n;
  return cell < cellsOf(axis) ? cell : cell - cellsOf(axis);
}
