import { InputError } from "@bluenoise/core";
import { Engine } from "./engine.js";

const MAX_PAIRS = 2 ** 27;

export function checkPairCount(pairs: number): void {
  if (pairs > MAX_PAIRS)
    throw new InputError(`There are over ${MAX_PAIRS} pairs; lower \`count\` or \`neighbourhood\`.`, "neighbourhood");
}

export interface Box {
  size: readonly number[];
  wrap: readonly boolean[];
}

/** Each pair once, listed under its first point. */
export interface Pairs {
  /** Where each point's partners start, and where the last one's end. */
  starts: Int32Array;
  /** 16 times the partner's index, plus which copy of it is meant: 0, 1 or 2 for x, and 3 times that for y. */
  partners: Int32Array;
}

/**
 * For each copy: its sign and shift along x, and then along y. Copy 1 lies below the domain and 2 above: the next tile's
 * where the axis wraps, and else a mirror image, which keeps points off the wall as a neighbour would.
 */
export function copyTable({ size, wrap }: Box): Float64Array {
  const along = (axis: number, copy: number): number[] =>
    copy === 0
      ? [1, 0]
      : wrap[axis]
        ? [1, copy === 1 ? -size[axis] : size[axis]]
        : [-1, copy === 1 ? 0 : 2 * size[axis]];
  return Float64Array.from(
    Array.from({ length: 9 }, (_, copy) => [...along(0, copy % 3), ...along(1, Math.floor(copy / 3))]).flat(),
  );
}

/**
 * The pairs whose distance, over the mean of their two radii, is under `reach`. `radii` has three values for each point.
 * They lie in the engine's memory, until it is used again.
 */
export function findPairs(
  points: Float64Array,
  radii: Float64Array,
  box: Box,
  reach: number,
  engine = new Engine(),
): Pairs {
  const count = points.length / 2;
  let largest = 0;
  for (let index = 0; index < count; index++) largest = Math.max(largest, radii[3 * index]);
  const [marginX, marginY] = box.size.map((length) => Math.min(length, reach * largest));
  engine.open(points, radii, copyTable(box));
  engine.wasm.openPairs(box.size[0], box.size[1], marginX, marginY, reach);
  const starts = engine.allocate(4 * (count + 1));
  engine.integers(starts, 1).fill(0);
  // The list comes last in memory, so it grows where it is.
  let room = Math.min(MAX_PAIRS, Math.ceil(1.8 * reach * reach * count) + 64);
  const partners = engine.allocate(4 * room);
  for (let done = 0; (done = engine.wasm.listPairs(done, reach, starts, partners, room)) < count;) {
    checkPairCount(room + 1);
    const more = Math.min(room, MAX_PAIRS - room);
    engine.allocate(4 * more);
    room += more;
  }
  const ends = engine.integers(starts, count + 1);
  return { starts: ends, partners: engine.integers(partners, ends[count]) };
}
