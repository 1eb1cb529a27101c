// A sweep may take its texels in any order, so threads can sweep bands of one texture side by side. Each keeps its hands
// inside its band, and leaves the places where it could not to a last pass by one thread.
//
// A sweep gives each texel a key: what taking it cost, and then its tie-break. The keys in order are the ranks.

import { sortKeys } from "./sort";
import { texelOfTieBreak } from "./tie-break";
import { rankAddress } from "./torus";

/** A record for each band, and one for the last pass. */
export let bands: usize = 0;
export let bandCount: u32 = 0;
const RECORD: usize = 64;

/** The keys of the last sweep, which are ranked beside the next. */
export let waiting: usize = 0;
export let waitingCount: u32 = 0;
export let waitingBits: i32 = 0;
export let wantedCount: u32 = 0;
export let nextRank: u32 = 0;
/** 1 for filling, and for the last ranks; −1 for the first. */
export let rankStep: i32 = 0;
/** Flips the tie-breaks where the highest goes first. */
export let flip: u32 = 0;
/** The keys that `rankWaiting` had no rank for. */
export let unwanted: usize = 0;
export let unwantedEnd: usize = 0;

/** The addresses of the fields: what a band scans, where it may take a texel, and its lists and scratch. */
export const enum Band {
  Start = 0,
  End = 4,
  SafeStart = 8,
  SafeEnd = 12,
  Keys = 16,
  KeysEnd = 20,
  Left = 24,
  LeftEnd = 28,
  Scratch = 32,
}

/** `keys` has 16 bytes for each texel that may be taken. */
export function openBands(records: usize, count: u32, keys: usize, firstRank: u32, step: i32, flipped: bool): void {
  bands = records;
  bandCount = count;
  waiting = keys;
  waitingCount = wantedCount = 0;
  nextRank = firstRank;
  rankStep = step;
  flip = flipped ? 0xffffffff : 0;
}

// @inline
export function bandAt(index: u32): usize {
  return bands + RECORD * index;
}

// @inline
export function get(band: usize, field: Band): usize {
  return load<usize>(band + field);
}

/** Appends to the list whose end is in this field. */
// @inline
export function append<Value>(band: usize, end: Band, value: Value): void {
  store<Value>(get(band, end), value);
  store<usize>(band + end, get(band, end) + sizeof<Value>());
}

/** Empties the bands' lists, and lets the first `wanted` of their keys wait for a rank. Returns how many do. */
export function gatherKeys(costs: u32, wanted: u32): u32 {
  let end = get(bandAt(bandCount), Band.KeysEnd);
  store<usize>(bandAt(bandCount) + Band.KeysEnd, waiting);
  for (let band = bands; band < bandAt(bandCount); band += RECORD) {
    const bytes = get(band, Band.KeysEnd) - get(band, Band.Keys);
    memory.copy(end, get(band, Band.Keys), bytes);
    end += bytes;
    store<usize>(band + Band.KeysEnd, get(band, Band.Keys));
    store<usize>(band + Band.LeftEnd, get(band, Band.Left));
  }
  nextRank += wantedCount * rankStep;
  waitingCount = <u32>((end - waiting) >> 3);
  waitingBits = 64 - clz(costs);
  return (wantedCount = min(waitingCount, wanted));
}

export function rankWaiting(): void {
  const sorted = sortKeys(waiting, waitingCount, waitingBits);
  for (let i: u32 = 0; i < wantedCount; i++)
    store<u32>(rankAddress(texelOfKey(sorted + i * 8)), nextRank + i * rankStep);
  unwanted = sorted + 8 * wantedCount;
  unwantedEnd = sorted + 8 * waitingCount;
}

// @inline
export function texelOfKey(key: usize): u32 {
  return texelOfTieBreak(load<u32>(key) ^ flip);
}
