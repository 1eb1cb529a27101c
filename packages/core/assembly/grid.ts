// The neighbour grid for 2D and 3D, which plugins compile into their own kernels: a call from JavaScript for each search
// would cost more than the search. It finds the points that `NeighbourGrid` does, in the same order.
//
// A point is known by its address, where x and y (f64), the next point in its cell, a tag of the caller's, and z lie.

import { allocate, allocateZeros } from "./arena";

const NEXT = 16;
const TAG = 20;
const Z = 24;
/** For each axis: its period (f64), a cell's width (f64), the cells (i32), and the address of a list of them. */
const AXES = memory.data(3 * 32, 16);
/** The periods of x and y. That of an axis which does not wrap is infinite. */
export const PERIODS = memory.data(16, 16);
const SIZES = memory.data(3 * 8, 16);

export let isVolume = false;
export let firstPoint: usize = 0;
export let pointsEnd: usize = 0;
export let pointBytes: usize = 0;
/** The addresses that `within` found last. */
export let found: usize = 0;
let firstInCell: usize = 0;

/** `wraps` has a bit for each axis. A flat grid has a depth of 0. */
export function setSpace(width: f64, height: f64, depth: f64, wraps: i32): void {
  isVolume = depth > 0;
  pointBytes = isVolume ? 32 : 24;
  store<f64>(SIZES, width);
  store<f64>(SIZES, height, 8);
  store<f64>(SIZES, depth, 16);
  for (let axis = 0; axis < 3; axis++) store<f64>(AXES + 32 * axis, (wraps >> axis) & 1 ? sizeOf(axis) : Infinity);
  store<f64>(PERIODS, periodOf(0));
  store<f64>(PERIODS, periodOf(1), 8);
}

/** Makes room for so many points. There are none yet, and no cells. */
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
    store<f64>(AXES + 32 * axis, sizeOf(axis) / cells, 8);
    store<i32>(AXES + 32 * axis, cells, 16);
    total *= cells;
  }
  firstInCell = allocateZeros(4 * total);
  for (let axis = 0; axis < 3; axis++) store<usize>(AXES + 32 * axis, allocate(16 * cellsOf(axis)), 20);
}

// @inline
export function add(x: f64, y: f64, z: f64, tag: i32): void {
  const point = pointsEnd;
  pointsEnd += pointBytes;
  store<f64>(point, x);
  store<f64>(point, y, 8);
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
  return load<f64>(point, 8);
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
  return load<f64>(AXES + 32 * axis);
}

// @inline
export function pairOf(x: f64, y: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(x), 1, y);
}

/** The squares of two differences, each taken the short way round. */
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

/** Lists the points closer than `radius` in `found`, near cells first. Returns the end of the list. */
export function within(x: f64, y: f64, z: f64, radius: f64): usize {
  const reach = radius * radius;
  const xy = pairOf(x, y);
  const columnsEnd = listCells(0, x, reach);
  const rowsEnd = listCells(1, y, reach);
  let end = found;
  if (!isVolume) store<v128>(listOf(2), i32x4.splat(0));
  for (
    let slice = listOf(2), slicesEnd = isVolume ? listCells(2, z, reach) : slice + 16;
    slice < slicesEnd;
    slice += 16
  ) {
    for (let row = listOf(1); row < rowsEnd; row += 16) {
      const rowGap = load<f64>(slice) + load<f64>(row);
      const cells = firstInCell + 4 * cellsOf(0) * (load<i32>(slice, 8) * cellsOf(1) + load<i32>(row, 8));
      for (let column = listOf(0); column < columnsEnd && rowGap + load<f64>(column) < reach; column += 16) {
        for (let point = load<usize>(cells + 4 * load<i32>(column, 8)); point; point = load<usize>(point, NEXT)) {
          store<usize>(end, point);
          end += (<usize>(distanceSquared(xy, z, point) < reach)) << 2;
        }
      }
    }
  }
  return end;
}

