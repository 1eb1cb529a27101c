import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { loaders } from "@bluenoise/catalogue";
import { expect, test } from "vitest";
import { descriptions, jobs } from "../build-steps/catalogue.js";
import { DIST, useSite } from "./site.js";

const visit = useSite();

function expectSmall(requested) {
  const files = [...new Set(requested)].map((path) =>
    readFileSync(`${DIST}/${path.replace(/#.*/, "") || "index.html"}`),
  );
  expect(files.reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThanOrEqual(150_000);
  return files;
}

test("the first screen shows a picture for each job, in at most 150 kB", async () => {
  const { page, requested } = await visit();
  await page.waitForLoadState("networkidle");
  const widths = await page.locator(".cards img").evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth));
  expect(widths.filter(Boolean)).toHaveLength(jobs.length);
  expectSmall(requested);
});

test("a link opens on a finished result, from at most 150 kB, without the codecs or gpu.js", async () => {
  const { shows, requested } = await visit("tool=void-and-cluster&size=128");
  await shows("#status", /128 × 128 pixels in \d+ ms on 1 thread\./);
  await shows("#figures .verdict", "This is blue noise");
  await shows("#figures tr", /Verdict\s*blue noise\s*white noise\s*regular pattern/);
  const files = expectSmall(requested);
  expect(files.filter((file) => file.includes("IDAT") || file.includes("fixIntegerDivisionAccuracy"))).toHaveLength(0);
});

test("a count clears the radius, a slider remakes the result, and the seed random becomes a number", async () => {
  const { page, box, done, shows } = await visit("tool=poisson-disk&size=100&radius=9&seed=random");
  await shows("#command", /--radius 9 --seed \d+ /);
  await box("Points").fill("77");
  await done("77 points");
  expect(await box("Distance").inputValue()).toBe("");
  await page.getByRole("slider", { name: "Distance slider" }).fill("200");
  await shows("#command", /--size 100 --radius 17 --seed/);
  expect(await page.getByRole("slider", { name: "Points shown" }).count()).toBe(0);
});

test("a preset comes first, and lies under what is then typed", async () => {
  const { page, box, pick, done, shows } = await visit("tool=stipple&width=64&seed=3&count=50");
  expect(await page.locator("form h2").first().textContent()).toBe("Presets");
  await pick("Presets", "Print");
  expect(await box("Dots").getAttribute("placeholder")).toBe("120000");
  await box("Dots").fill("77");
  await done("77 points");
  await shows("#command", "--preset print --count 77 --seed 3 --width 64 -o");
  expect(await page.locator("#call").textContent()).toMatch(/stipplePhoto.*preset: "print".*count: 77/s);
  await expect.poll(() => page.url()).toContain("preset=print");
});

test("a photo and the options outlast a change of tool, and a second file is not dropped in silence", async () => {
  const { box, done, drop, goTo, shows } = await visit("tool=dither&levels=5");
  await done();
  await drop(["one.pgm", "two.pgm"], Buffer.from("P2 4 1 255 0 90 170 255"));
  await shows("#alert", "Left out: two.pgm");
  await goTo("Stipple");
  await box("Dots").fill("50");
  await done("one.pgm: 50 points");
  await goTo("Dither");
  await shows("#command", "dither one.pgm --levels 5");
});

test("an error stands beside its field, and goes when that is mended", async () => {
  const { page, box, done, shows } = await visit("tool=poisson-disk&radius=0.1");
  await box("Distance").fill("-1");
  await shows("#option-radius-error", /“Distance” must be .* not -1/);
  expect(await page.locator("#option-radius-error").textContent()).not.toContain("function");
  await box("Distance").fill("0.2");
  await done();
  expect(await page.locator("[aria-invalid]").count()).toBe(0);
});

