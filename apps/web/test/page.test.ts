import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { DIST, useSite } from "./site.js";

const visit = useSite();

test("it opens on a finished result, from at most 150 kB, without the codecs or gpu.js", async () => {
  const { done, shows, requested } = await visit();
  await done("128 × 128");
  await shows("#figures tr", /Verdict\s*blue noise\s*white noise\s*regular pattern/);
  const files = [...new Set(requested)].map((path) =>
    readFileSync(`${DIST}/${path.replace(/#.*/, "") || "index.html"}`),
  );
  expect(files.reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThanOrEqual(150_000);
  expect(files.filter((file) => file.includes("IDAT") || file.includes("fixIntegerDivisionAccuracy"))).toHaveLength(0);
});

test("an error stands beside its field, and goes when that is mended", async () => {
  const { page, done, shows } = await visit("tool=poisson-disk&radius=0.1");
  await page.getByLabel("Radius", { exact: true }).fill("-1");
  await shows("#option-radius-error", /Radius must be .* not -1/);
  await page.getByLabel("Radius", { exact: true }).fill("0.2");
  await done();
  expect(await page.locator("[aria-invalid]").count()).toBe(0);
});

test("large work leaves the page responsive, can be cancelled, and never replaces a newer result", async () => {
  const { page, done, shows } = await visit("tool=void-and-cluster&size=8192");
  await page.getByRole("button", { name: "Cancel" }).click();
  await shows("#status", "Cancelled");
  const size = page.getByLabel("Size", { exact: true });
  await size.fill("2048");
  // Frames go on while the worker is in the middle of its work.
  await page.waitForFunction(
    () => document.querySelector("progress").value > 0.3 && !document.querySelector("progress").hidden,
  );
  await size.fill("32");
  await done("32 × 32");
  await page.waitForTimeout(2500);
  await done("32 × 32");
  await page.goto(page.url().replace(/#.*/, "#tool=poisson-disk&size=1200&radius=1"));
  await done("1,00\\d,\\d+ points");
});

test("the URL holds the options and the view", async () => {
  const first = await visit("tool=void-and-cluster&size=16&channels=2");
  await first.done();
  await first.page.getByLabel("Seed").fill("7");
  await first.shows("#command", "--seed 7");
  await first.page.getByLabel("Channel", { exact: true }).selectOption("G");
  await first.page.getByLabel("Threshold", { exact: true }).fill("90");
  await first.page.locator(".viewport").press("ArrowLeft");
  await first.page.waitForURL(/_x=/);
  const second = await visit(first.page.url().split("#")[1]);
  await second.done();
  const reds = async ({ look }) => (await look()).pixels.map(({ red }) => red).join();
  expect((await reds(second)) === (await reds(first))).toBe(true);
});

test.each([
  ["tool=<b>nothing</b>", "#alert", 'no tool "<b>nothing</b>"'],
  ["%E0%A4%A&&==", "#alert", "cannot be used"],
  [`size=${"9".repeat(9000)}`, "#alert", "limit is 8000"],
  ["size=99999", "#option-size-error", "limit"],
  ["tool=poisson-disk&size=1e9&radius=1", "#alert", "limit"],
])("a bad link gives a message (%#)", async (fragment, where, message) => {
  const { page, shows } = await visit(fragment);
  await shows(where, message);
  expect(await page.locator("#alert b").count()).toBe(0);
});

test.each([
  ["light", 1280],
  ["dark", 375],
])(
  "in %s at %d pixels, no tool has a serious axe finding or scrolls sideways",
  { timeout: 180_000 },
  async (colorScheme, width) => {
    const { page, shows } = await visit("", { colorScheme, viewport: { width, height: 800 } });
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
    for (const link of await page.locator("nav a").all()) {
      await link.press("Enter");
      await shows("nav a[aria-current]", await link.textContent());
      await shows("#status", / ms\.|Choose a file/);
      if (await page.locator(".viewport").count()) await shows("#figures table");
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      expect(
        violations
          .filter(({ impact }) => ["serious", "critical"].includes(impact))
          .map(({ id, nodes }) => `${id} ${nodes[0].html}`),
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  },
);
