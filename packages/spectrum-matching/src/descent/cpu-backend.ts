import { LEAST_GRADIENT, type Backend, type Move, type Scene } from "./backend.js";
import { Engine } from "../engine.js";
import { pixelAt, sampleRadii } from "../field.js";
import { blur } from "./histogram-model.js";
import { copyTable, type Pairs } from "../pairs.js";

/** In the engine's memory. `table` holds the histogram, and then the potential. */
interface Addresses {
  points: number;
  radii: number;
  table: number;
  gradient: number;
}

export class CpuBackend implements Backend {
  /** In proportion to the gradient of the error and the core's penalty. */
  readonly gradient: Float64Array;
  /** p(d), where white noise has 1. */
  differentialDistribution: Float64Array = new Float64Array(0);
  private readonly radii: Float64Array;
  private readonly velocity: Float64Array;
  private readonly engine = new Engine();

  constructor(
    private readonly scene: Scene,
    private readonly count: number,
  ) {
    this.gradient = new Float64Array(2 * count);
    this.velocity = new Float64Array(2 * count);
    this.radii = new Float64Array(3 * count);
  }

  run(points: Float64Array, pairs: Pairs, moves: Move[]): number {
    let error = NaN;
    const addresses = this.load(points, pairs);
    for (const move of moves) {
      error = this.evaluate(points, pairs, addresses);
      this.move(points, move);
    }
    return error;
  }

  /** Sets `gradient`, and returns the relative error. */
  evaluate(points: Float64Array, pairs: Pairs, at = this.load(points, pairs)): number {
    const { engine } = this;
    const { model, field, size } = this.scene;
    const { resolution, taps, target, weights, penalty, binWidth } = model;
    sampleRadii(field, size, points, this.radii);
    engine.doubles(at.points, points.length).set(points);
    engine.doubles(at.radii, this.radii.length).set(this.radii);
    const counts = engine.doubles(at.table, resolution * resolution).fill(0);
    this.inRuns((first, last) => engine.wasm.fillHistogram(first, last, at.table));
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
    for (let bin = 0; bin < potential.length; bin++) counts[bin] = potential[bin] + penalty[bin];
    const gradient = engine.doubles(at.gradient, points.length).fill(0);
    this.inRuns((first, last) => engine.wasm.sumForces(first, last, at.table, at.gradient));
    this.gradient.set(gradient);
    return error / model.scale;
  }

  /** Hands the pairs to the engine, for any number of steps. */
  private load(points: Float64Array, { starts, partners }: Pairs): Addresses {
    const { engine, count } = this;
    const { resolution, binWidth, reach } = this.scene.model;
    const scene = engine.open(points, this.radii, copyTable(this.scene));
    const [table, gradient] = [engine.allocate(8 * resolution * resolution), engine.allocate(16 * count)];
    const [startsAt, ends] = [engine.copyIn(starts), engine.allocate(4 * count)];
    // A power of two keeps the offsets where they were, in memory that has been touched.
    const room = 2 ** (32 - Math.clz32(partners.length));
    const partnersAt = engine.allocate(4 * room);
    engine.integers(partnersAt, partners.length).set(partners);
    engine.wasm.setHistogram(resolution, binWidth, reach, !this.scene.field);
    engine.wasm.setPairs(startsAt, partnersAt, engine.allocate(12 * (partners.length + 1)), ends);
    return { ...scene, table, gradient };
  }

  /** The engine's loops are compiled well only once they have returned a few times. */
  private inRuns(work: (first: number, last: number) => void): void {
    for (let first = 0; first < this.count; first += 1024) work(first, Math.min(this.count, first + 1024));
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
