import { execFileSync } from "node:child_process";
import { setMaxListeners } from "node:events";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import * as direct from "../../../dist/index.js";
import * as worker from "../../../dist/parts/library/node-caller.js";
import { ROOT } from "../build-steps/entries.js";
import { WorkerPool } from "@bluenoise/internal/worker-pool";

const image = { width: 8, height: 8, channels: 1, data: new Uint8Array(64).map((_, at) => 4 * at) };
const mask = direct.voidAndCluster({ size: 16 });
const tile = direct.progressive({ size: 32 });
const points = direct.bestCandidate({ count: 40 });
const mesh = { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1], indices: [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3] };
const png = direct.encodePng(image);
const few = { count: 20 };

/** Every argument before the run options. */
const ARGUMENTS = {
  adjustPhoto: [image, { width: 4 }],
  analyzeAdaptive: [points, image],
  analyzeDither: [image, image],
  analyzeFile: [direct.encodeTexturePng(mask), {}],
  analyzeFrames: [direct.vectorMask({ size: 8 })],
  analyzeMask: [mask, {}],
  analyzePoints: [points],
  analyzeProgressive: [tile],
  analyzeSurface: [direct.surface({ mesh, ...few }), mesh],
  bestCandidate: [few],
  choosePalette: [image, { colours: 2 }],
  colouredMask: [{ size: 16 }],
  decodePhoto: [png, {}],
  dither: [image, { mask }],
  ditherPhoto: [new Blob([png]), { format: "png" }],
  ditherRgb565: [image, { mask }],
  insideMesh: [{ mesh, ...few }],
  makeProgressive: [points],
  pixelSampler: [{}],
  poissonDisk: [few],
  progressive: [{ size: 16 }],
  relax: [few],
  sampleMesh: [Buffer.from("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"), few],
  scatterObjects: [direct.encodeProgressivePng(tile), { spacing: 4, random: 1 }],
  sequence: [few],
  spectrumMatching: [few],
  spectrumMatchingAsync: [few],
  stipple: [image, few],
  stipplePhoto: [png, few],
  surface: [{ mesh, ...few }],
  thin: [points, { count: 5 }],
  thinCloud: [Buffer.from("x,y\n0,0\n0,1\n5,5\n"), { radius: 2 }],
  thresholdMask: [direct.encodeTexturePng(mask), {}],
  vectorMask: [{ size: 8 }],
  voidAndCluster: [{ size: 16 }],
};

const namesakes = Object.keys(worker).filter((name) => name !== "runPlugin");

test.each(namesakes)("%s gives the same result and progress in a worker", async (name) => {
  const [here, there] = [[], []];
  const runInto = (fractions) => ({ onProgress: ({ fraction }) => fractions.push(fraction), onMessage() {} });
  const expected = await direct[name](...ARGUMENTS[name], runInto(here));
  expect(await worker[name](...ARGUMENTS[name], runInto(there))).toEqual(expected);
  expect([there[0], there.at(-1)]).toEqual([here[0], here.at(-1)]);
});

test("an error keeps its class and its option, and a function is refused by name", async () => {
  await expect(worker.poissonDisk({ radius: -1 })).rejects.toMatchObject({ name: "InputError", option: "radius" });
  await expect(worker.poissonDisk({ radius: () => 0.1 })).rejects.toThrow(/`radius` is a function/);
});

test("a signal stops long work, and the next call goes on", async () => {
  const [stopper, reason] = [new AbortController(), new Error("enough")];
  const run = { signal: stopper.signal, onProgress: () => stopper.abort(reason) };
  await expect(worker.voidAndCluster({ size: 8192 }, run)).rejects.toBe(reason);
  await expect(worker.voidAndCluster({}, run)).rejects.toBe(reason);
  expect(await worker.voidAndCluster({ size: 16 })).toEqual(mask);
});

test("Node waits for a call, and does not wait for an idle worker", () => {
  const script = `import { sequence } from "bluenoise/worker";
    sequence({ count: 3 }).then(({ coordinates }) => console.log(coordinates.length));
    setTimeout(() => console.log("still running"), 8000).unref();`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT, encoding: "utf8" })).toBe(
    "6\n",
  );
});

/** A pool of two threads that do nothing by themselves. */
function stubPool(cores = 2) {
  const threads = [];
  const pool = new WorkerPool(
    (hear, fail) => {
      const thread = {
        requests: [],
        hear,
        fail,
        post: (request) => thread.requests.push(structuredClone(request)),
        end: () => (thread.hasEnded = true),
      };
      threads.push(thread);
      return thread;
    },
    { cores },
  );
  return { pool, threads };
}

