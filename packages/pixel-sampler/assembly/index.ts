// The costs of all coarse keys for one pixel, and the draw among them. Every argument of the type usize is the address of
// an array with a number for each key. A row of the table of overlaps has 16-bit integers, so that eight fit one step.

const KEYS: usize = 4096;

/** Adds four rows to the 16-bit `sums`, times `weight` / 2^15. */
export function addFourRows(sums: usize, weight: i16, a: usize, b: usize, c: usize, d: usize): void {
  const weights = i16x8.splat(weight);
  for (let at: usize = 0; at < 2 * KEYS; at += 16) {
    const first = i16x8.add_sat_s(v128.load(a + at), v128.load(b + at));
    const all = i16x8.add_sat_s(first, i16x8.add_sat_s(v128.load(c + at), v128.load(d + at)));
    v128.store(sums + at, i16x8.add_sat_s(v128.load(sums + at), i16x8.q15mulr_sat_s(all, weights)));
  }
}

/** Adds a row to the floats in `costs`, times `weight`. */
export function addRow(costs: usize, weight: f32, row: usize): void {
  const weights = f32x4.splat(weight);
  for (const end = row + 2 * KEYS; row < end; row += 8, costs += 16)
    v128.store(costs, f32x4.add(v128.load(costs), f32x4.mul(weights, f32x4.convert_i32x4_s(v128.load16x4_s(row)))));
}

/** The key for which `sums` + `costs` − `temperature` · `noise` is least. */
export function cheapest(sums: usize, costs: usize, noise: usize, temperature: f32): usize {
  let least = f32.MAX_VALUE;
  let best: usize = 0;
  for (let key: usize = 0; key < KEYS; key++) {
    const cost = f32(load<i16>(sums + 2 * key)) + load<f32>(costs + 4 * key) - temperature * load<f32>(noise + 4 * key);
    if (cost >= least) continue;
    least = cost;
    best = key;
  }
  return best;
}

/** From a uniform number to one of Gumbel's distribution. Unlike JavaScript's, this logarithm is the same in every engine. */
export function gumbel(uniform: f64): f64 {
  return -Math.log(-Math.log(uniform));
}
