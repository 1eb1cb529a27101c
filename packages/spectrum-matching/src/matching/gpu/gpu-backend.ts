// The paper's descent on a GPU. It lists no pairs: the kernels find each point's neighbours in cells (cells.ts).

import { SKIN, type Backend, type DescentContext, type Move } from "../descent/backend.js";
import { DevicePoints } from "./device-points.js";
import type { Device } from "./device.js";
import { ADAPTIVE_HISTOGRAM, BLUR, DISTRIBUTION, GRADIENT, LEAST_RADII, UNIFORM_HISTOGRAM } from "./kernels/descent.js";

/** The points are counted in chunks, so that there are threads enough for a large card, and few sums to add up. */
const CHUNKS = { most: 256, leastPoints: 32, mostThreads: 2 ** 19 };

export class GpuBackend implements Backend {
  private readonly points: DevicePoints;
  /** Half of the histogram's bins, since the other half is the same. */
  private readonly bins: number;
  private readonly chunks: number;
  private isOnDevice = false;

  constructor(
    private readonly device: Device,
    private readonly context: DescentContext,
    private readonly count: number,
  ) {
    const { resolution: side, binWidth, reach, taps } = context.model;
    const largestRadius = context.field?.radii.values.reduce((a, b) => Math.max(a, b)) ?? 1;
    this.points = new DevicePoints(device, context, count, (reach + SKIN) * largestRadius);
    const bins = (this.bins = Math.ceil((side * side) / 2));
    const chunks = Math.ceil(Math.min(CHUNKS.most, count / CHUNKS.leastPoints, CHUNKS.mostThreads / bins));
    this.chunks = chunks;
    device.set({ side, binWidth, reach: reach / binWidth, tapCount: taps.length, largestRadius });
    device.set({ bins, chunks, each: Math.ceil(count / chunks) });
  }

  async run(points: Float64Array, moves: Move[]): Promise<number> {
    const { device } = this;
    const { taps, target, weights, penalty, scale } = this.context.model;
    if (!this.isOnDevice) {
      const lessTarget = target.map((wanted, bin) => -weights[bin] * wanted);
      await device.upload({ taps, weights, lessTarget, penalty, ones: weights.map(() => 1) });
      this.isOnDevice = true;
    }
    await this.points.run(points, moves.length, async (step) => {
      await this.findGradient();
      return moves[step];
    });
    const residual = await device.download("residual");
    return weights.reduce((sum, weight, bin) => sum + (weight && (residual[bin] * residual[bin]) / weight), 0) / scale;
  }

  private async findGradient(): Promise<void> {
    const { device, count, context } = this;
    const { values } = device;
    const { length } = context.model.target;
    if (context.field) await device.compute("leastRadii", LEAST_RADII, count);
    await device.compute("counts", context.field ? ADAPTIVE_HISTOGRAM : UNIFORM_HISTOGRAM, this.chunks * this.bins);
    await device.compute("distribution", DISTRIBUTION, length);
    // Equations 6 and 9: the residual is the weighted difference from the target. Blurred again, it is a potential.
    const residual = { table: values.distribution, factors: values.weights, terms: values.lessTarget };
    await device.compute("residual", BLUR, length, residual);
    const potential = { table: values.residual, factors: values.ones, terms: values.penalty };
    await device.compute("potential", BLUR, length, potential);
    await device.compute("gradient", GRADIENT, 2 * count);
  }
}
