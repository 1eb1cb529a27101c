// Redraws docs/pictures/panel.png: one picture on six-colour e-paper, by our preset and by ImageMagick, whose
// `convert` must be on the PATH.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { adjustPhoto, ditherPhoto, encodePng } from "bluenoise";
import { runnerImport } from "vite";

const [WIDTH, HEIGHT, GAP] = [408, 248, 8];
const PRESET = "waveshare-spectra-6";

async function fromCatalogue(path) {
  return (await runnerImport(fileURLToPath(new URL(`../../apps/catalogue/src/${path}`, import.meta.url)))).module;
}

const { sampleLandscape } = await fromCatalogue("inputs/sample-landscape.ts");
const { inkPreviewOf } = await fromCatalogue("tools/ink-preview.ts");
const { options } = (await fromCatalogue("tools/dither-presets.ts")).ditherPresets[PRESET];

const photo = adjustPhoto(sampleLandscape(), { size: [WIDTH, HEIGHT] });
const dithered = await ditherPhoto(encodePng(photo), { preset: PRESET });

/** ImageMagick's result with these colours, with each pixel in the ink that the panel would show for it. */
function diffused(colours) {
  const swatches = colours.map((colour) => `xc:rgb(${colour.join()})`);
  const palette = ["(", ...swatches, "+append", "-write", "mpr:palette", "+delete", ")"];
  const remap = ["-dither", "FloydSteinberg", "-remap", "mpr:palette", "-depth", "8", "rgb:-"];
  const rgb = execFileSync("convert", ["png:-", ...palette, ...remap], { input: encodePng(photo) });
  const indices = Array.from({ length: WIDTH * HEIGHT }, (_, pixel) =>
    colours.findIndex((colour) => rgb.subarray(3 * pixel, 3 * pixel + 3).equals(colour)),
  );
  return inkPreviewOf({ ...dithered, palette: { indices } });
}

const ours = inkPreviewOf(dithered);
const pure = options.devicePalette.split(",").map((hex) => Buffer.from(hex.slice(1), "hex"));
const inks = dithered.inks.map((ink) => Uint8Array.of(ink >> 16, ink >> 8, ink));
const panels = [photo, ours, diffused(pure), diffused(inks)];
const [width, height] = [2 * WIDTH + GAP, 2 * HEIGHT + GAP];
const data = new Uint8Array(3 * width * height).map((_, at) => {
  const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
  const [column, row] = [x % (WIDTH + GAP), y % (HEIGHT + GAP)];
  const panel = panels[Number(x > WIDTH) + 2 * Number(y > HEIGHT)];
  return column < WIDTH && row < HEIGHT ? panel.data[panel.channels * (row * WIDTH + column) + (at % 3)] : 255;
});
writeFileSync(
  new URL("../../docs/pictures/panel.png", import.meta.url),
  encodePng({ width, height, channels: 3, data }),
);
