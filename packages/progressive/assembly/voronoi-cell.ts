// The corners of a point's Voronoi cell, as offsets from it: the centres of the voids round the point.

const MOST_CORNERS = 128;
/** Up to so many corners, a table tells what a cut leaves, since a loop's branches cannot be predicted. */
const FEW = 7;
/**
 * By a 1 and then a bit for each corner that is cut off, 16 bytes: where the 8 new corners come from, their bytes in
 * all, and the two ends of both edges that are crossed. Places count in bytes, and the crossings lie after the corners.
 */
const OUTCOMES = memory.data(16 << (FEW + 1), 16);
const CROSSINGS: usize = 16 * (FEW + 1);
const BEYOND = memory.data(8 * (FEW + 1), 16);

/** Pairs of x and y. */
export let corners: usize = memory.data(16 * MOST_CORNERS, 16);
export let cornersEnd: usize = 0;
let spare: usize = memory.data(16 * MOST_CORNERS, 16);

export function listOutcomes(): void {
  for (let key = 8; key < 2 << FEW; key++) {
    const count = 31 - clz(key);
    const outcome = OUTCOMES + 16 * key;
    let kept = 0;
    let crossings = 0;
    for (let corner = 0, last = count - 1; corner < count && crossings <= 2; last = corner++) {
      if (((key >> corner) ^ (key >> last)) & 1 && ++crossings <= 2) {
        store<u16>(outcome + 2 * crossings, (last << 4) | (corner << 12), 8);
        store<u8>(outcome + kept++, CROSSINGS + 16 * (crossings - 1));
      }
      if (!((key >> corner) & 1)) store<u8>(outcome + kept++, 16 * corner);
    }
    // Only rounding gives more than two crossings.
    store<u8>(outcome, crossings == 2 ? 16 * kept : 0, 8);
  }
}

/** Starts from a box round the point. */
// @inline
export function resetCell(halfWidth: f64, halfHeight: f64): void {
  const high = f64x2.replace_lane(f64x2.splat(halfWidth), 1, halfHeight);
  const low = f64x2.neg(high);
  v128.store(corners, low);
  v128.store(corners, f64x2.shuffle(high, low, 0, 3), 16);
  v128.store(corners, high, 32);
  v128.store(corners, f64x2.shuffle(low, high, 0, 3), 48);
  cornersEnd = corners + 64;
}

// @inline
function dots(first: v128, second: v128, offset: v128): v128 {
  const a = f64x2.mul(first, offset);
  const b = f64x2.mul(second, offset);
  return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
}

/** Notes how far two corners are beyond the cut, and gives a bit for each that is. */
// @inline
function beyondBits(start: usize, corner: i32, offset: v128, limit: v128): i32 {
  const along = dots(v128.load(start + 16 * corner), v128.load(start + 16 * corner, 16), offset);
  v128.store(BEYOND + 8 * corner, f64x2.sub(along, limit));
  return i64x2.bitmask(f64x2.gt(along, limit)) << corner;
}

// @inline
function crossing(last: v128, corner: v128, lastBeyond: f64, beyond: f64): v128 {
  return f64x2.add(last, f64x2.mul(f64x2.splat(lastBeyond / (lastBeyond - beyond)), f64x2.sub(corner, last)));
}

// @inline
function crossingOf(start: usize, edge: usize): v128 {
  const last = <usize>load<u8>(edge);
  const corner = <usize>load<u8>(edge, 1);
  return crossing(
    v128.load(start + last),
    v128.load(start + corner),
    load<f64>(last >> 1, BEYOND),
    load<f64>(corner >> 1, BEYOND),
  );
}

// @inline
function copyTwo(from: usize, to: usize, outcome: usize, corner: i32): void {
  v128.store(to + 16 * corner, v128.load(from + load<u8>(outcome + corner)));
  v128.store(to + 16 * corner, v128.load(from + load<u8>(outcome + corner, 1)), 16);
}

/** Cuts off what is nearer to a neighbour at this offset. */
// @inline
export function cutCell(offset: v128): void {
  const squares = dots(offset, offset, offset);
  const limit = f64x2.mul(squares, f64x2.splat(0.5));
  const start = corners;
  const count = (<i32>(cornersEnd - start)) >> 4;
  const bits =
    beyondBits(start, 0, offset, limit) |
    beyondBits(start, 2, offset, limit) |
    beyondBits(start, 4, offset, limit) |
    beyondBits(start, 6, offset, limit);
  const key = (bits & ((1 << count) - 1)) | (1 << count);
  if (count <= FEW && key == 1 << count) return;
  const outcome = OUTCOMES + 16 * key;
  if (count > FEW || !load<u8>(outcome, 8)) {
    cutAny(offset, f64x2.extract_lane(limit, 0));
    return;
  }
  v128.store(start, crossingOf(start, outcome + 10), CROSSINGS);
  v128.store(start, crossingOf(start, outcome + 12), CROSSINGS + 16);
  const to = spare;
  copyTwo(start, to, outcome, 0);
  copyTwo(start, to, outcome, 2);
  copyTwo(start, to, outcome, 4);
  copyTwo(start, to, outcome, 6);
  corners = to;
  cornersEnd = to + load<u8>(outcome, 8);
  spare = start;
}

function cutAny(offset: v128, limit: f64): void {
  const start = corners;
  let kept = spare;
  let last = v128.load(cornersEnd - 16);
  let lastBeyond = f64x2.extract_lane(dots(last, last, offset), 0) - limit;
  for (let at = start; at < cornersEnd; at += 16) {
    const corner = v128.load(at);
    const beyond = f64x2.extract_lane(dots(corner, corner, offset), 0) - limit;
    if (beyond > 0 != lastBeyond > 0) v128.store((kept += 16) - 16, crossing(last, corner, lastBeyond, beyond));
    if (beyond <= 0) v128.store((kept += 16) - 16, corner);
    last = corner;
    lastBeyond = beyond;
  }
  corners = spare;
  cornersEnd = kept;
  spare = start;
}
