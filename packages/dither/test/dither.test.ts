import { getPlane } from "@bluenoise/core";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dither } from "../src/index.js";

const mask = voidAndCluster({ size: 64, channels: 3 });
const STEP = 1 / 4096;
const toLight = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const flat = (pixel, Samples = Uint8ClampedArray) => ({
  width: 64,
  height: 64,
  data: new Samples(4096 * pixel.length).map((_, i) => pixel[i % pixel.length]),
});
const channel = ({ data }, index) => [...data.filter((_, i) => i % 4 === index)];
const meanOf = (image, index, curve = toLight) =>
  channel(image, index).reduce((sum, value) => sum + curve(value / 255), 0) / 4096;
const coloursOf = ({ data }) =>
  new Set(Array.from({ length: data.length / 4 }, (_, i) => data.subarray(4 * i, 4 * i + 3).join()));

test("sRGB 128 gives 21.6% white, or 50.2% without linear light, and only black and white", () => {
  const grey = flat([128, 128, 128, 255]);
  expect(meanOf(dither(grey, { mask }), 0)).toBeCloseTo(0.216, 3);
  expect(meanOf(dither(grey, { mask, linear: false }), 0)).toBeCloseTo(0.502, 3);
  expect(coloursOf(dither(grey, { mask }))).toEqual(new Set(["0,0,0", "255,255,255"]));
});

const settings = fc.record({
  levels: fc.constantFrom(2, 3, 4, 7, 16, 256),
  linear: fc.boolean(),
  grey: fc.boolean(),
  distribution: fc.constantFrom("uniform", "triangular"),
  frame: fc.nat(99),
});

test("every flat grey keeps its mean within one mask step, and black and white stay solid", () => {
  fc.assert(
    fc.property(settings, fc.nat(65535), (options, value) => {
      const curve = options.linear ? toLight : (x) => x;
      const result = dither(flat([value, value, value], Uint16Array), { mask, ...options });
      for (const index of [0, 1, 2])
        expect(Math.abs(meanOf(result, index, curve) - curve(value / 65535))).toBeLessThanOrEqual(STEP);
      for (const end of [0, 255])
        expect(coloursOf(dither(flat([end, end, end]), { mask, ...options }))).toEqual(
          new Set([`${end},${end},${end}`]),
        );
    }),
  );
});

test("debanding is Peters' formula: triangular noise of each mask channel, added where the rounding happens", () => {
  const data = new Uint16Array(3 * 4096).map((_, i) => 2000 + 5 * i);
  const result = dither(
    { width: 64, height: 64, data },
    { mask, levels: 256, distribution: "triangular", linear: false },
  );
  for (const colour of [0, 1, 2]) {
    const expected = [...getPlane(mask, { layer: 0, channel: colour })].map((rank, pixel) => {
      const noise = (2 * (rank + 0.5)) / 4096 - 1;
      return Math.round(data[3 * pixel + colour] / 257 + Math.sign(noise) * (1 - Math.sqrt(1 - Math.abs(noise))));
    });
    expect(channel(result, colour)).toEqual(expected);
  }
});

test("alpha is kept, and does not change the colour", () => {
  const [opaque, clear] = [255, 9].map((alpha) => dither(flat([200, 90, 30, alpha]), { mask }));
  expect(channel(clear, 1)).toEqual(channel(opaque, 1));
  expect(new Set(channel(clear, 3))).toEqual(new Set([9]));
  expect(new Set(channel(dither(flat([5000, 77 * 257], Uint16Array), { mask }), 3))).toEqual(new Set([77]));
});

test("grey keeps the luminance of a colour", () => {
  const result = dither(flat([255, 0, 0]), { mask, grey: true });
  expect([meanOf(result, 0), meanOf(result, 2)]).toEqual([expect.closeTo(0.2126, 3), expect.closeTo(0.2126, 3)]);
});

