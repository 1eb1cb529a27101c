import { createRandom, quantize } from "@bluenoise/core";
import { expect, test } from "vitest";
import { sobol } from "@bluenoise/internal/sobol";
import { createPixelSampler, pixelSampler, pixelSamplerShader } from "../src/index.js";
import { owen } from "../src/sobol.js";

const sample = createPixelSampler();
const range = (length) => [...Array(length).keys()];
const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;
const rms = (values) => Math.sqrt(meanOf(values.map((value) => value * value)));
/** Two edges, and the share of the square that each keeps. */
const EDGES = [
  { has: (u, v) => u + 0.6 * v < 0.7, area: 0.4 },
  { has: (u, v) => v > 0.2 + 0.5 * u, area: 0.55 },
];

test("the points are Sobol's, by his recurrence of direction numbers", () => {
  const random = createRandom(0);
  for (const index of range(200).map(() => random.uint32())) {
    const point = [0, 0];
    for (let bit = 0, direction = 1 << 31; bit < 32; bit++, direction ^= direction >>> 1)
      if ((index >>> bit) & 1) [point[0], point[1]] = [point[0] ^ (1 << (31 - bit)), point[1] ^ direction];
    expect([sobol(index, 0), sobol(index, 1)]).toEqual(point);
  }
});

test.each([0, 2, 4, 6, 8, 62, 200])("the first 2^k samples from dimension %d have one in each cell", (dimension) => {
  for (const bits of [1, 2, 3, 5, 6, 7, 10, 12]) {
    const points = range(2 ** bits).map((index) => [0, 1].map((axis) => sample(bits, -7, index, dimension + axis)));
    for (let across = 0; across <= bits; across++) {
      const cells = points.map(
        ([u, v]) => Math.floor(u * 2 ** across) + 2 ** across * Math.floor(v * 2 ** (bits - across)),
      );
      expect(new Set(cells).size).toBe(2 ** bits);
    }
  }
});

/** The error of a tile's estimates after a blur of one pixel, where independent random samples leave 1. */
function blurredError(value, mean, count) {
  const errors = range(4096).map(
    (at) => meanOf(range(count).map((index) => Number(value(at % 64, at >> 6, index)))) - mean,
  );
  const taps = range(9).map((at) => Math.exp(-((at - 4) ** 2) / 2));
  const blurred = (values, indexOf) =>
    values.map(
      (_, at) => taps.reduce((sum, tap, step) => sum + tap * values[indexOf(at, step)], 0) / Math.hypot(...taps),
    );
  const across = blurred(errors, (at, step) => (at & ~63) + ((at + step) % 64));
  return rms(blurred(across, (at, step) => (at + 64 * step) % 4096)) * Math.sqrt(count / (mean - mean * mean));
}

test.each([
  [1, 0.58, 0.8],
  [16, 0.33, 0.63],
  [64, 0.24, 0.42],
])(
  "at %d samples a blur leaves under %d of white noise's error on edges, and %d on products",
  (count, most, mostOfProducts) => {
    const seeded = createPixelSampler({ seed: count });
    const inside = (edge, pair) => (x, y, index) =>
      edge.has(seeded(x, y, index, 2 * pair), seeded(x, y, index, 2 * pair + 1));
    const ofEdges = [0, 31].flatMap((pair) => EDGES.map((edge) => blurredError(inside(edge, pair), edge.area, count)));
    const ofProducts = [
      [0, 1],
      [0, 2],
      [0, 3],
      [1, 2],
      [1, 3],
      [2, 3],
    ].map((pairs) => {
      const [first, second] = pairs.map((pair, at) => inside(EDGES[at], pair));
      return blurredError((x, y, index) => first(x, y, index) && second(x, y, index), 0.22, count);
    });
    expect(rms(ofEdges)).toBeLessThan(most);
    expect(rms(ofProducts)).toBeLessThan(mostOfProducts);
  },
);

