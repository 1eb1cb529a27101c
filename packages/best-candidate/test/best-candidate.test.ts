import { conformanceChecks } from "@bluenoise/conformance";
import { createDomain, createRandom, distance } from "@bluenoise/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  isInside,
  largestGap,
  nearestDistances,
  pointsOf,
  prefix,
  relativeSpacing,
  seedHashes,
} from "../../../tooling/repository/measures.js";
import { bestCandidate, bestCandidatePlugin, bestCandidatePoints } from "../src/index.js";

const invalid = [
  ...[0, -1, 1.5, 6e7].map((count) => ({ count })),
  { count: 1e6, method: "classic" },
  {
    count: 1,
    initial: [
      [0, 0],
      [0.5, 0.5],
    ],
  },
  { candidates: 0 },
  { candidates: 5, method: "fast" },
  ...[() => -1, () => NaN, () => 0, "dark.png"].map((density) => ({ density })),
  { initial: [[1, 0]] },
];
for (const { name, run } of conformanceChecks(bestCandidatePlugin, { options: { count: 500 }, invalid }))
  test(name, run);

test.each([
  [{ method: "classic", candidates: 2 }, (n) => 2 * n + 1],
  [{ candidates: 7 }, () => 7],
])("%j picks exactly what a search of all points picks", (options, candidatesFor) => {
  const domain = createDomain({ size: [1, 0.5, 0.25] });
  const random = createRandom(4);
  const points = [];
  while (points.length < 120) {
    const candidates = Array.from({ length: candidatesFor(points.length) }, () =>
      domain.size.map((length) => random.float() * length),
    );
    const gaps = candidates.map((candidate) => Math.min(...points.map((point) => distance(domain, point, candidate))));
    points.push(candidates[gaps.indexOf(Math.max(...gaps))]);
  }
  expect(pointsOf(bestCandidate({ size: domain.size, count: 120, seed: 4, ...options }))).toEqual(points);
});

test("a shorter run and the iterator give the start of a longer run, inside any domain", () => {
  const size = fc.array(fc.constantFrom(1e-5, 1, 3, 800), { minLength: 1, maxLength: 7 });
  const method = fc.constantFrom("fast", "classic", "fixed");
  fc.assert(
    fc.property(
      fc.record({ size, method, wrap: fc.boolean(), origin: fc.constantFrom(0, -7), seed: fc.nat() }),
      fc.integer({ min: 1, max: 90 }),
      (options, count) => {
        const long = bestCandidate({ ...options, count: 100 });
        expect(isInside(long)).toBe(true);
        expect(Math.min(...nearestDistances(long))).toBeGreaterThan(0);
        expect(bestCandidate({ ...options, count }).coordinates).toEqual(prefix(long, count).coordinates);
        expect([...bestCandidatePoints({ ...options, count })]).toEqual(pointsOf(prefix(long, count)));
      },
    ),
  );
});

test("the iterator has no end of its own", () => {
  const points = bestCandidatePoints();
  for (let i = 0; i < 3000; i++) points.next();
  expect(points.next().value).toEqual(pointsOf(bestCandidate({ count: 3001 }))[3000]);
});

test.each([1024, 1500, 2100, 3000])("the first %d points have classic quality", (count) => {
  const { min, mean } = relativeSpacing(bestCandidate({ count, seed: count }));
  expect(min).toBeGreaterThan(0.65);
  expect(mean).toBeGreaterThan(0.81);
});

test.each(["fast", "classic", "fixed"])("with %s, a border is as dense as the middle", (method) => {
  const points = pointsOf(bestCandidate({ count: 900, wrap: false, method }));
  const share = (width) => points.flat().filter((x) => Math.min(x, 1 - x) < width).length / (4 * width * 900);
  expect(share(0.1 / 30)).toBeLessThan(1);
  expect(Math.abs(share(1 / 30) - 1)).toBeLessThan(0.15);
});

