import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { expect, onTestFinished } from "vitest";

const core = fileURLToPath(new URL("../../../packages/core/dist/index.cjs", import.meta.url));

/** A running helper, which counts the parts that it takes. It runs the code `afterPart` before it reports each as done. */
export async function startHelper(afterPart = "") {
  const parts = new Int32Array(new SharedArrayBuffer(4));
  const script = `
    const { parentPort, workerData: parts } = require("node:worker_threads");
    const { help } = require(${JSON.stringify(core)});
    const counted = (run) => (...args) => { run(...args); Atomics.add(parts, 0, 1); ${afterPart} };
    const { Instance } = WebAssembly;
    WebAssembly.Instance = function (module, imports) {
      const entries = Object.entries(new Instance(module, imports).exports);
      this.exports = Object.fromEntries(entries.map(([name, it]) => [name, typeof it === "function" ? counted(it) : it]));
    };
    parentPort.on("message", (message) => { help(message); parentPort.postMessage("free"); });
    parentPort.postMessage("ready");`;
  const worker = new Worker(script, { eval: true, workerData: parts }).on("error", () => {});
  onTestFinished(async () => void (await worker.terminate()));
  await once(worker, "message");
  return { worker, partsTaken: () => Atomics.load(parts, 0) };
}

/**
 * `make(run)` gives a typed array, which must not depend on the helpers. Whether a helper gets a part is a race, which
 * it may lose on a busy machine. So the job runs until it has won.
 */
export function expectSameOnceHelped(make, helpers) {
  const bytesOf = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);
  const alone = bytesOf(make({}));
  const partsTaken = () => helpers.reduce((sum, helper) => sum + helper.partsTaken(), 0);
  for (let run = 0; run < 20 && partsTaken() === 0; run++)
    expect(bytesOf(make({ helpers: helpers.map(({ worker }) => worker) })).equals(alone)).toBe(true);
  expect(partsTaken()).toBeGreaterThan(0);
}