test("the mask tiles, and frames differ: by layer where there are layers", () => {
  const layered = voidAndCluster({ size: [8, 4], count: 2 });
  const second = { ...layered, layers: 1, ranks: layered.ranks.subarray(32) };
  const image = { width: 21, height: 9, data: new Uint8Array(189).fill(128) };
  const result = channel(dither(image, { mask: layered, frame: 1, linear: false }), 0);
  expect(result).toEqual(
    result.map((_, i) => 255 * (second.ranks[(Math.floor(i / 21) % 4) * 8 + ((i % 21) % 8)] >= 16)),
  );
  expect(dither(image, { mask, frame: 1 })).not.toEqual(dither(image, { mask }));
});

const rgb = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
const corners = [...Array(8).keys()].map((i) => [1, 2, 4].map((bit) => (i & bit ? 255 : 0)));

test("a palette that can mix a colour keeps its mean, in any order, and its own colours stay solid", () => {
  fc.assert(
    fc.property(fc.array(rgb, { maxLength: 30 }), rgb, (more, colour) => {
      const palette = [...more, ...corners];
      const result = dither(flat(colour), { mask, palette });
      for (const index of [0, 1, 2])
        expect(Math.abs(meanOf(result, index) - toLight(colour[index] / 255))).toBeLessThan(2 * STEP);
      expect([...coloursOf(result)].filter((found) => !palette.some((own) => own.join() === found))).toEqual([]);
      expect(
        Buffer.from(dither(flat(colour), { mask, palette: palette.toReversed() }).data).equals(
          Buffer.from(result.data),
        ),
      ).toBe(true);
      expect(coloursOf(dither(flat(palette[0]), { mask, palette }))).toEqual(new Set([palette[0].join()]));
    }),
  );
});

test("a palette of greys gives what levels do, from the two nearest greys", () => {
  const ramp = { width: 256, height: 8, data: new Uint8Array(2048).map((_, i) => i) };
  expect(dither(ramp, { mask, palette: "white, #555 aaaaaa,#000" })).toEqual(dither(ramp, { mask, levels: 4 }));
});

test.each([
  [{ levels: 1 }, /levels/],
  [{ mask: undefined }, /mask/],
  [{ palette: "red,blurple" }, /"blurple"/],
  [{ palette: [] }, /1 to 256/],
  [{ palette: "red", levels: 2 }, /not both/],
  [{ palette: "red", distribution: "triangular" }, /needs `levels`/],
])("%j is refused", (options, message) => {
  expect(() => dither(flat([0]), { mask, ...options })).toThrow(message);
});

test("the frames of a 3D mask are its slices", () => {
  const volume = voidAndCluster({ size: [64, 64, 2] });
  for (const frame of [0, 1]) {
    const slice = [...volume.ranks.subarray(4096 * frame, 4096 * (frame + 1))];
    const result = dither(flat([51]), { mask: volume, frame, linear: false });
    expect(channel(result, 0)).toEqual(slice.map((rank) => ((rank + 0.5) / 8192 >= 0.8 ? 255 : 0)));
  }
});

test("triangular noise from a mask of one channel is independent in red, green and blue", () => {
  const result = dither(flat([128, 128, 128]), {
    mask: voidAndCluster({ size: 64 }),
    levels: 256,
    distribution: "triangular",
    linear: false,
  });
  const noise = [0, 1, 2].map((index) => channel(result, index).map((value) => value - 128));
  const product = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
  for (const [index, own] of noise.entries())
    expect(Math.abs(product(own, noise[(index + 1) % 3]))).toBeLessThan(0.2 * product(own, own));
});

test("16-bit alpha goes to the nearest 8-bit value", () => {
  const alphaOf = (alpha) => dither(flat([0, alpha], Uint16Array), { mask }).data[3];
  expect([128, 129, 65534].map(alphaOf)).toEqual([0, 1, 255]);
});

test.each([
  [{ mixing: "near" }, "`mixing` needs a `palette`"],
  [{ devicePalette: "red" }, "`devicePalette` needs a `palette`"],
  [{ method: "search", distribution: "triangular" }, "not search"],
])("%j is refused", (options, message) => {
  expect(() => dither(flat([0]), { mask, ...options })).toThrow(message);
});
