import { createRandom } from "@bluenoise/core";
import { Fft } from "@bluenoise/core/fourier";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { analyzeMask, averageAnalyses, explainVerdict, summarize } from "../src/index.js";
import { signedIndex } from "../src/spectra/spectrum.js";

/** White noise whose power is multiplied by `powerAt(frequency, its part along x)`. */
function filtered(shape, powerAt, seed = 1) {
  const [width, height] = shape;
  const random = createRandom(seed);
  const fft = new Fft(shape);
  fft.real.set(fft.real.map(() => random.float() - 0.5));
  fft.forward();
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [signedIndex(at % width, width) / width, signedIndex(Math.floor(at / width), height) / height];
    const gain = at && Math.sqrt(powerAt(Math.hypot(x, y), x));
    fft.real[at] *= gain;
    fft.imaginary[at] *= gain;
  }
  // A second forward transform gives the pattern back, turned by half a circle.
  fft.forward();
  return [...fft.real];
}

function analyzed(shape, values, options) {
  const ranks = new Uint32Array(values.length);
  [...values.keys()].sort((a, b) => values[a] - values[b]).forEach((texel, rank) => (ranks[texel] = rank));
  return analyzeMask({ kind: "texture", shape, channels: 1, layers: 1, ranks }, options);
}

const SHAPE = [128, 128];
const noise = (powerAt, seed, shape = SHAPE) => analyzed(shape, filtered(shape, powerAt, seed));
const falling = (slope) => (frequency) => frequency ** -slope;
const band = (period) => (frequency) => Math.exp(-(((frequency * period - 1) / 0.25) ** 2));

test.each([3, 6, 16])("a band of period %d is green", (period) => {
  const analysis = noise(band(period));
  expect(Math.abs(analysis.colour.period / period - 1)).toBeLessThan(0.1);
  expect(explainVerdict(analysis)).toMatch(/^This is green noise.* pixels apart/);
});

test.each([
  [0.5, "pink", SHAPE],
  [1, "pink", [150, 60]],
  [2, "red", SHAPE],
  [3, "red", SHAPE],
])("a slope of %d is %s, and no picture", (slope, name, shape) => {
  const analysis = noise(falling(slope), 1, shape);
  expect(Math.abs(analysis.colour.slope - slope)).toBeLessThan(0.2);
  expect([analysis.verdict, analysis.isPicture]).toEqual(["clustered", undefined]);
  expect(summarize([analysis])[1].values).toEqual([`${name} noise`]);
  expect(explainVerdict(analysis)).toContain(`This is ${name} noise`);
});

test("blue noise, white noise, screens, streaks and blurred noise have no colour", () => {
  const screen = Array.from(
    { length: 128 * 128 },
    (_, at) => Math.cos((at * Math.PI) / 4) + Math.cos(((at >> 7) * Math.PI) / 4),
  );
  const others = [
    ...[16, 64].flatMap((size) => [1, 1.9, 3].map((sigma) => analyzeMask(voidAndCluster({ size, sigma })))),
    ...Array.from({ length: 16 }, (_, seed) => noise(() => 1, seed, [16 + seed, 16 + seed])),
    analyzed(SHAPE, screen),
    noise((frequency, x) => band(6)(frequency) * (x / frequency) ** 40),
    noise((frequency) => Math.exp(-((frequency / 0.15) ** 2))),
  ];
  expect(others.map(({ colour }) => colour)).toEqual(others.map(() => undefined));
});

test("a red spectrum is not enough, since pictures have one too", () => {
  const red = filtered(SHAPE, falling(2));
  const cropped = filtered([256, 256], falling(2.5)).filter((_, at) => at % 256 < 128 && at < 128 * 256);
  const withEdges = filtered(SHAPE, falling(3), 2).map((value, at) => red[at] + 1e9 * Math.sign(value));
  expect(analyzed(SHAPE, red).colour.name).toBe("red");
  expect(analyzed(SHAPE, cropped).colour).toBeUndefined();
  expect(analyzed(SHAPE, withEdges).colour).toBeUndefined();
  const step = Math.max(...red) / 50;
  expect(analyzed(SHAPE, red, { values: red.map((value) => Math.round(value / step) + 128) }).isPicture).toBe(true);
});

test("a mask that lacks a band of frequencies is no white noise", () => {
  const { verdict, bands } = noise((frequency) => Number(Math.abs(frequency - 0.4) > 0.06));
  expect(verdict).not.toBe("white noise");
  expect(bands.find(({ power }) => power < 0.2).frequency).toBeCloseTo(0.4);
});

test("an average has a colour only if every mask has it", () => {
  const [first, second, red] = [0.8, 1.2, 2].map((slope) => noise(falling(slope)));
  const slope = (first.colour.slope + second.colour.slope) / 2;
  expect(averageAnalyses([first, second]).colour).toEqual({ name: "pink", slope });
  expect(averageAnalyses([first, red])).not.toHaveProperty("colour");
});
