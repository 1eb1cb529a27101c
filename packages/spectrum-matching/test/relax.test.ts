import { analyzeAdaptive, analyzePoints } from "@bluenoise/analysis";
import { conformanceChecks } from "@bluenoise/conformance";
import { createRandom } from "@bluenoise/core";
import { expect, test } from "vitest";
import { seedHashes } from "../../../tooling/repository/measures.js";
import { spectrumMatching, stipple } from "../src/index.js";
import { relax, relaxPlugin } from "../src/relax.js";

const imageOf = (width, height, valueAt) => ({
  width,
  height,
  data: new Uint8Array(width * height).map((_, at) => valueAt(at % width, Math.floor(at / width))),
});
const listOf = ({ coordinates, domain: { size } }) =>
  Array.from({ length: coordinates.length / size.length }, (_, index) => [
    ...coordinates.subarray(index * size.length, (index + 1) * size.length),
  ]);
const ramp = imageOf(96, 64, (x) => Math.min(255, 3 * x));

/** The mean power of points in the unit box, by direct sums, at the frequencies between two limits. */
function powerBetween(points, from, to) {
  const list = listOf(points);
  const axes = list[0].length;
  const [unit, reach] = [list.length ** (1 / axes), Math.ceil(to * list.length ** (1 / axes))];
  const powers = [];
  for (let code = 0; code < (2 * reach + 1) ** axes; code++) {
    const k = list[0].map((_, axis) => (Math.floor(code / (2 * reach + 1) ** axis) % (2 * reach + 1)) - reach);
    if (Math.hypot(...k) <= from * unit || Math.hypot(...k) >= to * unit) continue;
    const phases = list.map((point) => 2 * Math.PI * point.reduce((sum, x, axis) => sum + x * k[axis], 0));
    powers.push(
      [Math.cos, Math.sin].reduce((sum, wave) => sum + phases.reduce((part, phase) => part + wave(phase), 0) ** 2, 0) /
        list.length,
    );
  }
  return powers.reduce((a, b) => a + b) / powers.length;
}

for (const { name, run } of conformanceChecks(relaxPlugin, { options: { count: 200 } })) test(`relax ${name}`, run);

test.each([
  ["good", 1e-6],
  ["best", 1e-9],
])("at quality %s the low frequencies are under %d, and no two points are close", (quality, limit) => {
  const points = relax({ count: 1000, quality, seed: 3 });
  expect(powerBetween(points, 0, 0.5)).toBeLessThan(limit);
  const { relative_min, peak } = analyzePoints(points).figures;
  expect([relative_min > 0.72, peak < 1.2]).toEqual([true, true]);
});

test("a start is improved in its own order, even where points coincide", () => {
  const random = createRandom(1);
  const start = Array.from({ length: 400 }, () => [random.float(), random.float()]).fill([0.5, 0.5], 0, 3);
  const points = relax({ start });
  expect(relax({ start: relax({ count: 50, size: [30, 20], origin: 5 }) }).domain).toMatchObject({
    size: [30, 20],
    origin: [5, 5],
  });
  const moves = listOf(points).map((point, index) =>
    Math.hypot(...point.map((x, axis) => x - start[index][axis] - Math.round(x - start[index][axis]))),
  );
  expect([Math.max(...moves) < 0.2, powerBetween(points, 0, 0.5) < 1e-6]).toEqual([true, true]);
});

test("with a density, each strip gets its share, walls included, and white gets none", () => {
  const points = relax({ count: 3000, size: [96, 64], wrap: false, density: ramp });
  const ink = Array.from({ length: 96 }, (_, x) => 255 - ramp.data[x]);
  for (let left = 0; left < 96; left += 12) {
    const wanted = (3000 * ink.slice(left, left + 12).reduce((a, b) => a + b)) / ink.reduce((a, b) => a + b);
    expect(Math.abs(listOf(points).filter(([x]) => x >= left && x < left + 12).length - wanted)).toBeLessThan(25);
  }
  expect(listOf(points).filter(([x]) => x >= 85)).toEqual([]);
  expect([analyzePoints(points).verdict, analyzeAdaptive(points, ramp).verdict]).toEqual([
    expect.not.stringMatching("^blue"),
    "blue noise",
  ]);
  const random = createRandom(0);
  const white = Float64Array.from(listOf(points).flatMap(([x]) => [x, 64 * random.float()]));
  expect(analyzeAdaptive({ ...points, coordinates: white }, ramp).verdict).toBe("white noise");
});

