import { InputError, type Image } from "@bluenoise/core";
import type { Curve } from "@bluenoise/core/formats";

export type { Curve };

/** A periodogram in which white noise is 1. */
export interface Spectrum {
  shape: number[];
  /** In the order of an FFT: frequency 0 first, and the negative ones last. */
  power: Float32Array;
  /** From one frequency to the next along each axis, in the unit of the plots. */
  steps: number[];
  /** Frequencies beyond this are not to be used. */
  reach: number;
}

export interface SpectrumCurves {
  radial: Curve;
  /** The variance within each ring over its squared mean, in dB. One random pattern has 0, and the mean of n has −10 log n. */
  anisotropy: Curve;
  /** The mean power by direction, in degrees. */
  angular: Curve;
}

export function signedIndex(index: number, length: number): number {
  return 2 * index < length ? index : index - length;
}

/** The magnitude of each frequency. */
function radiiOf({ shape, steps }: Pick<Spectrum, "shape" | "steps">): Float64Array {
  const radii = new Float64Array(shape.reduce((a, b) => a * b));
  let filled = 1;
  shape.forEach((length, axis) => {
    for (let index = length - 1; index >= 0; index--) {
      const square = (signedIndex(index, length) * steps[axis]) ** 2;
      for (let i = 0; i < filled; i++) radii[index * filled + i] = radii[i] + square;
    }
    filled *= length;
  });
  for (let i = 0; i < radii.length; i++) radii[i] = Math.sqrt(radii[i]);
  return radii;
}

/** The frequencies sorted into rings as wide as the coarsest step. Those out of reach are in a last ring of their own. */
export class Rings {
  readonly radii: Float64Array;
  readonly width: number;
  readonly sizes: Float64Array;
  private readonly ringOf: Int32Array;

  /** With `length`, only that many frequencies from the start count. */
  constructor(spectrum: Omit<Spectrum, "power">, length?: number) {
    const { reach, steps } = spectrum;
    const radii = (this.radii = radiiOf(spectrum).subarray(0, length));
    this.width = Math.max(...steps);
    const outside = Math.round(reach / this.width) + 1;
    this.sizes = new Float64Array(outside + 1);
    this.ringOf = new Int32Array(radii.length);
    for (let i = 0; i < radii.length; i++) {
      const exact = radii[i] / this.width;
      // Halves go to the even ring.
      const ring = i === 0 || radii[i] > reach ? outside : exact % 2 === 0.5 ? exact - 0.5 : Math.round(exact);
      this.sizes[(this.ringOf[i] = ring)]++;
    }
  }

  means(power: Float32Array, exponent: 1 | 2 = 1): Float64Array {
    const { ringOf } = this;
    const sums = new Float64Array(this.sizes.length);
    for (let i = 0; i < power.length; i++) sums[ringOf[i]] += exponent === 1 ? power[i] : power[i] * power[i];
    return sums.map((sum, ring) => sum / this.sizes[ring]);
  }

  /** The mean power under a frequency, without the constant term. */
  meanBelow(power: Float32Array, limit: number): number {
    const { radii } = this;
    let [sum, count] = [0, 0];
    for (let i = 1; i < power.length; i++) {
      if (radii[i] >= limit) continue;
      sum += power[i];
      count++;
    }
    return sum / count;
  }

  /** The largest power over its ring's mean, or over 1 where that is more. */
  largestSpike(power: Float32Array): number {
    const { ringOf } = this;
    const scales = this.means(power).map((mean) => 1 / Math.max(mean, 1));
    scales[scales.length - 1] = 0;
    let largest = 0;
    for (let i = 0; i < power.length; i++)
      if (power[i] * scales[ringOf[i]] > largest) largest = power[i] * scales[ringOf[i]];
    return largest;
  }
}

