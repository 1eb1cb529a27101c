import { PointTransform } from "@bluenoise/core/fourier";
import { wrapped } from "../field.js";
import { forEachFrequency, turnOf } from "./frequencies.js";
import type { TargetSpectrum } from "../spectra/spectrum.js";

/** The highest frequency along an axis, which bounds the time. Higher ones are left as the descent made them. */
const MOST_FREQUENCIES = 640;
/** Errors count relative to the target's power plus this, so that empty bands are kept the emptiest. */
const FLOOR = 0.3;
const LOWEST = 0.05;
/** A bin could get its power from one frequency, which is a lattice. Beyond this many times its share, that costs. */
const [SPIKE, SPIKE_COST] = [7, 0.05];
const EMPTY = 0.02;

/**
 * How far the periodogram is from the target, over bins of neighbouring frequencies. A single frequency's power is
 * random, and matching each would lower the mean; bins leave that randomness be.
 */
export class SpectralError {
  private readonly transform: PointTransform;
  /** For each frequency: where it is in the transform, its correction squared, and its bin. */
  private readonly indices: Int32Array;
  private readonly gains: Float32Array;
  private readonly bins: Int32Array;
  /** For each bin. */
  private readonly sizes: Float64Array;
  private readonly targets: Float64Array;
  private readonly weights: Float64Array;
  private readonly unit: Float64Array;
  /** The starts and ends of the runs in the upper half of the transform that hold no wanted frequency. */
  private readonly unwanted: number[] = [];

  constructor(
    { power, isDetailed }: TargetSpectrum,
    private readonly size: readonly number[],
    private readonly count: number,
  ) {
    const reach = Math.min(3, MOST_FREQUENCIES / Math.sqrt(count), 100_000 / Math.max(...size));
    this.transform = new PointTransform([Math.floor(reach * size[0]), Math.floor(reach * size[1])], { isHalf: true });
    const ringWidth = Math.max(isDetailed ? 0.04 : 0.025, (isDetailed ? 2.5 : 1.5) / Math.sqrt(count));
    const arc = isDetailed ? ringWidth : Math.max(0.3, 20 / Math.sqrt(count));
    const sectorsOf = (ring: number): number => Math.ceil((Math.PI * (ring + 0.5) * ringWidth) / arc);
    const firstBins = [0];
    for (let ring = 0; ring <= reach / ringWidth; ring++) firstBins.push(firstBins[ring] + 2 * sectorsOf(ring));
    const sizes = (this.sizes = new Float64Array(firstBins[firstBins.length - 1]));
    const [sums, squares] = [new Float64Array(sizes.length), new Float64Array(sizes.length)];

    let length = 0;
    forEachFrequency(this.transform, size, reach, () => length++);
    const [indices, bins, gains] = [new Int32Array(length), new Int32Array(length), new Float32Array(length)];
    length = 0;
    forEachFrequency(this.transform, size, reach, (index, correction, fx, fy) => {
      const ring = Math.floor(Math.sqrt(fx * fx + fy * fy) / ringWidth);
      const wanted = Math.max(0, power(fx, fy));
      // Empty frequencies have bins of their own, so that power cannot leak across a sharp edge.
      const bin = firstBins[ring] + 2 * Math.floor(turnOf(fx, fy) * sectorsOf(ring)) + Number(wanted < EMPTY);
      indices[length] = index;
      gains[length] = correction * correction;
      bins[length++] = bin;
      sizes[bin]++;
      sums[bin] += wanted;
      squares[bin] += fx * fx + fy * fy;
    });
    [this.indices, this.gains, this.bins] = [indices, gains, bins];
    this.targets = sums.map((sum, bin) => sum / (sizes[bin] || 1));
    // A move changes a frequency in proportion to it. Dividing by its square lets low ones converge as fast as high ones.
    this.weights = this.targets.map((target, bin) =>
      sizes[bin] ? 1 / (target + FLOOR) / (squares[bin] / sizes[bin] + LOWEST * LOWEST) : 0,
    );
    this.unit = new Float64Array(2 * count);
    const isWanted = new Uint8Array(this.transform.halfLength + 1);
    for (let i = 0; i < length; i++) isWanted[indices[i]] = 1;
    isWanted[isWanted.length - 1] = 1;
    for (let start = 0; start >= 0; start = isWanted.indexOf(0, this.unwanted.at(-1)))
      this.unwanted.push(start, isWanted.indexOf(1, start));
  }

  /** The weighted sum over the frequencies of their bins' squared errors, over the number of points. */
  evaluate(points: Float64Array, gradient: Float64Array): number {
    const { transform, sizes, targets, weights, unit, unwanted, size, count } = this;
    for (let at = 0; at < points.length; at++) unit[at] = wrapped(points[at], size[at & 1]) / size[at & 1];
    transform.transformPoints(unit);
    const misses = this.powerInBins();
    let error = 0;
    for (let bin = 0; bin < sizes.length; bin++) {
      const miss = misses[bin] / count / (sizes[bin] || 1) - targets[bin];
      error += sizes[bin] * weights[bin] * miss * miss;
      misses[bin] = weights[bin] * miss;
    }
    error = this.writePulls(misses, error);
    for (let at = 0; at < unwanted.length; at += 2) {
      transform.real.fill(0, unwanted[at], unwanted[at + 1]);
      transform.imaginary.fill(0, unwanted[at], unwanted[at + 1]);
    }
    transform.slopesAt(unit, gradient);
    for (let at = 0; at < points.length; at++) gradient[at] *= 4 / (count * count * size[at & 1]);
    return error / count;
  }

  private powerInBins(): Float64Array {
    const { indices, gains, bins } = this;
    const { real, imaginary } = this.transform;
    const sums = new Float64Array(this.sizes.length);
    for (let i = 0; i < indices.length; i++) {
      const re = real[indices[i]];
      const im = imaginary[indices[i]];
      sums[bins[i]] += (re * re + im * im) * gains[i];
    }
    return sums;
  }

  /** Turns each frequency into the error's slope by it. Returns the error with the cost of the spikes. */
  private writePulls(misses: Float64Array, error: number): number {
    const { indices, gains, bins, targets, weights, count } = this;
    const { real, imaginary } = this.transform;
    for (let i = 0; i < indices.length; i++) {
      const bin = bins[i];
      const at = indices[i];
      const re = Math.fround(real[at] * gains[i]);
      const im = Math.fround(imaginary[at] * gains[i]);
      const excess = (re * re + im * im) / (gains[i] * count) - SPIKE * (targets[bin] + FLOOR);
      let pull = misses[bin];
      if (excess > 0) {
        error += SPIKE_COST * weights[bin] * excess * excess;
        pull += SPIKE_COST * weights[bin] * excess;
      }
      real[at] = re * pull;
      imaginary[at] = im * pull;
    }
    return error;
  }
}
