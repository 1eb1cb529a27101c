import { voidAndCluster } from "@bluenoise/void-and-cluster";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dither, readPalette } from "../src/index.js";
import { Mixer } from "../src/mixing/mixer.js";
import { greysAmong } from "../src/mixing/near.js";
import { PaletteMixes } from "../src/mixing/palette-mixes.js";
import { lightTable, samplesOf } from "../src/samples.js";

const mask = voidAndCluster({ size: 64 });
const SIX_INKS = "#000000,#ffffff,#5080b8,#608050,#a02020,#f0e050";
const ramp = { width: 256, height: 64, data: new Uint8Array(256 * 64).map((_, at) => at) };
const usedBy = ({ palette }) => [...new Set(palette.indices)].sort((a, b) => a - b);

test("the cells give the mean that solving each colour gives", () => {
  const palettes = fc.array(fc.nat(0xffffff), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(palettes, fc.uint8Array({ minLength: 300, maxLength: 300 }), (palette, data) => {
      const mixes = new PaletteMixes(palette, samplesOf({ width: 100, height: 1, data }), 100, true, false);
      const mixer = new Mixer(mixes.lights);
      const meanOf = (count, members, shares, axis) =>
        shares.subarray(0, count).reduce((sum, share, at) => sum + share * mixes.lights[members[at]][axis], 0);
      let worst = 0;
      mixes.forEachInRow(0, (x, ...mix) => {
        const means = [0, 1, 2].map((axis) => meanOf(...mix, axis));
        mixer.mix(...Array.from(data.subarray(3 * x, 3 * x + 3), (value) => lightTable(255, true)[value]));
        worst = Math.max(
          worst,
          ...means.map((mean, axis) => Math.abs(mean - meanOf(mixer.count, mixer.members, mixer.shares, axis))),
        );
      });
      expect(worst).toBeLessThan(1e-3);
    }),
  );
});

test.each(["mask", "search"])("under near, %s makes greys of the palette's greys", (method) => {
  expect(usedBy(dither(ramp, { mask, method, palette: SIX_INKS })).length).toBeGreaterThan(2);
  expect(usedBy(dither(ramp, { mask, method, palette: SIX_INKS, mixing: "near" }))).toEqual([0, 1]);
  expect(usedBy(dither(ramp, { mask, method, palette: "pico-8", mixing: "near" }))).toEqual([0, 5, 6, 7]);
});

test("under brightness, a palette is used as levels are", () => {
  const { palette } = dither(ramp, { mask, palette: "game-boy", mixing: "brightness" });
  expect(palette.indices).toEqual(
    Uint8Array.from(
      dither(ramp, { mask, levels: 4 }).data.filter((_, at) => at % 4 === 0),
      (grey) => grey / 85,
    ),
  );
});

test("a device's palette changes the colours, and not the indices", () => {
  const [measured, written] = [undefined, "red,blue"].map((devicePalette) =>
    dither(ramp, { mask, palette: "#ccc,#222", devicePalette }),
  );
  expect(written.palette).toEqual({ colours: [0xff0000, 0x0000ff], indices: measured.palette.indices });
  expect([...written.data.subarray(0, 4)]).toEqual([0, 0, 255, 255]);
  expect(() => dither(ramp, { mask, palette: "cga", devicePalette: "red" })).toThrow("has 1 colours");
});

test("palette files keep their order, and a bad line is named", () => {
  const texts = [
    "GIMP Palette\nName: a\n#\n245 235 210\tpaper\n 20  24  40 ink\n",
    "JASC-PAL\r\n0100\r\n2\r\n245 235 210\r\n20 24 40\r\n",
    "\uFEFFF5EBD2\n#141828",
    ";paint.net\nFFf5ebd2\nFF141828",
  ];
  const swatches = { width: 3, height: 1, data: Uint8Array.of(245, 235, 210, 245, 235, 210, 20, 24, 40) };
  for (const file of [...texts.map((text) => Buffer.from(text)), swatches])
    expect(readPalette(file)).toEqual(["#f5ebd2", "#141828"]);
  expect(() => readPalette(Buffer.from("GIMP Palette\n1 2 300"))).toThrow("Line 2");
});

test("a colour that is listed twice gets its first index", () => {
  const { palette } = dither(ramp, { mask, palette: "black,white,black,white" });
  expect(new Set(palette.indices)).toEqual(new Set([0, 1]));
});

test("a tinted grey counts as a grey, unless a truer one is about as light", () => {
  expect(greysAmong([0x000000, 0x8a8078, 0xffffff])).toEqual([true, true, true]);
  expect(greysAmong([0x000000, 0x808080, 0x8a8078, 0xffffff])).toEqual([true, true, false, true]);
});
