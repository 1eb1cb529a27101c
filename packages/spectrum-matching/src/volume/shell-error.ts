import { VolumeTransform } from "@bluenoise/core/fourier";
import { nthRoot } from "@bluenoise/core/kit";
import { wrapped } from "../field.js";

/** The highest frequency that is matched, and the most along an axis of a cube, which bounds the time. */
const [REACH, MOST_FREQUENCIES] = [1.8, 48];
/** Errors count relative to the target's power plus this, so that empty bands are kept the emptiest. */
const FLOOR = 0.3;
/** A shell could get its power from one frequency, which is a lattice. Beyond this many times its share, that costs. */
const [SPIKE, SPIKE_COST] = [7, 0.05];

/** How far the periodogram of 3D points is from a radial target, over thin shells of frequencies. */
export class ShellError {
  private readonly transform: VolumeTransform;
  /** For each frequency: where it is in the transform, its correction squared, and its shell. */
  private readonly indices: number[] = [];
  private readonly gains: number[] = [];
  private readonly shells: number[] = [];
  private readonly sizes: Float64Array;
  private readonly targets: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    power: (frequency: number) => number,
    private readonly size: readonly number[],
    private readonly count: number,
  ) {
    const reach = Math.min(REACH, MOST_FREQUENCIES / nthRoot(count, 3));
    const width = Math.max(0.025, 0.5 / nthRoot(count, 3));
    this.transform = new VolumeTransform(size.map((length) => Math.floor(reach * length)));
    const sizes = (this.sizes = new Float64Array(2 * Math.floor(reach / width) + 2));
    const sums = new Float64Array(sizes.length);
    this.transform.forEachFrequency((index, correction, kx, ky, kz) => {
      const [fx, fy, fz] = [kx / size[0], ky / size[1], kz / size[2]];
      const frequency = Math.sqrt(fx * fx + fy * fy + fz * fz);
      if (frequency > reach) return;
      const wanted = Math.max(0, power(frequency));
      // Empty frequencies have shells of their own, so that power cannot leak across a sharp edge.
      const shell = 2 * Math.floor(frequency / width) + Number(wanted < 0.02);
      this.indices.push(index);
      this.gains.push(correction * correction);
      this.shells.push(shell);
      sizes[shell]++;
      sums[shell] += wanted;
    });
    this.targets = sums.map((sum, shell) => sum / (sizes[shell] || 1));
    this.weights = this.targets.map(
      (target, shell) => 1 / (target + FLOOR) / (((shell >> 1) + 1) * ((shell >> 1) + 1) * width * width),
    );
  }

  evaluate(points: Float64Array, gradient: Float64Array): number {
    const { transform, indices, gains, shells, sizes, targets, weights, size, count } = this;
    const { real, imaginary } = transform;
    const unit = points.map((x, at) => wrapped(x, size[at % 3]) / size[at % 3]);
    transform.transformPoints(unit);
    const powerOf = (i: number): number =>
      ((real[indices[i]] * real[indices[i]] + imaginary[indices[i]] * imaginary[indices[i]]) * gains[i]) / count;
    const misses = targets.map((target) => -target);
    for (let i = 0; i < indices.length; i++) misses[shells[i]] += powerOf(i) / sizes[shells[i]];
    const pulls = new Float32Array(2 * indices.length);
    let error = 0;
    for (let i = 0; i < indices.length; i++) {
      const shell = shells[i];
      const excess = Math.max(0, powerOf(i) - SPIKE * (targets[shell] + FLOOR));
      error += weights[shell] * (misses[shell] * misses[shell] + SPIKE_COST * excess * excess);
      const pull = weights[shell] * (misses[shell] + SPIKE_COST * excess) * gains[i];
      pulls[2 * i] = pull * real[indices[i]];
      pulls[2 * i + 1] = pull * imaginary[indices[i]];
    }
    real.fill(0);
    imaginary.fill(0);
    for (let i = 0; i < indices.length; i++) {
      real[indices[i]] = pulls[2 * i];
      imaginary[indices[i]] = pulls[2 * i + 1];
    }
    transform.slopesAt(unit, gradient);
    for (let at = 0; at < points.length; at++) gradient[at] *= 4 / (count * size[at % 3]);
    return error;
  }
}
