import { toUnitBox } from "../../shared/box.js";
import { SPIKE_COST, spikeExcess } from "./frequency-bins.js";
import type { MatchedFrequencies } from "./matched-frequencies.js";

/** How far the periodogram of points on a 2D torus is from the target. frequency-bins.ts has the rules. */
export class SpectralError {
  private readonly unitPoints: Float64Array;
  /** The parts of the transform that hold no frequency within reach. */
  private readonly unusedRuns: { start: number; end: number }[];

  constructor(
    private readonly frequencies: MatchedFrequencies,
    private readonly size: readonly number[],
    private readonly count: number,
  ) {
    this.unitPoints = new Float64Array(2 * count);
    this.unusedRuns = runsWithout(frequencies.indices, frequencies.transform.halfLength);
  }

  /** Writes the gradient. Returns the weighted sum over the frequencies of their bins' squared errors, for each point. */
  evaluate(points: Float64Array, gradient: Float64Array): number {
    const { unitPoints, size, count } = this;
    const { transform, sizes, targets, weights } = this.frequencies;
    toUnitBox(points, size, unitPoints);
    transform.transformPoints(unitPoints);
    const powers = this.summedPowers();
    const weightedMisses = new Float64Array(sizes.length);
    let error = 0;
    for (let bin = 0; bin < sizes.length; bin++) {
      const miss = powers[bin] / count / (sizes[bin] || 1) - targets[bin];
      error += sizes[bin] * weights[bin] * miss * miss;
      weightedMisses[bin] = weights[bin] * miss;
    }
    error = this.writeDerivatives(weightedMisses, error);
    for (const { start, end } of this.unusedRuns) {
      transform.real.fill(0, start, end);
      transform.imaginary.fill(0, start, end);
    }
    transform.slopesAt(unitPoints, gradient);
    for (let at = 0; at < points.length; at++) gradient[at] *= 4 / (count * count * size[at & 1]);
    return error / count;
  }

  private summedPowers(): Float64Array {
    const { transform, indices, gains, bins, sizes } = this.frequencies;
    const { real, imaginary } = transform;
    const sums = new Float64Array(sizes.length);
    for (let i = 0; i < indices.length; i++) {
      const re = real[indices[i]];
      const im = imaginary[indices[i]];
      sums[bins[i]] += (re * re + im * im) * gains[i];
    }
    return sums;
  }

  /** Replaces each Fourier sum with the error's derivative by it. Returns `error` plus the cost of the spikes. */
  private writeDerivatives(weightedMisses: Float64Array, error: number): number {
    const { count } = this;
    const { transform, indices, gains, bins, targets, weights } = this.frequencies;
    const { real, imaginary } = transform;
    for (let i = 0; i < indices.length; i++) {
      const bin = bins[i];
      const at = indices[i];
      const re = Math.fround(real[at] * gains[i]);
      const im = Math.fround(imaginary[at] * gains[i]);
      const excess = spikeExcess((re * re + im * im) / (gains[i] * count), targets[bin]);
      let factor = weightedMisses[bin];
      if (excess > 0) {
        error += SPIKE_COST * weights[bin] * excess * excess;
        factor += SPIKE_COST * weights[bin] * excess;
      }
      real[at] = re * factor;
      imaginary[at] = im * factor;
    }
    return error;
  }
}

/** The runs of the numbers below `length` that are not among `indices`. */
function runsWithout(indices: Int32Array, length: number): { start: number; end: number }[] {
  const isUsed = new Uint8Array(length + 1);
  for (let i = 0; i < indices.length; i++) isUsed[indices[i]] = 1;
  // This ends the last run.
  isUsed[length] = 1;
  const runs = [];
  for (let start = isUsed.indexOf(0); start >= 0;) {
    const end = isUsed.indexOf(1, start);
    runs.push({ start, end });
    start = isUsed.indexOf(0, end);
  }
  return runs;
}
