// The passes of L-BFGS over its vectors of doubles. Their length in bytes is a multiple of 16.

/** Adds `factor` times the source to the target. */
export function addScaled(target: usize, factor: f64, source: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) storeSum(target + at, factor, source + at);
}

/** `addScaled`, and then the dot product of the target with `other`, in one pass. */
export function addScaledAndDot(target: usize, factor: f64, source: usize, other: usize, bytes: usize): f64 {
  let sum: f64 = 0;
  for (let at: usize = 0; at < bytes; at += 16) {
    const values = storeSum(target + at, factor, source + at);
    const products = f64x2.mul(values, v128.load(other + at));
    // The terms are added one by one. Any other order would round differently, and change the points that a seed gives.
    sum = sum + f64x2.extract_lane(products, 0) + f64x2.extract_lane(products, 1);
  }
  return sum;
}

// @inline
function storeSum(target: usize, factor: f64, source: usize): v128 {
  const values = f64x2.add(v128.load(target), f64x2.mul(f64x2.splat(factor), v128.load(source)));
  v128.store(target, values);
  return values;
}
