import { once } from "node:events";
import { spareHelpers } from "@bluenoise/internal/shared-module";
import { expect, test } from "vitest";
import { expectSameOnceHelped, startHelper } from "../../../tooling/repository/test/helper-threads.js";
import { voidAndCluster } from "../src/index.js";

const isSame = (options, run) =>
  Buffer.from(voidAndCluster(options, run).ranks.buffer).equals(Buffer.from(voidAndCluster(options).ranks.buffer));

test.each([
  { size: [900, 800] },
  { size: [301, 299], sigma: 0.6, initialDensity: 0.4, channels: 2 },
  { size: [700, 650], sigma: [4, 1] },
  { size: [100, 100, 100], sigma: [1, 0.5, 0.3] },
  { size: [500_000] },
])("threads that share %j give the ranks of one", async (options) => {
  expectSameOnceHelped((run) => voidAndCluster(options, run).ranks, [await startHelper(), await startHelper()]);
});

test("a texture that is too small to share is the same with a helper", async () => {
  expect(isSame({ size: 8 }, { helpers: [(await startHelper()).worker] })).toBe(true);
});

test("a helper that never starts holds nothing up", () => {
  expect(isSame({ size: [500, 450] }, { helpers: [{ postMessage() {} }] })).toBe(true);
});

test.each([
  ["dies", "process.exit()"],
  ["throws", "throw new Error()"],
])("a helper that %s in the middle of a part changes nothing", async (_, mishap) => {
  expectSameOnceHelped((run) => voidAndCluster({ size: 600 }, run).ranks, [await startHelper(mishap)]);
});

test("after a cancelled run the helpers are free for the next", async () => {
  const { worker } = await startHelper();
  const signal = { aborted: false };
  const onProgress = ({ fraction }) => (signal.aborted = fraction > 0.3);
  expect(() => voidAndCluster({ size: 400 }, { helpers: [worker], signal, onProgress })).toThrow(/cancelled/);
  expect(await once(worker, "message")).toEqual(["free"]);
});

test.each([
  [[256, 256], 0],
  [[1024, 1024], 2],
  [[128, 128, 32], 0],
])("of seven spare helpers, %j takes %i", (size, taken) => {
  const asked = new Set();
  voidAndCluster({ size }, { helpers: spareHelpers(7, (_, index) => asked.add(index)) });
  expect(asked.size).toBe(taken);
});
