// Near an edge, a point's neighbours include copies of points: the next tile's where the axis wraps, and else mirror
// images, which keep points off the wall as real neighbours would.
//
// Along an axis, copy 0 is the point itself, 1 lies below the box, and 2 above it. A copy's number is that for x, plus
// 3 times that for y. A partner is a neighbour as one integer: 16 times its point's index, plus its copy's number.

import type { Box } from "../../shared/box.js";

export function partnerOf(index: number, copy: number): number {
  return 16 * index + copy;
}

export function pointOf(partner: number): number {
  return partner >> 4;
}

function copyOf(partner: number): number {
  return partner & 15;
}

/** For each of the nine copies: a sign and a shift for x, and then for y. A copy lies at sign × point + shift. */
export function copyTable({ size, wrap }: Box): Float64Array {
  const [alongX, alongY] = size.map((length, axis) => {
    const below = wrap[axis] ? [1, -length] : [-1, 0];
    const above = wrap[axis] ? [1, length] : [-1, 2 * length];
    return [[1, 0], below, above];
  });
  return Float64Array.from(alongY.flatMap((y) => alongX.flatMap((x) => [...x, ...y])));
}

/** The offset along an axis, from a partner to the point at `index`. */
export function offsetFrom(
  partner: number,
  index: number,
  axis: number,
  points: Float64Array,
  copies: Float64Array,
): number {
  const entry = 4 * copyOf(partner) + 2 * axis;
  const sign = copies[entry];
  const shift = copies[entry + 1];
  return points[2 * index + axis] - sign * points[2 * pointOf(partner) + axis] - shift;
}

export function isMirrorImage(partner: number, copies: Float64Array): boolean {
  const entry = 4 * copyOf(partner);
  return copies[entry] < 0 || copies[entry + 2] < 0;
}
