import fc from "fast-check";
import { expect, test } from "vitest";
import { createDomain, createRandom, distance, progressiveImage } from "../index.js";
import {
  brightnessMap,
  checkedDensity,
  coordinatesWithin,
  direction,
  exponential,
  isLongitudeLatitude,
  LocalFrame,
  MaxHeap,
  NeighbourGrid,
  nthRoot,
} from "../kit.js";

test("the grid finds what a search of all points finds", () => {
  const axes = fc.array(fc.tuple(fc.constantFrom(0.01, 0.7, 1, 3.3, 9), fc.boolean()), { minLength: 1, maxLength: 5 });
  const lengths = fc.constantFrom(0.05, 0.4, 1, 2.5, 30);
  fc.assert(
    fc.property(axes, lengths, lengths, fc.nat(), (shape, cellSize, radius, seed) => {
      const domain = createDomain({ size: shape.map(([length]) => length), wrap: shape.map(([, wraps]) => wraps) });
      const random = createRandom(seed);
      const anywhere = () => Float64Array.from(domain.size, (length) => random.float() * length);
      const grid = new NeighbourGrid(domain.size, domain.wrap, cellSize, 500);
      const points = Array.from({ length: 1 + random.below(150) }, anywhere);
      points.forEach((point) => grid.add(point));
      for (const query of Array.from({ length: 10 }, anywhere)) {
        const distances = points.map((point) => distance(domain, point, query));
        const near = [...points.keys()].filter((index) => distances[index] < radius);
        const count = grid.within(query, radius);
        expect([...grid.found.subarray(0, count)].sort((a, b) => a - b)).toEqual(near);
        expect(grid.within(query, radius, 1)).toBe(Math.min(1, near.length));
        expect(grid.nearest(query)).toBe(true);
        expect(Math.sqrt(grid.foundDistances[0])).toBeCloseTo(Math.min(...distances), 12);
      }
    }),
    { numRuns: 200 },
  );
});

test("the heap gives its items back by falling key", () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { maxLength: 200, size: "max" }), (keys) => {
      const heap = new MaxHeap();
      keys.forEach((key, item) => heap.push(item, key));
      expect(keys.map(() => keys[heap.pop()])).toEqual(keys.toSorted((a, b) => b - a));
    }),
  );
});

test("roots and directions agree with the engine's own functions", () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-200, max: 1e200, noNaN: true }), fc.integer({ min: 1, max: 64 }), (value, n) => {
      expect(nthRoot(value, n) / value ** (1 / n)).toBeCloseTo(1, 11);
    }),
  );
  for (let turns = 0; turns <= 1; turns += 1 / 64) {
    const [cosine, sine] = direction(turns);
    expect(Math.hypot(cosine - Math.cos(2 * Math.PI * turns), sine - Math.sin(2 * Math.PI * turns))).toBeLessThan(
      1e-14,
    );
  }
});

test.each([0, -1, 1e9, -0.3])("the far edge of a frame at %d stays inside the domain", (origin) => {
  const frame = new LocalFrame(createDomain({ size: 1, origin }), 0.1);
  expect(frame.toDomain(10, 0)).toBeLessThan(origin + 1);
  expect(frame.toDomain(10, 0)).toBeCloseTo(origin + 1, 5);
});

test("given points must have the domain's dimension, and lie in it", () => {
  const domain = createDomain({ size: 2, origin: -1 });
  expect([...coordinatesWithin("initial", [[-1, 0.5]], domain)]).toEqual([-1, 0.5]);
  expect(() =>
    coordinatesWithin(
      "initial",
      [
        [0, 0],
        [0, 1],
      ],
      domain,
    ),
  ).toThrow(/Point 2 of `initial`, \(0, 1\), is outside/);
  expect(() => coordinatesWithin("initial", [[0, NaN]], domain)).toThrow(/outside/);
  expect(() => coordinatesWithin("initial", [[0, 0, 0]], domain)).toThrow(/2 coordinates/);
});

test("an image is stretched over the domain, and is white where it is transparent", () => {
  const image = { width: 2, height: 2, data: Uint8Array.of(0, 255, 255, 255, 51, 255, 0, 0) };
  const brightness = brightnessMap("map", image, createDomain({ size: [10, 4], origin: [-5, 0] }));
  expect(
    [
      [-1, 1],
      [1, 1],
      [-1, 3],
      [4.9, 3.9],
    ].map((at) => Number(brightness(at).toFixed(9))),
  ).toEqual([0, 1, 0.2, 1]);
});

test("the exponential is right over its whole range", () => {
  for (const x of [-690, -90, -1, 0, 3, 600]) expect(exponential(x) / Math.exp(x)).toBeCloseTo(1, 10);
});

test("a projected system is not taken for degrees", () => {
  expect(["EPSG:4269", "EPSG:3857", "EPSG:4647"].map(isLongitudeLatitude)).toEqual([true, false, false]);
});

test("a density may be 0, but not infinite", () => {
  expect(checkedDensity(0, [1])).toBe(0);
  expect(() => checkedDensity(Infinity, [1])).toThrow("finite");
});

test("a progressive image refuses two points in one pixel", () => {
  const points = { kind: "points", domain: createDomain({ size: 4 }), coordinates: Float64Array.of(1, 1, 1.5, 1.5) };
  expect(() => progressiveImage({ ...points, spacing: Float64Array.of(2, 1) })).toThrow("at most one a pixel");
});
