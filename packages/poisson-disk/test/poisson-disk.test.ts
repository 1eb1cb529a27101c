import { conformanceChecks } from "@bluenoise/conformance";
import { distance, pointCount } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  isInside,
  largestGap,
  nearestDistances,
  pointsOf,
  relativeSpacing,
  seedHashes,
} from "../../../tooling/repository/measures.js";
import { poissonDisk, poissonDiskPlugin } from "../src/index.js";
import { poissonDisk as litePoissonDisk } from "../src/lite.js";

const METHODS = ["maximal", "bridson", "dense"];

const invalid = [
  ...[0, -1, NaN, Infinity, "2", [1, 2], () => 0, () => NaN, () => -1, () => undefined, 1e-9].map((radius) => ({
    radius,
  })),
  ...[0, -1, [1, 0], [1, 1, 1, 1, 1, 1, 1]].map((size) => ({ size })),
  { count: 5 },
  { method: "maximal", size: [9, 9, 9] },
  { wrap: [true, true, true] },
  { origin: 1e16, size: 100 },
  { initial: [[50, 100]] },
  { region: () => false },
  { radiusMap: { width: 1, height: 1, data: new Uint8Array(1) } },
  {
    polygon: [
      [0, 0],
      [50, 50],
      [20, 20],
    ],
  },
  {
    polygon: [
      [200, 200],
      [300, 200],
      [300, 300],
    ],
  },
  { polygon: { type: "Point", coordinates: [1, 1] } },
  {
    polygon: {
      type: "Polygon",
      coordinates: [
        [
          [0, 0],
          [9, "x"],
          [0, 9],
        ],
      ],
    },
  },
];
for (const { name, run } of conformanceChecks(poissonDiskPlugin, { options: { size: 100, radius: 2 }, invalid }))
  test(name, run);

test("no two points are closer than the radius, and all are inside, for any domain", () => {
  const axis = fc.tuple(
    fc.constantFrom(1e-6, 0.3, 1, 1.5, 2.01, 4, 4.2426, 7.7, 23),
    fc.boolean(),
    fc.constantFrom(0, -0.5, -3, 1e7),
  );
  const axes = fc.oneof(
    fc.tuple(axis, axis),
    fc.tuple(axis, axis, axis),
    fc.array(axis, { minLength: 1, maxLength: 6 }),
  );
  const small = axes.filter((list) => list.reduce((volume, [length]) => volume * Math.max(1, length), 1) < 1500);
  fc.assert(
    fc.property(
      small,
      fc.constantFrom(1e-100, 0.003, 1, 1e100),
      fc.constantFrom(...METHODS),
      fc.nat(),
      (list, radius, method, seed) => {
        const [size, wrap, origin] = [0, 1, 2].map((part) =>
          list.map((values) => (part === 1 ? values[1] : values[part] * radius)),
        );
        const set = poissonDisk({ size, wrap, origin, radius, seed, method: size.length === 2 ? method : undefined });
        expect(pointCount(set)).toBeGreaterThan(0);
        expect(isInside(set)).toBe(true);
        expect(Math.min(...nearestDistances(set))).toBeGreaterThanOrEqual(radius);
      },
    ),
    { numRuns: 250 },
  );
});

/** The largest empty circle of a torus is centred on the circumcentre of three points. */
function exactGap(set, radius) {
  const points = pointsOf(set);
  const [width, height] = set.domain.size;
  const copies = [-1, 0, 1].flatMap((i) =>
    [-1, 0, 1].flatMap((j) => points.map(([x, y]) => [x + i * width, y + j * height])),
  );
  let largest = 0;
  for (const [px, py] of points) {
    const near = copies.map(([x, y]) => [x - px, y - py]).filter(([x, y]) => Math.hypot(x, y) < 3 * radius);
    for (const [ax, ay] of near) {
      for (const [bx, by] of near) {
        const cross = 2 * (ax * by - ay * bx);
        const x = (by * (ax * ax + ay * ay) - ay * (bx * bx + by * by)) / cross;
        const y = (ax * (bx * bx + by * by) - bx * (ax * ax + ay * ay)) / cross;
        const size = Math.hypot(x, y);
        if (
          cross > 0 &&
          size > largest &&
          size < 1.5 * radius &&
          near.every(([u, v]) => Math.hypot(u - x, v - y) > size - 1e-9)
        )
          largest = size;
      }
    }
  }
  return largest;
}

