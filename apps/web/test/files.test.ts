import { spawnSync } from "node:child_process";
import {
  allPointFormats,
  decodeImage,
  encodeTextureFiles,
  pointSourceFormats,
  textureFormats,
} from "@bluenoise/core/files";
import { encodePng, encodeTexturePng } from "@bluenoise/core/png";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { glbOf, model, QUARTERS_PNG, textured } from "../../../tooling/repository/test/readers/samples/gltf-models.js";
import { CLI, workspace } from "../../cli/test/run.js";
import { useSite } from "./site.js";

const visit = useSite();
/** Looking at fewer pixels, of a mesh that stands still, is far quicker. */
const SMALL = { viewport: { width: 800, height: 500 }, reducedMotion: "reduce" };

/** A PNG's pixels as RGBA, as the deflater and the channels kept may differ, also in a report; any other file as it is. */
function content(name, bytes) {
  if (name.endsWith(".html"))
    return String(bytes).replace(/base64,([\w+/=]+)/g, (_, png) => content(".png", Buffer.from(png, "base64")));
  if (!name.endsWith(".png")) return Buffer.from(bytes).toString("base64");
  const { channels, data } = decodeImage(bytes);
  const sample = (i) =>
    i % 4 < 3
      ? data[(i >> 2) * channels + (channels < 3 ? 0 : i % 4)]
      : channels % 2
        ? 255
        : data[((i >> 2) + 1) * channels - 1];
  return Buffer.from(Uint16Array.from({ length: (4 * data.length) / channels }, (_, i) => sample(i)).buffer).toString(
    "base64",
  );
}

/** Downloads the file, runs the command that the page shows, and compares the two. */
async function expectSameAsCommand({ page, download }, format, place = workspace()) {
  const { name, bytes } = await download(format);
  // The page supplies the files that the command reads and the user does not have.
  for (const save of await page.getByRole("button", { name: /^Save / }).all()) {
    const [file] = await Promise.all([page.waitForEvent("download"), save.click()]);
    await file.saveAs(`${place.cwd}/${file.suggestedFilename()}`);
  }
  const script = `bluenoise() { "$NODE" "$CLI" "$@"; }\n${await page.locator("#command").textContent()}`;
  const { status, stderr } = spawnSync("sh", ["-ec", script], { cwd: place.cwd, env: { NODE: process.execPath, CLI } });
  expect(status, String(stderr)).toBe(0);
  for (const [file, own] of Object.entries(name.endsWith(".zip") ? unzipSync(bytes) : { [name]: bytes })) {
    expect(content(file, own) === content(file, place.read(file)), file).toBe(true);
  }
  return bytes;
}

test.each([
  ["void-and-cluster&size=20x12&seed=3&_bits=16", textureFormats],
  ["void-and-cluster&size=8x8x3&channels=2&_values=triangular&_frames=2", ["png", "ktx2"]],
  ["poisson-disk&size=30x20&radius=2&wrap=false", [...allPointFormats, ...pointSourceFormats]],
  ["poisson-disk&radius=2000km", ["geojson", "svg"]],
  ["best-candidate&count=20&_y-up=1", ["svg"]],
  ["best-candidate&count=200&origin=-1", ["json"]],
  ["progressive&size=32", ["png", "csv"]],
  ["scatter&region=-20,0,90,40&class=tree:9:2,grass:3", ["csv", "svg"]],
  ["scatter&region=-40,-40,80,80&class=tree:6..30:2,grass:2..5&_map=meadow", ["csv"]],
  ["dither&palette=cga&width=60&_sample=lake.png", ["png"]],
  ["dither&depth=565&byteOrder=big&width=31", ["bin", "h", "bmp"]],
  ["spectrum-matching&count=200&target=0,0.5,2,1", ["csv"]],
])("%s downloads what its command writes", async (fragment, formats) => {
  const site = await visit.again(`tool=${fragment}`);
  await site.done();
  for (const format of formats) await expectSameAsCommand(site, format);
});

test.each([
  ["poisson-disk&size=30x20&radius=2&method=dense", ""],
  [
    "scatter&scale=0.5&class=grass:4,tree:9:2",
    'import * as all from "bluenoise"; const bytes = all.encodeProgressivePng(all.progressive());',
  ],
])("the TypeScript call of %s gives the same points", async (fragment, before) => {
  const { page, done, download } = await visit.again(`tool=${fragment}`);
  await done();
  const code = `${before}${await page.locator("#call").textContent()} console.log(JSON.stringify([...result.coordinates]));`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: new URL("../../..", import.meta.url),
  });
  expect(code).not.toContain("as never");
  expect(JSON.parse(stdout)).toEqual(JSON.parse((await download("json")).bytes).points.flat());
});

