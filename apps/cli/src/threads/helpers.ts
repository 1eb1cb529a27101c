import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Helper, RunOptions } from "@bluenoise/core";
import { spareHelpers } from "@bluenoise/internal/shared-module";
import { threadCount } from "./thread-count.js";

/** The run option `helpers`. Threads that the user asked for all work. By default the job takes as many as help it. */
export function helpersFor(asked: number | undefined): Pick<RunOptions, "helpers"> {
  const count = threadCount(asked, 1) - 1;
  if (asked !== undefined) return { helpers: Array.from({ length: count }, startHelper) };
  const started: Helper[] = [];
  return { helpers: spareHelpers(count, (message, index) => (started[index] ??= startHelper()).postMessage(message)) };
}

/** The work goes on without one that fails to start, and the process may end while it runs. */
function startHelper(): Worker {
  const worker = new Worker(join(__dirname, "helper-thread.js")).on("error", () => {});
  worker.unref();
  return worker;
}
