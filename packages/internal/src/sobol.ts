// The first two dimensions of the sequence in Sobol, "On the Distribution of Points in a Cube and the Approximate
// Evaluation of Integrals" (1967).

import { reversed } from "./reversed-bits.js";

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
