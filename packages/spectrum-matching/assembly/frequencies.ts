// The loops over the frequencies of a transform. Each reads their Fourier sums, and writes the error's derivatives by them.
// Sums and derivatives are floats, whose imaginary parts lie `toImaginary` bytes after the real ones.

let count: usize = 0;
/** Where each frequency is in the transform. */
let indices: usize = 0;
let sums: usize = 0;
let derivatives: usize = 0;
let toImaginary: usize = 0;

export function setFrequencies(length: u32, indicesAt: usize, sumsAt: usize, derivativesAt: usize, half: usize): void {
  count = length;
  indices = indicesAt;
  sums = sumsAt;
  derivatives = derivativesAt;
  toImaginary = half;
}

/** The error of src/relax/blurred-error.ts. `wanted` has two floats for each frequency, and the other tables a double. */
export function weighDifferences(corrections: usize, weights: usize, wanted: usize): f64 {
  let error: f64 = 0;
  for (let i: usize = 0; i < count; i++) {
    const at = offsetOf(i);
    const correction = load<f64>(corrections + 8 * i);
    const weight = load<f64>(weights + 8 * i);
    const re = <f64>load<f32>(sums + at) * correction - <f64>load<f32>(wanted + 8 * i);
    const im = <f64>load<f32>(sums + toImaginary + at) * correction - <f64>load<f32>(wanted + 8 * i, 4);
    error += weight * (re * re + im * im);
    storeDerivative(at, re * weight * correction, im * weight * correction);
  }
  return error;
}

/** Adds each frequency's power to its bin. The tables are those of src/matching/finish/matched-frequencies.ts. */
export function sumPowers(gains: usize, bins: usize, powers: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const re = <f64>load<f32>(sums + offsetOf(i));
    const im = <f64>load<f32>(sums + toImaginary + offsetOf(i));
    const power = powers + 8 * load<u32>(bins + 4 * i);
    store<f64>(power, load<f64>(power) + (re * re + im * im) * <f64>load<f32>(gains + 4 * i));
  }
}

/**
 * Weighs each frequency by its bin's miss, and by its own power beyond the bin's ceiling. Returns `error` plus the cost
 * of that excess. The last three tables have a double for each bin.
 */
export function weighMisses(
  error: f64,
  points: f64,
  gains: usize,
  bins: usize,
  misses: usize,
  ceilings: usize,
  costs: usize,
): f64 {
  for (let i: usize = 0; i < count; i++) {
    const at = offsetOf(i);
    const bin = 8 * load<u32>(bins + 4 * i);
    const gain = load<f32>(gains + 4 * i);
    const re = <f64>(load<f32>(sums + at) * gain);
    const im = <f64>(load<f32>(sums + toImaginary + at) * gain);
    const excess = (re * re + im * im) / (<f64>gain * points) - load<f64>(ceilings + bin);
    let factor = load<f64>(misses + bin);
    if (excess > 0) {
      error += load<f64>(costs + bin) * excess * excess;
      factor += load<f64>(costs + bin) * excess;
    }
    storeDerivative(at, re * factor, im * factor);
  }
  return error;
}

// @inline
function offsetOf(frequency: usize): usize {
  return 4 * load<u32>(indices + 4 * frequency);
}

// @inline
function storeDerivative(at: usize, re: f64, im: f64): void {
  store<f32>(derivatives + at, <f32>re);
  store<f32>(derivatives + toImaginary + at, <f32>im);
}
