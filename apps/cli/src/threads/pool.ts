import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { WorkerPool, type StartThread } from "@bluenoise/internal/worker-pool";
import type { RunNews } from "@bluenoise/internal/worker-serve";

export type TaskPool = WorkerPool<RunNews>;

/** Threads that each take whole planes or whole files. serve-tasks.ts is their side. */
export function startPool(threads: number, pluginSpecifiers: string[] = []): TaskPool {
  const startThread: StartThread = (receive, fail) => {
    const worker = new Worker(join(__dirname, "task-thread.js"), { workerData: pluginSpecifiers })
      .on("message", receive)
      .on("error", fail)
      .on("exit", () => fail(new Error("A thread stopped early; try --threads 1.")));
    return {
      post: (request) => worker.postMessage(request),
      end: () => void worker.terminate(),
      setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    };
  };
  return new WorkerPool(startThread, { cores: threads });
}
