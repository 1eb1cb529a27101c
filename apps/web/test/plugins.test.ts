import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { decodeImage } from "@bluenoise/core/files";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { CLI } from "../../cli/test/run.js";
import { useSite } from "./site.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const folder = mkdtempSync(`${tmpdir()}/bluenoise-site-`);
const visit = useSite(folder);

beforeAll(() => {
  const vite = [pathOf("../../../node_modules/vite/bin/vite.js"), "build", "--configLoader", "runner"];
  const env = { ...process.env, BLUENOISE_PLUGINS: "examples/plugin.js, apps/web/test/sample-plugins.js" };
  execFileSync(process.execPath, [...vite, "--minify", "false", "--outDir", folder], {
    cwd: pathOf(".."),
    env,
    stdio: "pipe",
  });
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("a sampler gets a card, a form, a view, and the download that its command writes", async () => {
  const { page, box, done, shows, look, download } = await visit();
  await page.waitForLoadState("networkidle");
  const card = page.getByRole("link", { name: /Sunflower.*Points in a disk/ });
  expect(await card.locator("img").evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
  await card.click();
  await done("500 points");
  await box("Count").fill("0");
  await shows("#option-count-error", "“Count” must be");
  await box("Count").fill("80");
  await done("80 points");
  expect((await look()).count).toBe(80);
  const words = ["--plugin", "./plugin.js", "sunflower", "--count", "80"];
  await shows("#command", `bluenoise ${words.join(" ")} -o sunflower.csv`);
  const written = execFileSync(process.execPath, [CLI, ...words], { cwd: pathOf("../../../examples") });
  // The example uses Math.sin, whose last bit differs between engines.
  const rounded = (bytes) => String(bytes).replace(/\d\.\d+/g, (number) => Number(number).toFixed(9));
  expect(rounded((await download()).bytes)).toBe(rounded(written));
});

test("a texture opens on its example, and a tool takes a dropped picture", async () => {
  const { page, done, drop, goTo, shows, download } = await visit();
  await page.getByRole("link", { name: /Plain ramp/ }).click();
  await done("12 × 12");
  await goTo("Negative");
  await shows("#option-file-error", "Choose a file");
  await drop("steps.pgm", Buffer.from("P2 3 1 255 0 90 255"));
  await done("steps.pgm: 3 × 1");
  await shows(".viewport[data-camera]");
  expect([...decodeImage((await download("png")).bytes).data]).toEqual([255, 165, 0]);
});

test("a link cannot name a module", async () => {
  for (const link of ["tool=./plugin.js", "tool=sunflower&plugin=./plugin.js"]) {
    const { shows, requested } = await visit(link);
    await shows("#alert", "This link cannot be used");
    expect(requested.filter((path) => path.startsWith("plugin.js"))).toEqual([]);
  }
});

test.each([
  ["examples/plugin.js,examples/plugin.js", '"sunflower", and that name is taken'],
  ["apps/catalogue/src/command-line.ts", "exports no plugin"],
  ["no-such-plugin.js", "Cannot find module 'no-such-plugin.js'"],
])("the build refuses the plugins %s", async (setting, message) => {
  vi.resetModules();
  vi.stubEnv("BLUENOISE_PLUGINS", setting);
  // Test files share their modules, so the next one would meet this failed import.
  onTestFinished(() => void vi.unstubAllEnvs().resetModules());
  await expect(import("../build-steps/plugins.js")).rejects.toThrow(message);
});
