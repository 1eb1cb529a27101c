import { availableParallelism, freemem } from "node:os";
import { parentPort, Worker } from "node:worker_threads";
import { setPlane, texelCount, type Progress, type Texture, type TexturePlugin } from "@bluenoise/core";
import { loadRegistry } from "./plugins.js";

/** With fewer texels than this, the work is over before a thread has started. */
const TEXELS_WORTH_A_THREAD = 150_000;
const WORKING_BYTES_PER_TEXEL = 16;

/** What the threads share. Each takes the next plane until none is left. */
export interface PlaneJob {
  pluginSpecifiers: string[];
  name: string;
  options: Record<string, unknown>;
  texture: Texture;
  nextPlane: Int32Array;
  /** The fraction that is done, of each thread's planes together. */
  planesDone: Float32Array;
  thread: number;
}

interface ThreadOptions {
  threads?: number;
  pluginSpecifiers: string[];
  onProgress(progress: Progress): void;
}

/** Gives what `plugin.generate` does. */
export async function generateInThreads(
  plugin: TexturePlugin,
  options: Record<string, unknown>,
  { threads: wanted, pluginSpecifiers, onProgress }: ThreadOptions,
): Promise<Texture> {
  const plan = plugin.plan(options);
  const planes = plan.channels * plan.layers;
  const texels = texelCount(plan.shape);
  const affordable = Math.min(
    (planes * texels) / TEXELS_WORTH_A_THREAD + 1,
    freemem() / (texels * WORKING_BYTES_PER_TEXEL),
  );
  const threads = Math.min(planes, wanted ?? Math.min(availableParallelism(), Math.floor(affordable)));
  if (threads <= 1) return plugin.generate(options, { onProgress });

  const job: PlaneJob = {
    pluginSpecifiers,
    name: plugin.name,
    options,
    texture: { ...plan, ranks: new Uint32Array(new SharedArrayBuffer(4 * planes * texels)) },
    nextPlane: new Int32Array(new SharedArrayBuffer(4)),
    planesDone: new Float32Array(new SharedArrayBuffer(4 * threads)),
    thread: 0,
  };
  const showProgress = (): void => onProgress({ fraction: job.planesDone.reduce((a, b) => a + b) / planes });
  const workers = Array.from(
    { length: threads - 1 },
    (_, index) => new Worker(new URL(import.meta.url), { workerData: { ...job, thread: index + 1 } }),
  );
  const ticker = setInterval(showProgress, 100);
  try {
    const ownShare = Promise.resolve().then(() => takePlanes(plugin, job, showProgress));
    await Promise.all([ownShare, ...workers.map(whenDone)]);
  } finally {
    clearInterval(ticker);
    for (const worker of workers) void worker.terminate();
  }
  showProgress();
  return job.texture;
}

function whenDone(worker: Worker): Promise<void> {
  return new Promise((resolve, reject) => {
    worker.on("message", resolve).on("error", reject);
    worker.on("exit", () => reject(new Error("A thread stopped early; try --threads 1.")));
  });
}

/** All that a worker thread does. */
export async function workOnPlanes(job: PlaneJob): Promise<void> {
  const registry = await loadRegistry(job.pluginSpecifiers);
  takePlanes(registry.get(job.name) as TexturePlugin, job);
  parentPort?.postMessage("done");
}

function takePlanes(plugin: TexturePlugin, job: PlaneJob, afterProgress?: () => void): void {
  const { texture, options, nextPlane, planesDone, thread } = job;
  for (let finished = 0; ; finished++) {
    const index = Atomics.add(nextPlane, 0, 1);
    if (index >= texture.channels * texture.layers) return;
    const plane = { layer: Math.floor(index / texture.channels), channel: index % texture.channels };
    const onProgress = ({ fraction }: Progress): void => {
      planesDone[thread] = finished + fraction;
      afterProgress?.();
    };
    setPlane(texture, plane, plugin.generatePlane(options, plane, { onProgress }));
  }
}
