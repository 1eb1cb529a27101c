import { once } from "node:events";
import { expect, test } from "vitest";
import { expectSameOnceHelped, startHelper } from "../../../tooling/repository/test/helper-threads.js";
import { spectrumMatching, stipple } from "../src/index.js";
import { relax } from "../src/relax.js";

const ramp = { width: 64, height: 48, data: Uint8Array.from({ length: 64 * 48 }, (_, at) => (at * 255) / (64 * 48)) };
const JOBS = {
  relax: (run) => relax({ count: 3000, quality: "draft" }, run),
  "relax on a thin torus": (run) => relax({ count: 500, size: [200, 1], quality: "draft" }, run),
  stipple: (run) => stipple(ramp, { method: "relax", count: 2000, grain: 0.5 }, run),
  "spectrum matching": (run) => spectrumMatching({ count: 1500, target: "green", iterations: 5 }, run),
  "the descent to a density, between walls": (run) =>
    spectrumMatching({ count: 900, density: ramp, wrap: false, iterations: 9 }, run),
  "the paper's descent": (run) =>
    spectrumMatching({ count: 700, target: "pink", method: "paper", iterations: 30 }, run),
};

test.each(Object.keys(JOBS))("threads that share %s give the points of one", async (name) => {
  expectSameOnceHelped((run) => JOBS[name](run).coordinates, [await startHelper(), await startHelper()]);
});

test.each(["relax", "stipple", "spectrum matching"])("a helper that throws in %s changes nothing", async (name) => {
  expectSameOnceHelped((run) => JOBS[name](run).coordinates, [await startHelper("throw new Error()")]);
});

test.each(Object.keys(JOBS))("after %s is cancelled, the helpers are free", async (name) => {
  const { worker } = await startHelper();
  const signal = { aborted: false };
  const onProgress = ({ fraction }) => (signal.aborted = fraction > 0.46);
  expect(() => JOBS[name]({ helpers: [worker], signal, onProgress })).toThrow(/cancelled/);
  expect(await once(worker, "message")).toEqual(["free"]);
});
