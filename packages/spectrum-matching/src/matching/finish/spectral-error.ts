import { FourierError } from "../../shared/fourier-error.js";
import { SPIKE_COST, spikeExcess } from "./frequency-bins.js";
import type { MatchedFrequencies } from "./matched-frequencies.js";

/** How far the periodogram of points on a 2D torus is from the target. frequency-bins.ts has the rules. */
export class SpectralError {
  private readonly fourier: FourierError;
  /** Addresses in WebAssembly's memory. `misses` first holds each bin's summed power. */
  private readonly tables: Record<"gains" | "bins" | "misses" | "ceilings" | "costs", number>;

  constructor(
    private readonly frequencies: MatchedFrequencies,
    private readonly size: readonly number[],
    private readonly count: number,
  ) {
    const { transform, indices, gains, bins, targets, weights } = frequencies;
    this.fourier = new FourierError(transform, indices, size, count);
    const { wasm } = this.fourier;
    this.tables = {
      gains: wasm.copyIn(gains),
      bins: wasm.copyIn(bins),
      misses: wasm.allocate(targets.byteLength),
      ceilings: wasm.copyIn(targets.map((target) => -spikeExcess(0, target))),
      costs: wasm.copyIn(weights.map((weight) => SPIKE_COST * weight)),
    };
  }

  /** Writes the gradient. Returns the weighted sum over the frequencies of their bins' squared errors, for each point. */
  evaluate(points: Float64Array, gradient: Float64Array): number {
    const scales = this.size.map((length) => 4 / (this.count * this.count * length));
    return this.fourier.evaluate(points, gradient, false, scales, () => this.weigh()) / this.count;
  }

  private weigh(): number {
    const { count, tables: at } = this;
    const { wasm } = this.fourier;
    const { sizes, targets, weights } = this.frequencies;
    const misses = wasm.doubles(at.misses, sizes.length).fill(0);
    wasm.exports.sumPowers(at.gains, at.bins, at.misses);
    let error = 0;
    for (let bin = 0; bin < sizes.length; bin++) {
      const miss = misses[bin] / count / (sizes[bin] || 1) - targets[bin];
      error += sizes[bin] * weights[bin] * miss * miss;
      misses[bin] = weights[bin] * miss;
    }
    return wasm.exports.weighMisses(error, count, at.gains, at.bins, at.misses, at.ceilings, at.costs);
  }
}