test("large work leaves the page responsive, can be cancelled, and never replaces a newer result", async () => {
  const { page, done, shows } = await visit("tool=void-and-cluster&size=8192");
  await shows(".viewer.empty:has(progress)", "Making the first result");
  await page.getByRole("button", { name: "Cancel" }).click();
  await shows("#status", "Cancelled");
  expect(await page.getByRole("button", { name: "Download" }).isDisabled()).toBe(true);
  expect(await page.locator("#figures").count()).toBe(0);
  await page.getByRole("button", { name: "Run again" }).click();
  await shows("#status", "Working");
  const size = page.getByRole("textbox", { name: "Size" });
  await size.fill("3000");
  // Frames go on while the worker is in the middle of its work.
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0.1);
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await size.fill("32");
  // The worker of the older job is ended, so its result can never come.
  await ended;
  await done("32 × 32");
  await page.goto(page.url().replace(/#.*/, "#tool=poisson-disk&size=1200&radius=1"));
  await done("1,00\\d,\\d+ points");
});

test("the URL holds the options and the view", async () => {
  const first = await visit("tool=void-and-cluster&size=16&channels=2");
  await first.done();
  await first.box("Seed").fill("7");
  await first.shows("#command", "--seed 7");
  await first.pick("Channel", "G");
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
  const { page, shows } = await visit.again(fragment);
  await shows(where, message);
  expect(await page.locator("#alert b").count()).toBe(0);
});

test.each([{ tool: "the first screen" }, ...jobs.flatMap(({ ways }) => ways)])(
  "in light at 1280 pixels and in dark at 390, $tool has no serious axe finding, and hides no control or result",
  async ({ tool, link }) => {
    const { page, shows } = await visit.again(link ?? "");
    if (!(await page.evaluate(() => "axe" in globalThis)))
      await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
    if (link) await shows("#command", `bluenoise ${tool} `);
    await page.locator("#figures", { hasText: "Measuring" }).waitFor({ state: "detached" });
    await page.locator("details").evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
    for (const [colorScheme, width] of [
      ["dark", 390],
      ["light", 1280],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await page.evaluate(() => document.querySelector(".panel")?.scrollTo(0, 1e5));
      // Listing the elements that pass would take most of the time.
      const faults = await page.evaluate(async () =>
        (await globalThis.axe.run({ resultTypes: ["violations"] })).violations
          .filter(({ impact }) => ["serious", "critical"].includes(impact))
          .map(({ id, nodes }) => `${id} ${nodes[0].html}`),
      );
      expect(faults).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const isOffScreen = (all) =>
        all
          .filter((control) => control.getBoundingClientRect().right > globalThis.innerWidth)
          .map(({ outerHTML }) => outerHTML);
      expect(await page.locator("a, button, input, select").evaluateAll(isOffScreen)).toEqual([]);
      for (const part of link ? [".viewport", "button.primary"] : []) {
        const { x, y, width: across, height } = await page.locator(part).first().boundingBox();
        expect([x >= 0, y >= 0, x + across <= width, y + height <= 800], part).not.toContain(false);
      }
    }
  },
);

test("every tool has a job", () => {
  expect(jobs.flatMap(({ ways }) => ways.map(({ tool }) => tool)).sort()).toEqual([...loaders.keys()].sort());
});

test("the groups, the presets and the dropped files name only options that their tool has", async () => {
  for (const { name, options, groups, starters, takes } of descriptions) {
    const named = [
      ...groups.flatMap((group) => group.options),
      ...Object.values(takes),
      ...starters.flatMap(({ texts, small }) => Object.keys({ ...texts, ...small })),
    ];
    expect(
      options.map((info) => info.name),
      name,
    ).toEqual(expect.arrayContaining(named));
  }
});

async function opensResult(link, command) {
  const { done, shows } = await visit.again(link);
  await done();
  await shows("#command", command);
  await shows(".viewport[data-camera]");
}

// Never edit these: a release wrote them.
test.each([
  ["size=16", "void-and-cluster --size 16 -o void-and-cluster.png"],
  [
    "tool=void-and-cluster&size=16x8&channels=2&_channel=G&_threshold=90&_tiled=1&_bits=16&_format=json",
    "void-and-cluster --size 16x8 --channels 2 --depth 16 -o void-and-cluster.json",
  ],
  ["tool=poisson-disk&size=50&radius=4&wrap=1,0&_first=20&_zoom=1&_x=3&_y=4", "--size 50 --wrap 1,0 --radius 4 -o"],
  ["tool=progressive&size=32&_view=world&_map=0001112&_drag-to=paint+dense", "--size 32 -o progressive.png"],
  ["tool=dither&levels=4", "dither photo.png --levels 4 -o dither.png"],
])("the link %s of 1.0.0 opens its result", opensResult);

// Never edit these either.
test.each([
  ["tool=vector-mask&size=32&values=disk&frames=8&_view=render", "vector-mask --size 32 --values disk --frames 8"],
  ["tool=dither&palette=pico-8&method=search&width=120&_sample=lake.png", "--palette pico-8"],
  ["tool=stipple&method=relax&linear=false&gamma=1.3&count=300&paper=a4&_sample=lake.png", "--paper a4"],
  ["tool=best-candidate&size=3x2&count=150&_format=geojson", "--count 150"],
  ["tool=relax&size=3x2&count=150&quality=draft", "--quality draft"],
  ["tool=threshold&level=0.08", "--level 0.08"],
  ["tool=scatter&region=-96,-64,192,128&class=tree:6..40:2.4,bush:4..14:1.2&_map=meadow", "--class tree:6..40:2.4"],
  ["tool=surface&mesh=torus&count=300", "surface --mesh torus --count 300"],
  ["tool=spectrum-matching&size=3x2&count=250&target=green", "--target green"],
  ["tool=void-and-cluster&size=16&_frames=4&_shifts=loop&_atlas=1", "--frames 4"],
])("the link %s of 1.1.0 opens its result", opensResult);

// Nor these.
test.each([
  ["tool=coloured-mask&size=32&colour=green&period=4", "coloured-mask --size 32 --colour green --period 4"],
  ["tool=sequence&count=64&values=disk&_format=glsl", "sequence --count 64 --values disk -o sequence.glsl"],
  ["tool=dither&preset=spectra-6&width=60&rotate=90&_sample=lake.png", "--preset spectra-6"],
  ["tool=dither&colours=4&width=60&_sample=lake.png", "--colours 4"],
  ["tool=stipple&preset=plotter&dotSize=3mm&width=120&_sample=lake.png", "--preset plotter"],
  ["tool=surface&mesh=torus&count=100&inside=true", "--inside"],
  ["tool=thin&count=150", "--count 150"],
])("the link %s of 1.2.0 opens its result", opensResult);