test.each([[[61, 47]], [[150, 7]]])(
  "maximal leaves no gap in %j, on the packed grid and on the general one",
  (size) => {
    const gap = exactGap(poissonDisk({ size, radius: 2 }), 2) / 2;
    expect(gap).toBeLessThanOrEqual(1.0001);
    expect(gap).toBeGreaterThan(0.95);
  },
);

test("maximal covers what unbiased dart throwing does, 0.547, and dense over 0.68", () => {
  const packing = (method) => (pointCount(poissonDisk({ size: 600, radius: 2, method })) * Math.PI) / 600 ** 2;
  expect(Math.abs(packing("maximal") - 0.5471)).toBeLessThan(0.002);
  expect(packing("dense")).toBeGreaterThan(0.68);
});

test.each([[[40, 30]], [[14, 12, 10]], [[300]], [[500, 0.01]], [[5, 5, 5, 5]]])("bridson fills all of %j", (size) => {
  expect(largestGap(poissonDisk({ size, radius: 1, method: "bridson", wrap: false }), { probes: 500 })).toBeLessThan(
    1.6,
  );
});

test.each([1e3, 1e300])("the radius %d, larger than the domain, gives one point", (radius) => {
  for (const method of METHODS) expect(pointCount(poissonDisk({ size: [3, 1e-200], radius, method }))).toBe(1);
});

test.each(METHODS)("count gives exactly that many points with %s, well spread", (method) => {
  for (const count of [1, 2, 3, 5, 7, 12, 33, 100, 999, 2600]) {
    const set = poissonDisk({ count, method, size: [3, 2], seed: count });
    expect(pointCount(set)).toBe(count);
    expect(relativeSpacing(set).min).toBeGreaterThanOrEqual(0.7);
    expect(largestGap(set, { probes: 500 })).toBeLessThan(1.4 * Math.sqrt(6 / count));
  }
});

test("count works in other dimensions, in a small region and with initial points", () => {
  for (const size of [[1], [1, 1, 1], [1, 1e-9], [1, 1, 1, 1, 1]])
    expect(pointCount(poissonDisk({ size, count: 300 }))).toBe(300);
  const set = poissonDisk({ count: 200, region: ([x, y]) => x < 0.1 && y < 0.1, initial: [[0.9, 0.9]] });
  expect(pointsOf(set).filter(([x, y]) => x >= 0.1 || y >= 0.1)).toEqual([[0.9, 0.9]]);
  expect(pointCount(set)).toBe(200);
});

test.each(METHODS)(
  "with %s and a varying radius, a pair keeps the smaller of its radii, and all parts are filled",
  (method) => {
    for (const radius of [([x]) => 1 + x / 8, ([x, y]) => (Math.hypot(x - 30, y - 20) < 9 ? 0.8 : 6)]) {
      const set = poissonDisk({ size: [60, 40], radius, method });
      const points = pointsOf(set);
      const tooClose = points.filter((a, i) =>
        points.slice(0, i).some((b) => distance(set.domain, a, b) < Math.min(radius(a), radius(b))),
      );
      expect(tooClose).toEqual([]);
      const finest = Math.min(...points.map(radius));
      expect(largestGap(set, { where: (at) => radius(at) < 1.5 * finest && at[0] > 1 })).toBeLessThan(2.2 * finest);
      expect(points.filter((point) => radius(point) < 2).length).toBeGreaterThan(90);
    }
  },
);

test("a radius map gives black the least radius and white the largest", () => {
  const radiusMap = { width: 2, height: 1, data: Uint8Array.of(0, 255) };
  const expected = poissonDisk({ size: 30, radius: ([x]) => (x < 15 ? 1 : 4) });
  expect(poissonDisk({ size: 30, radius: [1, 4], radiusMap }).coordinates).toEqual(expected.coordinates);
});

const box = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
  [left, top],
];
const within = ([x, y], left, top, right, bottom) => x >= left && x <= right && y >= top && y <= bottom;

