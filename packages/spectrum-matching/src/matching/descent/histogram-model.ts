import { InputError } from "@bluenoise/core";
import { exponential } from "@bluenoise/core/kit";
import { cosineTransform } from "../spectra/cosine-transform.js";
import type { TargetSpectrum } from "../spectra/spectrum.js";

/** The Gaussian kernel exp(−d² / σ²) is cut off at this many σ, where it has fallen to 0.002. */
const KERNEL_REACH = 2.5;
/** The weight of a squared overlap with the core, found by trial. A larger one parts pairs sooner, and matches less well. */
const CORE_COST = 8;
/** A spectrum is sampled up to a frequency of 6, which gives its differential distribution up to 16 mean spacings. */
const SPECTRUM_SAMPLES = { side: 384, step: 1 / 32 };
/** A target may be this far below 0 without being shifted, since a spectrum that ends somewhere rings a little. */
const TOLERATED_NEGATIVE = 0.03;

/** The tables that both backends work from. Each is square, with offset 0 in the middle, between four bins. */
export interface HistogramModel {
  resolution: number;
  binWidth: number;
  /** Pairs further apart than this do not count. */
  reach: number;
  /** The Gaussian kernel along one axis. It sums to 1. */
  taps: Float64Array;
  /** φ(d), blurred by the kernel, where white noise has 1. */
  target: Float64Array;
  /** How much each bin's error counts. It fades to 0 before the reach, so the error does not jump when a pair comes in. */
  weights: Float64Array;
  /** A cost for pairs inside the core, beside that of the error. */
  penalty: Float64Array;
  /** The weighted sum of φ², which makes the error relative. */
  scale: number;
}

export interface ModelSettings {
  reach: number;
  resolution: number;
  sigma: number;
  core: number;
  /** Whether φ is scaled to the sum that evenly spread points have (equation 13). One from a spectrum has its scale already. */
  normalises: boolean;
}

/** `contrast` is what is left of the target's departure from white noise, after a shift made it realisable. */
export function histogramModel(
  spectrum: TargetSpectrum,
  settings: ModelSettings,
): { model: HistogramModel; contrast: number } {
  const { reach, resolution, sigma, core } = settings;
  const binWidth = (2 * reach) / (resolution - 2);
  const taps = gaussianTaps(sigma);
  const fadedOut = reach - (taps.length >> 1) * binWidth;
  if (fadedOut < reach / 3)
    throw new InputError(`\`sigma\` ${sigma} is too wide for \`resolution\` ${resolution}; raise that.`, "sigma");
  const table = (valueAt: (dx: number, dy: number, distance: number) => number): Float64Array =>
    Float64Array.from({ length: resolution * resolution }, (_, bin) => {
      const dx = ((bin % resolution) - (resolution - 1) / 2) * binWidth;
      const dy = (Math.floor(bin / resolution) - (resolution - 1) / 2) * binWidth;
      return valueAt(dx, dy, Math.sqrt(dx * dx + dy * dy));
    });

  const weights = table((_, __, distance) => {
    const share = Math.min(1, (distance * distance) / (fadedOut * fadedOut));
    return 1 - share * share;
  });
  const weightedSum = (values: Float64Array): number => values.reduce((sum, x, bin) => sum + x * weights[bin], 0);
  const penalty = table((_, __, distance) => (distance < core ? CORE_COST * (core - distance) * (core - distance) : 0));

  const differential = spectrum.differential ?? cosineTransform(spectrum.power, SPECTRUM_SAMPLES);
  // The transform of a spectrum that stops at some frequency has ripples inside the core, which is known to be empty.
  const raw = table((dx, dy, distance) => (distance < (spectrum.core ?? 0) ? 0 : differential(dx, dy)));
  const blurred = blur(raw, resolution, taps);

  // No offset can occur fewer than 0 times, so such a target is blended with white noise until its lowest value is 0.
  const lowest = blurred.reduce((least, value, bin) => (weights[bin] > 0 ? Math.min(least, value) : least), 0);
  const contrast = lowest < -TOLERATED_NEGATIVE ? 1 / (1 - lowest) : 1;
  const shifted = blurred.map((value) => Math.max(0, 1 + contrast * (value - 1)));

  // The paper's sum includes the point itself (equation 4), and our histogram does not. Asking for that one neighbour more
  // would make the points gather in blotches, since only an uneven density can give it.
  const neighbours = Math.max(0, weights.reduce((a, b) => a + b) - 1 / (binWidth * binWidth));
  const factor = settings.normalises ? neighbours / (weightedSum(shifted) || 1) : 1;
  const target = shifted.map((value) => value * factor);
  const scale = weightedSum(target.map((x) => x * x)) || 1;
  return { model: { resolution, binWidth, reach, taps, target, weights, penalty, scale }, contrast };
}

function gaussianTaps(sigma: number): Float64Array {
  const half = Math.ceil(KERNEL_REACH * sigma);
  const bell = Float64Array.from({ length: 2 * half + 1 }, (_, i) =>
    exponential((-(i - half) * (i - half)) / (sigma * sigma)),
  );
  const total = bell.reduce((a, b) => a + b);
  return bell.map((tap) => tap / total);
}

/** Convolves a square table with the kernel along both axes. Beyond its edges it is 0. */
export function blur(values: Float64Array, side: number, taps: Float64Array): Float64Array {
  const half = taps.length >> 1;
  for (let pass = 0; pass < 2; pass++) {
    // Each pass blurs along the rows and writes them as columns, so two passes do both axes and restore the order.
    const result = new Float64Array(values.length);
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        let sum = 0;
        for (let other = Math.max(0, column - half); other <= Math.min(side - 1, column + half); other++) {
          sum += taps[other - column + half] * values[row * side + other];
        }
        result[column * side + row] = sum;
      }
    }
    values = result;
  }
  return values;
}
