import { PointTransform } from "@bluenoise/core/fourier";
import { direction } from "@bluenoise/core/kit";
import { matchedFrequencies, matchedReach, type MatchedFrequencies } from "../finish/matched-frequencies.js";
import { LEAST_CORE, type TargetSpectrum } from "../spectra/spectrum.js";
import { countingSort } from "./cells.js";
import type { Device } from "./device.js";
import * as kernels from "./kernels/periodogram.js";

/** A GPU has time for finer grain than the CPU has. At a million points, more would need indices that floats cannot hold. */
const LEAST_REACH = 1.3;
/** A larger radix means fewer passes of the FFT, and more work in each. */
const LARGEST_RADIX = 16;

/** `SpectralError` and the cost of pairs in the core, for the points on a device. */
export class GpuSpectralError {
  /** The kernels look this far from a point. */
  readonly searchRadius: number;
  private readonly frequencies: MatchedFrequencies;

  constructor(
    private readonly device: Device,
    target: TargetSpectrum,
    size: readonly number[],
    private readonly count: number,
    core: number,
  ) {
    const reach = matchedReach(size, count, LEAST_REACH);
    const transform = withEvenColumns(Math.floor(reach * size[0]), Math.floor(reach * size[1]));
    this.frequencies = matchedFrequencies(target, size, count, { reach, transform });
    const [gridColumns, gridRows] = transform.shape;
    this.searchRadius = Math.max(core, kernels.KERNEL_RADIUS * Math.max(size[0] / gridColumns, size[1] / gridRows));
    device.set({ gridColumns, gridRows, matchedRows: transform.reach[1] + 1, core: core < LEAST_CORE ? 0 : core });
  }

  async upload(): Promise<void> {
    const { transform, indices, gains, bins, sizes, targets, weights } = this.frequencies;
    const [allGains, binOf] = [new Float32Array(transform.halfLength), new Float32Array(transform.halfLength)];
    for (let i = 0; i < indices.length; i++) {
      allGains[indices[i]] = gains[i];
      binOf[indices[i]] = bins[i];
    }
    const { sorted: members, starts } = countingSort(indices, bins, sizes.length);
    const [turnsX, turnsY] = transform.shape.map(turnsOf);
    await this.device.upload({ gains: allGains, binOf, members, binStarts: starts, turnsX, turnsY });
    await this.device.upload({ binTargets: targets, binWeights: weights });
  }

  /** Computes `gradient`, which is `count` times that of the error. */
  async findGradient(): Promise<void> {
    const { device, count } = this;
    const { transform, sizes } = this.frequencies;
    const cells = transform.shape[0] * transform.shape[1];
    await device.compute("grid", kernels.SPREAD, cells);
    await this.fft(-1);
    await device.compute("spectrum", kernels.SPECTRUM, 2 * transform.halfLength);
    await device.compute("powers", kernels.POWERS, kernels.BIN_PARTS * sizes.length);
    await device.compute("misses", kernels.MISSES, sizes.length);
    await device.compute("derivatives", kernels.DERIVATIVES, 2 * transform.halfLength);
    await device.compute("grid", kernels.PACK, cells);
    await this.fft(1);
    await device.compute("gradient", kernels.SLOPES, 2 * count);
  }

  /** The error at the last gradient, without the costs of spikes and of the core. */
  async error(): Promise<number> {
    const { sizes, weights } = this.frequencies;
    const misses = await this.device.download("misses");
    return sizes.reduce((sum, size, bin) => sum + size * weights[bin] * misses[bin] * misses[bin], 0) / this.count;
  }

  private async fft(direction: number): Promise<void> {
    const { device } = this;
    const { shape } = this.frequencies.transform;
    for (const isAlongY of [0, 1]) {
      const length = isAlongY ? shape[1] : shape[0] / 2;
      const turns = isAlongY ? device.values.turnsY : device.values.turnsX;
      for (let done = 1, radix; done < length; done *= radix) {
        for (radix = LARGEST_RADIX; (length / done) % radix !== 0;) radix--;
        const pass = {
          turns,
          isAlongY,
          length,
          radix,
          done,
          turnsPerStep: shape[isAlongY] / (done * radix),
          direction,
        };
        await device.compute("grid", kernels.FFT_PASS, shape[0] * shape[1], pass);
      }
    }
  }
}

/** The kernels read a row's cells in twos. The CPU's grid is a power of 3 wide at some sizes, and then the next is taken. */
function withEvenColumns(wavesX: number, wavesY: number): PointTransform {
  const transform = new PointTransform([wavesX, wavesY], { isHalf: true });
  return transform.shape[0] % 2 === 0 ? transform : withEvenColumns(Math.ceil(1.03 * wavesX), wavesY);
}

function turnsOf(steps: number): Float32Array {
  const turns = new Float32Array(2 * steps);
  for (let step = 0; step < steps; step++) turns.set(direction(step / steps), 2 * step);
  return turns;
}
