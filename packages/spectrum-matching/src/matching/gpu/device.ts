import { InputError } from "@bluenoise/core";
import { HELPERS } from "./kernels/shared.js";

/** The parts of gpu.js that are used. A kernel's result stays on the device, and may have to be waited for. */
export interface Gpu {
  createKernel(source: string, settings: object): Kernel;
  addFunction(source: string): unknown;
  destroy(): Promise<void>;
}

interface Kernel {
  (...inputs: Value[]): Values | Promise<Values>;
  setOutput(size: number[]): unknown;
}

/** Only WebGPU's results have a `buffer` that can be destroyed. */
type Values = Float32Array | { toArray(): Float32Array | Promise<Float32Array>; buffer?: { destroy(): void } };
type Value = Values | number;

/** gpu.js on one of its modes. */
export interface Connection {
  gpu: Gpu;
  /** What has gone wrong, if anything. A GPU that fails throws nothing, and gives zeros. */
  fault?(): string | undefined;
  close?(): void;
}

/** A kernel cannot read its own last result, so one that needs to has two instances, which take turns. */
interface Step {
  name: string;
  source: string;
  parameters: string[];
  instances: { kernel: Kernel; length: number; result?: Values }[];
  turn: number;
}

const KERNEL_SETTINGS = {
  pipeline: true,
  precision: "single",
  tactic: "precision",
  dynamicArguments: true,
  dynamicOutput: true,
  // gpu.js silently ends a loop after this many rounds, and its own limit is 1000.
  loopMaxIterations: 2 ** 23,
};

const COPY = `function (values) { return values[this.thread.x]; }`;

/** The error of a GPU that cannot do the work. The backend auto catches it, and starts again on the CPU. */
export function gpuFailure(reason: string): InputError {
  return Object.assign(new InputError(`The GPU ${reason}; set \`backend\` to cpu.`, "backend"), { cause: reason });
}

/** Runs kernels on named arrays and numbers. Each parameter of a kernel is given the value of that name. */
export class Device {
  readonly values: Record<string, Value> = {};
  private readonly steps: Step[] = [];

  constructor(private readonly connection: Connection) {
    for (const helper of HELPERS) connection.gpu.addFunction(helper);
  }

  set(values: Record<string, Value>): void {
    Object.assign(this.values, values);
  }

  async upload(arrays: Record<string, Float32Array | Float64Array>): Promise<void> {
    for (const [name, values] of Object.entries(arrays)) {
      const floats = values instanceof Float32Array ? values : new Float32Array(values);
      await this.compute(name, COPY, values.length, { values: floats });
    }
  }

  /** Runs a kernel for `length` numbers, and keeps them under `name`. `inputs` are for this run only. */
  async compute(name: string, source: string, length: number, inputs: Record<string, Value> = {}): Promise<void> {
    const step = this.stepFor(name, source);
    if (step.parameters.includes(name)) step.turn = 1 - step.turn;
    const args = step.parameters.map((parameter) => inputs[parameter] ?? this.values[parameter]);
    this.values[name] = await this.guarded(async () => {
      const { gpu } = this.connection;
      step.instances[step.turn] ??= {
        kernel: gpu.createKernel(source, { ...KERNEL_SETTINGS, output: [length] }),
        length,
      };
      const instance = step.instances[step.turn];
      if (instance.length !== length) instance.kernel.setOutput([(instance.length = length)]);
      return (instance.result = await instance.kernel(...args));
    });
  }

  async download(name: string): Promise<Float32Array> {
    const values = this.values[name] as Values;
    const floats = await this.guarded(async () => (values instanceof Float32Array ? values : values.toArray()));
    const fault = this.connection.fault?.() ?? (floats.includes(NaN) ? "it gave numbers that are not valid" : "");
    if (fault) throw gpuFailure(`failed (${fault})`);
    return floats;
  }

  async close(): Promise<void> {
    // gpu.js leaves the memory of results to the garbage collector, which does not know how large it is.
    for (const { result } of this.steps.flatMap((step) => Object.values(step.instances)))
      if (!(result instanceof Float32Array)) result?.buffer?.destroy();
    try {
      await this.connection.gpu.destroy();
    } finally {
      this.connection.close?.();
    }
  }

  private stepFor(name: string, source: string): Step {
    let step = this.steps.find((known) => known.name === name && known.source === source);
    if (!step) {
      const parameters = source.slice(source.indexOf("(") + 1, source.indexOf(")")).split(", ");
      this.steps.push((step = { name, source, parameters, instances: [], turn: 0 }));
    }
    return step;
  }

  private async guarded<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw gpuFailure(`failed (${this.connection.fault?.() ?? String((error as Error).message).split("\n")[0]})`);
    }
  }
}
