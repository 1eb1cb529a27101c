import { createDomain, createRandom, pointCount } from "@bluenoise/core";
import { poissonDisk } from "@bluenoise/poisson-disk";
import { progressive } from "@bluenoise/progressive";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { describe, expect, test } from "vitest";
import { largestGap, pointsOf, prefix, relativeSpacing } from "../../../tooling/repository/measures.js";
import { fromCorpus, hasCorpus, shuffledTexture } from "../../core/test/support.js";
import { decodeFile } from "@bluenoise/core/files";
import {
  analyzeDither,
  analyzeFrames,
  analyzeMask,
  analyzePoints,
  analyzeProgressive,
  averageAnalyses,
  radialSpectrum,
  summarize,
} from "../src/index.js";
import { plotsOf } from "../src/plots.js";
import { reportHtml, reportSvg } from "../src/report.js";
import { valueAt } from "../src/spectra/spectrum.js";

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const setOf = (points, size = 1, wrap = true) => ({
  domain: createDomain({ size, wrap }),
  coordinates: Float64Array.from(points.flat()),
});
const powerAt = (points, u, v) => {
  const sum = (wave) => points.reduce((total, [x, y]) => total + wave(2 * Math.PI * (u * x + v * y)), 0);
  return sum(Math.cos) ** 2 + sum(Math.sin) ** 2;
};

function whitePoints(count, seed = 0, size = [1, 1], wrap = true) {
  const random = createRandom(seed);
  return setOf(
    Array.from({ length: count }, () => size.map((length) => random.float() * length)),
    size,
    wrap,
  );
}

function bayer(side) {
  const rankAt = (x, y, n) =>
    n === 1 ? 0 : 4 * rankAt(x % (n / 2), y % (n / 2), n / 2) + [0, 2, 3, 1][2 * (y >= n / 2) + (x >= n / 2)];
  return {
    ...shuffledTexture([side, side]),
    ranks: new Uint32Array(side * side).map((_, i) => rankAt(i % side, Math.floor(i / side), side)),
  };
}

const grid = (side, shear) =>
  Array.from({ length: side * side }, (_, i) => [
    ((i % side) + shear * (Math.floor(i / side) % 2)) / side,
    Math.floor(i / side) / side,
  ]);

test.each([
  ["white noise", () => analyzeMask(shuffledTexture([64, 64]))],
  ["white noise", () => analyzePoints(whitePoints(1000))],
  ["white noise", () => analyzePoints(whitePoints(1000, 0, [1, 1, 1]))],
  ...[8, 16, 64].map((side) => ["regular pattern", () => analyzeMask(bayer(side))]),
  ["regular pattern", () => analyzePoints(setOf(grid(32, 0)))],
  ["regular pattern", () => analyzePoints(setOf(grid(10, 0.5)))],
  [
    "clustered",
    () =>
      analyzePoints(
        setOf(
          pointsOf(whitePoints(250)).flatMap(([x, y]) => [
            [x, y],
            [x + 0.002, y],
            [x, y + 0.003],
          ]),
        ),
      ),
  ],
  ["blue noise", () => analyzeMask(voidAndCluster({ size: [47, 90] }))],
  ["blue noise", () => analyzeMask(voidAndCluster({ size: [16, 16, 16] }))],
  ["blue noise", () => analyzePoints(poissonDisk({ count: 1000 }))],
  ["blue noise", () => analyzeProgressive(progressive({ size: 64 }))],
])("the verdict is %s (%#)", (verdict, analyze) => {
  expect(analyze().verdict).toBe(verdict);
});

test("a mask's low-frequency power and dither error are those of plain sums, at a size that is no power of two", () => {
  const [width, height] = [15, 14];
  const texture = voidAndCluster({ size: [width, height] });
  const { figures } = analyzeMask(texture);
  const frequencies = [...texture.ranks.keys()].map((i) => [
    ((i % width) - 7) / width,
    (Math.floor(i / width) - 7) / height,
  ]);
  const powers = (level) => {
    const points = [...texture.ranks.keys()]
      .filter((i) => texture.ranks[i] / 210 < level)
      .map((i) => [i % width, Math.floor(i / width)]);
    return frequencies.map(([u, v]) =>
      u || v ? powerAt(points, u, v) / (points.length * (1 - points.length / 210)) : 0,
    );
  };
  const isLow = ([u, v]) => (u || v) && Math.hypot(u, v) < 0.25;
  expect(figures.low[4]).toBeCloseTo(mean(powers(1 / 4).filter((_, i) => isLow(frequencies[i]))), 5);
  const greys = Array.from({ length: 32 }, (_, i) => (i + 0.5) / 32);
  const blur = frequencies.map(([u, v]) => Math.exp(-4 * Math.PI ** 2 * (u * u + v * v)));
  const blurred = mean(greys.map((grey) => grey * (1 - grey) * mean(powers(grey).map((power, i) => power * blur[i]))));
  expect(figures.error[1]).toBeCloseTo(
    Math.sqrt(blurred / mean(blur) / mean(greys.map((grey) => grey * (1 - grey)))),
    5,
  );
});

test("the histogram counts stored values, and correlation finds an inverted channel", () => {
  const texture = shuffledTexture([16, 16], 3);
  texture.ranks.forEach((_, i) => i % 3 === 2 && (texture.ranks[i] = 255 - texture.ranks[i - 2]));
  const { figures } = analyzeMask(texture, { values: texture.ranks.map((rank) => Math.min(rank >> 4, 9)) });
  expect(figures).toMatchObject({ distinct: 10, histogram_spread: 112 - 16 });
  expect(figures.correlation[0]).toEqual([1, expect.closeTo(0, 0.5), expect.closeTo(-1, 9)]);
});

