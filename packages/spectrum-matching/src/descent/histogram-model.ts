import { InputError } from "@bluenoise/core";
import { exponential } from "@bluenoise/core/kit";
import { cosineTransform } from "../spectra/cosine-transform.js";
import type { TargetSpectrum } from "../spectra/spectrum.js";

const CORE_COST = 8;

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
  /** How much each bin's error counts. It fades to 0 before the reach, so that no pair enters with a jolt. */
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
  /** Equation 13: φ gets the sum that evenly spread points have. It is only near the truth, so only the paper's solver has it. */
  normalises: boolean;
}

/** `contrast` is what is left of the target's departure from white noise, after a shift made it realisable. */
export function histogramModel(
  spectrum: TargetSpectrum,
  settings: ModelSettings,
): { model: HistogramModel; contrast: number } {
  const { reach, resolution, sigma, core } = settings;
  const binWidth = (2 * reach) / (resolution - 2);
  const half = Math.ceil(2.5 * sigma);
  const fadedOut = reach - half * binWidth;
  if (fadedOut < reach / 3)
    throw new InputError(`\`sigma\` ${sigma} is too wide for \`resolution\` ${resolution}; raise that.`, "sigma");
  const bell = Float64Array.from({ length: 2 * half + 1 }, (_, i) =>
    exponential((-(i - half) * (i - half)) / (sigma * sigma)),
  );
  const taps = bell.map((tap) => tap / bell.reduce((a, b) => a + b));
  const table = (valueAt: (dx: number, dy: number, distance: number) => number): Float64Array =>
    Float64Array.from({ length: resolution * resolution }, (_, bin) => {
      const dx = ((bin % resolution) - (resolution - 1) / 2) * binWidth;
      const dy = (Math.floor(bin / resolution) - (resolution - 1) / 2) * binWidth;
      return valueAt(dx, dy, Math.sqrt(dx * dx + dy * dy));
    });

  const differential = spectrum.differential ?? cosineTransform(spectrum.power, 384, 1 / 32);
  // A spectrum that stops at some frequency rings inside a core. That is known to be empty.
  const raw = table((dx, dy, distance) => (distance < (spectrum.core ?? 0) ? 0 : differential(dx, dy)));
  const blurred = blur(raw, resolution, taps);
  const weights = table((_, __, distance) => {
    const share = Math.min(1, (distance * distance) / (fadedOut * fadedOut));
    return 1 - share * share;
  });
  const lowest = blurred.reduce((least, value, bin) => (weights[bin] > 0 ? Math.min(least, value) : least), 0);
  const contrast = lowest < -0.03 ? 1 / (1 - lowest) : 1;
  const weighted = (values: Float64Array): number => values.reduce((sum, value, bin) => sum + value * weights[bin], 0);
  const shifted = blurred.map((value) => Math.max(0, 1 + contrast * (value - 1)));
  const factor = settings.normalises ? weights.reduce((a, b) => a + b) / (weighted(shifted) || 1) : 1;
  const target = shifted.map((value) => value * factor);
  const penalty = table((_, __, distance) => (distance < core ? CORE_COST * (core - distance) * (core - distance) : 0));
  return {
    model: {
      resolution,
      binWidth,
      reach,
      taps,
      target,
      weights,
      penalty,
      scale: weighted(target.map((x) => x * x)) || 1,
    },
    contrast,
  };
}

/** Convolves a square table with the kernel along both axes. Beyond its edges it is 0. */
export function blur(values: Float64Array, side: number, taps: Float64Array): Float64Array {
  const half = taps.length >> 1;
  for (let pass = 0; pass < 2; pass++) {
    // Each pass also transposes.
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
