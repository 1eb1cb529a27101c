import { expect, test } from "vitest";
import { analyzeSurface } from "../src/index.js";

test("a square grid on a tilted square has the figures that geometry gives it", () => {
  const at = (u, v) => [5 + u, 0.6 * v - 3, 0.8 * v];
  const mesh = { positions: [at(0, 0), at(20, 0), at(20, 20), at(0, 20)].flat(), indices: [0, 1, 2, 0, 2, 3] };
  const grid = Array.from({ length: 400 }, (_, i) => at((i % 20) + 0.5, Math.floor(i / 20) + 0.5));
  const { verdict, figures } = analyzeSurface(grid, mesh);
  const relative = expect.closeTo(Math.sqrt(Math.sqrt(3) / 2), 6);
  expect(figures).toMatchObject({
    relative_min: relative,
    relative_mean: relative,
    packing: expect.closeTo(Math.PI / 4, 6),
  });
  expect(figures.gap).toBeGreaterThan(0.68);
  expect(figures.gap).toBeLessThanOrEqual(Math.SQRT1_2);
  expect(verdict).toBe("regular pattern");
  expect(analyzeSurface(grid.toSpliced(210, 1), mesh).figures.gap).toBeGreaterThan(0.9);
});
