import { badOption } from "../errors.js";
import { direction, exponential } from "../points/exact-math.js";
import { Fft, smoothLength } from "./fft.js";

/** The kernel is Barnett, Magland and af Klinteberg's exponential of a semicircle, 8 cells wide. */
const HALF_WIDTH = 4;
const OVERSAMPLING = 1.3;
const SHARPNESS = 0.97 * Math.PI * 2 * HALF_WIDTH * (1 - 0.5 / OVERSAMPLING);
const PLACES = 1024;
const KERNEL_BYTES = 64 * PLACES;
/** Points go through WebAssembly's memory this many at a time. */
const BATCH = 16384;

/**
 * The sums F(k) = Σ exp(−2πi k·x) over points x in the unit square, for whole k up to `reach` along each axis, by a
 * non-uniform FFT. Their error is about 0.1% of √N.
 */
export class PointTransform extends Fft {
  /** For each axis, by |k|: what undoes the kernel's blur. */
  readonly corrections: Float64Array[];
  private readonly batch: Float64Array;
  private readonly isHalf: boolean;

  /** With `isHalf` it takes half the time, and only the first `halfLength` values count: those with ky from 0 to its reach. */
  constructor(
    readonly reach: readonly [number, number],
    options: { isHalf?: boolean } = {},
  ) {
    super(gridFor(reach), KERNEL_BYTES + 16 * BATCH);
    this.isHalf = options.isHalf === true;
    const table = this.floats(this.extra, KERNEL_BYTES / 4);
    for (let at = 0; at < 8 * PLACES; at++) {
      const offset = (at & 7) - 3 - (at >> 3) / PLACES;
      table[16 * (at >> 3) + (at & 7)] = kernel(offset);
      table[16 * (at >> 3) + (at & 7) + 8] =
        Math.abs(offset) < 3.99 ? (kernel(offset - 1e-4) - kernel(offset + 1e-4)) / 2e-4 : 0;
    }
    this.batch = new Float64Array(this.wasm.memory.buffer, this.extra + KERNEL_BYTES, 2 * BATCH);
    this.wasm.setGridding(this.real.byteOffset, this.shape[0], this.shape[1], this.extra);
    const samples = Array.from({ length: 8 * HALF_WIDTH }, (_, i) => [(i + 0.5) / 8, kernel((i + 0.5) / 8)]);
    this.corrections = reach.map((highest, axis) =>
      Float64Array.from({ length: highest + 1 }, (_, k) => {
        const wave = (offset: number): number => direction(((k * offset) / this.shape[axis]) % 1)[0];
        return 4 / samples.reduce((sum, [offset, weight]) => sum + weight * wave(offset), 0);
      }),
    );
  }

  get halfLength(): number {
    return (this.reach[1] + 1) * this.shape[0];
  }

  /** Where frequency k lies in `real` and `imaginary`. */
  indexOf(kx: number, ky: number): number {
    const [columns, rows] = this.shape;
    return (ky < 0 ? ky + rows : ky) * columns + (kx < 0 ? kx + columns : kx);
  }

  /** Leaves F(k), divided by its two corrections, in `real` and `imaginary`. Unless `isExact`, points are rounded to 1/1024 of a cell. */
  transformPoints(points: Float64Array, isExact = false): void {
    this.spread(points, isExact);
    const [[columns], [reachX, reachY]] = [this.shape, this.reach];
    this.along(0, false, { reads: [columns, 0] });
    if (!this.isHalf) return this.along(1, false);
    const takesLines = (first: number, end: number): boolean => first <= reachX || end > columns - reachX;
    this.along(1, false, { writes: [reachY + 1, reachY + 1], takesLines });
  }

  /** The first step: the points, blurred by the kernel, in `real`. */
  protected spread(points: Float64Array, isExact: boolean): void {
    this.real.fill(0);
    for (let at = 0; at < points.length; at += 2 * BATCH) {
      const part = points.subarray(at, at + 2 * BATCH);
      this.batch.set(part);
      this.wasm.spread(this.batch.byteOffset, part.length / 2, isExact);
    }
  }

  /** The way back: the gradient at each point of Re Σ G(k) exp(2πi k·x), given G times its two corrections. */
  slopesAt(points: Float64Array, slopes: Float64Array): void {
    const rows = this.isHalf ? this.reach[1] + 1 : this.shape[1];
    this.along(0, true, { takesLines: (first) => first < rows });
    this.along(1, true, { reads: [rows, rows], writes: [this.shape[1], this.isHalf ? 0 : this.shape[1]] });
    for (let at = 0; at < points.length; at += 2 * BATCH) {
      const part = points.subarray(at, at + 2 * BATCH);
      this.batch.set(part);
      this.wasm.readSlopes(this.batch.byteOffset, part.length / 2);
      slopes.set(this.batch.subarray(0, part.length), at);
    }
  }
}

function kernel(offset: number): number {
  const inside = 1 - (offset * offset) / (HALF_WIDTH * HALF_WIDTH);
  return inside > 0 ? exponential(SHARPNESS * (Math.sqrt(inside) - 1)) : 0;
}

function gridFor(reach: readonly [number, number]): number[] {
  if (
    !Array.isArray(reach) ||
    reach.length !== 2 ||
    !reach.every((highest) => Number.isFinite(highest) && highest >= 0)
  )
    throw badOption("reach", "the highest frequency along x and along y", reach);
  return reach.map((highest) => smoothLength(Math.max(16, 2 * OVERSAMPLING * highest)));
}
