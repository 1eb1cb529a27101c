import { InputError } from "@bluenoise/core";
import type { Box } from "../../shared/box.js";
import { copyTable } from "./copies.js";
import { WasmInstance } from "../../shared/wasm-instance.js";

/** The descent keeps 16 bytes for each pair, so this many fill half of the 4 GB that WebAssembly can address. */
const MAX_PAIRS = 2 ** 27;
/** Evenly spread points have π/2 × reach² pairs each. The list starts half as long again, and grows for clusters. */
const PAIRS_PER_SQUARED_REACH = 2.4;

/** Each pair once, listed under one of its points. */
export interface Pairs {
  /** Where each point's partners start, and where the last one's end. */
  starts: Int32Array;
  /** copies.ts says what a partner is. */
  partners: Int32Array;
  /** Where the instance has its copies of the points and their radii. */
  addresses: { points: number; radii: number };
}

export function checkPairCount(pairs: number): void {
  if (pairs > MAX_PAIRS)
    throw new InputError(`There are over ${MAX_PAIRS} pairs; lower \`count\` or \`neighbourhood\`.`, "neighbourhood");
}

/**
 * The pairs whose distance, over the mean of their two radii, is under `reach`. `radii` is from `sampleRadii`. The
 * result lies in the instance's memory, and lasts until that is used again.
 */
export function findPairs(
  points: Float64Array,
  radii: Float64Array,
  box: Box,
  reach: number,
  wasm = new WasmInstance(),
): Pairs {
  const count = points.length / 2;
  let largestRadius = 0;
  for (let index = 0; index < count; index++) largestRadius = Math.max(largestRadius, radii[3 * index]);
  const [marginX, marginY] = box.size.map((length) => Math.min(length, reach * largestRadius));
  const addresses = wasm.reset(points, radii, copyTable(box));
  wasm.exports.fillGrid(box.size[0], box.size[1], marginX, marginY, reach);

  const startsAt = wasm.allocate(4 * (count + 1));
  wasm.integers(startsAt, 1).fill(0);
  let room = Math.min(MAX_PAIRS, Math.ceil(PAIRS_PER_SQUARED_REACH * reach * reach * count) + 64);
  const { threads } = wasm.opened;
  const scratchBytes = 64 * Math.ceil(wasm.exports.scratchBytes() / 64);
  const scratch = wasm.allocate(threads * scratchBytes);
  const partnersAt = wasm.allocate(4 * room);
  const partRoom = Math.floor(room / threads);
  wasm.opened.share("listPart", threads, threads, reach, startsAt, partnersAt, partRoom, scratch, scratchBytes);
  let listed = 0;
  for (let part = 0; part < threads; part++) {
    const [first, done] = wasm.integers(scratch + part * scratchBytes, 2);
    // One thread does all that follows a part that ran out of room.
    if (listed < first) break;
    closeGap(wasm.integers(startsAt + 4 * first, done - first + 1), wasm.integers(partnersAt, room), part * partRoom);
    listed = done;
  }
  listed = wasm.exports.listPairs(listed, reach, startsAt, partnersAt, room);
  while (listed < count) {
    checkPairCount(room + 1);
    // The list comes last in memory, so it grows where it is.
    const more = Math.min(room, MAX_PAIRS - room);
    wasm.allocate(4 * more);
    room += more;
    listed = wasm.exports.listPairs(listed, reach, startsAt, partnersAt, room);
  }
  const starts = wasm.integers(startsAt, count + 1);
  return { starts, partners: wasm.integers(partnersAt, starts[count]), addresses };
}

/** Moves a part's partners, which lie at `from`, down to the end of those before them. That end is `starts[0]`. */
function closeGap(starts: Int32Array, partners: Int32Array, from: number): void {
  const gap = from - starts[0];
  if (gap === 0) return;
  for (let index = 1; index < starts.length; index++) starts[index] -= gap;
  partners.copyWithin(starts[0], from, starts[starts.length - 1] + gap);
}
