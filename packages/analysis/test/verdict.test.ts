import { createDomain, createRandom, setPlane } from "@bluenoise/core";
import { decodeFile, encodeImage } from "@bluenoise/core/files";
import { poissonDisk } from "@bluenoise/poisson-disk";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { shuffledTexture } from "../../core/test/support.js";
import { analyzeMask, analyzePoints, averageAnalyses, explainVerdict } from "../src/index.js";
import { verdictFromDistances, verdictOf } from "../src/verdict.js";

/** Points in a unit box that tiles. */
function setOf(count, dimensions, coordinateAt) {
  const coordinates = Float64Array.from({ length: count * dimensions }, (_, at) => (coordinateAt(at) + 1) % 1);
  return { domain: createDomain({ size: new Array(dimensions).fill(1) }), coordinates };
}

function white(count, dimensions, seed = 0) {
  const random = createRandom(seed);
  return setOf(count, dimensions, () => random.float());
}

const blue = poissonDisk({ count: 2000 });

test("an empty band and a peak that average to 1 are no white noise", () => {
  // Each group of four leaves the lowest frequencies nearly empty, and has a peak at the groups' own spacing.
  const random = createRandom(1);
  const centreOf = (at) => blue.coordinates[2 * Math.floor(at / 8) + (at % 2)];
  const analysis = analyzePoints(setOf(8000, 2, (at) => centreOf(at) + 0.014 * (random.float() - 0.5)));
  expect(analysis.figures.low).toSatisfy((low) => low > 0.7 && low < 1.5);
  expect(analysis.verdict).toBe("partly blue");
  expect(analysis.bands.map(({ power }) => power < 0.3 || (power > 2 && "peak"))).toEqual([true, "peak"]);
  expect(explainVerdict(analysis)).toMatch(/% as strong at a frequency of 0\.\d+, and [\d.]+ times as strong at/);
});

test("long waves in the density are blotches, although they hardly raise the mean", () => {
  const shift = (x) => [2, 3].reduce((sum, waves) => sum + Math.sin(2 * Math.PI * waves * x) / waves, 0) / 80;
  const wavy = analyzePoints(setOf(2000, 2, (at) => blue.coordinates[at] + shift(blue.coordinates[at])));
  expect(wavy.figures.low).toBeLessThan(0.25);
  expect(explainVerdict(wavy)).toMatch(/^This is only partly blue.*blotches/);
  const even = analyzePoints(blue);
  expect(explainVerdict(averageAnalyses([wavy, even, even]))).toMatch(/^This is blue noise/);
});

test("chance and walls do not change a verdict", () => {
  for (let seed = 0; seed < 5; seed++) {
    expect(analyzePoints(white(300 + 50 * seed, 2, seed)).verdict).toBe("white noise");
    expect(analyzePoints(poissonDisk({ count: 150 + 50 * seed, wrap: false, seed })).verdict).toBe("blue noise");
  }
  expect(analyzePoints(poissonDisk({ size: [1, 1, 1], radius: 0.045, wrap: false })).verdict).toBe("blue noise");
});

test.each([1, 4, 8])("in %d dimensions, white noise is told from clusters by its mean distance", (dimensions) => {
  const points = white(400, dimensions);
  expect(analyzePoints(points).verdict).toBe("white noise");
  expect(analyzePoints(setOf(400, dimensions, (at) => points.coordinates[at] / 2)).verdict).toBe("clustered");
});

test("one doubled point does not make an even set white noise", () => {
  expect(analyzePoints(setOf(100, 1, (at) => Math.max(at, 1) / 100)).verdict).toBe("partly blue");
});

test.each([
  ["is flat", () => 128],
  ["at least half", (at) => (at % 700 ? 128 : at / 7)],
])("a picture of one grey is no mask: %s", (reason, valueAt) => {
  const data = Uint8Array.from({ length: 48 * 48 }, (_, at) => valueAt(at));
  const { texture, values } = decodeFile(encodeImage({ width: 48, height: 48, channels: 1, data }, "png"));
  expect(explainVerdict(analyzeMask(texture, { values }))).toMatch(new RegExp(`^This is not a mask: .*${reason}`));
});

test("the verdict names its channel, and those that differ", () => {
  const texture = voidAndCluster({ size: 32, channels: 3 });
  expect(explainVerdict(analyzeMask(texture))).toMatch(/channel 0 was judged, and they all agree\.$/);
  setPlane(texture, { layer: 0, channel: 2 }, shuffledTexture([32, 32]).ranks);
  const analysis = analyzeMask(texture, { channel: 1 });
  expect(analysis.judged.channelVerdicts).toEqual(
    [0, 1, 2].map((channel) => analyzeMask(texture, { channel }).verdict),
  );
  expect(explainVerdict(analysis)).toMatch(/^This is blue.*channel 1 was judged, but channel 2 is white noise\.$/);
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

test("an average has the commonest verdict", () => {
  const one = analyzeMask(shuffledTexture([8, 8]));
  const all = ["clustered", "blue noise", "blue noise"].map((verdict) => ({ ...one, verdict }));
  expect(averageAnalyses(all).verdict).toBe("blue noise");
});
