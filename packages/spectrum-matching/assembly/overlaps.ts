// The loops of src/shared/overlap-penalty.ts. A point is two or three doubles, on the torus that the grid was set to.

import * as grid from "@bluenoise/core/assembly/grid";

/** The largest overlap that `addOverlaps` last found. */
export let largestOverlap: f64 = 0;

/** Puts the points, which lie inside the torus, on the grid. */
export function fillTorus(points: usize, count: u32, width: f64, height: f64, depth: f64, cell: f64, cells: f64): void {
  grid.setSpace(width, height, depth, depth > 0 ? 0b111 : 0b011);
  grid.allocatePoints(count);
  grid.allocateCells(cell, cells);
  for (let index: u32 = 0; index < count; index++, points += pointBytes())
    grid.add(load<f64>(points), load<f64>(points, 8), grid.isVolume ? load<f64>(points, 16) : 0, index);
}

/** Lists pairs of indices from `end` on, out of each point's first `most` neighbours. Returns the new end. */
export function listOverlaps(first: u32, last: u32, distances: usize, reach: f64, most: u32, end: usize): usize {
  for (let index = first; index < last; index++) {
    const own = load<f64>(distances + 8 * index);
    const point = grid.firstPoint + index * grid.pointBytes;
    const foundEnd = grid.within(grid.xOf(point), grid.yOf(point), grid.zOf(point), reach * own, most);
    for (let at = grid.found; at < foundEnd; at += 4) {
      const other = <u32>grid.tagOf(load<usize>(at));
      const others = load<f64>(distances + 8 * other);
      store<u32>(end, index);
      store<u32>(end, other, 4);
      // Each pair is kept once: by the point with the smaller distance, or else with the lower index.
      end += ((<usize>(others > own)) | ((<usize>(others == own)) & (<usize>(other > index)))) << 3;
    }
  }
  return end;
}

/** Whether some point has moved from `old` by more than half of `spare` times its least distance. */
export function hasMoved(points: usize, old: usize, distances: usize, count: u32, spare: f64): bool {
  for (let index: u32 = 0, at: usize = 0; index < count; index++) {
    let squared: f64 = 0;
    for (const end = at + pointBytes(); at < end; at += 8) {
      const move = load<f64>(points + at) - load<f64>(old + at);
      squared += move * move;
    }
    const least = load<f64>(distances + 8 * index);
    if (4 * squared > spare * spare * least * least) return true;
  }
  return false;
}

/** Adds the gradient of `weight` times the sum of the pairs' squared overlaps, and returns that product. */
export function addOverlaps(
  pair: usize,
  end: usize,
  points: usize,
  distances: usize,
  weight: f64,
  gradient: usize,
): f64 {
  let cost: f64 = 0;
  largestOverlap = 0;
  for (; pair < end; pair += 8) {
    const a = pointBytes() * load<u32>(pair);
    const b = pointBytes() * load<u32>(pair, 4);
    const dx = shortestOffset(points + a, points + b, 0);
    const dy = shortestOffset(points + a, points + b, 1);
    const dz = grid.isVolume ? shortestOffset(points + a, points + b, 2) : 0;
    const least = load<f64>(distances + 8 * load<u32>(pair));
    const squared = dx * dx + dy * dy + dz * dz;
    if (squared >= least * least) continue;
    const distance = sqrt(squared);
    const overlap = least - distance;
    if (overlap > largestOverlap) largestOverlap = overlap;
    cost += weight * overlap * overlap;
    const push = (2 * weight * overlap) / (distance > 0 ? distance : 1);
    pushApart(gradient + a, gradient + b, push * dx);
    pushApart(gradient + a + 8, gradient + b + 8, push * dy);
    if (grid.isVolume) pushApart(gradient + a + 16, gradient + b + 16, push * dz);
  }
  return cost;
}

// @inline
function pointBytes(): usize {
  return grid.isVolume ? 24 : 16;
}

// @inline
function shortestOffset(a: usize, b: usize, axis: i32): f64 {
  const offset = load<f64>(a + 8 * axis) - load<f64>(b + 8 * axis);
  const length = grid.sizeOf(axis);
  return 2 * abs(offset) < length ? offset : offset - length * Math.round(offset / length);
}

// @inline
function pushApart(a: usize, b: usize, push: f64): void {
  store<f64>(a, load<f64>(a) - push);
  store<f64>(b, load<f64>(b) + push);
}
