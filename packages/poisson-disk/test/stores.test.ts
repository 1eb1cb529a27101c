import { createRandom, parseOptions } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fillGrid } from "../src/grid/fill-grid.js";
import { PlainStore } from "../src/grid/stores/plain-store.js";
import { TieredStore } from "../src/grid/stores/tiered-store.js";
import { paddingFor } from "../src/limits.js";
import { options } from "../src/options.js";
import { problemOf, radiusOf } from "../src/problem.js";

/** The points with the store that is chosen, and with the plain one. */
function both(input) {
  const parsed = parseOptions(options, input);
  const problem = problemOf(parsed, () => {});
  const radius = radiusOf(parsed, problem.domain);
  const specialStore = (frame, expected) =>
    typeof radius === "number"
      ? new PlainStore(frame, expected)
      : new TieredStore(frame, expected, (point) => paddingFor(problem)(radius(frame.position(point))) / frame.unit);
  return [problem, { ...problem, specialStore }].map((each) =>
    fillGrid(each, radius, createRandom(parsed.seed), () => {}).points.join(),
  );
}

test("the quadtrees give the points of the plain tiers, for any image or function", () => {
  const images = fc
    .tuple(
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom(Uint8Array, Uint16Array),
      fc.nat(),
    )
    .map(([width, channels, Samples, seed]) => {
      const random = createRandom(seed);
      return { width, height: 7, data: new Samples(width * 7 * channels).map(() => random.uint32()) };
    });
  const radii = fc.oneof(
    fc.record({ radius: fc.constantFrom([1, 3], [0.4, 60], [2, 2]), radiusMap: images }),
    fc.constant({ radius: ([x, y]) => 0.7 + Math.abs(x * y) / 200 }),
  );
  const rest = fc.record({
    size: fc.constantFrom([50, 40], [300, 2], [9, 9]),
    origin: fc.constantFrom(0, -7.3),
    wrap: fc.tuple(fc.boolean(), fc.boolean()),
    method: fc.constantFrom("maximal", "bridson", "dense"),
    pile: fc.constantFrom(0, 40),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(radii, rest, (radius, { pile, ...more }) => {
      const [tuned, plain] = both({
        ...radius,
        ...more,
        initial: new Array(pile).fill([more.origin + 1, more.origin + 1]),
      });
      expect(tuned).toBe(plain);
    }),
    { numRuns: Number(process.env.RUNS ?? 25) },
  );
});

test("a dense cluster of initial points is filtered, with the same result", () => {
  const random = createRandom(1);
  const initial = Array.from({ length: 1200 }, () => [10 + random.float(), 10 + random.float() / 2]);
  const [filtered, plain] = both({ size: 30, radius: 1, method: "bridson", initial });
  expect(filtered).toBe(plain);
});

test("so is one in 3D, under a radius that varies", () => {
  const random = createRandom(1);
  const initial = Array.from({ length: 1200 }, () => [0, 1, 2].map(() => 4 + random.float() / 5));
  const [filtered, plain] = both({ size: [8, 8, 8], radius: ([x]) => 1 + x / 8, method: "bridson", initial });
  expect(filtered).toBe(plain);
});

test("two initial points in one cell of the packed grid both keep others away, in 3D", () => {
  const initial = [
    [2.15, 2.02, 2.02],
    [2.8, 2.48, 2.48],
  ];
  const [chosen, plain] = both({ size: [6, 6, 6], radius: 1, initial });
  expect(chosen).toBe(plain);
});
