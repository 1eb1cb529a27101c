// Rates the moves at each pixel, and makes the best.
//
// With e for the error and c for the blur's autocorrelation, the cost is the sum of e(p) c(p − q) e(q) over all pairs
// of pixels. `filteredErrors` holds c ∗ e. So a step s of the error at p adds 2 s (c ∗ e)(p) + s² c(0) to the cost, and
// a swap adds that for both pixels, and a cross term. The tone grid adds a second, much wider filter to c.

import { recolour, startRow } from "./errors";
import {
  CHOICES,
  choiceCount,
  colourOf,
  filteredErrors,
  flags,
  fractionInCell,
  indices,
  IS_GREY,
  keepsToMix,
  LOCKED,
  mixes,
  NEAR_TAPS,
  NEUTRAL,
  NODE_WEIGHTS,
  nodeAt,
  nodeColumns,
  pixelAt,
  slopes,
  stride,
  toneWeightAt,
  width,
} from "./state";
import { scaled, sum, toLab } from "./vectors";

/** A move must lower the cost by more than this, or rounding could make two moves undo each other for ever. */
const LEAST_GAIN: f32 = 1e-3;

// A "place" numbers the 3×3 pixels round a pixel in rows of four, as they lie in a vector: 0 1 2, 4 5 6 and 8 9 10.
const CENTRE = 5;
const ALL_PLACES = 0b0111_0111_0111;

/** The bytes at the places round an address. */
// @inline
function bytesRound(address: usize): v128 {
  const above = v128.load32_zero(address - stride - 1);
  return v128.load32_lane(address + stride - 1, v128.load32_lane(address - 1, above, 1), 2);
}

/** A bit for each place whose pixel has another colour and is not locked. A branch for each would often be mispredicted. */
// @inline
function placesToSwapWith(pixel: i32, index: u32): i32 {
  const isSame = i8x16.eq(bytesRound(indices + pixel), i8x16.splat(<i8>index));
  const isLocked = i8x16.eq(bytesRound(flags + pixel), i8x16.splat(LOCKED));
  return ALL_PLACES & ~i8x16.bitmask(v128.or(isSame, isLocked));
}

// @inline
function mayTake(pixel: i32, index: u32): bool {
  return load<u8>(flags + pixel) != NEUTRAL || load<bool>(index, IS_GREY);
}

/** Half of the cost of a step of 1 at a pixel with this weight in the tone grid. */
// @inline
function halfTapOf(toneTaps: v128, toneWeight: f32): v128 {
  return scaled(f32x4.add(v128.load(CENTRE << 4, NEAR_TAPS), scaled(toneTaps, toneWeight * toneWeight)), 0.5);
}

/** Makes the best move at each pixel of a row, if it lowers the cost, and returns the number of moves. */
function improveRow(y: i32): i32 {
  let moves = 0;
  const down = fractionInCell(y);
  const nodeWeights = v128.load(NODE_WEIGHTS);
  for (let x = 0, pixel = pixelAt(0, y); x < width; x++, pixel++) {
    if (load<u8>(flags + pixel) == LOCKED) continue;
    const index = <u32>load<u8>(indices + pixel);
    const colour = colourOf(index);
    const slope = v128.load(slopes + (pixel << 4));
    let places = placesToSwapWith(pixel, index);

    // The tone grid adds its interpolated error, and a tap that is the sum of the squared bilinear weights.
    const node = nodeAt(x, y);
    const right = fractionInCell(x);
    const below = node + (nodeColumns << 4);
    const upper = f32x4.add(scaled(v128.load(node), 1 - right), scaled(v128.load(node, 16), right));
    const lower = f32x4.add(scaled(v128.load(below), 1 - right), scaled(v128.load(below, 16), right));
    const toneError = f32x4.mul(f32x4.add(scaled(upper, 1 - down), scaled(lower, down)), nodeWeights);
    const toneTaps = scaled(nodeWeights, (1 - 2 * right * (1 - right)) * (1 - 2 * down * (1 - down)));
    const toneWeight = toneWeightAt(pixel);
    const here = f32x4.add(v128.load(filteredErrors + (pixel << 4)), scaled(toneError, toneWeight));
    const halfTap = halfTapOf(toneTaps, toneWeight);

    // Each `cost` below is half of what a move would add to the cost.
    let best: f32 = -LEAST_GAIN;
    let bestIndex = index;
    let bestPlace = CENTRE;
    // Try other colours at this pixel alone.
    let choice = keepsToMix ? mixes + (pixel << 2) : CHOICES + (index << 4);
    for (const end = choice + choiceCount; choice < end; choice++) {
      const other = <u32>load<u8>(choice);
      const step = toLab(f32x4.sub(colourOf(other), colour), slope);
      const cost = sum(f32x4.mul(step, f32x4.add(here, f32x4.mul(step, halfTap))));
      if (cost < best) {
        best = cost;
        bestIndex = other;
      }
    }
    // Try a swap with each neighbour.
    for (; places; places &= places - 1) {
      const place = ctz(places);
      const neighbour = pixel + ((place >> 2) - 1) * stride + (place & 3) - 1;
      const other = <u32>load<u8>(indices + neighbour);
      const change = f32x4.sub(colourOf(other), colour);
      const step = toLab(change, slope);
      const otherStep = toLab(change, v128.load(slopes + (neighbour << 4)));
      const otherToneWeight = toneWeightAt(neighbour);
      const there = f32x4.add(v128.load(filteredErrors + (neighbour << 4)), scaled(toneError, otherToneWeight));
      const crossTap = f32x4.add(v128.load(place << 4, NEAR_TAPS), scaled(toneTaps, toneWeight * otherToneWeight));
      const cost = sum(
        f32x4.add(
          f32x4.mul(step, f32x4.sub(f32x4.add(here, f32x4.mul(step, halfTap)), f32x4.mul(otherStep, crossTap))),
          f32x4.mul(otherStep, f32x4.sub(f32x4.mul(otherStep, halfTapOf(toneTaps, otherToneWeight)), there)),
        ),
      );
      if (cost < best && mayTake(pixel, other) && mayTake(neighbour, index)) {
        best = cost;
        bestIndex = other;
        bestPlace = place;
      }
    }
    if (bestIndex == index) continue;
    recolour(x, y, bestIndex);
    if (bestPlace != CENTRE) recolour(x + (bestPlace & 3) - 1, y + (bestPlace >> 2) - 1, index);
    moves++;
  }
  return moves;
}

/**
 * Improves one of the `bands`. Each is four integers: its first row, the row after its last, room for its moves, and 0.
 * If the fourth is the address of the band's wanted colours instead, this enters its first errors.
 */
export function improveBand(part: i32, bands: usize): void {
  const band = bands + 16 * part;
  const wanted = load<usize>(band, 12);
  let moves = 0;
  for (let top = load<i32>(band), y = top; y < load<i32>(band, 4); y++) {
    if (wanted) startRow(y, wanted + (((y - top) * width) << 4));
    else moves += improveRow(y);
  }
  store<i32>(band, moves, 8);
}
