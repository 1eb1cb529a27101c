// Removes the tightest clusters from the point grid, one at a time.
//
// Energy only falls here, so a point need not be moved until its turn seems to have come. Points wait in bands of
// energy, and only the highest band is kept in order, in a heap. A top whose key is still true is the tightest cluster.

import { energies, texels, withdraw } from "./point-grid";
import { tieBreak } from "./tie-break";
import { rankAddress } from "./torus";

/** A heap entry is a key (energy, then tie-break) and a slot. */
const ENTRY: u32 = 12;
const NONE: u32 = 0xffffffff;

let heap: usize = 0;
/** Each band is a linked list of slots. */
let firstInBand: usize = 0;
let nextInBand: usize = 0;
let bandShift: u32 = 0;

/**
 * Ranks `removals` points with `firstRank`, `firstRank + step`, and so on, and writes the others back to `list`.
 * `scratch` has 20 bytes for each point and for one more.
 */
export function removeTightestClusters(
  list: usize,
  count: u32,
  removals: u32,
  firstRank: u32,
  step: i32,
  scratch: usize,
): void {
  nextInBand = scratch;
  firstInBand = nextInBand + 4 * count;
  heap = firstInBand + 4 * (count + 1);
  let rank = firstRank;
  const endRank = firstRank + removals * step;
  for (let band = sortIntoBands(count); rank != endRank; band--) {
    for (let size = heapOfBand(band); size > 0 && rank != endRank;) {
      const slot = load<u32>(heap, 8);
      if (load<u32>(heap, 4) == load<u32>(energies + slot)) {
        store<u32>(rankAddress(load<u32>(texels + slot)), rank);
        store<u32>(texels + slot, NONE);
        rank += step;
        withdraw(slot);
      } else if (bandOf(slot) < band) {
        joinBand(slot);
      } else {
        siftDown(size, 0, keyOf(slot), slot);
        continue;
      }
      const last = heap + --size * ENTRY;
      siftDown(size, 0, load<u64>(last), load<u32>(last, 8));
    }
  }
  // In the grid's order, which keeps the next stage's memory accesses close together.
  for (let column = texels, end = list + (count - removals) * 4; list < end; column += 4) {
    const texel = load<u32>(column);
    store<u32>(list, texel);
    list += (<usize>(texel != NONE)) << 2;
  }
}

/** Returns the highest band. */
function sortIntoBands(count: u32): u32 {
  let highest: u32 = 0;
  for (let slot: u32 = 0; slot < count * 4; slot += 4) highest = max(highest, load<u32>(energies + slot));
  for (bandShift = 0; bandShift < 31 && highest >> bandShift > count;) bandShift++;
  memory.fill(firstInBand, 0xff, 4 * ((highest >> bandShift) + 1));
  for (let slot: u32 = 0; slot < count * 4; slot += 4) joinBand(slot);
  return highest >> bandShift;
}

/** Heaps the points that still belong to the band, sends the others down, and returns the heap's size. */
// @inline
function heapOfBand(band: u32): u32 {
  let size: u32 = 0;
  for (let slot = load<u32>(firstInBand + 4 * band); slot != NONE;) {
    const next = load<u32>(nextInBand + slot);
    if (bandOf(slot) < band) joinBand(slot);
    else store<u32>(heap + size++ * ENTRY, slot, 8);
    slot = next;
  }
  for (let index = size; index-- > 0;) {
    const slot = load<u32>(heap + index * ENTRY, 8);
    siftDown(size, index, keyOf(slot), slot);
  }
  return size;
}

// @inline
function bandOf(slot: u32): u32 {
  return load<u32>(energies + slot) >> bandShift;
}

// @inline
function joinBand(slot: u32): void {
  const first = firstInBand + 4 * bandOf(slot);
  store<u32>(nextInBand + slot, load<u32>(first));
  store<u32>(first, slot);
}

// @inline
function keyOf(slot: u32): u64 {
  return ((<u64>load<u32>(energies + slot)) << 32) | tieBreak(load<u32>(texels + slot));
}

// @inline
function siftDown(size: u32, index: u32, key: u64, slot: u32): void {
  for (let child: u32 = 2 * index + 1; child < size; child = 2 * index + 1) {
    child +=
      (<u32>(child + 1 < size)) & (<u32>(load<u64>(heap + child * ENTRY, ENTRY) > load<u64>(heap + child * ENTRY)));
    const childKey = load<u64>(heap + child * ENTRY);
    if (childKey <= key) break;
    store<u64>(heap + index * ENTRY, childKey);
    store<u32>(heap + index * ENTRY, load<u32>(heap + child * ENTRY, 8), 8);
    index = child;
  }
  store<u64>(heap + index * ENTRY, key);
  store<u32>(heap + index * ENTRY, slot, 8);
}
