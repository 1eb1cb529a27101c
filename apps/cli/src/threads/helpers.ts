import { join } from "node:path";
import { Worker } from "node:worker_threads";

/** Threads for the run option `helpers`. The work goes on without one that fails to start, and the process may end. */
export function startHelpers(count: number): Worker[] {
  return Array.from({ length: count }, () => {
    const worker = new Worker(join(__dirname, "helper-thread.js")).on("error", () => {});
    worker.unref();
    return worker;
  });
}
