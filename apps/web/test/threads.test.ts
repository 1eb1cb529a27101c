import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../../tooling/repository/browser.js";

const CLI = fileURLToPath(new URL("../../cli/dist/bluenoise.js", import.meta.url));

test("as `pnpm web` serves it, the page shares a job among threads, and saves the command's bytes", async () => {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const server = await preview({ root, configLoader: "runner", logLevel: "error", preview: { port: 0 } });
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 });
    const { postMessage } = Worker.prototype;
    globalThis.helpers = new Set();
    Worker.prototype.postMessage = function (message) {
      if (message.help?.memory.buffer instanceof SharedArrayBuffer) globalThis.helpers.add(this);
      postMessage.call(this, message);
    };
  });
  await page.goto(`${server.resolvedUrls.local[0]}#tool=relax&count=25000&quality=draft`);
  await page.locator("#status", { hasText: / in \d+ ms on 3 threads/ }).waitFor({ timeout: 50_000 });
  expect(await page.evaluate(() => globalThis.helpers.size)).toBe(2);
  await page.getByLabel("Format").selectOption("npy");
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  const line = "relax --count 25000 --quality draft --threads 1 --format npy";
  expect(readFileSync(await file.path()).equals(execFileSync(process.execPath, [CLI, ...line.split(" ")]))).toBe(true);
});
