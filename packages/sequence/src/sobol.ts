// The first two dimensions of Sobol's sequence, and Owen's scrambling of them. anneal.ts names the sources.

import type { Random } from "@bluenoise/core";
import { sobol } from "@bluenoise/internal/sobol";

/** Coordinates are whole numbers of this many bits. A 32-bit float holds them exactly, so a shader gets the same strata. */
export const BITS = 24;
/** The side of the unit square, in those whole numbers. */
export const SIDE = 1 << BITS;

/** One coordinate of all the points. */
export interface Axis {
  /** By the point's place in the sequence. */
  coordinates: Int32Array;
  /**
   * The points in the order of their unscrambled coordinates. Those that share their first d bits stand together in a
   * run of count / 2^d, and no scrambling changes which they are.
   */
  order: Int32Array;
}

/** The x and y of the first 2^`level` points, with a random scramble. */
export function scrambledSobol(level: number, random: Random): Axis[] {
  return [0, 1].map((axis) => {
    const coordinates = new Int32Array(1 << level).map((_, point) => sobol(point, axis) >>> (32 - BITS));
    const order = new Int32Array(coordinates.length);
    coordinates.forEach((coordinate, point) => (order[coordinate >> (BITS - level)] = point));
    scramble({ coordinates, order }, level, random);
    return { coordinates, order };
  });
}

/** For each group of points that share their first bits, a coin decides whether the next bit of them all is flipped. */
function scramble({ coordinates, order }: Axis, level: number, random: Random): void {
  for (let depth = 0; depth < level; depth++) {
    const groupSize = order.length >> depth;
    for (let start = 0; start < order.length; start += groupSize) {
      const flip = random.below(2) << (BITS - 1 - depth);
      for (let at = start; at < start + groupSize; at++) coordinates[order[at]] ^= flip;
    }
  }
  // Past that depth every point is alone in its group, so its other bits are simply random.
  for (let point = 0; point < coordinates.length; point++) coordinates[point] ^= random.below(SIDE >> level);
}
