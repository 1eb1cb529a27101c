import { expect, test } from "vitest";
import { createRandom } from "./random.js";

const draw = (count, next) => Array.from({ length: count }, next);

test("the generator is sfc32, as a plain BigInt version computes it", () => {
  const mask = 0xffffffffn;
  let [a, b, c, counter] = [0x243f6a88n ^ 5n, 0x85a308d3n ^ 1n, 0x13198a2en, 1n];
  const next = () => {
    const result = (a + b + counter++) & mask;
    [a, b, c] = [b ^ (b >> 9n), (c + (c << 3n)) & mask, (((c << 21n) | (c >> 11n)) + result) & mask];
    return Number(result);
  };
  draw(16, next);
  const random = createRandom(2 ** 32 + 5);
  expect(draw(100, () => random.uint32())).toEqual(draw(100, next));
});

test("neighbouring seeds and streams are uncorrelated, within four standard errors", () => {
  const count = 20000;
  const series = [[0], [1], [2 ** 32], [0, 0], [0, 1], [1, 0], [0, 0, 1], [0, 1, 0]].map((path) => {
    const random = createRandom(...path);
    return draw(count, () => (random.float() - 0.5) * Math.sqrt(12));
  });
  series.forEach((xs, i) =>
    series.slice(0, i).forEach((ys) => {
      expect(Math.abs(xs.reduce((sum, x, n) => sum + x * ys[n], 0)) / Math.sqrt(count)).toBeLessThan(4);
    }),
  );
});

test("below has no bias for a limit that does not divide 2^32", () => {
  const random = createRandom(1);
  const values = draw(30000, () => random.below(3 * 2 ** 30));
  expect(values.filter((value) => value < 2 ** 30).length / 30000).toBeCloseTo(1 / 3, 1.8);
  expect(new Set(draw(200, () => random.below(3)))).toEqual(new Set([0, 1, 2]));
});

test.each([-1, 0.5, NaN, "1"])("the seed %j is refused", (seed) => {
  expect(() => createRandom(seed)).toThrow(/seed/);
});

test.each([0, -1, NaN, 2 ** 33])("the limit %d is refused", (limit) => {
  expect(() => createRandom(1).below(limit)).toThrow(/limit/);
});
