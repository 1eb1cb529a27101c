// Masks whose power falls as 1/f^slope, by the iterated amplitude-adjusted Fourier transform of Schreiber and Schmitz,
// "Improved Surrogate Data for Nonlinearity Tests" (1996).
//
// 1. Start from white noise.
// 2. Give every frequency the amplitude that the law asks for, and keep its phase.
// 3. Replace each value by its rank, which makes the histogram flat but disturbs the spectrum a little.
// 4. Go back to 2. The disturbance shrinks with each round.
//
// Where we differ: the paper takes the spectrum and the histogram from a measured series, and we prescribe both.

import type { Random, Report } from "@bluenoise/core";
import { Fft } from "@bluenoise/core/fourier";
import { power } from "@bluenoise/internal/power";
import type { Torus } from "./torus.js";

/** More rounds bring single frequencies closer to the law, ever more slowly. */
const ROUNDS = 50;
/** The sort takes keys of two digits of this many bits. */
const DIGIT_BITS = 16;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
const LARGEST_KEY = 2 ** (2 * DIGIT_BITS) - 1;

export function rankPowerLaw(torus: Torus, slope: number, random: Random, report: Report): Uint32Array {
  const fft = new Fft([torus.width, torus.height]);
  const amplitudes = amplitudesOf(torus, slope);
  const ranksOf = rankSorter(amplitudes.length);
  let ranks = ranksOf(Float32Array.from(amplitudes, () => random.float()));
  for (let round = 0; round < ROUNDS; round++) {
    // Without their mean, the ranks lose fewer digits in a transform of single precision.
    const mean = (ranks.length - 1) / 2;
    for (let pixel = 0; pixel < ranks.length; pixel++) fft.real[pixel] = ranks[pixel] - mean;
    fft.imaginary.fill(0);
    fft.forward();
    setAmplitudes(fft, amplitudes);
    fft.inverse();
    ranks = ranksOf(fft.real);
    report((round + 1) / ROUNDS);
  }
  return ranks;
}

/** The square root of the power at each frequency, in the transform's order. The mean gets 0. */
function amplitudesOf({ width, height }: Torus, slope: number): Float32Array {
  const amplitudes = new Float32Array(width * height);
  for (let at = 1; at < amplitudes.length; at++) {
    const [column, row] = [at % width, Math.floor(at / width)];
    const fx = Math.min(column, width - column) / width;
    const fy = Math.min(row, height - row) / height;
    amplitudes[at] = 1 / power(fx * fx + fy * fy, slope / 4, Infinity);
  }
  return amplitudes;
}

function setAmplitudes({ real, imaginary }: Fft, amplitudes: Float32Array): void {
  for (let at = 0; at < amplitudes.length; at++) {
    const amplitude = Math.sqrt(real[at] * real[at] + imaginary[at] * imaginary[at]);
    const scale = amplitude > 0 ? amplitudes[at] / amplitude : 0;
    real[at] *= scale;
    imaginary[at] *= scale;
  }
}

/** Ranks values by a radix sort, in arrays that it uses again for each call. Equal values keep their order. */
function rankSorter(count: number): (values: Float32Array) => Uint32Array {
  const [keys, byLowDigit, ranks] = [0, 1, 2].map(() => new Uint32Array(count));
  return (values) => {
    let largest = 0;
    for (let at = 0; at < count; at++) largest = Math.max(largest, Math.abs(values[at]));
    const scale = largest > 0 ? LARGEST_KEY / (2 * largest) : 0;
    for (let at = 0; at < count; at++) keys[at] = (values[at] + largest) * scale;

    const [lowStarts, highStarts] = [digitStarts(keys, 0), digitStarts(keys, DIGIT_BITS)];
    for (let at = 0; at < count; at++) byLowDigit[lowStarts[keys[at] & DIGIT_MASK]++] = at;
    for (let place = 0; place < count; place++) {
      const at = byLowDigit[place];
      ranks[at] = highStarts[keys[at] >>> DIGIT_BITS]++;
    }
    return ranks;
  };
}

/** For each value of the digit that starts at this bit, how many keys have a smaller one. */
function digitStarts(keys: Uint32Array, bit: number): Uint32Array {
  const starts = new Uint32Array(DIGIT_MASK + 2);
  for (let at = 0; at < keys.length; at++) starts[((keys[at] >>> bit) & DIGIT_MASK) + 1]++;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  return starts;
}
