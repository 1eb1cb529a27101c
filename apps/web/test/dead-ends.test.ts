// What happens to dropped files, and to the options and the history round them.

import { createRandom } from "@bluenoise/core";
import { encodePng, encodeTexturePng } from "@bluenoise/core/png";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { jobs } from "../build-steps/catalogue.js";
import { useSite } from "./site.js";

const visit = useSite();
const linkOfTool = (name) => jobs.flatMap(({ ways }) => ways).find(({ tool }) => tool === name).link;

const text = (content) => Buffer.from(content);
const random = createRandom(1);
const PHOTO = encodePng({
  width: 80,
  height: 20,
  channels: 1,
  data: new Uint8Array(1600).map((_, at) => 3 * (at % 80)),
});
const RING = "[[[-75,40],[-73,40],[-73,41.5],[-75,40]]]";
const FILES = {
  "photo.png": PHOTO,
  "mask.png": encodeTexturePng(voidAndCluster({ size: 32 })),
  "map.geojson": text(`{"type":"Polygon","coordinates":${RING}}`),
  "model.obj": text("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"),
  "cloud.xyz": text(Array.from({ length: 40 }, () => [0, 1, 2].map(() => random.float()).join(" ")).join("\n")),
  "far.csv": text(
    ["x,y", ...Array.from({ length: 30 }, () => [900 + 50 * random.float(), 40 * random.float()])].join("\n"),
  ),
  "inks.hex": text("000000\nff8800\nffffff\n"),
  "swatches.png": encodePng({
    width: 24,
    height: 8,
    channels: 1,
    data: new Uint8Array(192).map((_, at) => 120 * ((at >> 3) % 3)),
  }),
  "quarters.png": encodePng({
    width: 6,
    height: 4,
    channels: 1,
    data: new Uint8Array(24).map((_, at) => 120 * Math.floor(at / 12) + 60 * Number(at % 6 > 2)),
  }),
  "wedge.png": encodePng({
    width: 192,
    height: 64,
    channels: 1,
    data: new Uint8Array(192 * 64).map((_, at) => 120 * ((at >> 6) % 3)),
  }),
  "sprite.png": encodePng({
    width: 4,
    height: 4,
    channels: 1,
    data: new Uint8Array(16).map((_, at) => (at % 5 ? 0 : 15 * at)),
  }),
  "row.png": encodePng({ width: 4, height: 1, channels: 1, data: Uint8Array.of(0, 255, 40, 200) }),
  "sites.csv": text("Site,Lat_DD,Long_DD\na,51.2,4.1\nb,50.3,5.5\nc,49.9,3.8\n"),
};

test("a file on the first screen opens its likely job, which works", async () => {
  const { page, done, drop, shows } = await visit();
  for (const [name, command, heading] of [
    ["photo.png", "dither photo.png --palette pico-8 --method search -o", "Dither a photo"],
    ["mask.png", "analyze mask.png", "Check a file"],
    ["map.geojson", /poisson-disk --count 1500 --polygon map.geojson/, "Scatter points"],
    ["model.obj", "surface --mesh model.obj", "Cover a mesh"],
    ["cloud.xyz", "thin cloud.xyz --count 10", "Thin a cloud"],
    ["sites.csv", "thin sites.csv", "Thin a cloud"],
    ["far.csv", "analyze mask.png far.csv", "Check a file"],
    ["inks.hex", "photo.png --palette inks.hex", "Dither a photo"],
    ["swatches.png", "photo.png --palette swatches.png", "Dither a photo"],
    ["row.png", "photo.png --palette row.png", "Dither a photo"],
    ["wedge.png", "dither wedge.png", "Dither a photo"],
    ["sprite.png", "dither sprite.png", "Dither a photo"],
    ["quarters.png", "dither quarters.png", "Dither a photo"],
  ]) {
    await shows(".cards");
    await drop(name, FILES[name]);
    await shows("#command", command);
    await done();
    expect(await page.locator("h1").textContent()).toBe(heading);
    await page.locator(".brand").click();
  }
});

test("a picture on a mesh is its density, unless the model names it", async () => {
  const { drop, shows } = await visit("tool=surface&mesh=torus&count=50");
  await shows("#result");
  await drop("a.obj", text("# wood.png\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n"));
  await drop("wood.png", PHOTO);
  await shows("[data-takes=mesh]", "With wood.png");
  await drop("swatches.png", FILES["swatches.png"]);
  await shows("#command", "--density swatches.png");
});