test("a call that waits keeps the options and the bytes that it was given", async () => {
  const { pool, threads } = stubPool();
  const [options, frame] = [{ seed: 0 }, new Uint8Array(1)];
  for (let seed = 0; seed < 6; seed++) {
    options.seed = frame[0] = seed;
    void pool.call({ name: "", args: [frame, options] });
  }
  await expect(pool.call({ name: "", args: [{ deep: [() => 0] }] })).rejects.toThrow(/cloned/);
  for (let turn = 0; turn < 5; turn++) threads[1].hear({ answer: turn });
  const sent = threads.flatMap(({ requests }) => requests.map(({ args }) => [args[0][0], args[1].seed]));
  expect(sent).toEqual([0, 1, 2, 3, 4, 5].map((seed) => [seed, seed]));
});

test.each([1, 200])("aborting 200 calls through %i signals starts no thread for them", async (signals) => {
  const { pool, threads } = stubPool();
  const stoppers = Array.from({ length: signals }, () => new AbortController());
  setMaxListeners(200, stoppers[0].signal);
  const calls = Array.from({ length: 200 }, (_, at) =>
    pool.call({ name: "aborted", args: [] }, { signal: stoppers[at % signals].signal }),
  );
  void pool.call({ name: "wanted", args: [] });
  for (const stopper of stoppers) stopper.abort();
  await Promise.allSettled(calls);
  await setTimeout(1);
  expect(threads.map(({ requests }) => requests[0].name)).toEqual(["aborted", "aborted", "wanted"]);
});

test("a pool queues calls beyond its size, and replaces a thread that dies", async () => {
  const { pool, threads } = stubPool();
  const stopper = new AbortController();
  const calls = [..."abcde"].map((name) =>
    pool.call({ name, args: [] }, name === "c" ? { signal: stopper.signal } : {}),
  );
  stopper.abort("not wanted");
  threads[1].hear({ answer: "B" });
  threads[0].fail("no memory");
  const settled = Promise.allSettled(calls);
  await setTimeout(1);
  threads[1].hear({ answer: "D" });
  threads[2].hear({ failure: { name: "RangeError", message: "E" } });
  const outcomes = (await settled).map(({ value, reason }) => String(value ?? reason));
  expect(outcomes).toEqual(["no memory", "B", "not wanted", "D", "RangeError: E"]);
  expect(
    threads.map(({ requests, hasEnded = false }) => [requests.map(({ name }) => name).join(""), hasEnded]),
  ).toEqual([
    ["a", true],
    ["bd", false],
    ["e", false],
  ]);
});

test("a call borrows idle cores until it ends, and no call waits for them", async () => {
  const { pool, threads } = stubPool(3);
  const stopper = new AbortController();
  const first = pool.call({ name: "first", args: [] }, { signal: stopper.signal });
  void pool.call({ name: "second", args: [] });
  expect(threads.map(({ requests }) => requests[0].idleCores)).toEqual([2, 1]);
  for (const [help, index] of [
    ["a", 0],
    ["a", 1],
    ["b", 0],
  ])
    threads[0].hear({ help, index });
  expect(threads.slice(2).map(({ requests }) => requests.map(({ help }) => help))).toEqual([["a", "b"]]);
  void pool.call({ name: "third", args: [] });
  expect(threads[3].requests).toMatchObject([{ name: "third", idleCores: 0 }]);
  stopper.abort();
  await expect(first).rejects.toThrow(/aborted/);
  expect(threads.map(({ hasEnded }) => Boolean(hasEnded))).toEqual([true, false, true, false]);
});

test("a call outlives its helper, and the others are free again when it ends", async () => {
  const { pool, threads } = stubPool(3);
  const call = pool.call({ name: "", args: [] });
  for (const index of [0, 1]) threads[0].hear({ help: "", index });
  threads[1].fail(new Error("out of memory"));
  threads[0].hear({ answer: 7 });
  expect(await call).toBe(7);
  for (const name of ["a", "b"]) void pool.call({ name, args: [] });
  expect(threads.map(({ requests }) => requests.at(-1).name)).toEqual(["a", undefined, "b"]);
});

test("a call that borrows the idle cores gives the direct call's bytes", async () => {
  const options = { count: 12_000, quality: "draft" };
  expect(await worker.relax(options)).toEqual(direct.relax(options));
});
