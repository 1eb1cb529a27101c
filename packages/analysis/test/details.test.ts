import { createDomain } from "@bluenoise/core";
import { expect, test } from "vitest";
import { shuffledTexture } from "../../core/test/support.js";
import { analyzeDither, analyzeFrames, analyzeMask, analyzePoints, averageAnalyses } from "../src/index.js";
import { valueAt } from "../src/spectra/spectrum.js";
import { verdictFromDistances, verdictOf } from "../src/verdict.js";

const pointsIn = (size, points) => ({
  domain: createDomain({ size, wrap: false }),
  coordinates: Float64Array.from(points.flat()),
});
const flat = (colour) => ({
  width: 2,
  height: 2,
  channels: 3,
  data: Uint8Array.from([colour, colour, colour, colour].flat()),
});

test("a mask that is as bad as white noise at one grey is only partly blue", () => {
  expect([0.8, 1].map((worst) => verdictOf(0.1, worst, 1))).toEqual(["blue noise", "partly blue"]);
});

test("without a spectrum, the verdict falls with the least distance", () => {
  const verdicts = [1, 0.7, 0.5, 0.3].map((least) =>
    verdictFromDistances({ count: 1000, relative_min: least / 2, relative_mean: 0.5 }, 4),
  );
  expect(verdicts).toEqual(["regular pattern", "blue noise", "partly blue", "white noise"]);
});

test("a point on the far wall is outside", () => {
  const isInside = (x) => analyzePoints(pointsIn([1], [0, x])).figures.inside;
  expect([isInside(0.99), isInside(1)]).toEqual([true, false]);
});

test("the balls round a cubic lattice fill π / 6 of space", () => {
  const corners = Array.from({ length: 8 }, (_, at) => [0.5 + (at & 1), 0.5 + ((at >> 1) & 1), 0.5 + (at >> 2)]);
  expect(analyzePoints(pointsIn([2, 2, 2], corners)).figures.packing).toBeCloseTo(Math.PI / 6, 9);
});

test("a curve is linear between its points, and level beyond them", () => {
  const curve = [
    [1, 10],
    [3, 20],
  ];
  expect([0, 1.5, 4].map((x) => valueAt(curve, x))).toEqual([10, 12.5, 20]);
});

test("an average has the commonest verdict", () => {
  const one = analyzeMask(shuffledTexture([8, 8]));
  const all = ["clustered", "blue noise", "blue noise"].map((verdict) => ({ ...one, verdict }));
  expect(averageAnalyses(all).verdict).toBe("blue noise");
});

test("vertical stripes have their power at 0 degrees", () => {
  const ranks = new Uint32Array(1024).map((_, at) => (at % 32) * 32 + (at >> 5));
  const { angular } = analyzeMask({ ...shuffledTexture([32, 32]), ranks }).curves;
  expect(angular.toSorted((a, b) => b[1] - a[1])[0][0]).toBe(0);
  expect(angular.at(-1)[0]).toBe(170);
});

test("the closest two dots of a checkerboard are a diagonal apart", () => {
  const ranks = new Uint32Array(64).map((_, at) => 32 * ((at + (at >> 3)) & 1) + (at >> 1));
  const { levels, spacing } = analyzeMask({ ...shuffledTexture([8, 8]), ranks }).figures;
  // A hexagonal lattice with a dot for each two pixels has a spacing of √(4 / √3).
  expect(spacing[levels.indexOf(0.5)]).toBeCloseTo(Math.SQRT2 / Math.sqrt(4 / Math.sqrt(3)), 9);
});

test("the dither error between flat colours is their distance in CIELAB, with a* and b* halved", () => {
  // Pure red has L* = 53.24, a* = 80.09 and b* = 67.20.
  const { error } = analyzeDither(flat([255, 0, 0]), flat([0, 0, 0])).figures;
  expect(error[1]).toBeCloseTo(Math.hypot(53.24, 80.09 / 2, 67.2 / 2), 1);
});

test("values that are all too low have a bias", () => {
  const data = new Float32Array(4096).map((_, at) => (at + 0.5) / 8192);
  const { bias } = analyzeFrames({ values: "scalar", shape: [64, 64], channels: 1, layers: 1, data }).figures;
  expect(bias).toBeCloseTo(50, -0.5);
});

test("the gap of many points on a circle is its radius", () => {
  const count = 20_000;
  const turn = (2 * Math.PI) / count;
  const circle = Array.from({ length: count }, (_, at) => [
    0.5 + 0.45 * Math.cos(at * turn),
    0.5 + 0.45 * Math.sin(at * turn),
  ]);
  const { figures } = analyzePoints(pointsIn([1, 1], circle));
  expect(figures.gap * figures.min_distance).toBeCloseTo(0.45, 3);
});
