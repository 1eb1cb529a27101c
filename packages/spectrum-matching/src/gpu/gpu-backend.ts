import { LEAST_GRADIENT, type Backend, type Move, type Scene } from "../descent/backend.js";
import { copyTable, type Pairs } from "../pairs.js";
import type { Gpu, Kernel, Values } from "./device.js";
import { HELPERS, KERNELS, PARTS } from "./kernels.js";
import { pairLists } from "./pair-lists.js";

/** gpu.js silently ends a loop after this many rounds, and its own limit is 1000. */
const LONGEST_LOOP = 2 ** 23;

export async function download(values: Values): Promise<Float32Array> {
  return values instanceof Float32Array ? values : values.toArray();
}

/** The pairs go up and the points come down once for each run. Between its steps everything stays on the device. */
export class GpuBackend implements Backend {
  /** Each kernel's last result, by the name of its place in the pipeline. */
  readonly results: Record<string, Values> = {};
  private readonly kernels = new Map<string, { kernel: Kernel; length: number }>();

  constructor(
    private readonly gpu: Gpu,
    private readonly scene: Scene,
    private readonly count: number,
  ) {
    for (const helper of HELPERS) gpu.addFunction(helper);
  }

  async run(points: Float64Array, pairs: Pairs, moves: Move[], skin: number): Promise<number> {
    if (!this.results.taps) await this.uploadScene();
    const lists = pairLists(points, pairs, this.scene);
    await this.upload({ ...lists, points });
    for (const move of moves) {
      await this.evaluate((2 * lists.pairs.length) / 3, skin);
      await this.move(move);
    }
    points.set(await download(this.results.points));
    const { target, weights, scale } = this.scene.model;
    const found = await download(this.results.found);
    return (
      target.reduce((sum, wanted, bin) => sum + weights[bin] * (found[bin] - wanted) * (found[bin] - wanted), 0) / scale
    );
  }

  private async uploadScene(): Promise<void> {
    const { model, field } = this.scene;
    const { taps, target, weights, penalty } = model;
    const [map, allowed] = field
      ? [field.radii.values, field.allowed.values]
      : [new Float32Array(9).fill(1), Float32Array.of(1)];
    await this.upload({
      taps,
      target,
      weights,
      penalty,
      map,
      allowed,
      copies: copyTable(this.scene),
      velocity: new Float32Array(2 * this.count),
    });
  }

  private async evaluate(offsetCount: number, skin: number): Promise<void> {
    const { results: on, count } = this;
    const { size, field, model } = this.scene;
    const { resolution: side, binWidth, reach, taps } = model;
    const { width: columns = 3, height: rows = 3 } = field?.radii ?? {};
    const limit = (reach / binWidth) * (reach / binWidth);
    const bins = side * side;
    await this.call(
      "radii",
      "radii",
      3 * count,
      on.points,
      on.map,
      columns,
      (columns - 2) / size[0],
      (rows - 2) / size[1],
      ...size,
    );
    await this.call("offsets", "offsets", offsetCount, on.points, on.radii, on.pairs, on.copies, binWidth);
    await this.call(
      "counts",
      "histogram",
      bins,
      on.offsets,
      on.pairs,
      on.binStarts,
      side,
      Math.ceil(skin / binWidth + 1.5),
      limit,
    );
    await this.call(
      "found",
      "convolve",
      bins,
      on.counts,
      on.taps,
      side,
      taps.length >> 1,
      2 / (count * binWidth * binWidth),
    );
    await this.call("residual", "residual", bins, on.found, on.target, on.weights);
    await this.call("blurred", "convolve", bins, on.residual, on.taps, side, taps.length >> 1, 1);
    await this.call("potential", "potential", bins, on.blurred, on.penalty);
    await this.call(
      "gradient",
      "gradient",
      2 * count,
      on.offsets,
      on.radii,
      on.pairs,
      on.copies,
      on.endStarts,
      on.ends,
      on.potential,
      side,
      binWidth,
      limit,
    );
  }

  private async move({ momentum, size: stepSize, isByLargest, limit }: Move): Promise<void> {
    const { results: on, count } = this;
    const { size, wrap, field } = this.scene;
    const { width: columns = 1, height: rows = 1 } = field?.allowed ?? {};
    await this.call("lengths", "lengths", 2 * PARTS, on.gradient, on.radii, count, Math.ceil(count / PARTS));
    await this.call("norm", "norm", 1, on.lengths, count, Number(isByLargest), LEAST_GRADIENT);
    await this.call(
      "newVelocity",
      "velocity",
      2 * count,
      on.velocity,
      on.gradient,
      on.radii,
      on.norm,
      momentum,
      stepSize,
      limit,
    );
    await this.call(
      "newPoints",
      "update",
      2 * count,
      on.points,
      on.newVelocity,
      on.radii,
      on.allowed,
      columns,
      rows,
      ...size,
      ...wrap.map(Number),
    );
    // A kernel cannot read its own last result.
    on.velocity = await this.call("lastVelocity", "copy", 2 * count, on.newVelocity);
    on.points = await this.call("lastPoints", "copy", 2 * count, on.newPoints);
  }

  private async upload(arrays: Record<string, Float32Array | Float64Array>): Promise<void> {
    for (const [name, values] of Object.entries(arrays))
      await this.call(name, "copy", values.length, new Float32Array(values));
  }

  /** Each place has its own kernel, and so its own output on the device. */
  private async call(
    place: string,
    source: keyof typeof KERNELS,
    length: number,
    ...inputs: (Values | number)[]
  ): Promise<Values> {
    let entry = this.kernels.get(place);
    if (!entry) {
      const settings = {
        pipeline: true,
        precision: "single",
        tactic: "precision",
        dynamicArguments: true,
        dynamicOutput: true,
      };
      entry = {
        kernel: this.gpu.createKernel(KERNELS[source], {
          ...settings,
          output: [length],
          loopMaxIterations: LONGEST_LOOP,
        }),
        length,
      };
      this.kernels.set(place, entry);
    }
    if (entry.length !== length) entry.kernel.setOutput([(entry.length = length)]);
    return (this.results[place] = await entry.kernel(...inputs));
  }
}
