import { LEAST_GRADIENT, type Backend, type Move, type Scene } from "./backend.js";
import { pixelAt, sampleRadii } from "../field.js";
import { blur } from "./histogram-model.js";
import { copyTable, type Pairs } from "../pairs.js";

export class CpuBackend implements Backend {
  /** In proportion to the gradient of the error and the core's penalty. */
  readonly gradient: Float64Array;
  /** p(d), where white noise has 1. */
  differentialDistribution: Float64Array = new Float64Array(0);
  private readonly radii: Float64Array;
  private readonly velocity: Float64Array;
  private readonly copies: Float64Array;
  /** Each pair's unwarped offset in bins from the histogram's corner, or −1 where it is out of reach. */
  private offsets = new Float32Array(0);

  constructor(
    private readonly scene: Scene,
    private readonly count: number,
  ) {
    this.gradient = new Float64Array(2 * count);
    this.velocity = new Float64Array(2 * count);
    this.radii = new Float64Array(3 * count);
    this.copies = copyTable(scene);
  }

  run(points: Float64Array, pairs: Pairs, moves: Move[]): number {
    let error = NaN;
    for (const move of moves) {
      error = this.evaluate(points, pairs);
      this.move(points, move);
    }
    return error;
  }

  /** Sets `gradient`, and returns the relative error. */
  evaluate(points: Float64Array, pairs: Pairs): number {
    const { model, field, size } = this.scene;
    const { resolution, taps, target, weights, penalty, binWidth } = model;
    sampleRadii(field, size, points, this.radii);
    const counts = this.histogram(points, pairs);
    const perPair = 1 / (this.count * binWidth * binWidth);
    // A pair stands for both its offsets.
    for (let bin = 0, opposite = counts.length - 1; bin <= opposite; bin++, opposite--) {
      counts[bin] = counts[opposite] = (counts[bin] + counts[opposite]) * perPair;
    }
    const found = (this.differentialDistribution = blur(counts, resolution, taps));
    const residual = new Float64Array(found.length);
    let error = 0;
    for (let bin = 0; bin < found.length; bin++) {
      residual[bin] = weights[bin] * (found[bin] - target[bin]);
      error += residual[bin] * (found[bin] - target[bin]);
    }
    const potential = blur(residual, resolution, taps);
    for (let bin = 0; bin < potential.length; bin++) potential[bin] += penalty[bin];
    this.sumForces(pairs, potential);
    return error / model.scale;
  }

  /** Each pair is shared among the four bins round it, so that the error is continuous. */
  private histogram(points: Float64Array, { starts, partners }: Pairs): Float64Array {
    const { resolution, binWidth, reach } = this.scene.model;
    const { radii, copies, count } = this;
    if (this.offsets.length < 2 * partners.length) this.offsets = new Float32Array(Math.ceil(2.2 * partners.length));
    const { offsets } = this;
    const counts = new Float64Array(resolution * resolution);
    const middle = (resolution - 1) / 2;
    const limit = (reach / binWidth) * (reach / binWidth);
    for (let index = 0, pair = 0; index < count; index++) {
      const x = points[2 * index];
      const y = points[2 * index + 1];
      const radius = radii[3 * index];
      for (const end = starts[index + 1]; pair < end; pair++) {
        const other = partners[pair] >> 4;
        const copy = (partners[pair] & 15) << 2;
        const scale = 2 / (binWidth * (radius + radii[3 * other]));
        const dx = (x - copies[copy] * points[2 * other] - copies[copy + 1]) * scale;
        const dy = (y - copies[copy + 2] * points[2 * other + 1] - copies[copy + 3]) * scale;
        offsets[2 * pair] = -1;
        if (dx * dx + dy * dy >= limit) continue;
        const u = (offsets[2 * pair] = dx + middle);
        const v = (offsets[2 * pair + 1] = dy + middle);
        const bin = (v | 0) * resolution + (u | 0);
        // A point and its own copy are listed from both ends.
        const weight = other === index ? 0.5 : 1;
        const right = u - (u | 0);
        const down = (v - (v | 0)) * weight;
        counts[bin] += (1 - right) * (weight - down);
        counts[bin + 1] += right * (weight - down);
        counts[bin + resolution] += (1 - right) * down;
        counts[bin + resolution + 1] += right * down;
      }
    }
    return counts;
  }

