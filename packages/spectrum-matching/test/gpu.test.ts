import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GPU } from "gpu.js";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { viteEmbedWasm } from "../../../tooling/presets/embed-wasm.js";
import { launchBrowser, openPage } from "../../../tooling/repository/browser.js";
import { spectrumMatching, spectrumMatchingAsync, stippleAsync, targetSpectrum } from "../src/index.js";
import * as choosing from "../src/matching/gpu/auto.js";
import * as opening from "../src/matching/gpu/open-gpu.js";
import { periodogramOf } from "../src/shared/frequencies.js";
import * as comparisons from "./backends.js";

const COMPARISONS = [
  ...Object.keys(comparisons.DESCENT_CASES).map((name) => ["compareDescents", name]),
  ...Object.keys(comparisons.PERIODOGRAM_CASES).map((name) => ["comparePeriodograms", name]),
];
/** Just enough work for auto to take a GPU, with few points. */
const LONG = { count: 400, method: "paper", iterations: 300, neighbourhood: 10, resolution: 16, sigma: 0.5 };

function expectAgreement(name, { misses, neighbours, gradient, shareOfError }) {
  if (!misses) {
    expect(gradient).toBeLessThan(0.003);
    // The error that a GPU reports leaves out the costs of the core and of spikes, and only one case has neither.
    expect(shareOfError).toBeGreaterThan(name === "odd" ? 0.999 : 0.8);
    return expect(shareOfError).toBeLessThan(1.001);
  }
  // In single precision a pair now and then falls into the next bin, where the slope is another.
  const limits = { error: 1e-3, radii: 1e-4, residual: name === "steep" ? 0.01 : 1e-3 };
  for (const [part, miss] of Object.entries(misses)) expect(miss, part).toBeLessThan(limits[part] ?? 0.015);
  expect(neighbours).toBeGreaterThan(name === "crowded" ? 1000 : 10);
}

test.each(COMPARISONS)("on gpu.js's fallback the kernels give the CPU's result: %s, %s", async (compare, name) => {
  expectAgreement(name, await comparisons[compare](new GPU({ mode: "cpu" }), name));
});

describe("a whole run on gpu.js's fallback", () => {
  const SIDE = 16;
  const both = async (options) => {
    const all = { count: SIDE * SIDE, size: SIDE, resolution: 32, ...options };
    return [await spectrumMatchingAsync({ ...all, backend: "gpu" }), spectrumMatching(all)];
  };

  test.each(["green", "red"])("matches %s as closely as the CPU", async (target) => {
    const wanted = targetSpectrum({ target });
    const [onGpu, onCpu] = (await both({ target })).map(({ coordinates }) => {
      const rings = Array.from({ length: 9 }, () => []);
      const visit = (power, fx, fy) => rings[Math.floor((Math.hypot(fx, fy) * SIDE) / 3)]?.push(power - wanted(fx, fy));
      periodogramOf(coordinates, [SIDE, SIDE], 2)(visit);
      return Math.hypot(...rings.map((misses) => misses.reduce((a, b) => a + b) / misses.length));
    });
    expect(onGpu).toBeLessThan(Math.max(0.02, 2 * onCpu));
  });

  test("keeps blue's least distance", async () => {
    const [onGpu, onCpu] = (await both({})).map(({ coordinates: all }) => {
      const apart = (a, b) => Math.min(Math.abs(all[a] - all[b]), SIDE - Math.abs(all[a] - all[b]));
      let least = Infinity;
      for (let a = 0; a < all.length; a += 2)
        for (let b = 0; b < a; b += 2) least = Math.min(least, Math.hypot(apart(a, b), apart(a + 1, b + 1)));
      return least;
    });
    expect(onGpu).toBeGreaterThan(0.95 * onCpu);
  });

  test("keeps stipples off white, and says that the GPU made them", async () => {
    const image = { width: 2, height: 1, data: Uint8Array.of(0, 255) };
    const { coordinates, source } = await stippleAsync(image, { count: 50, backend: "gpu" });
    expect(coordinates.filter((x) => !(x >= 0 && x < 1))).toHaveLength(0);
    expect(source.options.backend).toBe("gpu");
  });
});

describe("auto", () => {
  afterEach(() => vi.restoreAllMocks());
  const run = async (options) => {
    const messages = [];
    return { ...(await spectrumMatchingAsync(options, { onMessage: (text) => messages.push(text) })), messages };
  };
  const offerCard = (fault) =>
    vi.spyOn(opening, "openFastGpu").mockResolvedValue({ gpu: new GPU({ mode: "cpu" }), message: "On a card.", fault });

  test("is the CPU in Node, even where there is WebGPU", async () => {
    const requestAdapter = vi.fn(async () => ({ info: { vendor: "a maker of cards" } }));
    vi.stubGlobal("navigator", { gpu: { requestAdapter } });
    const result = await run(LONG).finally(() => vi.unstubAllGlobals());
    expect(result).toEqual({ ...spectrumMatching(LONG), messages: [] });
    expect(requestAdapter).not.toHaveBeenCalled();
  });

  test("leaves a card alone for little work", async () => {
    const open = offerCard();
    expect((await run({ count: 4000, iterations: 60, density: () => 1 })).source.options.backend).toBe("auto");
    expect(open).not.toHaveBeenCalled();
  });

  test.each([
    ["fails", () => "it is out of memory", "The GPU failed (it is out of memory)"],
    ["is slow", undefined, "The GPU is slower than the CPU"],
  ])("starts again on the CPU if the card %s", async (_, fault, reason) => {
    offerCard(fault);
    let time = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (time += 1000));
    const messages = ["On a card.", `${reason}, so this starts again on the CPU.`];
    expect(await run(LONG)).toEqual({ ...spectrumMatching(LONG), messages });
  });

  test("records that a fast card made the points", async () => {
    offerCard();
    vi.spyOn(performance, "now").mockReturnValue(0);
    vi.spyOn(choosing, "isWorthAGpu").mockReturnValue(true);
    expect(await run({ ...LONG, iterations: 20 })).toMatchObject({
      messages: ["On a card."],
      source: { options: { backend: "gpu" } },
    });
  });
});