test.each([
  [4, 2048],
  [256, 256],
  [65536, 3],
])(
  "at %d samples, products of distant pairs are unbiased, and as good as with padded Sobol points",
  (count, pixels) => {
    const random = createRandom(1);
    /** A pair of dimensions as Burley pads it: the index and both axes have scrambles of their own. */
    const padded = () => {
      const seeds = range(3).map(() => random.uint32());
      return (index, axis) => (owen(sobol(owen(index, seeds[2]), axis), seeds[axis]) >>> 0) / 2 ** 32;
    };
    const errorOf = ([first, second]) => {
      let hits = 0;
      for (let i = 0; i < count; i++)
        hits += EDGES[0].has(first(i, 0), first(i, 1)) && EDGES[1].has(second(i, 0), second(i, 1));
      return hits / count - 0.22;
    };
    // Pairs that are 12 or 29 apart read the tile nearest to each other. Pair 64 would read it where pair 0 does.
    const choices = [
      [0, 3],
      [1, 2],
      [0, 4],
      [2, 14],
      [1, 30],
      [7, 31],
      [30, 31],
      [0, 64],
    ];
    const ours = choices.map((pairs) =>
      range(pixels).map((at) =>
        errorOf(pairs.map((pair) => (index, axis) => sample(at % 64, at >> 6, index, 2 * pair + axis))),
      ),
    );
    // Where few pixels can be afforded, the error of padding is known: at least the product of the two variances over the count.
    const theirs =
      pixels < 100
        ? Math.sqrt((0.24 * 0.2475) / count)
        : rms(range(4 * pixels).map(() => errorOf([padded(), padded()])));
    for (const errors of ours) expect(Math.abs(meanOf(errors))).toBeLessThan((4 * theirs) / Math.sqrt(pixels));
    for (const errors of pixels < 100 ? [ours.flat()] : ours)
      expect(rms(errors) / theirs).toBeLessThan(pixels < 100 ? 1.3 : 1.15);
  },
);

test("over seeds, a pixel's first sample is uniform", () => {
  const keys = quantize(pixelSampler());
  const values = range(400)
    .map((seed) => createPixelSampler({ seed, keys })(5, 9, 0, 3))
    .sort((a, b) => a - b);
  // Kolmogorov's bound for one chance in a hundred.
  expect(Math.max(...values.map((value, rank) => Math.abs(value - rank / 400)))).toBeLessThan(1.63 / 20);
});

test("the texture holds the built-in keys, and samples are pinned", () => {
  const keys = pixelSampler();
  const valuesOf = (options) => {
    const own = createPixelSampler({ seed: 7, ...options });
    return [own(0, 0, 0, 0), own(70, -3, 45, 5), own(1919, 1079, 65535, 63), own(1, 2, 2 ** 32 - 1, 1000)];
  };
  expect(valuesOf({ keys: quantize(keys) })).toEqual(valuesOf());
  expect(valuesOf({ keys: quantize(keys).reverse() })).not.toEqual(valuesOf());
  expect(valuesOf().map((value) => value * 2 ** 24)).toMatchInlineSnapshot(`
    [
      7090840,
      14920687,
      8929459,
      4105088,
    ]
  `);
});

test("bad arguments are refused", () => {
  for (const wrong of [
    [0.5, 0, 0, 0],
    [0, NaN, 0, 0],
    [0, 0, -1, 0],
    [0, 0, 2 ** 32, 0],
    [0, 0, 0],
  ])
    expect(() => sample(...wrong)).toThrow("whole numbers");
  for (const keys of [null, "keys.ktx2", new Uint8Array(100), pixelSampler().data])
    expect(() => createPixelSampler({ keys })).toThrow("`keys` must");
  expect(() => createPixelSampler({ seed: 2 ** 32 })).toThrow("seed");
  expect(() => pixelSamplerShader("metal")).toThrow("glsl, wgsl or hlsl");
});
