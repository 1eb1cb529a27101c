import { InputError } from "@bluenoise/core";

/** A density as pixels over the domain. */
export interface Raster {
  width: number;
  height: number;
  values: Float32Array;
}

/** The paper's distance field r(s), and where points may go. Lengths are in mean spacings. */
export interface Field {
  /** r at the centres of cells, with a border that repeats the edge, or that wraps. */
  radii: Raster;
  /** 1 where all pixels of the density are above 0. */
  allowed: Raster;
}

/** In the lightest areas r stops here, or one point would reach across the picture. */
const LARGEST_RADIUS = 5;
const CELL = 0.7;
const MOST_ALLOWED = 2048;

export function fieldOf(density: Raster, size: readonly number[], wrap: readonly boolean[]): Field {
  const { width, height, values } = density;
  const mean = values.reduce((a, b) => a + b, 0) / values.length;
  if (!(mean > 0))
    throw new InputError("`density` is 0 everywhere; an image needs some area that is not white.", "density");
  const [columns, rows] = size.map((length) => Math.min(4096, Math.ceil(length / CELL)));
  const means = resample(density, columns, rows, (sum, count) => sum / count / mean);
  const inside = (index: number, length: number, wraps: boolean): number =>
    wraps ? (index + length) % length : Math.max(0, Math.min(length - 1, index));
  const radii = new Float32Array((columns + 2) * (rows + 2)).map((_, i) => {
    const cell =
      inside(Math.floor(i / (columns + 2)) - 1, rows, wrap[1]) * columns +
      inside((i % (columns + 2)) - 1, columns, wrap[0]);
    return Math.min(LARGEST_RADIUS, 1 / Math.sqrt(means.values[cell]));
  });
  const allowed = resample(density, Math.min(width, MOST_ALLOWED), Math.min(height, MOST_ALLOWED), (_, __, least) =>
    Number(least > 0),
  );
  return { radii: { width: columns + 2, height: rows + 2, values: radii }, allowed };
}

/** Each cell sums up the pixels that it touches. */
function resample(
  from: Raster,
  width: number,
  height: number,
  valueOf: (sum: number, count: number, least: number) => number,
): Raster {
  const span = (cell: number, cells: number, pixels: number): number[] => [
    Math.floor((cell * pixels) / cells),
    Math.ceil(((cell + 1) * pixels) / cells),
  ];
  const values = new Float32Array(width * height).map((_, cell) => {
    const [left, right] = span(cell % width, width, from.width);
    const [top, bottom] = span(Math.floor(cell / width), height, from.height);
    let [sum, least] = [0, Infinity];
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        sum += from.values[y * from.width + x];
        least = Math.min(least, from.values[y * from.width + x]);
      }
    }
    return valueOf(sum, (right - left) * (bottom - top), least);
  });
  return { width, height, values };
}

/** Writes r, ∂r/∂x and ∂r/∂y for each point, by bilinear interpolation. Without a field they are 1, 0 and 0. */
export function sampleRadii(
  field: Field | undefined,
  size: readonly number[],
  points: Float64Array,
  radii: Float64Array,
): void {
  if (!field) {
    for (let at = 0; at < radii.length; at += 3) radii[at] = 1;
    return;
  }
  const { width, height, values } = field.radii;
  const [perX, perY] = [(width - 2) / size[0], (height - 2) / size[1]];
  for (let index = 0; 2 * index < points.length; index++) {
    const u = wrapped(points[2 * index], size[0]) * perX + 0.5;
    const v = wrapped(points[2 * index + 1], size[1]) * perY + 0.5;
    const at = (v | 0) * width + (u | 0);
    const [right, down] = [u - (u | 0), v - (v | 0)];
    const topSlope = values[at + 1] - values[at];
    const bottomSlope = values[at + width + 1] - values[at + width];
    const top = values[at] + right * topSlope;
    const fall = values[at + width] + right * bottomSlope - top;
    radii[3 * index] = top + down * fall;
    radii[3 * index + 1] = (topSlope + down * (bottomSlope - topSlope)) * perX;
    radii[3 * index + 2] = fall * perY;
  }
}

export function pixelAt({ width, height, values }: Raster, size: readonly number[], x: number, y: number): number {
  return values[
    Math.min(height - 1, ((wrapped(y, size[1]) / size[1]) * height) | 0) * width +
      Math.min(width - 1, ((wrapped(x, size[0]) / size[0]) * width) | 0)
  ];
}

/** In [0, length). */
export function wrapped(x: number, length: number): number {
  if (x >= 0 && x < length) return x;
  const inside = x - Math.floor(x / length) * length;
  return inside >= 0 && inside < length ? inside : 0;
}
