import { createHash } from "node:crypto";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { describe, expect, test } from "vitest";
import { dither } from "../src/index.js";
import { imageOf, lightOf } from "./pictures.js";

const mask = voidAndCluster({ size: 64 });
const PURE = {
  black: [0, 0, 0],
  white: [255, 255, 255],
  red: [255, 0, 0],
  yellow: [255, 255, 0],
  blue: [0, 0, 255],
  green: [0, 255, 0],
  orange: [255, 128, 0],
};
// Each panel's inks are in the order of `PURE`. The yellow of the six is lighter than their paper.
const PANELS = {
  two: ["303430", "b0b4a8"],
  three: ["282828", "c8c8c0", "902818"],
  four: ["202024", "c0c0c0", "882020", "c8a000"],
  six: ["040404", "a0a4a0", "701008", "c8b800", "083068", "285046"],
  seven: ["383038", "e0e0d8", "984848", "d0c048", "3c3c60", "385c44", "b86020"],
};
const rgbOf = (hex) => [...Buffer.from(hex, "hex")];
const luminanceOf = ([red, green, blue]) => 0.2126 * lightOf(red) + 0.7152 * lightOf(green) + 0.0722 * lightOf(blue);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const inksIn = (image, palette, options) =>
  dither(image, { mask, palette, mapping: "panel", ...options }).palette.indices;

describe.each(Object.entries(PANELS))("a panel of %s inks", (_, inks) => {
  test.each(["mask", "search"])("draws pure colours in their own inks alone under %s, in any order", (method) => {
    const colours = Object.values(PURE).slice(0, inks.length);
    const stripes = imageOf(64, 64 * inks.length, 3, (_, y, channel) => colours[y >> 6][channel]);
    for (const palette of [inks, inks.toReversed()]) {
      const strays = inksIn(stripes, palette, { method }).filter(
        (index, pixel) => palette[index] !== inks[pixel >> 12],
      );
      expect(strays.length).toBe(0);
    }
  });

  test.each(["mask", "search"])("spreads the greys from its black to its paper under %s", (method) => {
    const steps = imageOf(64, 64 * 16, 1, (_, y) => 17 * (y >> 6));
    const luminances = inks.map((ink) => luminanceOf(rgbOf(ink)));
    const [black, paper] = luminances;
    const seen = Array.from(inksIn(steps, inks, { method }), (index) => (luminances[index] - black) / (paper - black));
    const means = Array.from({ length: 16 }, (_, step) => mean(seen.slice(4096 * step, 4096 * (step + 1))));
    means.forEach((light, step) => {
      expect(Math.abs(light - lightOf(17 * step))).toBeLessThan(0.01);
      if (step > 0) expect(light).toBeGreaterThan(means[step - 1]);
    });
  });
});

test("a muted colour keeps its hue, relative to the paper and the black", () => {
  const skin = [170, 130, 110];
  const inks = PANELS.six.map((ink) => rgbOf(ink).map(lightOf));
  const indices = inksIn(
    imageOf(64, 64, 3, (_x, _y, channel) => skin[channel]),
    PANELS.six,
  );
  skin.forEach((value, channel) => {
    const [black, paper] = inks.map((ink) => ink[channel]);
    const light = mean(Array.from(indices, (index) => inks[index][channel]));
    expect((light - black) / (paper - black)).toBeCloseTo(lightOf(value), 2);
  });
});

test("cyan, which has no ink, is mixed from green, blue and a fifth of paper", () => {
  const indices = inksIn(
    imageOf(64, 64, 3, (_x, _y, channel) => (channel ? 255 : 0)),
    PANELS.six,
  );
  const shares = PANELS.six.map((_, ink) => indices.filter((index) => index === ink).length / indices.length);
  expect(shares).toEqual([0, 0.2, 0, 0, 0.4, 0.4].map((share) => expect.closeTo(share, 2)));
});