test("a point set's figures are those of brute force, also by prefix", () => {
  const set = poissonDisk({ size: 30, origin: -4, radius: 1.5, method: "bridson" });
  const { figures } = analyzePoints(set);
  const { min, mean: usual } = relativeSpacing(set);
  expect([figures.relative_min, figures.relative_mean]).toEqual([expect.closeTo(min, 9), expect.closeTo(usual, 9)]);
  expect(figures.prefixes[2].relative_mean).toBeCloseTo(relativeSpacing(prefix(set, 64)).mean, 9);
  expect(figures.gap * figures.min_distance - largestGap(set, { probes: 20000 })).toSatisfy(
    (excess) => excess >= 0 && excess < 0.15,
  );
  const frequencies = Array.from({ length: 21 * 11 }, (_, i) => [(i % 21) - 10, Math.floor(i / 21)]);
  const low = frequencies.filter(([u, v]) => (u || v) && Math.hypot(u, v) < Math.sqrt(pointCount(set)) / 2);
  expect(figures.low).toBeCloseTo(
    mean(low.map(([u, v]) => powerAt(pointsOf(set), u / 30, v / 30))) / pointCount(set),
    3,
  );
  expect(figures.effective_nyquist).toSatisfy((frequency) => frequency > 0.4 && frequency < 0.9);
});

test.each([true, false])("white noise has a flat spectrum and differential distribution, with wrap %s", (wrap) => {
  const analysis = analyzePoints(whitePoints(4000, 1, [8, 1], wrap));
  expect(mean(analysis.curves.differential.slice(40).map(([, value]) => value))).toBeCloseTo(1, 1.5);
  expect(radialSpectrum(analysis)).toHaveLength(301);
  expect(
    mean(
      radialSpectrum(analysis)
        .slice(50)
        .map(([, power]) => power),
    ),
  ).toBeCloseTo(1, 1);
});

test("the mean of ten isotropic sets has an anisotropy of −10 dB", () => {
  const each = Array.from({ length: 10 }, (_, seed) => analyzePoints(whitePoints(1000 + seed, seed)));
  const average = averageAnalyses(each);
  expect(average.figures).toMatchObject({ count: 1004.5, anisotropy_db: expect.closeTo(-10, 0) });
  expect(() => averageAnalyses([each[0], analyzeMask(bayer(8))])).toThrow(/points and mask/);
});

test("a broken spacing guarantee is found", () => {
  const set = progressive({ size: 64 });
  expect(Object.values(analyzeProgressive(set).figures.levels).map(({ short }) => short)).toEqual([
    0, 0, 0, 0, 0, 0, 0,
  ]);
  const broken = analyzeProgressive({ ...set, spacing: set.spacing.map((spacing) => 1.25 * spacing) });
  expect(broken.figures.levels[4].short).toBeCloseTo(0.8, 1);
  expect(summarize([broken]).find(({ label }) => label === "Spacing guarantee").values[0]).toMatch(/^short by/);
});

test("reports hold names as text, label every axis, and survive tiny and degenerate input", () => {
  const analyses = [
    ...[[2, 1], [3, 3], [40], [4, 4, 4]].map((shape) => analyzeMask(shuffledTexture(shape))),
    ...[
      [
        [0.5, 0.5],
        [0.5, 0.5],
      ],
      [
        [0, 0],
        [0.2, 0],
        [7, 0],
      ],
    ].map((points) => analyzePoints(setOf(points, 1, false))),
    analyzePoints(whitePoints(50, 0, [1])),
    analyzeProgressive(progressive({ size: 16 })),
  ];
  const all = analyses.map((analysis) => ({ name: '<img src="x">&', analysis }));
  for (const report of [reportHtml(all), reportSvg(all)]) {
    expect(report.replace(/base64,[^"]*/g, "")).not.toMatch(/<img|NaN|undefined|Infinity|<script/);
    expect(report).toContain("&#60;img src=&#34;x&#34;&#62;&#38;");
  }
  for (const { xLabel, yLabel } of plotsOf(all)) expect(`${xLabel}|${yLabel}`).toMatch(/\(.+\)\|.*\(.+\)/);
});

describe.skipIf(!hasCorpus)("the yardstick's figures for other people's files", () => {
  const near = (value) => expect.toSatisfy((found) => Math.abs(found / value - 1) < 0.002);

  test("Peters' texture", () => {
    const { texture } = decodeFile(fromCorpus("peters/256_HDR_L_0.png"));
    expect(analyzeMask(texture).figures).toMatchObject({
      low_mean: near(0.1187),
      low_worst: near(0.5577),
      peak: near(1.1),
      error: { 1: near(0.386), 3: near(0.1254) },
    });
  });

  test("Barrett's image", () => {
    const { points } = decodeFile(fromCorpus("barrett/blue_noise_placement_256_0.png"));
    expect(analyzeProgressive(points).figures.levels[2]).toEqual({
      count: 9631,
      short: 0,
      gap: near(1.1475),
      packing: near(0.4617),
    });
  });
});

test("in a summary of mixed kinds, a label that continues another follows it", () => {
  const rows = summarize([analyzePoints(poissonDisk({ count: 100 })), analyzeMask(voidAndCluster({ size: 16 }))]);
  const labels = rows.map(({ label }) => label);
  expect(labels[labels.indexOf("  at the worst grey") - 1]).toBe("Low-frequency power");
});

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
