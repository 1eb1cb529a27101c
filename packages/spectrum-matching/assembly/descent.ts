// The two loops over all pairs in a step of the descent: one counts their offsets in a histogram, and the other sums
// the forces on their points. Equations are those of Zhou et al. A vector holds an x and a y, or two bins side by side.
// Each loop is compiled twice, so that a uniform density pays nothing for radii. test/kernels.test.ts has plain twins.

import { count, firstOfPart, indexOf, pointAt, radiusOf, radiusSlopeOf, shiftsOf, signsOf } from "./points";

/** Adding this to a small whole number leaves it, as an integer, in the low bits of the float. */
const TWO_TO_THE_52: f64 = 4503599627370496.0;
/** The size of an entry in `offsets`. */
const ENTRY_BYTES: u32 = 12;

export let resolution: i32 = 0;
export let binWidth: f64 = 0;
let reach: f64 = 0;
export let isUniform = false;
let starts: usize = 0;
let partners: usize = 0;
/** Each pair within reach: its unwarped offset in bins from the histogram's corner (two f32), and the partner. */
export let offsets: usize = 0;
/** Where each point's offsets end. */
export let ends: usize = 0;

export function setHistogram(bins: i32, width: f64, furthest: f64, hasUniformRadii: bool): void {
  resolution = bins;
  binWidth = width;
  reach = furthest;
  isUniform = hasUniformRadii;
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
  if (isUniform) fillHistogramWith(first, last, counts, true);
  else fillHistogramWith(first, last, counts, false);
}

/**
 * Equation 16: the potential's slope at each pair, through the Jacobian of the unwarped offset. Each part sums the forces
 * on its own points, and looks at all pairs in their order. So a sum is rounded alike however many parts there are.
 */
export function sumForces(part: u32, parts: u32, potential: usize, gradient: usize): void {
  const first = firstOfPart(part, parts);
  const last = firstOfPart(part + 1, parts);
  if (isUniform) sumForcesWith(first, last, potential, gradient, true);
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

/** A bin's offset in bytes, from its column and row. `shifter` is 2^52 in both lanes. */
// @inline
function binOf(whole: v128, shifter: v128, columns: i32): usize {
  const bits = f64x2.add(whole, shifter);
  return 8 * (i32x4.extract_lane(bits, 2) * columns + i32x4.extract_lane(bits, 0));
}

// @inline
function fillHistogramWith(first: u32, last: u32, counts: usize, isUniform: bool): void {
  const columns = resolution;
  const middle = f64x2.splat(<f64>(columns - 1) / 2);
  const squaredReach = (reach / binWidth) * (reach / binWidth);
  const uniformScale = f64x2.splat(2 / (binWidth * 2));
  const shifter = f64x2.splat(TWO_TO_THE_52);
  const ones = f64x2.splat(1);
  let end = startOf(first);
  for (let index = first; index < last; index++) {
    const own = pointAt(index);
    const radius = radiusOf(index);
    const partnersEnd = partners + 4 * load<u32>(starts + 4 * index, 4);
    for (let at = partners + 4 * load<u32>(starts + 4 * index); at < partnersEnd; at += 4) {
      const partner = load<u32>(at);
      const other = indexOf(partner);
      // Equation 14: the offset is divided by the mean of the two radii. Here it is also turned into bins.
      const scale = isUniform ? uniformScale : f64x2.splat(2 / (binWidth * (radius + radiusOf(other))));
      const offset = f64x2.mul(
        f64x2.sub(f64x2.sub(own, f64x2.mul(signsOf(partner), pointAt(other))), shiftsOf(partner)),
        scale,
      );
      const squares = f64x2.mul(offset, offset);
      // A branch could not be predicted, so a pair out of reach is masked: it adds 0 to bin 0, and its entry is reused.
      const isNear = f64x2.lt(f64x2.add(squares, swapped(squares)), f64x2.splat(squaredReach));
      const place = v128.and(f64x2.add(offset, middle), isNear);
      v128.store64_lane(end, f32x4.demote_f64x2_zero(place), 0);
      store<u32>(end, partner, 8);
      end += ENTRY_BYTES & i32x4.extract_lane(isNear, 0);
      const whole = f64x2.floor(place);
      const part = f64x2.sub(place, whole);
      const across = f64x2.shuffle(f64x2.sub(ones, part), part, 0, 2);
      let weight = v128.and(ones, isNear);
      // A pair of a point and its own copy is listed twice, so each counts a half.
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
function sumForcesWith(first: u32, last: u32, potential: usize, gradient: usize, isUniform: bool): void {
  const columns = resolution;
  const middle = f64x2.splat(<f64>(columns - 1) / 2);
  const twicePerBin = f64x2.splat(2 / binWidth);
  const shifter = f64x2.splat(TWO_TO_THE_52);
  const half = f64x2.splat(0.5);
  for (let index: u32 = 0; index < count; index++) {
    const isOwn = index - first < last - first;
    let sum = f64x2.splat(0);
    let sumAlong = sum;
    for (let at = startOf(index), end = load<usize>(ends + 4 * index); at < end; at += ENTRY_BYTES) {
      const partner = load<u32>(at, 8);
      const other = indexOf(partner);
      const isOtherOwn = other - first < last - first;
      if (!isOwn && !isOtherOwn) continue;
      const place = f64x2.promote_low_f32x4(v128.load64_zero(at));
      const whole = f64x2.floor(place);
      const bin = potential + binOf(whole, shifter, columns);
      // The potential is bilinear in a cell: it rises along x and along y from one corner, and `twist` is its xy term.
      const corner = v128.load64_splat(bin);
      const rises = f64x2.sub(f64x2.shuffle(v128.load(bin), v128.load(bin + 8 * columns), 1, 2), corner);
      const diagonal = f64x2.sub(v128.load64_splat(bin + 8 * columns, 8), corner);
      const twist = f64x2.sub(
        f64x2.sub(diagonal, f64x2.shuffle(rises, rises, 0, 0)),
        f64x2.shuffle(rises, rises, 1, 1),
      );
      let weight = isUniform ? half : f64x2.splat(1 / (radiusOf(index) + radiusOf(other)));
      if (other == index) weight = f64x2.mul(weight, half);
      const slope = f64x2.mul(f64x2.add(rises, f64x2.mul(twist, swapped(f64x2.sub(place, whole)))), weight);
      sum = f64x2.add(sum, slope);
      let push = f64x2.mul(f64x2.mul(twicePerBin, signsOf(partner)), slope);
      // Moving a point also changes its radius, which stretches the unwarped offset along itself.
      if (!isUniform) {
        const parts = f64x2.mul(slope, f64x2.sub(place, middle));
        const along = f64x2.add(parts, swapped(parts));
        sumAlong = f64x2.add(sumAlong, along);
        push = f64x2.add(push, f64x2.mul(along, radiusSlopeOf(other)));
      }
      if (isOtherOwn) v128.store(gradient + 16 * other, f64x2.sub(v128.load(gradient + 16 * other), push));
    }
    const pull = f64x2.sub(f64x2.mul(twicePerBin, sum), f64x2.mul(sumAlong, radiusSlopeOf(index)));
    if (isOwn) v128.store(gradient + 16 * index, f64x2.add(v128.load(gradient + 16 * index), pull));
  }
}
