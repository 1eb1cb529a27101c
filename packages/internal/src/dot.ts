/** The dot product of two vectors of three numbers, which start at these places in their arrays. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>, inA = 0, inB = 0): number {
  return a[inA] * b[inB] + a[inA + 1] * b[inB + 1] + a[inA + 2] * b[inB + 2];
}
