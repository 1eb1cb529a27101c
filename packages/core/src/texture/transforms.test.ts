import fc from "fast-check";
import { expect, test } from "vitest";
import { shuffledTexture, textures } from "../../test/support.js";
import { animate, getPlane, quantize, threshold, triangular } from "../index.js";
import { textureFromValues } from "./from-values.js";

test.each([1, 49, 64, 256, 1000, 4096, 65537, 2 ** 20, 3 * 2 ** 20, 4099 * 4093])(
  "a value is floor(rank · 2^bits / %d), exactly",
  (texels) => {
    const ranks = new Uint32Array(texels).map((_, i) => i);
    for (const depth of [8, 16]) {
      const values = quantize({ shape: [texels], channels: 1, layers: 1, ranks }, { depth });
      const exact = (rank) => Number((BigInt(rank) << BigInt(depth)) / BigInt(texels));
      // The ranks on either side of each step.
      const steps = Array.from({ length: 2 ** depth }, (_, level) => Math.ceil((level * texels) / 2 ** depth));
      const edges = [...steps, ...steps.map((rank) => rank - 1), texels - 1].filter(
        (rank) => rank >= 0 && rank < texels,
      );
      expect(edges.filter((rank) => values[rank] !== exact(rank))).toEqual([]);
    }
  },
);

test("triangular values follow the triangle's distribution function, and are symmetric", () => {
  const values = quantize(shuffledTexture([256, 256]), { distribution: "triangular" });
  for (const level of [16, 64, 128]) {
    expect(values.filter((value) => value < level).length / 65536).toBeCloseTo(2 * (level / 256) ** 2, 4);
    expect(values.filter((value) => value >= 256 - level).length / 65536).toBeCloseTo(2 * (level / 256) ** 2, 4);
  }
  expect([0, 0.125, 0.5, 1].map(triangular)).toEqual([-1, -0.5, 0, 1]);
});

test("frame f adds f golden ratios to each value, and keeps every rank", () => {
  const texture = shuffledTexture([31, 17], 2, 2);
  const animated = animate(texture, 5);
  expect(animated.layers).toBe(10);
  for (let layer = 0; layer < 10; layer++) {
    const before = getPlane(texture, { layer: Math.floor(layer / 5), channel: 1 });
    const after = getPlane(animated, { layer, channel: 1 });
    const shift = Math.round(((((layer % 5) * (Math.sqrt(5) - 1)) / 2) % 1) * 527);
    expect(after).toEqual(before.map((rank) => (rank + shift) % 527));
  }
  expect(() => animate(texture, 0)).toThrow(/frames/);
});

test("thresholding gives the centres of the texels under the level, in rank order", () => {
  fc.assert(
    fc.property(textures({ minAxes: 3, maxAxes: 3 }), fc.constantFrom(0, 0.07, 0.5, 1), (texture, level) => {
      const [width, height] = texture.shape;
      const channel = texture.channels - 1;
      const ranks = getPlane(texture, { layer: 0, channel });
      const expected = [...ranks.keys()]
        .filter((i) => ranks[i] / ranks.length < level)
        .sort((i, j) => ranks[i] - ranks[j])
        .flatMap((i) =>
          [i % width, Math.floor(i / width) % height, Math.floor(i / width / height)].map((x) => x + 0.5),
        );
      expect([...threshold(texture, level, { channel }).coordinates]).toEqual(expected);
    }),
  );
  expect(threshold(shuffledTexture([10, 10]), 0.07).coordinates).toHaveLength(14);
});

test("ranking keeps the order of any values, and gives ties no direction", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.double({ noNaN: true }), fc.nat(3)), { minLength: 1 }), (values) => {
      const { ranks } = textureFromValues({ shape: [values.length], channels: 1, layers: 1 }, values);
      expect([...ranks].sort((a, b) => a - b)).toEqual([...values.keys()]);
      values.forEach((a, i) => values.forEach((b, j) => a < b && expect(ranks[i]).toBeLessThan(ranks[j])));
    }),
  );
  const { ranks } = textureFromValues({ shape: [4000], channels: 1, layers: 1 }, new Uint8Array(4000));
  expect(ranks.filter((rank, i) => rank > ranks[i - 1]).length / 4000).toBeCloseTo(0.5, 1);
});

test("a tiled threshold wraps only where the mask fits a whole number of times", () => {
  const mask = { kind: "texture", shape: [2, 2], channels: 1, layers: 1, ranks: Uint32Array.of(0, 2, 3, 1) };
  const { domain, coordinates } = threshold(mask, 0.25, { size: [4, 3] });
  expect([domain.wrap, coordinates.length / 2]).toEqual([[true, false], 4]);
});
