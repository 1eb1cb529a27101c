import { createRandom } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fillingStencil } from "../src/fill-voids.js";
import { classicKernel, defaultKernel, gaussian } from "../src/kernel.js";
import { rankPlane } from "../src/rank-plane.js";
import { NARROW_CEILING } from "../src/stencil.js";
import { plainRanks } from "./plain-method.js";

function expectPlainRanks(shape, sigma, density, seed) {
  const family = sigma ? classicKernel(shape.map((_, axis) => sigma[axis % sigma.length])) : defaultKernel(shape);
  const tuned = rankPlane(shape, family, density, createRandom(seed), () => {});
  expect([...tuned]).toEqual([...plainRanks(shape, family, density, createRandom(seed))]);
}

test.each([
  [[64, 48], undefined, 0.06],
  [[53, 41], [1.9], 0.1],
  [[48, 40], [1.1, 2.6], 0.5],
  [[50, 37], undefined, 0.001],
  [[47, 40], [4], 0.06],
  [[1009], undefined, 0.06],
  [[200, 3], undefined, 0.06],
  [[16, 15, 14], undefined, 0.06],
  [[17, 13, 9], [1.5, 1.2, 0.1], 0.2],
  [[8, 7, 7, 6], [0.6], 0.06],
  [[6, 5, 5, 4], undefined, 0.06],
])("%j with sigma %j and density %d has exactly the ranks of a global search", (shape, sigma, density) => {
  expectPlainRanks(shape, sigma, density, 1);
});

test("so has any small shape, also one that is smaller than the kernel", () => {
  const shapes = fc
    .array(fc.integer({ min: 2, max: 19 }), { minLength: 1, maxLength: 4 })
    .filter((shape) => shape.reduce((a, b) => a * b) <= 400)
    .map((shape) => shape.sort((a, b) => b - a));
  const sigmas = fc.option(fc.array(fc.constantFrom(0.01, 0.5, 1.5, 3, 40, 1000), { minLength: 1, maxLength: 4 }));
  fc.assert(fc.property(shapes, sigmas, fc.constantFrom(0.0001, 0.06, 0.5), fc.nat(), expectPlainRanks), {
    numRuns: 150,
  });
});

test("the default kernel runs on 16 bits, and a heavy one on 32, so the cases above cover both", () => {
  const ceiling = (kernel) => fillingStencil([47, 40], 1880, { from: 100, to: 1800, kernel }).ceiling;
  expect(ceiling(defaultKernel([47, 40]))).toBe(NARROW_CEILING);
  expect(ceiling(classicKernel([4, 4]))).toBeGreaterThan(NARROW_CEILING);
});

test("the stencil of a sigma is that Gaussian, summed over the copies of the tile", () => {
  const { rows } = fillingStencil([40, 7], 280, { from: 10, to: 270, kernel: classicKernel([1.9, 1.2]) });
  const expected = (x, y) =>
    [-7, 0, 7].reduce((sum, copy) => sum + Math.exp(-(x ** 2) / 7.22 - (y + copy) ** 2 / 2.88), 0);
  const peak = Math.max(...rows.flatMap(({ weights }) => [...weights]));
  expect(rows).toHaveLength(7);
  for (const { start, weights } of rows) {
    weights.forEach((weight, i) => expect(weight / peak).toBeCloseTo(expected(start[0] + i, start[1]), 3));
  }
  expect(gaussian(3)).toBeCloseTo(Math.exp(-3), 6);
});
