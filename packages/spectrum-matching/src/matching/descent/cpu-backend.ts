import type { Helper } from "@bluenoise/core";
import { pixelAt } from "../../shared/raster.js";
import { inBatches, WasmInstance } from "../../shared/wasm-instance.js";
import { sampleRadii } from "../distance-field.js";
import { findPairs } from "../pairs/find-pairs.js";
import { LEAST_GRADIENT, SKIN, type Backend, type DescentContext, type Move } from "./backend.js";
import { blur } from "./histogram-model.js";

/** In WebAssembly's memory. `table` holds the histogram, and then the potential. */
interface Addresses {
  points: number;
  radii: number;
  table: number;
  gradient: number;
}

/** With fewer points than this for each, a step is over before another thread has woken. */
const POINTS_WORTH_A_THREAD = 5000;
/** One thread fills the histogram, since its sums must keep their order. That is half of the work, so more gain little. */
const MOST_THREADS = 6;

export class CpuBackend implements Backend {
  /** In proportion to the gradient of the error and the core's penalty. */
  readonly gradient: Float64Array;
  /** p(d), where white noise has 1. */
  differentialDistribution: Float64Array = new Float64Array(0);
  private readonly radii: Float64Array;
  private readonly velocity: Float64Array;
  readonly wasm: WasmInstance;

  constructor(
    private readonly context: DescentContext,
    private readonly count: number,
    helpers?: readonly Helper[],
  ) {
    this.wasm = new WasmInstance(helpers, Math.min(MOST_THREADS, Math.ceil(count / POINTS_WORTH_A_THREAD)));
    this.gradient = new Float64Array(2 * count);
    this.velocity = new Float64Array(2 * count);
    this.radii = new Float64Array(3 * count);
  }

  run(points: Float64Array, moves: Move[]): number {
    let error = NaN;
    const addresses = this.listPairs(points);
    for (const move of moves) {
      error = this.evaluate(points, addresses);
      this.move(points, move);
    }
    return error;
  }

  /** Sets `gradient`, and returns the relative error. */
  evaluate(points: Float64Array, at = this.listPairs(points)): number {
    const { wasm } = this;
    const { model, field, size } = this.context;
    const { resolution, taps, target, weights, penalty } = model;
    sampleRadii(field, size, points, this.radii);
    wasm.doubles(at.points, points.length).set(points);
    wasm.doubles(at.radii, this.radii.length).set(this.radii);
    const found = this.measureDistribution(at.table);
    this.differentialDistribution = found;

    // Equation 6: the error is the squared difference from the target, which we weigh by bin.
    const residual = new Float64Array(found.length);
    let error = 0;
    for (let bin = 0; bin < found.length; bin++) {
      residual[bin] = weights[bin] * (found[bin] - target[bin]);
      error += residual[bin] * (found[bin] - target[bin]);
    }

    // Equation 9: the blurred residual is a potential, and each pair is pushed down its slope.
    const blurred = blur(residual, resolution, taps);
    const potential = wasm.doubles(at.table, blurred.length);
    for (let bin = 0; bin < blurred.length; bin++) potential[bin] = blurred[bin] + penalty[bin];
    const gradient = wasm.doubles(at.gradient, points.length).fill(0);
    wasm.opened.share("sumForces", wasm.opened.threads, wasm.opened.threads, at.table, at.gradient);
    this.gradient.set(gradient);
    return error / model.scale;
  }

  /** Equation 4: the histogram of the pairs' offsets, blurred by the Gaussian kernel. */
  private measureDistribution(table: number): Float64Array {
    const { resolution, taps, binWidth } = this.context.model;
    const counts = this.wasm.doubles(table, resolution * resolution).fill(0);
    inBatches(this.count, (first, last) => this.wasm.exports.fillHistogram(first, last, table));
    const perPair = 1 / (this.count * binWidth * binWidth);
    // Each pair was counted once, and stands for the opposite offset too.
    for (let bin = 0, opposite = counts.length - 1; bin <= opposite; bin++, opposite--) {
      counts[bin] = counts[opposite] = (counts[bin] + counts[opposite]) * perPair;
    }
    return blur(counts, resolution, taps);
  }

  /** The pairs stay in WebAssembly's memory, where they serve for a whole run. */
  private listPairs(points: Float64Array): Addresses {
    const { wasm, count, context, radii } = this;
    const { resolution, binWidth, reach } = context.model;
    sampleRadii(context.field, context.size, points, radii);
    // Half the skin is enough: two points seldom run straight at each other, and pairs at the rim have little weight.
    const { starts, partners, addresses } = findPairs(points, radii, context, reach + SKIN / 2, wasm);
    // The views end when more is allocated, so their places are read first.
    const [startsAt, partnersAt] = [starts.byteOffset, partners.byteOffset];
    wasm.exports.setPairs(startsAt, partnersAt, wasm.allocate(12 * (partners.length + 1)), wasm.allocate(4 * count));
    wasm.exports.setHistogram(resolution, binWidth, reach, !context.field);
    return { ...addresses, table: wasm.allocate(8 * resolution * resolution), gradient: wasm.allocate(16 * count) };
  }

  /** Equations 10 and 11. Points may leave the domain along an axis that wraps, so that the pairs stay valid. */
  private move(points: Float64Array, { momentum, size: stepSize, isByLargest, limit }: Move): void {
    const { gradient, velocity, radii, count } = this;
    const { size, wrap, field } = this.context;
    let [sum, largest] = [0, 0];
    for (let index = 0; index < count; index++) {
      const gx = gradient[2 * index];
      const gy = gradient[2 * index + 1];
      const square = (gx * gx + gy * gy) * radii[3 * index] * radii[3 * index];
      sum += Math.sqrt(square);
      largest = Math.max(largest, square);
    }
    const factor = stepSize / Math.max(LEAST_GRADIENT, isByLargest ? Math.sqrt(largest) : sum / count);
    for (let index = 0, at = 0; index < count; index++, at += 2) {
      const radius = radii[3 * index];
      const vx = momentum * velocity[at] - factor * radius * gradient[at];
      const vy = momentum * velocity[at + 1] - factor * radius * gradient[at + 1];
      const brake = limit / Math.max(limit, Math.sqrt(vx * vx + vy * vy));
      velocity[at] = vx * brake;
      velocity[at + 1] = vy * brake;
      const x = points[at] + velocity[at] * radius;
      const y = points[at + 1] + velocity[at + 1] * radius;
      // A point that would cross a wall, or land where the density is 0, stays where it is.
      if ((!wrap[0] && (x < 0 || x >= size[0])) || (!wrap[1] && (y < 0 || y >= size[1]))) continue;
      if (field && !pixelAt(field.allowed, size, x, y)) continue;
      points[at] = x;
      points[at + 1] = y;
    }
  }
}
