// The points that the kernels work on. src/matching/pairs/copies.ts says what a partner and a copy are.

export let count: u32 = 0;
export let points: usize = 0;
/** r, ∂r/∂x and ∂r/∂y for each point. */
export let radii: usize = 0;
/** For each copy: its signs along x and y, and then its shifts. */
export let copies: usize = 0;

export function setPoints(pointCount: u32, pointsAddress: usize, radiiAddress: usize, copiesAddress: usize): void {
  count = pointCount;
  points = pointsAddress;
  radii = radiiAddress;
  copies = copiesAddress;
}

/** The first point of a part, when the points are dealt out to threads. */
export function firstOfPart(part: u32, parts: u32): u32 {
  return <u32>((<u64>count * part) / parts);
}

// @inline
export function pointAt(index: u32): v128 {
  return v128.load(points + 16 * index);
}

// @inline
export function radiusOf(index: u32): f64 {
  return load<f64>(radii + 24 * index);
}

// @inline
export function radiusSlopeOf(index: u32): v128 {
  return v128.load(radii + 24 * index, 8);
}

// @inline
export function partnerOf(index: u32, copy: u32): u32 {
  return 16 * index + copy;
}

// @inline
export function indexOf(partner: u32): u32 {
  return partner >> 4;
}

// @inline
export function signsOf(partner: u32): v128 {
  return v128.load(copies + 32 * (partner & 15));
}

// @inline
export function shiftsOf(partner: u32): v128 {
  return v128.load(copies + 32 * (partner & 15), 16);
}
