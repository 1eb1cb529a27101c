// Sobol's first two dimensions, with a scramble that is hashed instead of stored, after Burley, "Practical Hash-based
// Owen Scrambling" (2020). The scramble's hash is that of Vegdahl, "Building a Better LK Hash" (2021).

/**
 * The seeds of the scrambles of x and y, which all pixels share. Of 20,000 random pairs, these gave the first 2 to 64
 * samples the least error on edges, as a mean over all keys. Keys are made for these seeds, and suit no others.
 */
export const AXIS_SEEDS = [0x2577fb17, 0x171737ae];

/** A key has this many bits for each axis, so a plain texture holds it. With 10, the error on Gaussians was up to 6% lower. */
export const KEY_BITS = 8;

/** One coordinate of the point with this index, as a fraction of 32 bits. `axis` is 0 for x and 1 for y. */
export function sobol(index: number, axis: number): number {
  if (axis === 1) {
    // The matrix of y is Pascal's triangle modulo 2. It repeats itself at every scale, so five steps multiply by it.
    index ^= (index >>> 1) & 0x55555555;
    index ^= (index >>> 2) & 0x33333333;
    index ^= (index >>> 4) & 0x0f0f0f0f;
    index ^= (index >>> 8) & 0x00ff00ff;
    index ^= index >>> 16;
  }
  return reversed(index);
}

/** Flips each bit or not, by a hash of the bits above it. Products carry upwards, so the bits are reversed meanwhile. */
export function owen(value: number, seed: number): number {
  let bits = reversed(value);
  bits ^= Math.imul(bits, 0x3d20adea);
  bits = Math.imul(bits + seed, (seed >>> 16) | 1);
  bits ^= Math.imul(bits, 0x05526c56);
  bits ^= Math.imul(bits, 0x53a22864);
  return reversed(bits);
}

function reversed(bits: number): number {
  bits = ((bits >>> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return (bits >>> 16) | (bits << 16);
}
