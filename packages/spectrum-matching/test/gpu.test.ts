import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GPU } from "gpu.js";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { viteEmbedWasm } from "../../../tooling/presets/embed-wasm.js";
import { launchBrowser, openPage } from "../../../tooling/repository/browser.js";
import { spectrumMatching, spectrumMatchingAsync } from "../src/index.js";
import { CASES, compareBackends } from "./backends.js";

function expectAgreement(name, { misses, neighbours }) {
  // In single precision a pair now and then falls into the next bin, where the slope is another.
  const limits = { error: 1e-3, radii: 1e-4, convolvedHistogram: 1e-4, gradient: 0.01, update: 0.02 };
  for (const [part, limit] of Object.entries(limits)) expect(misses[part], part).toBeLessThan(limit);
  expect(neighbours).toBeGreaterThan(name === "crowded" ? 1000 : 10);
}

test.each(Object.keys(CASES))("on gpu.js's fallback the kernels give the CPU's result: %s", async (name) => {
  expectAgreement(name, await compareBackends(new GPU({ mode: "cpu" }), name));
});

test("in Node, gpu says which mode ran, and auto is the CPU", async () => {
  const messages = [];
  const options = { count: 100, iterations: 5, resolution: 24 };
  await spectrumMatchingAsync({ ...options, backend: "gpu" }, { onMessage: (message) => messages.push(message) });
  expect(messages).toEqual([expect.stringMatching(/fallback, mode cpu/)]);
  expect(await spectrumMatchingAsync(options)).toEqual(spectrumMatching(options));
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
    await page.goto(url);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(outDir, { recursive: true });
    expect(faults).toEqual([]);
  });

  test.for(["webgl2", "webgpu"].flatMap((mode) => Object.keys(CASES).map((name) => [mode, name])))(
    "on %s the kernels give the CPU's result: %s",
    { timeout: 180_000 },
    async ([mode, name], { skip }) => {
      if (mode === "webgpu")
        skip(!(await page.evaluate(async () => Boolean(await navigator.gpu?.requestAdapter()))), "no WebGPU adapter");
      expectAgreement(
        name,
        await page.evaluate(
          ([mode, name]) => globalThis.compareBackends(new globalThis.Gpu({ mode }), name),
          [mode, name],
        ),
      );
    },
  );

  test("a whole run on WebGL2 converges, auto passes over a software GPU, and the CPU gives Node's bytes", async () => {
    const options = { count: 200, target: "green", resolution: 32 };
    const [onGpu, onAuto] = await page.evaluate(async (options) => {
      const results = [];
      for (const backend of ["gpu", "auto"]) {
        const heard = { messages: [], errors: [] };
        const run = {
          onMessage: (text) => heard.messages.push(text),
          onProgress: (at) => at.error && at.fraction <= 0.45 && heard.errors.push(at.error),
        };
        results.push({
          coordinates: [...(await globalThis.spectrumMatchingAsync({ ...options, backend }, run)).coordinates],
          ...heard,
        });
      }
      return results;
    }, options);
    expect(onGpu.messages).toEqual([expect.stringContaining("WebGL2")]);
    expect(onGpu.errors.at(-1)).toBeLessThan(onGpu.errors[0] / 5);
    expect(onAuto).toMatchObject({ messages: [], coordinates: [...spectrumMatching(options).coordinates] });
  });
});