test.each(["red", "white,red", "game-boy", "blue,yellow"])(
  "the palette %s, which is no panel's, still works",
  (palette) => {
    const ends = imageOf(2, 1, 1, (x) => 255 * x);
    const [dark, light] = inksIn(ends, palette);
    expect(dark === light).toBe(palette === "red");
  },
);

test("inks and a driver's colours in different orders get a warning", () => {
  const messagesFor = (devicePalette) => {
    const messages = [];
    const options = { mask, palette: PANELS.six, devicePalette, mapping: "panel" };
    dither(
      imageOf(1, 1, 1, () => 0),
      options,
      { onMessage: (message) => messages.push(message) },
    );
    return messages;
  };
  expect(messagesFor("black,white,red,yellow,blue,lime")).toEqual([]);
  expect(messagesFor("black,white,red,yellow,lime,blue")).toEqual([expect.stringContaining("in the same order")]);
});

describe("keepHue, on Spectra 6", () => {
  const inks = ["020202", "b3b6ab", "750a00", "c9b800", "002f6b", "214528"];
  const lights = inks.map((ink) => rgbOf(ink).map(lightOf));
  const storedOf = (light) => (light < 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
  const hueOf = ([red, green, blue]) => {
    const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
    const [start, part] = most === red ? [6, green - blue] : most === green ? [2, blue - red] : [4, red - green];
    return 60 * (start + part / (most - least));
  };
  function hueError(colour, options) {
    const indices = inksIn(
      imageOf(64, 64, 3, (_x, _y, channel) => colour[channel]),
      inks,
      options,
    );
    const seen = lights[1].map((paper, axis) => mean(Array.from(indices, (ink) => lights[ink][axis])) / paper);
    return Math.abs(((hueOf(seen.map(storedOf)) - hueOf(colour) + 540) % 360) - 180);
  }

  test.each([[[90, 170, 200]], [[235, 110, 70]], [[190, 220, 140]], [[0, 0, 128]]])(
    "%j keeps a hue that it would lose",
    (colour) => {
      expect(hueError(colour, { method: "search" })).toBeGreaterThan(20);
      expect(hueError(colour, { method: "search", keepHue: true })).toBeLessThan(8);
    },
  );

  test("so does every colour of a grid, but for pure green and blue", () => {
    const steps = [0, 64, 128, 191, 255];
    const grid = steps.flatMap((red) => steps.flatMap((green) => steps.map((blue) => [red, green, blue])));
    const strays = grid.filter((colour) => new Set(colour).size > 1 && !(hueError(colour, { keepHue: true }) < 8));
    expect(strays).toEqual([PURE.blue, PURE.green]);
  });

  test("pure colours are their own inks, and greys are mixed as without it", () => {
    const stripes = imageOf(64, 6, 3, (_, y, channel) => Object.values(PURE)[y][channel]);
    expect(inksIn(stripes, inks, { keepHue: true }).every((ink, pixel) => ink === pixel >> 6)).toBe(true);
    const ramp = imageOf(256, 64, 1, (x) => x);
    const [kept, plain] = [true, false].map((keepHue) => inksIn(ramp, inks, { keepHue }));
    expect(mean(Array.from(kept, (ink, pixel) => Number(ink !== plain[pixel])))).toBeLessThan(0.002);
  });

  test("the pixels are those of every earlier run", () => {
    const colours = imageOf(64, 64, 3, (x, y, channel) => [4 * x, 4 * y, (7 * (x + y)) % 256][channel]);
    const indices = inksIn(colours, inks, { keepHue: true, method: "search" });
    expect(createHash("sha256").update(indices).digest("hex").slice(0, 16)).toMatchInlineSnapshot(`"144c63e2b5051e93"`);
  });

  test("it is refused without a panel, or with too few inks", () => {
    const pixel = imageOf(1, 1, 1, () => 0);
    expect(() => inksIn(pixel, inks, { keepHue: true, mapping: "clip" })).toThrow(/needs a `palette` and `mapping`/);
    expect(() => inksIn(pixel, inks.slice(0, 3), { keepHue: true })).toThrow(/4 to 16 inks/);
  });
});
