// Loaded before the command. It times the WebAssembly functions that threads share, and prints what is left at the end.

import { performance } from "node:perf_hooks";
import { isMainThread } from "node:worker_threads";

const SHARED =
  /^(transformLines|spread|readSlopes|sweepBand|sumEnergies|clearRanks|clearField|improveBand|writeForces|listPart|sumForces)$/;

let shared = 0;

function timed(name: string, call: (...args: number[]) => unknown): typeof call {
  return (...args) => {
    const start = performance.now();
    call(...args);
    // The last part of a sweep is the sorting, which no second thread can join.
    if (name !== "sweepBand" || args[0] === 0) shared += performance.now() - start;
  };
}

if (isMainThread) {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, [module, imports]) {
      const all = Object.entries(new Instance(module, imports).exports);
      return {
        exports: Object.fromEntries(all.map(([name, it]) => [name, SHARED.test(name) ? timed(name, it as never) : it])),
      };
    },
  });
  process.on("exit", () => {
    const busy = performance.now() - performance.eventLoopUtilization().idle;
    console.log(JSON.stringify({ busy: busy / 1000, unshared: 1 - shared / performance.now() }));
  });
}