test.each([
  { method: "relax" },
  { method: "relax", grain: 1 },
  { method: "relax", varySize: 1 },
  { target: "green", tone: "drawn" },
])("with %j the dots cover as much paper as the image is dark", (options) => {
  const greys = [0, 40, 128, 200];
  const dots = stipple(
    imageOf(160, 40, (x) => greys[Math.floor(x / 40)]),
    { count: 3000, linear: false, ...options },
  );
  const list = listOf(dots);
  const random = createRandom(2);
  greys.forEach((grey, step) => {
    const covered = Array.from({ length: 800 }, () => [
      40 * step + 4 + 32 * random.float(),
      4 + 32 * random.float(),
    ]).filter(([x, y]) =>
      list.some(
        (dot, index) =>
          4 * ((dot[0] - x) ** 2 + (dot[1] - y) ** 2) < (dots.dotSize * (dots.dotScales?.[index] ?? 1)) ** 2,
      ),
    );
    expect(Math.abs(covered.length / 800 - (1 - grey / 255))).toBeLessThan(0.07);
  });
});

test("a thin line keeps its dots, evenly, and a pen decides their count", () => {
  const line = imageOf(400, 300, (_, y) => (y === 100 ? 0 : 255));
  const list = listOf(stipple(line, { method: "relax", count: 200 })).sort((a, b) => a[0] - b[0]);
  expect(list.filter(([x, y], index) => Math.floor(y) !== 100 || Math.abs(x - 2 * index - 1) > 4)).toEqual([]);
  const { coordinates, dotSize } = stipple(
    imageOf(40, 40, () => 204),
    { method: "relax", linear: false, pen: 2 },
  );
  expect([coordinates.length / 2, dotSize]).toEqual([Math.round((0.2 * 1600) / Math.PI), 2]);
});

test("in 3D, the spectrum is the target's, and analysis finds the same", () => {
  const [step, green] = ["step", "green"].map((target) => spectrumMatching({ size: [1, 1, 1], count: 800, target }));
  expect(powerBetween(step, 0, 0.5)).toBeLessThan(0.01);
  expect(powerBetween(green, 0.45, 0.55)).toBeGreaterThan(3.3);
  expect(analyzePoints(green).figures.low / powerBetween(green, 0, 0.5)).toBeCloseTo(1, 1);
  expect(
    analyzePoints(spectrumMatching({ size: [1, 1, 1], count: 500, radius: 0.11 })).figures.min_distance,
  ).toBeGreaterThan(0.11);
});

test("a 2D differential distribution keeps pairs out of its dark shape", () => {
  const rows = Array.from({ length: 64 }, (_, y) =>
    Array.from({ length: 64 }, (_, x) => Number(Math.hypot((x - 31.5) / 7, (y - 31.5) / 2) > 1)),
  );
  const list = listOf(spectrumMatching({ count: 400, size: 20, differential: rows }));
  const pairsWithin = (across, down) =>
    list.flatMap((a) => list.filter((b) => a !== b && Math.hypot((a[0] - b[0]) / across, (a[1] - b[1]) / down) < 1))
      .length;
  expect(pairsWithin(0.7, 0.15)).toBeLessThan(0.3 * pairsWithin(0.15, 0.7));
});

test("a peak has the height that is asked for, and a step that is too high is told of", () => {
  expect(powerBetween(spectrumMatching({ count: 1000, target: "pink", width: 0.6, height: 2 }), 0, 0.15)).toBeCloseTo(
    3,
    0,
  );
  const heard = [];
  spectrumMatching({ count: 100, target: "step", cutoff: 0.7 }, { onMessage: (message) => heard.push(message) });
  expect(heard[0]).toMatch(/0\.56, the highest/);
});

test("seeds are pinned", async () => {
  const hashes =
    seedHashes((options) => relax(options).coordinates, [{ count: 300 }]) +
    seedHashes((options) => stipple(ramp, options).coordinates, [{ method: "relax", count: 300, grain: 0.5 }]) +
    seedHashes((options) => spectrumMatching(options).coordinates, [{ size: [1, 2, 1], count: 100 }]);
  await expect(hashes).toMatchFileSnapshot("relax-seed-hashes.txt");
});
