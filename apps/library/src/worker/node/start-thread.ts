import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { StartThread } from "@bluenoise/internal/worker-pool";

export const coreCount = availableParallelism;

export const startThread: StartThread = (receive, fail) => {
  // A worker would inherit flags such as --input-type, with which it cannot start.
  const worker = new Worker(new URL("./node-thread.js", import.meta.url), { execArgv: [] });
  worker.on("message", receive).on("error", fail).on("messageerror", fail);
  return {
    post: (request) => worker.postMessage(request),
    end: () => void worker.terminate(),
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
  };
};
