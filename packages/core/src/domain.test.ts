import fc from "fast-check";
import { expect, test } from "vitest";
import { createDomain, distance } from "./domain.js";

test("distance is the shortest to any copy along the axes that wrap", () => {
  const unit = fc.double({ min: 0, max: 1, noNaN: true });
  const axis = fc.record({ size: fc.integer({ min: 1, max: 50 }), wrap: fc.boolean(), a: unit, b: unit });
  fc.assert(
    fc.property(fc.array(axis, { minLength: 1, maxLength: 6 }), (axes) => {
      const domain = createDomain({ size: axes.map((x) => x.size), wrap: axes.map((x) => x.wrap), origin: -3 });
      const [a, b] = ["a", "b"].map((end) => axes.map((x) => x[end] * x.size - 3));
      const gaps = axes.map(({ size, wrap }, i) =>
        Math.min(...(wrap ? [-1, 0, 1] : [0]).map((copy) => Math.abs(a[i] - b[i] + copy * size))),
      );
      expect(distance(domain, a, b)).toBeCloseTo(Math.hypot(...gaps), 9);
    }),
  );
});

test("one number is a square that wraps", () => {
  expect(createDomain({ size: 2 })).toEqual({ size: [2, 2], origin: [0, 0], wrap: [true, true] });
});

test.each([
  ["size", { size: [1, 0] }],
  ["size", { size: [] }],
  ["size", { size: Infinity }],
  ["origin", { size: 1, origin: [1, 2, 3] }],
  ["origin", { size: 1, origin: 1e30 }],
  ["wrap", { size: 1, wrap: "yes" }],
])("a wrong %s is refused by name", (name, options) => {
  expect(() => createDomain(options)).toThrow(`\`${name}\``);
});
