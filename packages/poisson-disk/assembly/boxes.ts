// Dart throwing into one block of boxes, and quartering them. src/methods/maximal.ts keeps the whole list.
//
// A box is two 32-bit numbers: the first box that it was cut from, and its place in that, at 16 bits an axis.

import * as host from "./host";
import { hasRegion, isPacked, POINT, random, tryPoint, unit } from "./job";
import { openQuarters } from "./packed-grid";

const STRIP_WIDTH: u32 = 32;
const BLOCK = memory.data(1024 * 8, 16);
const QUARTERS = memory.data((4 * 1024 + 1) * 8, 16);

let columns: u32 = 0;
let stripLength: u32 = 0;
let firstWidth: f64 = 0;
let firstHeight: f64 = 0;

export function blockAddress(): usize {
  return BLOCK;
}

export function quartersAddress(): usize {
  return QUARTERS;
}

/** The first boxes are numbered down strips of columns, so that any run of them is compact. */
export function setTiling(across: u32, down: u32, width: f64, height: f64): void {
  columns = across;
  stripLength = min(across, STRIP_WIDTH) * down;
  firstWidth = width;
  firstHeight = height;
}

export function loadFirstBoxes(start: u32, count: u32): void {
  for (let i: u32 = 0; i < count; i++) store<u64>(i * 8, start + i, BLOCK);
}

/** Puts `POINT` at an offset, counted in first boxes, from a box's low corner. */
// @inline
function locate(box: u32, alongX: f64, alongY: f64): void {
  const first = load<u32>(box * 8, BLOCK);
  const strip = first / stripLength;
  const inStrip = first - strip * stripLength;
  const stripWidth = min(STRIP_WIDTH, columns - strip * STRIP_WIDTH);
  const row = stripWidth == STRIP_WIDTH ? inStrip / STRIP_WIDTH : inStrip / stripWidth;
  const column = strip * STRIP_WIDTH + inStrip - row * stripWidth;
  store<f64>(POINT, (<f64>(<i32>column) + <f64>(<i32>load<u16>(box * 8 + 4, BLOCK)) / 65536 + alongX) * firstWidth);
  store<f64>(POINT, (<f64>(<i32>row) + <f64>(<i32>load<u16>(box * 8 + 6, BLOCK)) / 65536 + alongY) * firstHeight, 8);
}

export function throwIntoBlock(count: u32, level: i32, darts: u32): void {
  const side = 1.0 / <f64>(1 << level);
  for (; darts > 0; darts--) {
    const bits = random();
    locate(<u32>(((random() >> 32) * count) >> 32), unit(bits) * side, unit(bits >> 32) * side);
    tryPoint();
  }
}

/** Writes the quarters that may still take a point, and returns how many there are. */
export function quarterBlock(count: u32, level: i32): u32 {
  const half = 0.5 / <f64>(1 << level);
  const halfWidth = half * firstWidth;
  const halfHeight = half * firstHeight;
  const right = ((<u64>0x8000) >> level) << 32;
  const up = right << 16;
  let end: usize = 0;
  for (let box: u32 = 0; box < count; box++) {
    locate(box, half, half);
    const open = isPacked
      ? openQuarters(load<f64>(POINT), load<f64>(POINT, 8), halfWidth, halfHeight)
      : host.openQuarters(load<f64>(POINT), load<f64>(POINT, 8), halfWidth, halfHeight);
    if (hasRegion && open && !host.mayReachRegion(halfWidth, halfHeight)) continue;
    const corner = load<u64>(box * 8, BLOCK);
    store<u64>(end, corner, QUARTERS);
    store<u64>((end += (open & 1) << 3), corner | right, QUARTERS);
    store<u64>((end += (open & 2) << 2), corner | up, QUARTERS);
    store<u64>((end += (open & 4) << 1), corner | right | up, QUARTERS);
    end += open & 8;
  }
  return (<u32>end) >> 3;
}