test.each(METHODS)("%s fills a polygon round its hole, the island in that, an overlap and a speck", (method) => {
  const coordinates = [
    [box(2, 2, 40, 40), box(10, 10, 30, 30)],
    [box(17, 17, 23, 23)],
    [box(35, 5, 50, 15)],
    [box(55, 50, 55.0001, 50.0001)],
  ];
  const polygon = {
    type: "FeatureCollection",
    features: [{ type: "Feature", geometry: { type: "MultiPolygon", coordinates } }],
  };
  const where = (at) =>
    (within(at, 2, 2, 40, 40) && !within(at, 10, 10, 30, 30)) ||
    within(at, 17, 17, 23, 23) ||
    within(at, 35, 5, 50, 15);
  const set = poissonDisk({ size: 60, radius: 1.5, polygon, method });
  expect(pointsOf(set).filter((point) => !where(point))).toEqual([[expect.closeTo(55, 3), expect.closeTo(50, 3)]]);
  expect(largestGap(set, { where })).toBeLessThan(method === "maximal" ? 1.5002 : 2.3);
});

test.each([
  { radius: 0.05 },
  { size: [30, 2], origin: -4, wrap: [true, false], radius: 1, method: "dense", tries: 12, seed: 5 },
  { size: [3, 3, 3, 3], radius: 1 },
])("the lite entry gives the same points for %j", (options) => {
  const { domain, coordinates } = poissonDisk(options);
  expect(litePoissonDisk(options)).toMatchObject({ kind: "points", domain, coordinates });
});

test("the largest count is not refused for the few more points that are aimed at", () => {
  const onProgress = ({ fraction }) => {
    if (fraction > 0) throw new Error("under way");
  };
  expect(() => poissonDisk({ count: 50_000_000 }, { onProgress })).toThrow("under way");
});

test("without a size, the domain is the box round the polygon", () => {
  const { domain } = poissonDisk({ polygon: box(-70, 40, -60, 45), radius: 1 });
  expect(domain).toEqual({ origin: [-70, 40], size: [10, 5], wrap: [false, false] });
});

test.each([[[40, 40]], [[12, 12, 12]]])("every island of a predicate in %j is filled", (size) => {
  const where = (at) => at.every((x) => x % 6 < 2);
  const set = poissonDisk({ size, radius: 1, region: where });
  expect(pointsOf(set).every(where)).toBe(true);
  expect(largestGap(set, { where })).toBeLessThan(1.5);
});

test.each(METHODS)("%s keeps initial points exactly, and keeps away from them, even when they crowd", (method) => {
  for (const initial of [
    [
      [0.1, 0.3],
      [19.99, 7],
    ],
    [
      [5, 5],
      [5, 5],
      [5.3, 5.1],
      [0, 0],
    ],
  ]) {
    const set = poissonDisk({ size: 20, origin: -0.001, radius: 1.5, initial, method });
    expect(pointsOf(set).slice(0, initial.length)).toEqual(initial);
    expect(Math.min(...nearestDistances(set).slice(initial.length))).toBeGreaterThanOrEqual(1.5);
    expect(pointCount(set)).toBeGreaterThan(90);
  }
});

test("too many points or too much memory is refused, with the estimate", () => {
  expect(() => poissonDisk({ size: 1e5, radius: 1 })).toThrow(/about 6970000000 points/);
  expect(() => poissonDisk({ size: 1e5, radius: 1, region: ([x]) => x < 9 })).toThrow(/about \d+ GB/);
});

test("a callback may itself make points", () => {
  const region = () => pointCount(poissonDisk({ size: 5, radius: 1 })) > 0;
  let calls = 0;
  const expected = poissonDisk({ size: 12, radius: 1, region: () => true });
  expect(poissonDisk({ size: 12, radius: 1, region: () => ++calls % 50 !== 0 || region() })).toEqual(expected);
});

test("seeds give the bytes that they always have", async () => {
  const cases = [
    ...METHODS.map((method) => ({ size: [80, 60], radius: 1, method, seed: 1 })),
    { size: [90, 3], radius: 1, wrap: false },
    { size: [9, 9, 9], radius: 1 },
    { size: [4, 4, 4, 4], radius: 1 },
    { count: 500 },
    { polygon: box(0, 0, 9, 5), radius: 0.5 },
    { radius: [0.02, 0.1], radiusMap: { width: 2, height: 1, data: Uint8Array.of(0, 255) } },
  ];
  await expect(seedHashes((options) => poissonDisk(options).coordinates, cases)).toMatchFileSnapshot("seed-hashes.txt");
});