describe("in Chromium", () => {
  const outDir = mkdtempSync(join(tmpdir(), "bluenoise-gpu-"));
  let browser, page, faults, url;
  beforeAll(async () => {
    await build({
      configFile: false,
      logLevel: "error",
      plugins: [viteEmbedWasm],
      root: fileURLToPath(new URL("page", import.meta.url)),
      build: { outDir, emptyOutDir: true },
    });
    browser = await launchBrowser();
    ({ page, faults, url } = await openPage(browser, outDir, "/"));
  });
  beforeEach(() => page.goto(url));
  afterAll(async () => {
    await browser?.close();
    rmSync(outDir, { recursive: true });
    expect(faults).toEqual([]);
  });

  const hasWebGpu = () => page.evaluate(async () => Boolean(await navigator.gpu?.requestAdapter()));
  const hideWebGpu = () => page.evaluate(() => Object.defineProperty(navigator, "gpu", { value: undefined }));
  /** `breaks` names what is done to the GPU once the work is under way. */
  const runInPage = (options, breaks) =>
    page.evaluate(
      async ([options, breaks]) => {
        const contexts = [];
        const { getContext } = OffscreenCanvas.prototype;
        OffscreenCanvas.prototype.getContext = function (...args) {
          return contexts[contexts.push(getContext.apply(this, args)) - 1];
        };
        const { device } = /device|memory/.test(breaks) ? await globalThis.Gpu.WebGPUContext.acquire() : {};
        const breakIt = {
          context: () => contexts[0].getExtension("WEBGL_lose_context")?.loseContext(),
          device: () => device.destroy(),
          memory: () => {
            const error = new GPUOutOfMemoryError("out of memory");
            device.onuncapturederror = null;
            device.dispatchEvent(new GPUUncapturedErrorEvent("uncapturederror", { error }));
          },
        }[breaks];
        const messages = [];
        const run = { onMessage: (text) => messages.push(text), onProgress: ({ error }) => error && breakIt?.() };
        return globalThis.spectrumMatchingAsync(options, run).then(
          ({ coordinates }) => ({ messages, coordinates: [...coordinates] }),
          ({ message }) => ({ messages, error: message }),
        );
      },
      [options, breaks],
    );

  test.for(["webgl2", "webgpu"].flatMap((mode) => COMPARISONS.map((comparison) => [mode, ...comparison])))(
    "on %s the kernels give the CPU's result: %s, %s",
    { timeout: 180_000 },
    async ([mode, compare, name], { skip }) => {
      skip(mode === "webgpu" && !(await hasWebGpu()), "no WebGPU adapter");
      const inPage = ([mode, compare, name]) => globalThis[compare](new globalThis.Gpu({ mode }), name);
      expectAgreement(name, await page.evaluate(inPage, [mode, compare, name]));
    },
  );

  const SHORT = { count: 20, iterations: 20, resolution: 16, sigma: 0.5, backend: "gpu" };

  test.for([
    ["device", /failed .*lost/],
    ["memory", /failed .out of memory/],
  ])("gpu takes WebGPU first, and trouble with its %s is an error", async ([breaks, error], { skip }) => {
    skip(!(await hasWebGpu()), "no WebGPU adapter");
    const messages = [expect.stringContaining("on WebGPU (")];
    expect(await runInPage(SHORT, breaks)).toEqual({ messages, error: expect.stringMatching(error) });
  });

  test("without WebGPU gpu takes WebGL2, and a lost context is an error", async () => {
    await hideWebGpu();
    const messages = [expect.stringMatching(/on WebGL2, which is slower/)];
    expect(await runInPage(SHORT, "context")).toEqual({ messages, error: expect.stringMatching(/context was lost/) });
  });

  test("many runs leave the page's own canvas alone", async () => {
    await hideWebGpu();
    const isLost = await page.evaluate(async (options) => {
      const own = document.createElement("canvas").getContext("webgl2");
      for (let run = 0; run < 18; run++) await globalThis.spectrumMatchingAsync({ ...options, iterations: 0 });
      for (let run = 0; run < 18; run++) await globalThis.spectrumMatchingAsync({ ...options, backend: "auto" });
      return own.isContextLost();
    }, SHORT);
    expect(isLost).toBe(false);
  });

  test("auto passes over a GPU in software, starts again after losing a card, and gives Node's bytes", async ({
    skip,
  }) => {
    const coordinates = [...spectrumMatching(LONG).coordinates];
    expect(await runInPage(LONG)).toEqual({ messages: [], coordinates });
    skip(!(await hasWebGpu()), "no WebGPU adapter");
    await page.evaluate(() => {
      Object.defineProperty(GPUAdapter.prototype, "info", { value: { vendor: "a card", isFallbackAdapter: false } });
    });
    const messages = [expect.stringContaining("WebGPU (a card)"), expect.stringMatching(/lost.*again on the CPU/)];
    expect(await runInPage(LONG, "device")).toEqual({ messages, coordinates });
  });
});
