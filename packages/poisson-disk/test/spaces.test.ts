import { createRandom, parseOptions } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fill, paddingFor } from "../src/fill.js";
import { options } from "../src/options.js";
import { problemOf, radiusOf } from "../src/problem.js";
import { GridSpace } from "../src/spaces/grid-space.js";
import { VaryingSpace } from "../src/spaces/varying-space.js";

/** The points with the space that is chosen, and with the plain one. */
function both(input) {
  const parsed = parseOptions(options, input);
  const problem = problemOf(parsed, () => {});
  const radius = radiusOf(parsed, problem.domain);
  const spaceIn = (frame, expected) =>
    typeof radius === "number"
      ? new GridSpace(frame, expected)
      : new VaryingSpace(frame, expected, (point) => paddingFor(problem)(radius(frame.position(point))) / frame.unit);
  return [problem, { ...problem, spaceIn }].map((each) =>
    fill(each, radius, createRandom(parsed.seed), () => {}).points.join(),
  );
}

test("the tree of disks gives the points of the plain tiers, for any image or function", () => {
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

test("a throng of initial points is screened, with the same result", () => {
  const random = createRandom(1);
  const initial = Array.from({ length: 1200 }, () => [10 + random.float(), 10 + random.float() / 2]);
  const [screened, plain] = both({ size: 30, radius: 1, method: "bridson", initial });
  expect(screened).toBe(plain);
});
