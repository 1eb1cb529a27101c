import { analyzeFrames } from "@bluenoise/analysis";
import { createRandom, quantize } from "@bluenoise/core";
import fc from "fast-check";
import { encodeTextureFiles } from "@bluenoise/core/files";
import { encodeTextureGlsl, encodeTextureKtx2, encodeTextureNpy } from "@bluenoise/core/formats";
import { encodeTexturePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { seedHashes } from "../../../tooling/repository/measures.js";
import { vectorMask } from "../src/index.js";

const KINDS = ["square", "disk", "sphere", "hemisphere", "cosine"];
const vectorsOf = ({ data, channels }) =>
  Array.from({ length: data.length / channels }, (_, at) =>
    [...data.subarray(at * channels, (at + 1) * channels)].map((value) => 2 * value - 1),
  );

/** For each kind, something of a value that is uniform from 0 to 1. */
const UNIFORM = {
  square: ([x]) => (x + 1) / 2,
  disk: ([x, y]) => x * x + y * y,
  sphere: ([, , z]) => (z + 1) / 2,
  hemisphere: ([, , z]) => z,
  cosine: ([, , z]) => z * z,
};

test.each(KINDS)(
  "%s values have their distribution in every frame, and beat white noise in space and time",
  (values) => {
    const mask = vectorMask({ size: 48, values, frames: 32 });
    const vectors = vectorsOf(mask);
    for (let frame = 0; frame < 32; frame++) {
      const sorted = Float64Array.from(vectors.slice(2304 * frame, 2304 * (frame + 1)), UNIFORM[values]).sort();
      expect(Math.max(...sorted.map((value, rank) => Math.abs(value - rank / 2304)))).toBeLessThan(0.02);
    }
    if (mask.channels === 3) expect(vectors.filter((vector) => Math.abs(Math.hypot(...vector) - 1) > 1e-5)).toEqual([]);
    const { g1, g2, ema, m8 } = analyzeFrames(mask).figures;
    expect([g1 < 0.68, g2 < 0.53, ema < 0.68, m8 < 0.68]).toEqual([true, true, true, true]);
  },
);

test("concentric frames are the disk's, by Shirley and Chiu's map, and all are as even as the first", () => {
  const options = { size: 48, frames: 32 };
  const mask = vectorMask({ ...options, method: "concentric" });
  const disk = vectorsOf(vectorMask({ ...options, values: "disk" }));
  const misses = vectorsOf(mask).map(([u, v], at) => {
    const [radius, angle] = Math.abs(u) > Math.abs(v) ? [u, ((v / u) * Math.PI) / 4] : [v, ((2 - u / v) * Math.PI) / 4];
    return Math.hypot(radius * Math.cos(angle) - disk[at][0], radius * Math.sin(angle) - disk[at][1]);
  });
  expect(misses.filter((miss) => !(miss < 1e-6))).toEqual([]);
  const { g1, ema_g1 } = analyzeFrames(mask).figures;
  expect([g1 < 0.53, ema_g1 < 0.51, mask.values]).toEqual([true, true, "square"]);
  expect(() => vectorMask({ values: "cosine", method: "concentric" })).toThrow("is for square values");
});

test("white noise has figures of 1", () => {
  const random = createRandom(0);
  const white = {
    values: "square",
    shape: [48, 48],
    channels: 2,
    layers: 256,
    data: new Float32Array(2304 * 512).map(() => random.float()),
  };
  const { g1, g2, ema, ema_g1, m4, m16 } = analyzeFrames(white).figures;
  for (const figure of [g1, g2, ema, ema_g1, m4, m16]) expect(figure).toBeCloseTo(1, 1);
});

test("any size works, and the first frame does not depend on the others", () => {
  const side = fc.integer({ min: 1, max: 13 });
  fc.assert(
    fc.property(side, side, side, fc.constantFrom(...KINDS), (width, height, frames, values) => {
      const [{ data, channels }, first] = [frames, 1].map((count) =>
        vectorMask({ size: [width, height], values, frames: count }),
      );
      expect([data.length, data.every((value) => value >= 0 && value < 1)]).toEqual([
        width * height * frames * channels,
        true,
      ]);
      expect(data.subarray(0, first.data.length)).toEqual(first.data);
    }),
    { numRuns: 15 },
  );
  expect(() => vectorMask({ size: 2048, frames: 64 })).toThrow("limits");
});

test("seeds are pinned", async () => {
  const cases = KINDS.map((values) => ({ size: 16, values, frames: 5, seed: 1 }));
  cases.push({ ...cases[0], method: "concentric" });
  await expect(seedHashes((options) => vectorMask(options).data, cases)).toMatchFileSnapshot("seed-hashes.txt");
});

test("one frame may not have too many texels", () => {
  expect(() => vectorMask({ size: [2049, 2048] }, { signal: AbortSignal.abort() })).toThrow("limits");
});

test("quantize and the encoders of single files take a vector mask", () => {
  const mask = vectorMask({ size: [6, 4], values: "cosine" });
  expect([...quantize(mask, { depth: 16 })]).toEqual([...mask.data].map((value) => Math.floor(65536 * value)));
  expect(() => quantize(mask, { distribution: "triangular" })).toThrow(/not for a vector mask/);
  const encoders = { png: encodeTexturePng, ktx2: encodeTextureKtx2, npy: encodeTextureNpy, glsl: encodeTextureGlsl };
  for (const [format, encode] of Object.entries(encoders))
    expect(encode(mask)).toEqual([...encodeTextureFiles(mask, format)][0].bytes);
});