test("the other jobs for a dropped photo are offered", async () => {
  const { drop, pick, shows } = await visit("tool=void-and-cluster&size=16");
  await shows("#command", "void-and-cluster");
  await drop("photo.png", PHOTO);
  await pick("Other uses of the file", "Check a file");
  await shows("#figures .verdict", "not a mask");
});

test.each([
  ["poisson-disk", "map.geojson", "--count 1500 --polygon map.geojson"],
  ["poisson-disk", "photo.png", "--size 300x75 --radius 1.5..6 --radius-map photo.png"],
  ["poisson-disk", "far.csv", "--count 60 --initial far.csv"],
  ["best-candidate", "photo.png", "--size 3x0.75"],
  ["best-candidate", "far.csv", "--count 1500 --initial far.csv"],
  ["relax", "far.csv", "--count 30"],
])("in the example of %s, the options give way to %s, and the page says so", async (tool, name, command) => {
  const { done, drop, shows } = await visit(linkOfTool(tool));
  await done();
  await drop(name, FILES[name]);
  await shows("#command", command);
  await shows("#status", `Changed to suit ${name}`);
});

test("a distance with a unit replaces the example's size by the Earth", async () => {
  const { box, done, shows } = await visit(linkOfTool("poisson-disk"));
  await box("Distance").fill("900km");
  await shows("#command", "poisson-disk --radius 900km");
  await done();
  await shows("#figures .verdict", /closer than (899|900) km/);
});

test("undo and redo go through options and files, and a change of the view is no step", async () => {
  const { page, box, done, drop, shows } = await visit("tool=dither&levels=5");
  const button = (name) => page.getByRole("button", { name, exact: true });
  await done();
  expect(await button("Undo").isDisabled()).toBe(true);
  // With the clock stopped, these are one step however busy the machine is.
  await page.clock.setFixedTime(0);
  await box("Levels").pressSequentially("1");
  await box("Levels").fill("3");
  await drop("mine.png", PHOTO);
  await done("mine.png");
  await button("Zoom in").click();
  await button("Undo").click();
  await shows("#command", "photo.png --levels 3");
  await page.goBack();
  await shows("#command", "photo.png --levels 5");
  expect(await button("Undo").isDisabled()).toBe(true);
  await page.goForward();
  await shows("#command", "photo.png --levels 3");
  await page.keyboard.press("Control+Shift+Z");
  await shows("#command", "mine.png --levels 3");
  expect(await button("Redo").isDisabled()).toBe(true);
});

test("a reload keeps the user's file, or says that it is gone, and so does a link elsewhere", async () => {
  const { page, done, drop, shows } = await visit("tool=dither&levels=5");
  await done();
  await drop("mine.png", PHOTO);
  await done("mine.png");
  await page.reload();
  await done("mine.png");
  await (await visit(page.url().split("#")[1])).shows("#alert", "made with a file for “Photo”");

  await page.clock.setFixedTime(Date.now() + 2 * 24 * 3600 * 1000);
  // The first visit on a later day finds the file, and forgets it.
  await page.reload();
  await done("mine.png");
  await page.reload();
  await shows("#alert", "has not kept mine.png");
});

test.each(["dither", "stipple", "surface", "thin", "scatter", "sequence", "coloured-mask"])(
  "each preset of %s has a picture of its own",
  async (tool) => {
    const { page, shows } = await visit.again(
      linkOfTool(tool)
        .replace(/class=[^&]*/, "spacing=6")
        .replace("width=720", "width=60&count=99")
        .replace(/(dither.*)&count=99/, "$1"),
    );
    await shows(".presets [aria-busy=false]");
    const pictures = await page
      .locator(".presets canvas")
      .evaluateAll((all) => all.map((canvas) => canvas.width && canvas.toDataURL()));
    expect(pictures).not.toContain(0);
    // Four presets differ from another only in their driver's codes, which a picture does not show.
    expect(new Set(pictures).size).toBe(pictures.length - (tool === "dither" ? 4 : 0));
  },
);

test("the presets show the user's photo, and one for a panel clears the palette and opens the panel's group", async () => {
  const { page, box, drop, pick, shows } = await visit("tool=dither&palette=pico-8&width=60");
  const picture = () =>
    page
      .locator(".presets canvas")
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  await shows(".presets [aria-busy=false]");
  const ofSample = await picture();
  await drop("mine.png", PHOTO);
  await expect.poll(picture, { timeout: 30_000 }).not.toBe(ofSample);
  expect(await box("Exact size").isVisible()).toBe(false);
  await pick("Presets", "E-paper");
  await shows("#command", "dither mine.png --preset e-paper --width 60 -o");
  expect(await box("Exact size").isVisible()).toBe(true);
});
