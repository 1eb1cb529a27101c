import { conformanceChecks } from "@bluenoise/conformance";
import { distance, pointCount } from "@bluenoise/core";
import { poissonDisk } from "@bluenoise/poisson-disk";
import fc from "fast-check";
import { expect, test } from "vitest";
import { largestGap, pointsOf, prefix, relativeSpacing, seedHashes } from "../../../tooling/repository/measures.js";
import { makeProgressive, progressive, progressivePlugin } from "../src/index.js";

const invalid = [
  ...[15, 4097, [64], [64, 64, 64], 20.5].map((size) => ({ size })),
  { minSpacing: 0.5 },
  { minSpacing: 9, maxSpacing: 8 },
  { maxSpacing: 256 },
  { schedule: "fast" },
];
for (const { name, run } of conformanceChecks(progressivePlugin, { options: { size: 128 }, invalid })) test(name, run);

const atSpacing = (set, k) => prefix(set, set.spacing.filter((spacing) => spacing >= k).length);

test("each point is at least its spacing from every earlier one and from its own copies, with no tolerance", () => {
  const options = fc.record({
    size: fc.oneof(
      fc.tuple(fc.integer({ min: 16, max: 40 }), fc.integer({ min: 16, max: 40 })),
      fc.constant([16, 130]),
    ),
    minSpacing: fc.constantFrom(1, 1.3, 2),
    maxSpacing: fc.constantFrom(2, 7.77, 100),
    schedule: fc.constantFrom("farthest", "barrett"),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(options, (chosen) => {
      const set = progressive(chosen);
      const points = pointsOf(set);
      expect(set.spacing).toEqual(set.spacing.toSorted().reverse());
      expect(set.spacing[0]).toBeLessThanOrEqual(Math.min(chosen.maxSpacing, ...chosen.size));
      expect(set.spacing.at(-1)).toBeGreaterThanOrEqual(chosen.minSpacing);
      const isShort = (point, i) =>
        points.some((other, j) => j < i && distance(set.domain, point, other) < set.spacing[i]);
      expect(points.filter(isShort)).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test.each([
  ["farthest", [96, 64], 1.02],
  ["farthest", [16, 300], 1.02],
  ["barrett", [96, 64], 1.04],
])("%s leaves no gap in %j, and packs well, at every spacing", (schedule, size, gap) => {
  const set = progressive({ size, schedule });
  for (const k of [1.5, 2, 2.7, 4].filter((k) => 5 * k < Math.min(...size))) {
    expect(largestGap(atSpacing(set, k), { probes: 1500 })).toBeLessThan(gap * k);
    expect((pointCount(atSpacing(set, k)) * Math.PI * k * k) / 4 / size[0] / size[1]).toBeGreaterThan(0.475);
  }
});

test("Barrett's schedule has only his steps", () => {
  const spacings = [...new Set(progressive({ size: 64, maxSpacing: 3.9, schedule: "barrett" }).spacing)];
  expect(spacings.slice(0, 40)).toEqual(
    Array.from({ length: 40 }, (_, n) => Math.floor(256 * (998 / 256) * 0.968 ** n) / 256),
  );
});

test.each([16, 32, 64])("a tile of %d is no lattice: no frequency has near the power that one would", (size) => {
  const points = pointsOf(atSpacing(progressive({ size }), 1.5));
  let strongest = 0;
  for (let u = -size; u <= size; u++) {
    for (let v = u > 0 ? 0 : 1; v <= size; v++) {
      const sum = (wave) => points.reduce((total, [x, y]) => total + wave((2 * Math.PI * (u * x + v * y)) / size), 0);
      if ((u + v) % Math.ceil(size / 32) === 0)
        strongest = Math.max(strongest, sum(Math.cos) ** 2 + sum(Math.sin) ** 2);
    }
  }
  expect(strongest / points.length ** 2).toBeLessThan(size === 16 ? 0.25 : 0.1);
});

test("reordering is the plain farthest-first order, and carries the classes along", () => {
  const set = poissonDisk({ size: [9, 7, 3], origin: -4, wrap: [true, false, true], radius: 1 });
  const left = pointsOf(set);
  const classes = { names: ["left", "right"], indices: Uint8Array.from(left, ([x]) => x > 0) };
  const expected = left.splice(0, 1);
  while (left.length > 0) {
    const gaps = left.map((point) => Math.min(...expected.map((other) => distance(set.domain, point, other))));
    expected.push(...left.splice(gaps.indexOf(Math.max(...gaps)), 1));
  }
  const reordered = makeProgressive({ ...set, classes });
  expect(pointsOf(reordered)).toEqual(expected);
  expect(reordered.classes.indices).toEqual(Uint8Array.from(expected, ([x]) => x > 0));
});

test.each(["maximal", "bridson"])("prefixes of a reordered %s set stay evenly spread", (method) => {
  const set = makeProgressive(poissonDisk({ size: 110, radius: 2, method }));
  for (const share of [1 / 16, 1 / 4, 0.4, 1 / 2, 0.6, 3 / 4]) {
    expect(relativeSpacing(prefix(set, Math.floor(share * pointCount(set)))).mean).toBeGreaterThan(0.72);
  }
});

test("reordering keeps points that coincide", () => {
  const domain = { size: [1, 1], origin: [0, 0], wrap: [true, true] };
  expect([...makeProgressive({ domain, coordinates: Float64Array.of(0, 0, 0, 0, 0.5, 0.5) }).coordinates]).toEqual([
    0, 0, 0.5, 0.5, 0, 0,
  ]);
});

test("seeds give the bytes that they always have", async () => {
  const cases = [
    { size: 128 },
    { size: [70, 19], seed: 1, minSpacing: 1.5, maxSpacing: 9 },
    { size: 64, schedule: "barrett" },
  ];
  const bytesFor = (options) =>
    Float64Array.from([...progressive(options).coordinates, ...progressive(options).spacing]);
  await expect(seedHashes(bytesFor, cases)).toMatchFileSnapshot("seed-hashes.txt");
});

test("a tight heap is reordered farthest first too", () => {
  const heap = pointsOf(poissonDisk({ count: 1100, size: 1e-6, origin: 0.5, wrap: false }));
  const domain = { size: [1, 1], origin: [0, 0], wrap: [true, true] };
  const order = pointsOf(makeProgressive({ domain, coordinates: Float64Array.from([0.1, 0.9, ...heap.flat()]) }));
  const gaps = order.map((point, index) =>
    Math.min(...order.slice(0, index).map((other) => distance(domain, point, other))),
  );
  expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
  expect(new Set(order.map(String)).size).toBe(1101);
});

test.each([
  ["a circle", (at) => [0.5 + 0.4 * Math.cos(at / 40), 0.5 + 0.4 * Math.sin(at / 40), 0.5]],
  ["a line", (at) => [at / 250, at / 500, 0.5]],
  ["a grid with repeats", (at) => [(at % 5) / 5, (at % 7) / 7, (at % 3) / 3]],
])("on %s, each next point is as far as any that is left", (_, place) => {
  const domain = { size: [1, 1, 1], origin: [0, 0, 0], wrap: [true, false, false] };
  const points = Array.from({ length: 250 }, (_, at) => place(at));
  const order = pointsOf(makeProgressive({ domain, coordinates: Float64Array.from(points.flat()) }));
  expect(order.map(String).sort()).toEqual(points.map(String).sort());
  const gaps = order.map(() => Infinity);
  order.forEach((chosen, index) => {
    expect(gaps[index]).toBeGreaterThanOrEqual(Math.max(...gaps.slice(index)) - 1e-12);
    order.forEach((point, other) => (gaps[other] = Math.min(gaps[other], distance(domain, point, chosen))));
  });
});

test("a least spacing that is larger than the tile is refused", () => {
  expect(() => progressive({ size: 16, minSpacing: 17 })).toThrow("here 16");
});

test("reordering keeps the coordinate reference system", () => {
  expect(makeProgressive({ ...progressive({ size: 16 }), crs: "EPSG:3857" }).crs).toBe("EPSG:3857");
});
