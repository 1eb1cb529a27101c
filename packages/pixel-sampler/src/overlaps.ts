// How alike the errors of two keys are, as a mean over many integrands. That mean product of errors is their overlap.
//
// Keys are numbered so that the first n samples of a key are the first samples of the n keys in its aligned run of
// numbers, for each power of two up to 64. So whatever is known of single samples gives the same for n by averaging runs.

import { exponential } from "@bluenoise/core/kit";
import { sobol } from "@bluenoise/internal/sobol";
import { AXIS_SEEDS, KEY_BITS, owen } from "./sobol.js";

/** Keys are optimized for up to 2^6 samples, which differ in the first 6 bits of each axis. Those bits are the coarse key. */
const COARSE_BITS = 6;
const MOST_SAMPLES = 1 << COARSE_BITS;
export const COARSE_KEYS = MOST_SAMPLES * MOST_SAMPLES;
export const FINE_BITS = KEY_BITS - COARSE_BITS;
/** The table of overlaps holds whole numbers, and this one stands for 1. */
export const UNIT = 384;

/** What smooth integrands count for, beside edges. */
const SMOOTH_SHARE = 0.1;
/** The smooth integrands are a grid of Gaussians with this many a side, and of this σ. */
const GAUSSIANS = 5;
const SIGMA = 0.25;
export const INTEGRANDS = GAUSSIANS * GAUSSIANS;

/** One axis of a key. From its lowest bit, the key's number has a Sobol index, a shift of y, and the fine bits of x and y. */
export function keyOf(number: number, axis: number): number {
  const shift = axis * ((number % COARSE_KEYS) >> COARSE_BITS);
  const coarse = (sobol(number % MOST_SAMPLES, axis) >>> (32 - COARSE_BITS)) ^ shift;
  return (coarse << FINE_BITS) | ((number >> (2 * COARSE_BITS + axis * FINE_BITS)) % (1 << FINE_BITS));
}

/** For each axis and each key of `bits` bits an axis: the cell of its first sample, of 2^`bits` cells. */
function firstCells(bits: number): Int32Array[] {
  return AXIS_SEEDS.map((seed, axis) =>
    new Int32Array(1 << (2 * bits)).map((_, key) => owen(keyOf(key, axis) << (32 - KEY_BITS), seed) >>> (32 - bits)),
  );
}

/** For each cell along an axis, the value of each Gaussian along that axis. */
function gaussiansAt(cells: number): number[][] {
  return Array.from({ length: cells }, (_, cell) =>
    Array.from({ length: GAUSSIANS }, (_, index) => {
      const distance = ((cell + 0.5) / cells - (index + 0.5) / GAUSSIANS) / SIGMA;
      return exponential((-distance * distance) / 2);
    }),
  );
}

/** Writes the overlap of each two coarse keys, summed over 1, 2, 4 … 64 samples, on edges and on smooth integrands. */
export function writeOverlaps(target: Int16Array): void {
  const [xs, ys] = firstCells(COARSE_BITS);
  const gaussians = gaussiansAt(MOST_SAMPLES);
  const alongAxis = gaussians.map((one) =>
    gaussians.map((other) => one.reduce((sum, value, index) => sum + value * other[index], 0)),
  );
  // The chance that a random edge separates two points is in proportion to their distance.
  const onEdges = overlapsOf(
    (a, b) => -Math.sqrt((xs[a] - xs[b]) * (xs[a] - xs[b]) + (ys[a] - ys[b]) * (ys[a] - ys[b])),
  );
  const onSmooth = overlapsOf((a, b) => alongAxis[xs[a]][xs[b]] * alongAxis[ys[a]][ys[b]]);
  for (let at = 0; at < target.length; at++)
    target[at] = Math.floor(UNIT * (onEdges[at] + SMOOTH_SHARE * onSmooth[at]) + 0.5);
}

/** `product` is the mean product of the integrands' values at two samples. Less its means, it is that of their errors. */
function overlapsOf(product: (a: number, b: number) => number, side = COARSE_KEYS): Float32Array {
  const table = new Float32Array(side * side);
  const means = new Float64Array(side);
  for (let a = 0; a < side; a++) for (let b = 0; b < side; b++) means[b] += table[a * side + b] = product(a, b);
  const mean = means.reduce((sum, value) => sum + value) / side;
  for (let a = 0; a < side; a++)
    for (let b = 0; b < side; b++) table[a * side + b] += (mean - means[a] - means[b]) / side;
  return sumOverCounts(table, side);
}

/** In place, divides a table by its mean diagonal, so that all counts matter alike, and adds those of higher counts. */
function sumOverCounts(table: Float32Array, side: number): Float32Array {
  const half = side / 2;
  const doubled = new Float32Array(half * half);
  let trace = 0;
  for (let a = 0; a < side; a++) trace += table[a * side + a];
  if (side > COARSE_KEYS / MOST_SAMPLES) {
    for (let a = 0; a < side; a++)
      for (let b = 0; b < side; b++) doubled[(a >> 1) * half + (b >> 1)] += table[a * side + b];
    sumOverCounts(doubled, half);
  }
  // A single sample, which is all that many renderers take, counts twice.
  const scale = ((side === COARSE_KEYS ? 2 : 1) * side) / trace;
  for (let a = 0; a < side; a++)
    for (let b = 0; b < side; b++)
      table[a * side + b] = scale * table[a * side + b] + doubled[(a >> 1) * half + (b >> 1)];
  return table;
}

/** For each run of 2^`level` whole keys, the error of its samples on each Gaussian. The mean square of them all is 1. */
export function smoothErrors(level: number): Float32Array {
  const [xs, ys] = firstCells(KEY_BITS);
  const gaussians = gaussiansAt(1 << KEY_BITS);
  const means = gaussians[0].map((_, index) => gaussians.reduce((sum, at) => sum + at[index], 0) / gaussians.length);
  const errors = new Float32Array((xs.length >> level) * INTEGRANDS);
  for (let key = 0; key < xs.length; key++)
    for (let i = 0, at = (key >> level) * INTEGRANDS; i < GAUSSIANS; i++)
      for (let j = 0; j < GAUSSIANS; j++)
        errors[at++] += gaussians[xs[key]][i] * gaussians[ys[key]][j] - means[i] * means[j];
  const scale = Math.sqrt(errors.length / errors.reduce((sum, error) => sum + error * error, 0));
  return errors.map((error) => error * scale);
}
