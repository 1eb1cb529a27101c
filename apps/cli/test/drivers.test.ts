// Each file is decoded here by the rules of the driver that its preset is named for.

import { execFileSync, spawnSync } from "node:child_process";
import { inflateSync } from "node:zlib";
import { decodePng, encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const HEX = {
  black: "000000",
  white: "ffffff",
  red: "ff0000",
  yellow: "ffff00",
  blue: "0000ff",
  green: "00ff00",
  dark: "555555",
  light: "aaaaaa",
};
const SIX = ["black", "white", "red", "yellow", "blue", "green"];
const [WIDTH, BAND] = [16, 8];
const nameOf = (hex) => Object.keys(HEX).find((name) => HEX[name] === hex);

/** Bands of these colours. The last three columns are white, so that the order within a byte shows. */
const pixelsOf = (names) =>
  names.flatMap((name) => Array.from({ length: WIDTH * BAND }, (_, at) => (at % WIDTH < 13 ? name : "white")));

function written(names, flags, file) {
  const space = workspace();
  const data = Buffer.from(
    pixelsOf(names)
      .map((name) => HEX[name])
      .join(""),
    "hex",
  );
  space.write("bands.png", encodePng({ width: WIDTH, height: BAND * names.length, channels: 3, data }));
  const { stderr } = space.succeed(`dither bands.png -q --preset ${flags} -o ${file}`);
  return { ...space, stderr, bytes: space.read(file) };
}

const valuesOf = (bytes, bits) =>
  [...bytes].flatMap((byte) =>
    Array.from({ length: 8 / bits }, (_, at) => (byte >> (8 - bits * (at + 1))) & (2 ** bits - 1)),
  );
const arrayOf = (header) => /_pixels\[\d+\].*= \{(.*)\}/s.exec(header)[1].split(",").map(Number);

/** Waveshare's readers take one depth only, ignore the palette, and read the rows from the bottom with no padding. */
function bmpPixels(bmp, bits) {
  expect(bmp.readUInt16LE(28)).toBe(bits);
  const [start, stride, height] = [bmp.readUInt32LE(10), (bmp.readUInt32LE(18) * bits) / 8, bmp.readUInt32LE(22)];
  const rows = Array.from({ length: height }, (_, y) => bmp.subarray(start + y * stride, start + (y + 1) * stride));
  return Buffer.concat(rows.reverse());
}

test.each([
  ["waveshare-spectra-6", 4, { 0: "black", 1: "white", 2: "yellow", 3: "red", 5: "blue", 6: "green" }],
  ["gxepd2-spectra-6", 4, ["black", "white", "green", "blue", "red", "yellow"]],
  ["waveshare-4-grey --gamma 1", 2, ["black", "dark", "light", "white"]],
  ["esc-pos", 1, ["white", "black"]],
])("the .bin of %s has its driver's codes", (flags, bits, inks) => {
  const names = Object.values(inks).sort();
  const { bytes, stderr } = written(names, flags, "frame.bin");
  expect([valuesOf(bytes, bits).map((code) => inks[code]), stderr]).toEqual([pixelsOf(names), ""]);
});

test("a blank page burns nothing, not even in the bits that fill up a row", () => {
  expect([...written(["white"], "esc-pos --size 13x8", "label.bin").bytes]).toEqual(Array(16).fill(0));
});

test.each([[SIX], [["black", "white"]]])("PhotoPainter's BMP of %s has 24 bits", (names) => {
  const bgr = bmpPixels(written(names, "waveshare-spectra-6", "frame.bmp").bytes, 24);
  expect(bgr.reverse().toString("hex").match(/.{6}/g).reverse().map(nameOf)).toEqual(pixelsOf(names));
});

test("a quarter of the index in Waveshare's BMP of four greys is the grey", () => {
  const greys = ["black", "dark", "light", "white"];
  const { bytes } = written(greys, "waveshare-4-grey --gamma 1", "frame.bmp");
  expect(valuesOf(bmpPixels(bytes, 4), 4).map((index) => greys[index >> 2])).toEqual(pixelsOf(greys));
});

test.each([
  ["frame.bin", (bytes) => bytes, 1],
  ["frame.h", arrayOf, 0],
])("Waveshare's %s for red has a plane of black, and then one of red", (file, read, ink) => {
  const pixels = pixelsOf(SIX.slice(0, 3));
  const planes = ["black", "red"].flatMap((own) => pixels.map((name) => (name === own ? ink : 1 - ink)));
  expect(valuesOf(read(written(SIX.slice(0, 3), "waveshare-red", file).bytes), 1)).toEqual(planes);
});

test("Inky's PNG has white, black and red at the indices 0, 1 and 2", () => {
  const png = written(SIX.slice(0, 3), "inky-red", "frame.png").bytes;
  expect([png[25], png.subarray(png.indexOf("PLTE") + 4).toString("hex", 0, 9)]).toEqual([3, "ffffff000000ff0000"]);
  // Each row of four bytes follows the number of its filter, which is 0 for none.
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4));
  expect(new Set(rows.filter((_, at) => at % 5 === 0))).toEqual(new Set([0]));
  const indices = valuesOf(
    rows.filter((_, at) => at % 5 > 0),
    png[24],
  );
  expect(indices.map((index) => ["white", "black", "red"][index])).toEqual(pixelsOf(SIX.slice(0, 3)));
});