export function curvesOf(spectrum: Spectrum, rings = new Rings(spectrum)): SpectrumCurves {
  const [means, squares] = [rings.means(spectrum.power), rings.means(spectrum.power, 2)];
  const filled = (least: number): number[] =>
    [...means.keys()].filter((ring) => ring < means.length - 1 && rings.sizes[ring] >= least);
  const spread = (ring: number): number => Math.max(1e-6, squares[ring] / means[ring] ** 2 - 1);
  return {
    radial: filled(1).map((ring) => [ring * rings.width, means[ring]]),
    anisotropy: filled(12)
      .filter((ring) => means[ring] > 1e-9)
      .map((ring) => [ring * rings.width, 10 * Math.log10(spread(ring))]),
    angular: angularMeans(spectrum),
  };
}

/** Over the first two axes, in the largest disc that they hold. */
function angularMeans({ shape: [width, height = 1], steps, power, reach }: Spectrum): Curve {
  const sectors = 18;
  const [sums, counts] = [new Float64Array(sectors), new Float64Array(sectors)];
  const limit = Math.min(reach, (steps[0] * width) / 2, (steps[1] * height) / 2) ** 2;
  for (let row = 0; 2 * row < height && height > 1; row++) {
    for (let column = row ? 0 : 1; column < width; column++) {
      const [x, y] = [signedIndex(column, width) * steps[0], row * steps[1]];
      if (x * x + y * y > limit) continue;
      const sector = Math.round((Math.atan2(y, x) / Math.PI) * sectors) % sectors;
      sums[sector] += power[row * width + column];
      counts[sector]++;
    }
  }
  return [...sums.keys()]
    .filter((sector) => counts[sector] > 0)
    .map((sector) => [10 * sector, sums[sector] / counts[sector]]);
}

const PICTURE_SIDE = 256;

/** Frequency 0 in the middle, and white noise as middle grey. A larger spectrum is averaged down. */
export function spectrumPicture({ shape: [columns, rows = 1], power, steps, reach }: Spectrum): Image {
  const [width, height] = [columns, rows].map((length) => Math.min(length, PICTURE_SIDE));
  const [sums, counts] = [new Float64Array(width * height), new Float64Array(width * height)];
  const pixelOf = (index: number, length: number, pixels: number): number =>
    Math.floor(((signedIndex(index, length) + (length >> 1)) * pixels) / length);
  for (let row = 0; row < rows; row++) {
    const start = pixelOf(row, rows, height) * width;
    const room = reach * reach - (signedIndex(row, rows) * (steps[1] ?? 0)) ** 2;
    for (let column = 0; column < columns; column++) {
      if ((signedIndex(column, columns) * steps[0]) ** 2 > room) continue;
      const pixel = start + pixelOf(column, columns, width);
      sums[pixel] += power[row * columns + column];
      counts[pixel]++;
    }
  }
  const data = Uint8ClampedArray.from(sums, (sum, pixel) =>
    counts[pixel] ? 128 * Math.sqrt(sum / counts[pixel]) : 128,
  );
  return { width, height, channels: 1, data };
}

/** Linear between the pairs, and level beyond them. */
export function valueAt(curve: Curve, x: number): number {
  const next = curve.findIndex(([at]) => at >= x);
  if (next <= 0) return curve.at(next)?.[1] ?? NaN;
  const [[x0, y0], [x1, y1]] = [curve[next - 1], curve[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export function mean(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0) / values.length;
}

/** The radial mean at every 0.01 of frequency, as spectrum matching takes it for a target. */
export function radialSpectrum(analysis: { curves: SpectrumCurves }): Curve {
  const radial = analysis?.curves?.radial;
  if (!Array.isArray(radial)) throw new InputError("The radial spectrum comes from an analysis, which this is not.");
  const last = Math.round(100 * (radial.at(-1)?.[0] ?? -1));
  return Array.from({ length: Math.max(0, Math.min(last, 300) + 1) }, (_, step) => [
    step / 100,
    valueAt(radial, step / 100),
  ]);
}

export function meanAnisotropy(anisotropy: Curve): number {
  return 10 * Math.log10(anisotropy.reduce((sum, [, decibels]) => sum + 10 ** (decibels / 10), 0) / anisotropy.length);
}
