// The two loops over all pairs in a step of the descent. Where all radii are 1, each has a version that knows it.

import { pointAt, radiusOf, radiusSlopeOf, shiftsOf, signsOf } from "./scene";

let resolution: i32 = 0;
let binWidth: f64 = 0;
let reach: f64 = 0;
let isEven = false;
let starts: usize = 0;
let partners: usize = 0;
/** Each pair within reach: its unwarped offset in bins from the histogram's corner (two f32), and the partner. */
let offsets: usize = 0;
/** Where each point's offsets end. */
let ends: usize = 0;

export function setHistogram(bins: i32, width: f64, furthest: f64, hasEvenRadii: bool): void {
  resolution = bins;
  binWidth = width;
  reach = furthest;
  isEven = hasEvenRadii;
}

/** `offsets` has room for 12 bytes for each pair and one more, and `ends` for 4 for each point. */
export function setPairs(startsAt: usize, partnersAt: usize, offsetsAt: usize, endsAt: usize): void {
  starts = startsAt;
  partners = partnersAt;
  offsets = offsetsAt;
  ends = endsAt;
}

/** Adds the pairs of some points to `counts`. Each is shared among the four bins round it, so the error is continuous. */
export function fillHistogram(first: u32, last: u32, counts: usize): void {
  if (isEven) fillHistogramWith(first, last, counts, true);
  else fillHistogramWith(first, last, counts, false);
}

/** Equation 16: the potential's slope at each pair, through the Jacobian of the unwarped offset. */
export function sumForces(first: u32, last: u32, potential: usize, gradient: usize): void {
  if (isEven) sumForcesWith(first, last, potential, gradient, true);
  else sumForcesWith(first, last, potential, gradient, false);
}

// @inline
function startOf(index: u32): usize {
  return index > 0 ? load<usize>(ends + 4 * index - 4) : offsets;
}

// @inline
function swapped(pair: v128): v128 {
  return f64x2.shuffle(pair, pair, 1, 0);
}

/** The place of a bin from its column and row, which are whole. Adding 2^52 leaves them in the low bits. */
// @inline
function binOf(whole: v128, shifter: v128, columns: i32): usize {
  const bits = f64x2.add(whole, shifter);
  return 8 * (i32x4.extract_lane(bits, 2) * columns + i32x4.extract_lane(bits, 0));
}

// @inline
function fillHistogramWith(first: u32, last: u32, counts: usize, isEven: bool): void {
  const columns = resolution;
  const middle = f64x2.splat(<f64>(columns - 1) / 2);
  const limit = (reach / binWidth) * (reach / binWidth);
  const evenScale = f64x2.splat(2 / (binWidth * 2));
  const shifter = f64x2.splat(4503599627370496.0);
  const ones = f64x2.splat(1);
  let end = startOf(first);
  for (let index = first; index < last; index++) {
    const own = pointAt(index);
    const radius = radiusOf(index);
    const partnersEnd = partners + 4 * load<u32>(starts + 4 * index, 4);
    for (let at = partners + 4 * load<u32>(starts + 4 * index); at < partnersEnd; at += 4) {
      const partner = load<u32>(at);
      const other = partner >> 4;
      const scale = isEven ? evenScale : f64x2.splat(2 / (binWidth * (radius + radiusOf(other))));
      const offset = f64x2.mul(
        f64x2.sub(f64x2.sub(own, f64x2.mul(signsOf(partner), pointAt(other))), shiftsOf(partner)),
        scale,
      );
      const squares = f64x2.mul(offset, offset);
      // A pair out of reach adds nothing to the first bin, since a branch could not be predicted.
      const isNear = f64x2.lt(f64x2.add(squares, swapped(squares)), f64x2.splat(limit));
      const place = v128.and(f64x2.add(offset, middle), isNear);
      v128.store64_lane(end, f32x4.demote_f64x2_zero(place), 0);
      store<u32>(end, partner, 8);
      end += 12 & i32x4.extract_lane(isNear, 0);
      const whole = f64x2.floor(place);
      const part = f64x2.sub(place, whole);
      const across = f64x2.shuffle(f64x2.sub(ones, part), part, 0, 2);
      let weight = v128.and(ones, isNear);
      // A point and its own copy are listed from both ends.
      if (other == index) weight = f64x2.mul(weight, f64x2.splat(0.5));
      const down = f64x2.mul(f64x2.shuffle(part, part, 1, 1), weight);
      const bin = counts + binOf(whole, shifter, columns);
      v128.store(bin, f64x2.add(v128.load(bin), f64x2.mul(across, f64x2.sub(weight, down))));
      v128.store(bin + 8 * columns, f64x2.add(v128.load(bin + 8 * columns), f64x2.mul(across, down)));
    }
    store<usize>(ends + 4 * index, end);
  }
}

// @inline
function sumForcesWith(first: u32, last: u32, potential: usize, gradient: usize, isEven: bool): void {
  const columns = resolution;
  const middle = f64x2.splat(<f64>(columns - 1) / 2);
  const twicePerBin = f64x2.splat(2 / binWidth);
  const shifter = f64x2.splat(4503599627370496.0);
  const half = f64x2.splat(0.5);
  for (let index = first; index < last; index++) {
    let sum = f64x2.splat(0);
    let sumAlong = sum;
    for (let at = startOf(index), end = load<usize>(ends + 4 * index); at < end; at += 12) {
      const place = f64x2.promote_low_f32x4(v128.load64_zero(at));
      const partner = load<u32>(at, 8);
      const other = partner >> 4;
      const whole = f64x2.floor(place);
      const bin = potential + binOf(whole, shifter, columns);
      const corner = v128.load64_splat(bin);
      const rises = f64x2.sub(f64x2.shuffle(v128.load(bin), v128.load(bin + 8 * columns), 1, 2), corner);
      const diagonal = f64x2.sub(v128.load64_splat(bin + 8 * columns, 8), corner);
      const twist = f64x2.sub(
        f64x2.sub(diagonal, f64x2.shuffle(rises, rises, 0, 0)),
        f64x2.shuffle(rises, rises, 1, 1),
      );
      let weight = isEven ? half : f64x2.splat(1 / (radiusOf(index) + radiusOf(other)));
      if (other == index) weight = f64x2.mul(weight, half);
      const slope = f64x2.mul(f64x2.add(rises, f64x2.mul(twist, swapped(f64x2.sub(place, whole)))), weight);
      sum = f64x2.add(sum, slope);
      let push = f64x2.mul(f64x2.mul(twicePerBin, signsOf(partner)), slope);
      if (!isEven) {
        const parts = f64x2.mul(slope, f64x2.sub(place, middle));
        const along = f64x2.add(parts, swapped(parts));
        sumAlong = f64x2.add(sumAlong, along);
        push = f64x2.add(push, f64x2.mul(along, radiusSlopeOf(other)));
      }
      v128.store(gradient + 16 * other, f64x2.sub(v128.load(gradient + 16 * other), push));
    }
    const pull = f64x2.sub(f64x2.mul(twicePerBin, sum), f64x2.mul(sumAlong, radiusSlopeOf(index)));
    v128.store(gradient + 16 * index, f64x2.add(v128.load(gradient + 16 * index), pull));
  }
}