test("a texture's TypeScript writes its frames at their depth, and their zip has no time of day", async () => {
  const { page, done, download } = await visit.again("tool=void-and-cluster&size=8&_bits=16&_frames=3&_format=pgm");
  await done();
  const code = `${await page.locator("#call").textContent()} for (const { bytes } of files) process.stdout.write(bytes);`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: new URL("../../..", import.meta.url),
  });
  const { bytes } = await download();
  expect(stdout).toEqual(Buffer.concat(Object.values(unzipSync(bytes))));
  // The first entry's time and date, as MS-DOS has them.
  expect([bytes.readUInt16LE(10), bytes.readUInt16LE(12)]).toEqual([0, (20 << 9) | (1 << 5) | 1]);
});

test("Check keeps a file's depth and its namesake, follows the chosen channel, and goes on beside a bad file", async () => {
  const site = await visit("tool=analyze");
  const place = workspace();
  const mask = encodeTexturePng(voidAndCluster({ size: 32, channels: 2 }), { depth: 16, distribution: "triangular" });
  place.write("a.png", mask);
  await site.shows("#result");
  await site.drop("a.png", mask);
  await site.done("a.png");
  await site.pick("Channel", "G");
  await site.shows("#figures pre", "analyze a.png --channel 1");
  await site.shows("#command", "analyze a.png --channel 1 -o report.html");
  await expectSameAsCommand(site, "html", place);
  expect(content("a.png", await expectSameAsCommand(site, "png", place))).toBe(content("a.png", mask));

  await site.drop("a.png", mask.subarray(0, 99));
  await site.shows("#alert", "The new a.png is called a-2.png");
  await site.shows("#figures .verdict", /a-2.png.*damaged/);
  await site.shows("#figures .verdict", /a.png.*is blue noise/);

  await site.drop("grey.npy", [...encodeTextureFiles(voidAndCluster({ size: 32 }), "npy")][0].bytes);
  await site.shows("#command", "convert grey.npy --depth 16");
  await site.pick("File", "a.png");
  await site.shows("#figures .verdict", /grey.npy.*does not have the channel/);
  await site.page.getByLabel("Format").selectOption("html");
  await site.shows("#command", "analyze a.png --channel 1 -o report.html");
  await expectSameAsCommand(site, "html", place);
});

const NAME = `<img src=x onerror="alert(1)">'s é.png`;

