import { analyzePoints } from "@bluenoise/analysis";
import { conformanceChecks } from "@bluenoise/conformance";
import { pointCount } from "@bluenoise/core";
import { expect, test } from "vitest";
import {
  isInside,
  largestGap,
  nearestDistances,
  pointsOf,
  relativeSpacing,
  seedHashes,
} from "../../../tooling/repository/measures.js";
import { spectrumMatching, spectrumMatchingPlugin, stipple, targetSpectrum } from "../src/index.js";

const invalid = [
  ...[
    "purple",
    [[0, 1]],
    [
      [0, -1],
      [1, 1],
    ],
    () => NaN,
  ].map((target) => ({ target })),
  { like: [[0.5, 0.5]] },
  { differential: () => 1, target: "red" },
  { centre: 0.5, target: "pink" },
  { count: 2e6 },
  { neighbourhood: 32, count: 1e6 },
  { start: [[0.5, 0.5]] },
  { radius: 0.5 },
  { density: () => 0 },
  { size: [1] },
  { sigma: 8, resolution: 16 },
  { backend: "gpu" },
];
for (const { name, run } of conformanceChecks(spectrumMatchingPlugin, { options: { count: 100 }, invalid }))
  test(name, run);

/** The mean power of the frequencies that `where` picks, and the target's there. */
function meanPower(set, where, target = () => NaN) {
  const {
    shape: [columns, rows],
    power,
    steps,
  } = analyzePoints(set).spectrum;
  const signed = (index, length) => (2 * index < length ? index : index - length);
  const picked = [...power.keys()]
    .slice(1)
    .map((i) => [signed(i % columns, columns) * steps[0], signed(Math.floor(i / columns), rows) * steps[1], power[i]])
    .filter(([x, y]) => where(x, y));
  return [(frequency) => frequency[2], ([x, y]) => target(x, y)].map(
    (valueOf) => picked.reduce((sum, each) => sum + valueOf(each), 0) / picked.length,
  );
}
const ring = (from, to) => (x, y) => Math.hypot(x, y) >= from && Math.hypot(x, y) < to;

function expectSpectrum(set, target, tolerance) {
  for (const from of [0.1, 0.3, 0.55, 0.9, 1.2, 2]) {
    const [found, wanted] = meanPower(set, ring(from, from + 0.2), target);
    expect(Math.abs(found - wanted) / (1 + wanted), `from ${from}`).toBeLessThan(tolerance);
  }
}

test.each([
  ...["blue", "ccvt", "step", "green", "pink", "red", "magenta"].map((target) => ({ target })),
  { target: "green", centre: 0.7, width: 0.05, size: [3, 1], origin: -2 },
  {
    target: [
      [0, 0],
      [0.4, 0.2],
      [0.7, 2],
      [1, 1],
    ],
  },
  { target: (f) => 1 + Math.sin(6 * f) * Math.exp(-f * f) },
  { target: "green", start: "cluster" },
  { target: "pink", start: "cluster" },
  { target: "magenta", start: "grid" },
])("%j has its target's spectrum", (options) => {
  const set = spectrumMatching({ count: 1000, ...options });
  expect([pointCount(set), isInside(set)]).toEqual([1000, true]);
  expectSpectrum(set, targetSpectrum(options), options.target === "ccvt" ? 0.1 : 0.06);
});

test("the paper's solver stops by its own test, near the target, and covers the domain from a cluster", () => {
  const errors = [];
  const options = { count: 500, target: "green", method: "paper", start: "cluster" };
  const set = spectrumMatching(options, { onProgress: ({ error }) => error && errors.push(error) });
  expect(errors.length).toBeLessThan(1000);
  expect(errors.at(-1)).toBeLessThan(errors[0] / 10);
  expectSpectrum(set, targetSpectrum(options), 0.2);
  expect(largestGap(set, { probes: 500 })).toBeLessThan(0.1);
});

test.each([{ target: "blue" }, { differential: (distance) => (distance < 0.6 ? 0 : 5) }])(
  "the paper's solver makes no blotches (%#)",
  (options) => {
    const points = pointsOf(spectrumMatching({ count: 400, method: "paper", iterations: 500, ...options }));
    const powerAt = ([u, v]) => {
      const sum = (wave) => points.reduce((total, [x, y]) => total + wave(2 * Math.PI * (u * x + v * y)), 0);
      return (sum(Math.cos) ** 2 + sum(Math.sin) ** 2) / points.length;
    };
    const longestWaves = [
      [1, 0],
      [0, 1],
      [1, 1],
      [1, -1],
    ];
    expect(longestWaves.reduce((sum, wave) => sum + powerAt(wave), 0) / 4).toBeLessThan(0.5);
  },
);

test("an image is the spectrum, made symmetric", () => {
  const data = new Uint8Array(64).map((_, i) => (i % 8 >= 4 && i < 32 ? 255 : 60));
  const set = spectrumMatching({ count: 1500, target: { width: 8, height: 8, data }, cutoff: 0.8 });
  const [bright, dark] = [-1, 1].map(
    (sign) =>
      meanPower(set, (x, y) => sign * x * y > 0 && [x, y].every((f) => Math.abs(f) > 0.15 && Math.abs(f) < 0.7))[0],
  );
  expect([bright, dark]).toEqual([expect.closeTo(1.45, 0.7), expect.closeTo(0.55, 0.7)]);
});

