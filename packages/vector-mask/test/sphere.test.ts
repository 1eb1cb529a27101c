import { expect, test } from "vitest";
import { writeDirections } from "../src/sphere.js";

const IDENTITY = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
const stored = (direction, kind) => {
  const target = new Float32Array(3);
  writeDirections(Float32Array.from(direction), IDENTITY, kind, target);
  return [...target];
};

test("a direction along an axis is stored as under 1", () => {
  expect(stored([1, 0, 0], "sphere")[0]).toBeLessThan(1);
});

test("the poles map to numbers", () => {
  expect(stored([0, 0, 1], "cosine").slice(0, 2)).toEqual([0.5, 0.5]);
});