/**
 * The squared distance to the nearest point other than `passedOver`, or infinity; or the first that is no more than
 * `nearEnough`. It is quickest when the distance is a little under `guess`.
 */
export function nearest(x: f64, y: f64, z: f64, guess: f64, nearEnough: f64, passedOver: usize): f64 {
  const xy = pairOf(x, y);
  let least = Infinity;
  for (let point = load<usize>(cellAt(x, y, z)); point; point = load<usize>(point, NEXT)) {
    const distance = distanceSquared(xy, z, point);
    least = select(distance, least, (distance < least) & (point != passedOver));
  }
  for (let radius = min(guess, sqrt(least)); least > nearEnough; radius = min(2 * radius, sqrt(least))) {
    const columns = rangeOf(0, x, radius);
    const rows = rangeOf(1, y, radius);
    const slices = isVolume ? rangeOf(2, z, radius) : (<i64>1) << 32;
    for (let slice = 0; slice < countIn(slices); slice++) {
      for (let row = 0; row < countIn(rows); row++) {
        const cells = firstInCell + 4 * cellsOf(0) * (nthIn(2, slices, slice) * cellsOf(1) + nthIn(1, rows, row));
        for (let column = 0; column < countIn(columns); column++) {
          let point = load<usize>(cells + 4 * nthIn(0, columns, column));
          for (; point; point = load<usize>(point, NEXT)) {
            const distance = distanceSquared(xy, z, point);
            if (point == passedOver) continue;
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
  return load<i32>(AXES + 32 * axis, 16);
}

// @inline
function widthOf(axis: i32): f64 {
  return load<f64>(AXES + 32 * axis, 8);
}

// @inline
function listOf(axis: i32): usize {
  return load<usize>(AXES + 32 * axis, 20);
}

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

/** Lists an axis's cells from the home one outwards, always on the nearer side: each one's squared gap, and its number. */
// @inline
function listCells(axis: i32, at: f64, reach: f64): usize {
  const cells = cellsOf(axis);
  const width = widthOf(axis);
  const home = homeOf(axis, at);
  const wraps = periodOf(axis) < Infinity;
  // A hair short, so that rounding at a cell's wall cannot hide a point.
  const slack = 1e-15 * width * cells;
  let gapBelow = at - home * width - slack;
  let gapAbove = (home + 1) * width - at - slack;
  let end = listOf(axis);
  store<f64>(end, 0);
  store<i32>(end, home, 8);
  for (let below = home, above = home; ;) {
    end += 16;
    if (above - below + 1 == cells) break;
    const goesDown = wraps || (below > 0 && above < cells - 1) ? gapBelow < gapAbove : below > 0;
    const gap = goesDown ? gapBelow : gapAbove;
    const gapSquared = gap > 0 ? gap * gap : 0;
    if (gapSquared >= reach) break;
    store<f64>(end, gapSquared);
    if (goesDown) {
      store<i32>(end, --below < 0 ? below + cells : below, 8);
      gapBelow += width;
    } else {
      store<i32>(end, ++above >= cells ? above - cells : above, 8);
      gapAbove += width;
    }
  }
  return end;
}

/** The first cell within `radius` along an axis in the low half, and how many there are in the high half. */
// @inline
function rangeOf(axis: i32, at: f64, radius: f64): i64 {
  const cells = cellsOf(axis);
  const reach = radius + 1e-15 * sizeOf(axis);
  if (!(reach < sizeOf(axis))) return (<i64>cells) << 32;
  let first = <i32>floor((at - reach) / widthOf(axis));
  let last = <i32>floor((at + reach) / widthOf(axis));
  if (periodOf(axis) == Infinity) {
    first = max(0, min(cells - 1, first));
    last = max(0, min(cells - 1, last));
  }
  if (last - first + 1 >= cells) return (<i64>cells) << 32;
  return ((<i64>(last - first + 1)) << 32) | (<u32>(first < 0 ? first + cells : first));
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