test.skipIf(spawnSync("cc", ["--version"]).status !== 0)("a header is in flash on Arduino, and plain elsewhere", () => {
  const { cwd, write, succeed } = written(SIX, "gxepd2-spectra-6", "frame.h");
  succeed("dither bands.png --depth 565 --progmem -o icon.h");
  write("Arduino.h", '#define PROGMEM __attribute__((section("flash")))\n');
  write("main.c", '#include "frame.h"\n#include "icon.h"\nconst void *used[] = { frame_pixels, icon_pixels };\n');
  const compile = (...flags) => String(execFileSync("cc", ["-Wall", "-Werror", "-I.", ...flags, "main.c"], { cwd }));
  compile("-c");
  compile("-c", "-DARDUINO");
  expect([compile("-E"), compile("-E", "-DARDUINO")].map((code) => code.split('"flash"').length - 1)).toEqual([0, 2]);
});

test.each([
  ["spectra-6", "a.bin", /^The file has black as 0, white as 1, red as 2, yellow as 3.*waveshare-spectra-6.*\n$/],
  ["thermal", "a.bmp", /^The file has black as 0 and white as 1.*esc-pos\.\n$/],
  ["spectra-6", "a.png", /^$/],
  ["waveshare-red", "a.bmp", /takes \.bin or \.h, not \.bmp/],
  ["waveshare-4-grey --width 20", "a.bmp", /multiple of 8/],
])("%s as %s says %s", (flags, file, note) => {
  expect(written(SIX, flags, file).stderr).toMatch(note);
});

test("a preview has the measured inks, and replaces neither an input nor the result", () => {
  const { read, run, refuse, succeed } = written(SIX, "waveshare-spectra-6 --preview look.png", "frame.bmp");
  const { data } = decodePng(read("look.png"));
  const firstOf = (band) => Buffer.from(data.subarray(4 * WIDTH * BAND * band)).toString("hex", 0, 3);
  // The paper b3b6ab, the red 750a00 and the blue 002f6b, each times 255 / 182.
  expect([1, 2, 4].map(firstOf)).toEqual(["fbfff0", "a40e00", "004296"]);
  succeed("dither bands.png look.png --preset waveshare-spectra-6 --format bin -o card/ --preview looks/");
  expect(read("looks/bands.png")).toEqual(read("look.png"));
  refuse("dither bands.png look.png -o card/ --preview one.png", /or a folder/);
  for (const name of ["bands.png", "a.png"])
    expect(run(`dither bands.png -o a.png --preview ${name}`).stderr).toContain(`would replace ${name}`);
});

test("a colour that the driver has no code for is refused", () => {
  const { refuse } = written(SIX, "waveshare-spectra-6 --palette black,white,red", "a.bin");
  refuse("dither bands.png --preset esc-pos --palette black,red -o b.bin", /#ff0000, and there are codes only for/);
  refuse("dither bands.png --driver esc-pos --depth 1 -o b.bin", /--driver or --depth, not both/);
});