test("a chosen palette is shown, and downloads as the command writes it", async () => {
  const site = await visit("tool=dither&palette=cga&width=40");
  await site.box("Colours from the photo").fill("5");
  const swatches = site.page.getByRole("img", { name: "The palette, of 5 colours" });
  await swatches.waitFor();
  await site.done();
  const shown = await swatches.locator("i").evaluateAll((all) => all.map(({ title }) => `${title.slice(1)}\n`));
  expect(String(await expectSameAsCommand(site, "hex"))).toBe(shown.join(""));
  await expectSameAsCommand(site, "png");
  expect(await site.page.locator("#call").textContent()).toMatch(/await ditherPhoto\(bytes, .*colours: 5/);
});

test.each([
  ["dither&levels=3", undefined],
  ["dither&palette=pico-8&method=search&size=32x16&indexed=true", "bmp"],
  ["dither&preset=spectra-6&size=32x16", "bmp"],
  ["dither&preset=waveshare-red&size=32x16&focus=top", "bin"],
  ["stipple&count=300", "svg"],
  ["stipple&preset=print&count=300&linear=true&autoLevels=false", "svg"],
  ["dither&size=8x12mm&dpi=203&rotate=auto", "bmp"],
])("%s works on its own sample and on a dropped photo, whose name stays text", async (fragment, format) => {
  const site = await visit.again(`tool=${fragment}`);
  await site.done();
  const photo = encodePng({ width: 40, height: 30, channels: 3, data: new Uint8Array(3600).map((_, i) => i / 15) });
  await site.drop(NAME, photo);
  await site.shows("#status", NAME);
  expect(await site.page.locator(".tag").allTextContents()).toEqual(["Before", "After"]);
  expect(await site.page.locator("img").count()).toBe(0);
  const place = workspace();
  place.write(NAME, photo);
  await expectSameAsCommand(site, format, place);
  await site.page.getByRole("button", { name: `Remove ${NAME}` }).click();
  await site.shows("#command", " photo.png ");
});

test.each([
  ["vector-mask&size=16&values=sphere&frames=4", "dds"],
  ["surface&mesh=torus&count=500", "ply"],
  ["thin&radius=0.05", "ply"],
  ["thin&radius=20km&_sample=records.csv", "csv"],
  ["relax&count=200&_paper=a4", "svg"],
  ["void-and-cluster&size=16&_frames=6&_shifts=loop&_atlas=1&_pad-to-rgba=1", "bin"],
])("%s downloads what its command writes", async (fragment, format) => {
  const site = await visit.again(`tool=${fragment}`);
  await site.done();
  await expectSameAsCommand(site, format, workspace());
});

test("a dropped table is thinned with its rows as they are, and a cloud that follows it still works", async () => {
  const site = await visit("tool=thin&radius=1km&_sample=records.csv");
  await site.done();
  const table = Buffer.from("plot\tlat\tlon\r\n1.10\t51.70\t5.3\r\n+1\t46.9\t7.4\r\n");
  await site.drop("plots.tsv", table);
  await site.shows("#command", "thin plots.tsv --radius 1km --verbatim -o thin.tsv");
  await site.done();
  expect(String(Buffer.from((await site.download()).bytes))).toBe(String(table));
  await site.drop("places.json", Buffer.from('[{"lon":1,"lat":2}]'));
  await site.shows("#command", "thin places.json --radius 1km -o");
});

test("a progressive PNG survives download and upload unchanged, and any dropped file is analysed", async () => {
  const site = await visit("tool=progressive&size=48");
  await site.done();
  const { bytes } = await site.download("png");
  await site.drop("set.png", bytes);
  await site.done("set.png");
  await site.shows("#figures tr", /Spacing guarantee.*holds/);
  expect(content("a.png", (await site.download("png")).bytes)).toBe(content("a.png", bytes));

  await site.drop("points.csv", Buffer.from("X;Y\n0,1;0,2\n0,6;0,7\n0,3;0,9\n"));
  await site.shows("#status", /3 points.*assuming “Domain” 1x1/);
  await site.drop("cut.png", bytes.subarray(0, 99));
  await site.shows("#option-file-error", /cut.png: The PNG is damaged/);
});

test("several files are compared, and a photo is said to be no mask", async () => {
  const { done, drop, shows } = await visit("tool=analyze");
  await shows("#figures .verdict", /bayer.png.*regular pattern.*grid/);
  await drop("ours.png", encodeTexturePng(voidAndCluster({ size: 32 })));
  await done("ours.png");
  await drop(
    "ramp.png",
    encodePng({ width: 64, height: 64, channels: 1, data: new Uint8Array(4096).map((_, i) => i / 16) }),
  );
  await shows("#figures .verdict", /ramp.png.*not a mask/);
  await shows("#figures .verdict", /ours.png.*is blue noise/);
});

test("a Draco model gives the command's coloured cloud, and only then is the decoder loaded", async () => {
  const site = await visit("tool=surface&mesh=torus&count=3000&materials=true", SMALL);
  const hasDecoder = () => site.requested.some((url) => /draco/.test(url));
  await site.done();
  expect(hasDecoder()).toBe(false);
  const place = workspace();
  place.write("toy.glb", await glbOf(model(textured), "draco"));
  await site.page.locator("input[type=file]").first().setInputFiles(`${place.cwd}/toy.glb`);
  await expect
    .poll(async () => (await site.look()).pixels.some(({ red }) => red === 40), { timeout: 50_000 })
    .toBe(true);
  expect(hasDecoder()).toBe(true);
  expect(String(await expectSameAsCommand(site, "ply", place))).toContain('comment class 0 "ball"');
});

test("a mesh is filled as by the command, and its points show through it, whole or in one slice", async () => {
  const site = await visit("tool=surface&mesh=torus&count=2000&maxSlope=30", SMALL);
  await site.done();
  await site.page.getByLabel("Fill the inside").check();
  await site.shows(".toolbar", "One slice");
  await site.done();
  expect(await site.page.getByLabel("Steepest slope").count()).toBe(0);
  const dotPixels = async () => (await site.look()).pixels.filter(({ red }) => red >= 0 && red < 100).length;
  await expect.poll(dotPixels).toBeGreaterThan(0);
  const whole = await dotPixels();
  await site.page.getByText("One slice").click();
  await expect.poll(dotPixels).toBeLessThan(whole / 2);
  expect(await dotPixels()).toBeGreaterThan(0);
  expect(String(await expectSameAsCommand(site, "csv", workspace()))).toMatch(/^x,y,z$/m);
});

test("an OBJ is chosen with its materials, and a texture that it lacks may follow", async () => {
  const site = await visit("tool=surface&mesh=torus&count=300&materials=true", { reducedMotion: "reduce" });
  const place = workspace();
  const choose = (...names) =>
    site.page
      .locator("input[type=file]")
      .first()
      .setInputFiles(names.map((name) => `${place.cwd}/${name}`));
  place.write("a.obj", "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0.25 0.25\nusemtl paint\nf 1/1 2/1 3/1\n");
  place.write("a.mtl", "newmtl paint\nmap_Kd maps/a.png\n");
  place.write("a.png", QUARTERS_PNG);
  await choose("a.mtl", "a.obj");
  await site.shows("body", 'The texture "maps/a.png" is left out');
  await choose("a.png");
  await site.page.getByText("is left out").waitFor({ state: "detached" });
  await site.done();
  expect(String(await expectSameAsCommand(site, "csv", place))).toContain("0.784313");
});