  /** Equation 16: the potential's slope at each pair, through the Jacobian of the unwarped offset. */
  private sumForces({ starts, partners }: Pairs, potential: Float64Array): void {
    const { resolution, binWidth } = this.scene.model;
    const { radii, copies, count, offsets, gradient } = this;
    const middle = (resolution - 1) / 2;
    const twicePerBin = 2 / binWidth;
    gradient.fill(0);
    for (let index = 0, pair = 0; index < count; index++) {
      let [sumX, sumY, sumAlong] = [0, 0, 0];
      for (const end = starts[index + 1]; pair < end; pair++) {
        const u = offsets[2 * pair];
        if (u < 0) continue;
        const v = offsets[2 * pair + 1];
        const other = partners[pair] >> 4;
        const copy = (partners[pair] & 15) << 2;
        const bin = (v | 0) * resolution + (u | 0);
        const corner = potential[bin];
        const toRight = potential[bin + 1] - corner;
        const toBelow = potential[bin + resolution] - corner;
        const twist = potential[bin + resolution + 1] - corner - toRight - toBelow;
        const weight = (other === index ? 0.5 : 1) / (radii[3 * index] + radii[3 * other]);
        const slopeX = (toRight + twist * (v - (v | 0))) * weight;
        const slopeY = (toBelow + twist * (u - (u | 0))) * weight;
        const along = slopeX * (u - middle) + slopeY * (v - middle);
        sumX += slopeX;
        sumY += slopeY;
        sumAlong += along;
        gradient[2 * other] -= twicePerBin * copies[copy] * slopeX + along * radii[3 * other + 1];
        gradient[2 * other + 1] -= twicePerBin * copies[copy + 2] * slopeY + along * radii[3 * other + 2];
      }
      gradient[2 * index] += twicePerBin * sumX - sumAlong * radii[3 * index + 1];
      gradient[2 * index + 1] += twicePerBin * sumY - sumAlong * radii[3 * index + 2];
    }
  }

  /** Equations 10 and 11. Points may leave the domain along an axis that wraps, so that the pairs stay valid. */
  private move(points: Float64Array, { momentum, size: stepSize, isByLargest, limit }: Move): void {
    const { gradient, velocity, radii, count } = this;
    const { size, wrap, field } = this.scene;
    let [sum, largest] = [0, 0];
    for (let index = 0; index < count; index++) {
      const square =
        (gradient[2 * index] * gradient[2 * index] + gradient[2 * index + 1] * gradient[2 * index + 1]) *
        radii[3 * index] *
        radii[3 * index];
      sum += Math.sqrt(square);
      largest = Math.max(largest, square);
    }
    const factor = stepSize / Math.max(LEAST_GRADIENT, isByLargest ? Math.sqrt(largest) : sum / count);
    for (let index = 0, at = 0; index < count; index++, at += 2) {
      const radius = radii[3 * index];
      const vx = momentum * velocity[at] - factor * radius * gradient[at];
      const vy = momentum * velocity[at + 1] - factor * radius * gradient[at + 1];
      const brake = limit / Math.max(limit, Math.sqrt(vx * vx + vy * vy));
      const x = points[at] + (velocity[at] = vx * brake) * radius;
      const y = points[at + 1] + (velocity[at + 1] = vy * brake) * radius;
      if ((!wrap[0] && (x < 0 || x >= size[0])) || (!wrap[1] && (y < 0 || y >= size[1]))) continue;
      if (field && !pixelAt(field.allowed, size, x, y)) continue;
      points[at] = x;
      points[at + 1] = y;
    }
  }
}