test("a stretch moves the ring, and an example passes its spectrum and direction on at another count", () => {
  const example = spectrumMatching({ count: 2000, target: "green", stretch: 2.25, angle: 90 });
  for (const set of [example, spectrumMatching({ count: 1200, like: example })]) {
    const near = (u, v) => meanPower(set, (x, y) => Math.hypot(x - u, y - v) < 0.12)[0];
    expect(Math.min(near(0.75, 0), near(0, 0.33))).toBeGreaterThan(2);
    expect(Math.max(near(0, 0.75), near(0.3, 0))).toBeLessThan(1.4);
  }
});

test("more of an evenly spread example keeps its distances", () => {
  expect(relativeSpacing(spectrumMatching({ count: 900, like: spectrumMatching({ count: 600 }) })).min).toBeGreaterThan(
    0.6,
  );
});

test("a differential distribution is matched as it is", () => {
  const differential = (distance) => 1 + 2 * Math.exp(-4 * distance * distance);
  const { curves } = analyzePoints(spectrumMatching({ count: 1500, differential }));
  const near = curves.differential.slice(4, 40);
  expect(
    Math.sqrt(near.reduce((sum, [distance, found]) => sum + (found - differential(distance)) ** 2, 0) / near.length),
  ).toBeLessThan(0.1);
});

test("an unrealisable target is shifted, and the user is told; the presets are not", () => {
  const heard = (options) => {
    const messages = [];
    spectrumMatching({ count: 200, iterations: 0, ...options }, { onMessage: (message) => messages.push(message) });
    return messages;
  };
  expect(heard({ target: "step", cutoff: 0.9 })).toEqual([expect.stringMatching(/shifted.* \d\d%/)]);
  expect(["blue", "ccvt", "step", "green", "pink", "red", "magenta"].flatMap((target) => heard({ target }))).toEqual(
    [],
  );
});

test.each([{ target: "pink" }, { target: "step" }, { density: ([x]) => 1 + x, wrap: false }])(
  "%j keeps a minimum distance",
  (options) => {
    expect(
      Math.min(...nearestDistances(spectrumMatching({ count: 625, radius: 0.02, ...options }))),
    ).toBeGreaterThanOrEqual(0.02);
  },
);

test("progress gives the points so far, and a start is where they begin", () => {
  const start = spectrumMatching({ count: 50 });
  expect(
    pointsOf(spectrumMatching({ start, iterations: 0 }))
      .flat()
      .toSorted(),
  ).toEqual(
    pointsOf(start)
      .flat()
      .toSorted()
      .map((x) => expect.closeTo(x, 12)),
  );
  const seen = [];
  const set = spectrumMatching(
    { count: 100, density: () => 1 },
    { onProgress: ({ points }) => points && seen.push(points()) },
  );
  expect(seen.at(-1).coordinates).toEqual(set.coordinates);
  expect(seen[0].coordinates).not.toEqual(set.coordinates);
});

const image = (width, height, pixelAt) => ({
  width,
  height,
  data: Uint8Array.from(
    { length: width * height * 2 },
    (_, i) => pixelAt((i >> 1) % width, Math.floor((i >> 1) / width))[i & 1],
  ),
});

test("stipple dots follow the darkness up to the border, and avoid white and transparent pixels", () => {
  const bands = image(
    120,
    60,
    (x) =>
      [
        [0, 255],
        [188, 255],
        [255, 255],
        [0, 0],
      ][Math.floor(x / 30)],
  );
  const points = pointsOf(stipple(bands, { count: 3000 }));
  expect(points).toHaveLength(3000);
  expect(points.filter(([x]) => x >= 60)).toEqual([]);
  expect(points.filter(([x]) => x < 30).length / 3000).toBeCloseTo(2 / 3, 1.5);
  expect(points.filter(([x, y]) => x < 30 && Math.min(y, 60 - y) < 2).length / (2000 / 15)).toBeCloseTo(1, 0.5);
  expect(pointsOf(stipple(bands, { count: 300, invert: true })).filter(([x]) => x < 30 || x >= 90)).toEqual([]);
  expect(() => stipple(image(9, 9, () => [255, 255]))).toThrow(/nothing dark/);
});

test.each([
  [1, 1],
  [3, 500],
  [300, 200],
])("stipple gives exactly the count on %d by %d pixels with one dark", (width, height) => {
  for (const count of [1, 2, 7, 400]) {
    const set = stipple(
      image(width, height, (x, y) => [x === 0 && y === height >> 1 ? 0 : 255, 255]),
      { count },
    );
    expect(pointsOf(set).map((point) => point.map(Math.floor))).toEqual(new Array(count).fill([0, height >> 1]));
  }
});

test.each([1, 2, 5, 30])("%d points are finite and inside, in a square and a strip", (count) => {
  for (const size of [1, [1000, 1]]) expect(isInside(spectrumMatching({ count, size, target: "green" }))).toBe(true);
});

test("seeds give the bytes that they always have", async () => {
  const density = { width: 2, height: 1, data: Uint8Array.of(0, 200) };
  const cases = [
    { count: 300 },
    { count: 300, target: "green", seed: 1 },
    { count: 200, method: "paper", iterations: 50 },
    { count: 300, density, wrap: false },
  ];
  await expect(seedHashes((options) => spectrumMatching(options).coordinates, cases)).toMatchFileSnapshot(
    "seed-hashes.txt",
  );
});
