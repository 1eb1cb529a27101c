import type { Random } from "@bluenoise/core";
import type { Raster } from "./field.js";

/** The paper's cluster is 0.02 of the domain wide. */
const CLUSTER = 0.02;

export function startPattern(
  pattern: "white" | "grid" | "cluster",
  count: number,
  [width, height]: readonly number[],
  random: Random,
): Float64Array {
  const rows = Math.max(1, Math.min(count, Math.round(height)));
  const points = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    let [x, y] = [random.float(), random.float()];
    if (pattern === "cluster") [x, y] = [0.5 + CLUSTER * (x - 0.5), 0.5 + CLUSTER * (y - 0.5)];
    if (pattern === "grid") {
      // In a perfect lattice all forces cancel, so it is shaken a little.
      const row = index % rows;
      [x, y] = [
        (Math.floor(index / rows) + 0.45 + 0.1 * x) / Math.ceil((count - row) / rows),
        (row + 0.45 + 0.1 * y) / rows,
      ];
    }
    points[2 * index] = x * width;
    points[2 * index + 1] = y * height;
  }
  return points;
}

/** Whether blocks of about 64 points' worth are far emptier or fuller than the density, or evenness, asks. */
export function isUneven(points: Float64Array, size: readonly number[], density: Raster): boolean {
  const [columns, rows] = size.map((length) =>
    Math.max(1, Math.min(16, Math.round(length / 8), density.width, density.height)),
  );
  const [found, wanted] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  for (let at = 0; at < points.length; at += 2) {
    found[Math.floor((points[at + 1] / size[1]) * rows) * columns + Math.floor((points[at] / size[0]) * columns)] +=
      2 / points.length;
  }
  const total = density.values.reduce((a, b) => a + b, 0);
  density.values.forEach((value, pixel) => {
    const row = Math.floor(((Math.floor(pixel / density.width) + 0.5) / density.height) * rows);
    wanted[row * columns + Math.floor((((pixel % density.width) + 0.5) / density.width) * columns)] += value / total;
  });
  return found.reduce((sum, share, block) => sum + Math.abs(share - wanted[block]), 0) > 0.3;
}

/**
 * Gives every stretch of a Hilbert curve through the pixels its share of the points. Forces between neighbours cannot
 * carry points across the domain, which is why the paper's solver fails from a cluster.
 */
export function spreadEvenly(
  count: number,
  size: readonly number[],
  { width, height, values }: Raster,
  random: Random,
): Float64Array {
  const points = new Float64Array(2 * count);
  const share = values.reduce((a, b) => a + b, 0) / count;
  let [placed, passed, next] = [0, 0, 0.999 * random.float() * share];

  // A square is its centre and its two half-sides, turned as the curve runs through it.
  function walk(x: number, y: number, ax: number, ay: number, bx: number, by: number): void {
    const half = Math.abs(ax + ay);
    if (x - half >= width || y - half >= height) return;
    if (half > 0.5) {
      walk(x - (ax + bx) / 2, y - (ay + by) / 2, bx / 2, by / 2, ax / 2, ay / 2);
      walk(x + (ax - bx) / 2, y + (ay - by) / 2, ax / 2, ay / 2, bx / 2, by / 2);
      walk(x + (ax + bx) / 2, y + (ay + by) / 2, ax / 2, ay / 2, bx / 2, by / 2);
      walk(x + (bx - ax) / 2, y + (by - ay) / 2, -bx / 2, -by / 2, -ax / 2, -ay / 2);
      return;
    }
    for (
      passed += values[(y - 0.5) * width + x - 0.5];
      next < passed && placed < count;
      next = (++placed + 0.999 * random.float()) * share
    ) {
      points[2 * placed] = ((x + 0.998 * (random.float() - 0.5)) / width) * size[0];
      points[2 * placed + 1] = ((y + 0.998 * (random.float() - 0.5)) / height) * size[1];
    }
  }

  let half = 0.5;
  while (2 * half < Math.max(width, height)) half *= 2;
  walk(half, half, half, 0, 0, half);
  return points;
}
