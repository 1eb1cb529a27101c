// A scramble of Sobol's first two dimensions that is hashed instead of stored, after Burley, "Practical Hash-based
// Owen Scrambling" (2020). The scramble's hash is that of Vegdahl, "Building a Better LK Hash" (2021).

import { reversed } from "@bluenoise/internal/reversed-bits";

/**
 * The seeds of the scrambles of x and y, which all pixels share. Of 20,000 random pairs, these gave the first 2 to 64
 * samples the least error on edges, as a mean over all keys. Keys are made for these seeds, and suit no others.
 */
export const AXIS_SEEDS = [0x2577fb17, 0x171737ae];

/** A key has this many bits for each axis, so a plain texture holds it. With 10, the error on Gaussians was up to 6% lower. */
export const KEY_BITS = 8;

/** Flips each bit or not, by a hash of the bits above it. Products carry upwards, so the bits are reversed meanwhile. */
export function owen(value: number, seed: number): number {
  let bits = reversed(value);
  bits ^= Math.imul(bits, 0x3d20adea);
  bits = Math.imul(bits + seed, (seed >>> 16) | 1);
  bits ^= Math.imul(bits, 0x05526c56);
  bits ^= Math.imul(bits, 0x53a22864);
  return reversed(bits);
}
