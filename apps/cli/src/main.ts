#!/usr/bin/env node
import { isMainThread, workerData } from "node:worker_threads";

// Imported here, so that a thread does not wait for the command line's code to start.
if (isMainThread) {
  const { runProgram } = await import("./program.js");
  const { reportFailure } = await import("./messages.js");
  await runProgram(process.argv.slice(2)).catch(reportFailure);
} else {
  const { workOnPlanes } = await import("./threads.js");
  await workOnPlanes(workerData);
}
