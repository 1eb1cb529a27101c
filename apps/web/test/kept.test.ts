// What the user chose is kept, or the page says what changed.

import { encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { workspace } from "../../cli/test/run.js";
import { useSite } from "./site.js";

const visit = useSite();
const ramp = (width, height) =>
  encodePng({ width, height, channels: 1, data: new Uint8Array(width * height).map((_, at) => 3 * (at % width)) });
const PHOTO = ramp(80, 20);

test("a photo, a palette and a preset outlast a reload on another job, and the photo's turn and tones go along", async () => {
  const { page, box, drop, goTo, open, pick, shows } = await visit("tool=stipple&count=50&width=40");
  await shows("#command", "stipple");
  await open("tool=dither&width=40&rotate=90&gamma=2");
  await drop("mine.png", PHOTO);
  await drop("inks.txt", Buffer.from(";paint.net Palette File\nFF000000\nFFFF8800\nFFFFFFFF\n"));
  await shows("#status", "inks.txt is taken for “Palette”");
  await pick("Presets", "Pixel art");
  const command = /dither mine.png --preset pixel-art --palette inks.txt --width 40 --rotate 90 --gamma 2 -o/;
  await shows("#command", command);
  await shows(".presets .help", "Your own choices stay over it: “Width”, “Palette”");
  await goTo("Stipple");
  await shows("#command", /stipple mine.png .*--rotate 90 --gamma 2/);
  await page.reload();
  await box("Pen or dot size").fill("3mm");
  await shows("#status", "“Paper” is now a4");
  await pick("Presets", "Plotter");
  await shows("#command", /mine.png --preset plotter .*--dot-size 3mm --paper a4/);
  await goTo("Dither");
  await shows("#command", command);
  await open("tool=dither&levels=4");
  await shows("#command", "dither mine.png --levels 4 -o");
});

test("a value that the user picks stays over a preset, also if it is the example's, and after a reload", async () => {
  const { page, box, pick, shows } = await visit("tool=dither&width=40&method=search");
  await pick("Ready palettes", "PICO-8");
  await page.reload();
  await pick("Presets", "E-paper");
  await shows("#command", "--preset e-paper --palette pico-8 --width 40 -o");
  await pick("Presets", "PICO-8");
  await box("Width").fill("720");
  await pick("Presets", "Pixel art");
  await shows("#command", "--preset pixel-art --width 720 -o");
});

test("a link to a sample works over a kept table, and Back returns to that", async () => {
  const { page, done, drop } = await visit("tool=thin&count=1");
  await done();
  await drop("mine.csv", Buffer.from("x,y\n500,500\n900,100\n"));
  await done("mine.csv");
  await page.evaluate(() => (location.hash = "tool=thin&radius=900km&_sample=records.csv"));
  await done("This link takes the place of your earlier options");
  await page.goBack();
  await done("mine.csv");
  // Version 1.2 left entries of this form.
  await page.evaluate(() => history.replaceState({ depth: 1, files: history.state.files, more: [] }, ""));
  await page.reload();
  await done("mine.csv");
});

test("file options are steps, and redo outlasts a reload", async () => {
  const { page, pick, shows } = await visit("tool=void-and-cluster&size=8");
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await page.getByText("File options").click();
  await pick("Bits for each value", "16");
  await page.getByLabel("Frames of animation").fill("8");
  await shows("#command", "--size 8 --depth 16 --frames 8 -o");
  await press("Undo");
  await shows("#command", "--size 8 --depth 16 -o");
  await press("Undo");
  await shows("#command", "--size 8 -o");
  await page.reload();
  await press("Redo");
  await shows("#command", "--size 8 --depth 16 -o");
  await press("Redo");
  await shows("#command", "--size 8 --depth 16 --frames 8 -o");
});

test("a file that is saved again on disk is used as it was, and the command does not write over it", async () => {
  const { page, box, done, download, shows } = await visit("tool=dither&width=40");
  const place = workspace();
  place.write("dither.png", PHOTO);
  await page.locator("input[type=file]").first().setInputFiles(`${place.cwd}/dither.png`);
  await done("dither.png: 40 × 10");
  place.write("dither.png", ramp(80, 80));
  await box("Width").fill("20");
  await done("dither.png: 20 × 5");
  await shows("#command", "dither dither.png --width 20 -o dither-2.png");
  expect((await download()).name).toBe("dither-2.png");
});

test("an option that gives way is named, and comes back when it can", async () => {
  const { page, box, done, drop, open, pick, shows } = await visit("tool=poisson-disk&size=300x200&radius=20");
  await box("Points").pressSequentially("50");
  await done("“Distance” is set aside.*50 points");
  await drop("photo.png", PHOTO);
  await done("“Points” is set aside.*Changed to suit photo.png: “Size”, “Distance”");
  await drop("square.png", ramp(80, 80));
  await shows("#command", "--size 300x300 --radius 5..20 --radius-map square.png");
  await page.getByRole("button", { name: "Remove square.png" }).click();
  await done("“Points” is back.*50 points");
  await box("Points").fill("");
  await shows("#command", "--size 300x200 --radius 20 -o");

  await open("tool=surface&mesh=torus&count=50&materials=true");
  await page.getByLabel("Fill the inside").check();
  await shows("#status", "is set aside");
  await page.reload();
  await page.getByLabel("Fill the inside").uncheck();
  await shows("#command", "--count 50 --materials");
  await pick("Presets", "Inside");
  await pick("Presets", "On top");
  await shows("#status", "“Colours and parts” is back");

  await open("tool=spectrum-matching&count=100");
  await pick("Presets", "Streaks");
  await shows("#command", "--stretch 3");
  await page.locator(".curve").press("ArrowUp");
  await shows("#status", "“Stretch” is set aside");
  await shows("#command", "--count 100 --target - -o");
});

test("the part of a photo that a panel keeps is dragged, or moved by keys", async () => {
  const { page, done, drop, download, shows } = await visit("tool=dither&preset=waveshare-4-grey&size=16x16");
  await done();
  await drop("mine.png", PHOTO);
  const focus = page.getByRole("application", { name: "The part to keep" });
  await page.locator(".focus canvas[height='75']").waitFor();
  await focus.dragTo(focus, { sourcePosition: { x: 150, y: 30 }, targetPosition: { x: 225, y: 10 } });
  await shows("#command", "--focus 75,50");
  const [frame, whole] = await Promise.all([focus.locator("i").boundingBox(), focus.boundingBox()]);
  expect([frame.x - whole.x, frame.width, frame.height]).toEqual([187.5, 75, 75]);
  const { bytes } = await download("bin");
  await focus.press("ArrowLeft");
  await shows("#command", "--focus 70,50");
  await done();
  expect((await download("bin")).bytes).not.toEqual(bytes);
});
