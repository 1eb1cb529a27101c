// Voids in a list for each level that they reach. A void is 64 bits: x and y in 20 each, then its radius.

import { allocate, allocateZeros } from "@bluenoise/core/assembly/arena";
import { height, width } from "./pixels";

/** A list is a chain of chunks. Each starts with the address of the next. */
const CHUNK: usize = 2048;

/** The falling distances (i32) that sort voids into rounds. */
let levels: usize = 0;
export let levelCount: i32 = 0;
/** For each radius, the first level (u16) that it reaches. */
let levelOfRadius: usize = 0;
/** For each level: its first chunk, where its next void goes, that chunk's end, and how many it has. */
let lists: usize = 0;
let freeChunks: usize = 0;
let tileStarts: usize = 0;
/** The voids that `take` gave last. */
export let taken: usize = 0;
let takenRoom: usize = 0;

export function openQueue(levelsAddress: usize, count: i32): void {
  levels = levelsAddress;
  levelCount = count;
  levelOfRadius = allocate(2 * (distanceOf(0) + 1));
  for (let level = 0, radius = distanceOf(0); level < count; level++)
    for (; radius >= distanceOf(level); radius--) store<u16>(levelOfRadius + 2 * radius, level);
  lists = allocateZeros(16 * count);
  tileStarts = allocate(4 * (128 * 128 + 1));
  freeChunks = takenRoom = 0;
}

// @inline
export function distanceOf(level: i32): i32 {
  return load<i32>(levels + 4 * level);
}

/** A void that is under the last level is dropped, and one that is over the present level joins that. */
// @inline
export function push(x: i32, y: i32, radius: i32, present: i32): void {
  if (radius < distanceOf(levelCount - 1)) return;
  const list = lists + 16 * max(present, <i32>load<u16>(levelOfRadius + 2 * min(radius, distanceOf(0))));
  if (load<usize>(list, 4) == load<usize>(list, 8)) addChunk(list);
  const at = load<usize>(list, 4);
  store<u64>(at, (<u64>x) | ((<u64>y) << 20) | ((<u64>radius) << 40));
  store<usize>(list, at + 8, 4);
  store<u32>(list, load<u32>(list, 12) + 1, 12);
}

function addChunk(list: usize): void {
  let chunk = freeChunks;
  if (chunk) freeChunks = load<usize>(chunk);
  else chunk = allocate(CHUNK);
  store<usize>(load<usize>(list) ? load<usize>(list, 8) - CHUNK : list, chunk);
  store<usize>(chunk, 0);
  store<usize>(list, chunk + 8, 4);
  store<usize>(list, chunk + CHUNK, 8);
}

// @inline
export function xOfVoid(packed: u64): i32 {
  return (<i32>packed) & 0xfffff;
}

// @inline
export function yOfVoid(packed: u64): i32 {
  return (<i32>(packed >> 20)) & 0xfffff;
}

// @inline
function startOf(packed: u64, tile: u32, columns: u32): usize {
  return tileStarts + 4 * ((<u32>yOfVoid(packed) / tile) * columns + <u32>xOfVoid(packed) / tile);
}

/**
 * Empties a level's list into `taken`, and returns the end of that. The voids come tile by tile, so that the points near
 * one are still cached for the next.
 */
export function take(level: i32): usize {
  const list = lists + 16 * level;
  const bytes = load<usize>(list, 12) << 3;
  if (bytes == 0) return taken;
  if (bytes > takenRoom) taken = allocate((takenRoom = 2 * bytes));
  const tile = 32 * distanceOf(level);
  const columns = (width + tile - 1) / tile;
  const startsEnd = tileStarts + 4 * columns * ((height + tile - 1) / tile);
  memory.fill(tileStarts, 0, startsEnd - tileStarts);
  for (let chunk = load<usize>(list); chunk; chunk = load<usize>(chunk)) {
    for (let at = chunk + 8, end = load<usize>(chunk) ? chunk + CHUNK : load<usize>(list, 4); at < end; at += 8) {
      const start = startOf(load<u64>(at), tile, columns);
      store<u32>(start, load<u32>(start) + 8);
    }
  }
  for (let start = tileStarts, next = taken; start < startsEnd; start += 4) {
    const size = load<usize>(start);
    store<usize>(start, next);
    next += size;
  }
  for (let chunk = load<usize>(list); chunk; chunk = load<usize>(chunk)) {
    for (let at = chunk + 8, end = load<usize>(chunk) ? chunk + CHUNK : load<usize>(list, 4); at < end; at += 8) {
      const start = startOf(load<u64>(at), tile, columns);
      store<u64>(load<usize>(start), load<u64>(at));
      store<usize>(start, load<usize>(start) + 8);
    }
  }
  store<usize>(load<usize>(list, 8) - CHUNK, freeChunks);
  freeChunks = load<usize>(list);
  memory.fill(list, 0, 16);
  return taken + bytes;
}
