import { createDomain } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nearestByTree } from "./nearest-by-tree.js";
import { analyzePoints } from "./points.js";

test("the tree finds the distances that brute force does, with heaps, repeats and wrapping", () => {
  const coordinate = fc.oneof(
    fc.double({ min: 0, max: 0.999, noNaN: true }),
    fc.integer({ min: 0, max: 999 }).map((step) => step / 1000),
    fc.constantFrom(0, 0.5, 0.999),
  );
  const periods = fc.array(fc.constantFrom(1, Infinity), { minLength: 1, maxLength: 4 });
  const points = fc.array(fc.array(coordinate, { minLength: 4, maxLength: 4 }), {
    minLength: 2,
    maxLength: 150,
    size: "max",
  });
  fc.assert(
    fc.property(periods, points, (periods, wide) => {
      const points = wide.map((point) => point.slice(0, periods.length));
      const distance = (a, b) =>
        Math.hypot(
          ...periods.map((period, axis) => Math.min(Math.abs(a[axis] - b[axis]), period - Math.abs(a[axis] - b[axis]))),
        );
      const found = nearestByTree(Float64Array.from(points.flat()), periods);
      points.forEach((point, index) => {
        const others = points.filter((other) => other !== point);
        expect(found[index]).toBeCloseTo(Math.min(...others.map((other) => distance(point, other))), 12);
      });
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a crowded set is measured across the edge that wraps", () => {
  const heap = Array.from({ length: 900 }, (_, index) => [(index % 30) * 1e-5, Math.floor(index / 30) * 1e-5]);
  const coordinates = Float64Array.from([...heap, [1 - 4e-6, 0]].flat());
  const least = (wrap) =>
    analyzePoints({ domain: createDomain({ size: [1, 1], wrap }), coordinates }).figures.min_distance;
  expect(least(true)).toBeCloseTo(4e-6, 12);
  expect(least(false)).toBeCloseTo(1e-5, 12);
});
