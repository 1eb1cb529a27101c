import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { afterAll, expect, test } from "vitest";
import { voidAndCluster } from "../src/index.js";

const core = createRequire(import.meta.url).resolve("@bluenoise/core");
const script = `require("node:worker_threads").parentPort.on("message", require(${JSON.stringify(core)}).help)`;
const helpers = [0, 1].map(() => new Worker(script, { eval: true }));
afterAll(() => Promise.all(helpers.map((worker) => worker.terminate())));

const isSame = (options, run) =>
  Buffer.from(voidAndCluster(options, run).ranks.buffer).equals(Buffer.from(voidAndCluster(options).ranks.buffer));

test.each([
  { size: [900, 800] },
  { size: [301, 299], sigma: 0.6, initialDensity: 0.4, channels: 2 },
  { size: [700, 650], sigma: [4, 1] },
  { size: [100, 100, 100], sigma: [1, 0.5, 0.3] },
  { size: [5000] },
  { size: 8 },
])("threads that share %j give the ranks of one", (options) => {
  expect(isSame(options, { helpers })).toBe(true);
});

test("a helper that never starts holds nothing up", () => {
  expect(isSame({ size: [500, 450] }, { helpers: [{ postMessage() {} }] })).toBe(true);
});

test("after a cancelled run the helpers are free for the next", async () => {
  const worker = new Worker(
    `${script}.on("message", () => require("node:worker_threads").parentPort.postMessage("free"))`,
    { eval: true },
  );
  const signal = { aborted: false };
  const onProgress = ({ fraction }) => (signal.aborted = fraction > 0.3);
  expect(() => voidAndCluster({ size: 400 }, { helpers: [worker], signal, onProgress })).toThrow(/cancelled/);
  expect(await new Promise((resolve) => worker.once("message", resolve))).toBe("free");
  await worker.terminate();
});