test("a strip thinner than the spacing is spread along its length", () => {
  expect(Math.min(...nearestDistances(bestCandidate({ size: [100, 0.001], count: 100, wrap: false })))).toBeGreaterThan(
    0.4,
  );
});

test("a set that covers half the domain is continued in the other half first", () => {
  const initial = [...pointsOf(bestCandidate({ size: [0.5, 1], count: 300 })), [0.25, 0.25], [0.25, 0.25]];
  const set = bestCandidate({ initial, count: 500 });
  expect(pointsOf(set).slice(0, 302)).toEqual(initial);
  expect(
    pointsOf(set)
      .slice(302)
      .filter(([x]) => x < 0.5).length,
  ).toBeLessThan(5);
  expect(largestGap(set)).toBeLessThan(0.06);
});

test.each([[[1, 1]], [[1, 1, 1]]])("points in %j follow a density, at any scale, and avoid where it is 0", (size) => {
  const density = ([x]) => (x < 0.4 ? 3e-20 : x < 0.8 ? 1e-20 : 0);
  const xs = pointsOf(bestCandidate({ size, density, count: 6000 })).map(([x]) => x);
  expect(Math.max(...xs)).toBeLessThan(0.8);
  const between = (low, high) => xs.filter((x) => x > low && x < high).length;
  expect(Math.abs(between(0.1, 0.3) / between(0.5, 0.7) - 3)).toBeLessThan(0.4);
});

test("the one dark pixel of an image gets every point, evenly", () => {
  const data = new Uint8Array(200 * 200).fill(255).fill(0, 200 * 30 + 70, 200 * 30 + 71);
  const set = bestCandidate({ size: 200, count: 100, density: { width: 200, height: 200, data } });
  expect(new Set(pointsOf(set).map((point) => point.map(Math.floor).join()))).toEqual(new Set(["70,30"]));
  expect(Math.min(...nearestDistances(set))).toBeGreaterThan(0.05);
});

test("seeds give the bytes that they always have", async () => {
  const cases = [
    {},
    { size: [3, 2], wrap: false, seed: 1 },
    { size: [1, 1, 1], count: 300 },
    { size: [1, 1, 1, 1, 1], count: 100 },
    { method: "classic", count: 200 },
    { candidates: 20 },
    { size: [1, 1, 1, 1], count: 100 },
    { density: { width: 2, height: 1, data: Uint8Array.of(0, 200) } },
  ];
  await expect(seedHashes((options) => bestCandidate(options).coordinates, cases)).toMatchFileSnapshot(
    "seed-hashes.txt",
  );
});

describe("with initial points", () => {
  const domain = { size: [40, 20], origin: [100, -5] };
  const initial = [[110, 0]];

  test("initial points count where they are, in a domain of any size and origin", () => {
    const [, [x, y]] = pointsOf(bestCandidate({ ...domain, initial, count: 2, candidates: 2000 }));
    // On a torus, the farthest place is half the size away along each axis.
    expect(Math.hypot(x - 130, y - 10)).toBeLessThan(2);
  });

  test("the iterator gives the initial points as they are, and counts them", () => {
    const options = { ...domain, initial, count: 5 };
    expect([...bestCandidatePoints(options)]).toEqual(pointsOf(bestCandidate(options)));
  });

  test("a count that the initial points already meet adds nothing", () => {
    expect(pointsOf(bestCandidate({ ...domain, initial, count: 1 }))).toEqual(initial);
  });
});

test("fixed tries ten candidates by default", () => {
  expect(bestCandidate({ method: "fixed", count: 50 }).coordinates).toEqual(
    bestCandidate({ candidates: 10, count: 50 }).coordinates,
  );
});

test("points on a line follow a density", () => {
  const xs = bestCandidate({ size: [1], count: 2000, density: ([x]) => (x < 0.5 ? 4 : 1) }).coordinates;
  expect(xs.filter((x) => x < 0.5).length / 2000).toBeCloseTo(0.8, 1);
});
