import { badOption } from "../errors.js";
import { direction, exponential } from "../points/exact-math.js";
import { Fft, smoothLength } from "./fft.js";

/** The kernel is that of `PointTransform`, but 6 cells wide. */
const WIDTH = 6;
const OVERSAMPLING = 1.3;
const SHARPNESS = 0.97 * Math.PI * WIDTH * (1 - 0.5 / OVERSAMPLING);
const PLACES = 512;

/** `PointTransform` for points in the unit cube. The sums' error is about 1% of √N at the highest frequencies. */
export class VolumeTransform extends Fft {
  /** For each axis, by |k|: what undoes the kernel's blur. */
  readonly corrections: Float64Array[];
  /** For each place in a cell, the kernel at the cells round it. */
  private readonly table = Float64Array.from({ length: WIDTH * (PLACES + 1) }, (_, at) =>
    kernel((at % WIDTH) - 2 - Math.floor(at / WIDTH) / PLACES),
  );
  /** For one point, axis by axis: the offsets of its cells, their weights, and the weights' slopes. */
  private readonly cells = new Int32Array(3 * WIDTH);
  private readonly weights = new Float64Array(3 * WIDTH);
  private readonly slopes = new Float64Array(3 * WIDTH);

  constructor(readonly reach: readonly number[]) {
    super(gridFor(reach));
    const offsets = Array.from({ length: 4 * WIDTH }, (_, i) => (i + 0.5) / 8);
    this.corrections = reach.map((highest, axis) =>
      Float64Array.from(
        { length: highest + 1 },
        (_, k) => 4 / offsets.reduce((sum, u) => sum + kernel(u) * direction(((k * u) / this.shape[axis]) % 1)[0], 0),
      ),
    );
  }

  /** Visits one of each two opposite frequencies, with its place in `real` and `imaginary`. */
  forEachFrequency(visit: (index: number, correction: number, kx: number, ky: number, kz: number) => void): void {
    const [[reachX, reachY, reachZ], [columns, rows], [alongX, alongY, alongZ]] = [
      this.reach,
      this.shape,
      this.corrections,
    ];
    for (let kz = 0; kz <= reachZ; kz++) {
      for (let ky = kz ? -reachY : 0; ky <= reachY; ky++) {
        const row = (kz * rows + (ky < 0 ? ky + rows : ky)) * columns;
        for (let kx = kz || ky ? -reachX : 1; kx <= reachX; kx++)
          visit(
            row + (kx < 0 ? kx + columns : kx),
            alongX[Math.abs(kx)] * alongY[Math.abs(ky)] * alongZ[kz],
            kx,
            ky,
            kz,
          );
      }
    }
  }

  /** Leaves F(k), divided by its correction, in `real` and `imaginary`. */
  transformPoints(points: Float64Array): void {
    const { real, cells, weights } = this;
    real.fill(0);
    this.imaginary.fill(0);
    for (let at = 0; at < points.length; at += 3) {
      this.place(points, at);
      for (let z = 2 * WIDTH; z < 3 * WIDTH; z++) {
        for (let y = WIDTH; y < 2 * WIDTH; y++) {
          const row = cells[z] + cells[y];
          const weight = weights[z] * weights[y];
          for (let x = 0; x < WIDTH; x++) real[row + cells[x]] += weight * weights[x];
        }
      }
    }
    this.forward();
  }

  /** The way back: the gradient at each point of Re Σ G(k) exp(2πi k·x), given G times its correction. */
  slopesAt(points: Float64Array, gradient: Float64Array): void {
    const { real, cells, weights, slopes } = this;
    this.inverse();
    gradient.fill(0);
    for (let at = 0; at < points.length; at += 3) {
      this.place(points, at);
      for (let z = 2 * WIDTH; z < 3 * WIDTH; z++) {
        for (let y = WIDTH; y < 2 * WIDTH; y++) {
          let value = 0;
          let slope = 0;
          for (let x = 0, row = cells[z] + cells[y]; x < WIDTH; x++) {
            value += real[row + cells[x]] * weights[x];
            slope += real[row + cells[x]] * slopes[x];
          }
          gradient[at] += slope * weights[y] * weights[z];
          gradient[at + 1] += value * slopes[y] * weights[z];
          gradient[at + 2] += value * weights[y] * slopes[z];
        }
      }
    }
  }

  private place(points: Float64Array, at: number): void {
    const { shape, table, cells, weights, slopes } = this;
    for (let axis = 0, step = 1, to = 0; axis < 3; step *= shape[axis++]) {
      const exact = points[at + axis] * shape[axis];
      const place = (exact - (exact | 0)) * PLACES;
      for (let tap = 0, from = WIDTH * (place | 0); tap < WIDTH; tap++, from++, to++) {
        const rise = table[from + WIDTH] - table[from];
        cells[to] = step * (((exact | 0) + tap - 2 + shape[axis]) % shape[axis]);
        weights[to] = table[from] + rise * (place - (place | 0));
        slopes[to] = rise * PLACES * shape[axis];
      }
    }
  }
}

function kernel(offset: number): number {
  return exponential(SHARPNESS * (Math.sqrt(Math.max(0, 1 - (4 * offset * offset) / (WIDTH * WIDTH))) - 1));
}

function gridFor(reach: readonly number[]): number[] {
  if (
    !Array.isArray(reach) ||
    reach.length !== 3 ||
    !reach.every((highest) => Number.isInteger(highest) && highest >= 0)
  )
    throw badOption("reach", "the highest frequency along x, y and z", reach);
  return reach.map((highest) => smoothLength(Math.max(8, 2 * OVERSAMPLING * highest)));
}
