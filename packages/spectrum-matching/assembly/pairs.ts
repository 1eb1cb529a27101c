// Lists the pairs of neighbours, by way of a grid that holds the points and their copies beyond the edges.

import * as grid from "@bluenoise/core/assembly/grid";
import { count, firstOfPart, indexOf, partnerOf, pointAt, radiusOf, shiftsOf, signsOf } from "./points";

export let marginX: f64 = 0;
export let marginY: f64 = 0;

/** Puts the points on the grid, with their copies that lie within a margin round the domain. */
export function fillGrid(width: f64, height: f64, acrossMargin: f64, downMargin: f64, reach: f64): void {
  marginX = acrossMargin;
  marginY = downMargin;
  const margins = grid.pairOf(marginX, marginY);
  const size = grid.pairOf(width + 2 * marginX, height + 2 * marginY);
  grid.setSpace(f64x2.extract_lane(size, 0), f64x2.extract_lane(size, 1), 0, 0);
  // The first pass counts the copies that are within the margin, and the second adds them.
  for (let pass = 0, needed: u32 = 0; pass < 2; pass++) {
    if (pass == 1) {
      grid.allocatePoints(needed);
      // Cells are half the reach wide, unless there would then be over four for each point.
      grid.allocateCells(reach / 2, 4.0 * count + 64);
    }
    for (let copy: u32 = 0; copy < 9; copy++) {
      for (let index: u32 = 0; index < count; index++) {
        const at = f64x2.add(f64x2.add(f64x2.mul(signsOf(copy), pointAt(index)), shiftsOf(copy)), margins);
        if (v128.any_true(v128.or(f64x2.lt(at, f64x2.splat(0)), f64x2.gt(at, size)))) continue;
        if (pass == 0) needed++;
        else grid.add(f64x2.extract_lane(at, 0), f64x2.extract_lane(at, 1), 0, partnerOf(index, copy));
      }
    }
  }
}

/**
 * Lists the partners of the points from `first` on, as long as they fit `room`, and writes where each point's partners end.
 * Returns the first point that is not done.
 */
export function listPairs(first: u32, reach: f64, starts: usize, partners: usize, room: u32): u32 {
  return listSome(first, count, reach, starts, partners, load<u32>(starts + 4 * first), room);
}

/**
 * As `listPairs`, for one part of the points. Each part has its own `room` in `partners`, and its own `bytes` of scratch
 * memory, where it leaves two numbers: its first point, and its first that is not done.
 */
export function listPart(
  part: u32,
  parts: u32,
  reach: f64,
  starts: usize,
  partners: usize,
  room: u32,
  scratch: usize,
  bytes: u32,
): void {
  const own = scratch + part * bytes;
  const first = firstOfPart(part, parts);
  grid.useScratch(own);
  const done = listSome(first, firstOfPart(part + 1, parts), reach, starts, partners, part * room, (part + 1) * room);
  store<u32>(own, first);
  store<u32>(own, done, 4);
}

function listSome(first: u32, last: u32, reach: f64, starts: usize, partners: usize, length: u32, room: u32): u32 {
  for (let index = first; index < last; index++) {
    const radius = radiusOf(index);
    const own = f64x2.add(pointAt(index), grid.pairOf(marginX, marginY));
    const end = grid.within(f64x2.extract_lane(own, 0), f64x2.extract_lane(own, 1), 0, reach * radius);
    if (length + <u32>((end - grid.found) >> 2) > room) return index;
    for (let at = grid.found; at < end; at += 4) {
      const partner = <u32>grid.tagOf(load<usize>(at));
      const otherRadius = radiusOf(indexOf(partner));
      // A pair is listed by its point of larger radius, whose wider search is sure to find the other. Ties go by index.
      const isOwn =
        (<u32>(otherRadius < radius)) | ((<u32>(otherRadius == radius)) & (<u32>(partner > partnerOf(index, 0))));
      const isNear =
        4 * grid.distanceSquared(own, 0, load<usize>(at)) <
        reach * reach * (radius + otherRadius) * (radius + otherRadius);
      // Each candidate is written at the end of the list of partners, and the list grows only if it is a partner. Otherwise
      // the next one overwrites it. That avoids a branch which the processor could not predict.
      store<u32>(partners + 4 * length, partner);
      length += isOwn & (<u32>isNear);
    }
    store<u32>(starts + 4 * index, length, 4);
  }
  return last;
}
