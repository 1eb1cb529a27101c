// The non-uniform FFT, after Barnett, Magland and af Klinteberg, "A Parallel Nonuniform Fast Fourier Transform Library
// Based on an 'Exponential of Semicircle' Kernel" (2019). It gives the spectrum of N points in about N log N steps.
//
// 1. Spread each point onto a regular grid through a small, smooth kernel.
// 2. Take the FFT of the grid.
// 3. Divide each frequency by the kernel's own transform. The caller does this, with `corrections`.
//
// `slopesAt` runs the steps backwards, which is the paper's type 2 transform. Where we differ: it interpolates with the
// kernel's derivative to get gradients, the kernel comes from a table, and the grid is in single precision.

import { badOption } from "@bluenoise/internal/errors";
import type { Helper } from "@bluenoise/internal/thread-pool";
import { Fft } from "./fft.js";
import { correctionsFor, gridLength, kernelAt } from "./gridding-kernel.js";

// These four must agree with assembly/gridding.ts, which reads the kernel's table.
/** The kernel's width in cells. A row of 8 floats is two SIMD vectors. */
const WIDTH = 8;
const CELLS_BEFORE = 3;
const PLACES = 1024;
const SCRATCH_BYTES = 256;
/** For each place within a cell, the table has `WIDTH` weights and as many derivatives. */
const KERNEL_BYTES = 4 * 2 * WIDTH * PLACES;
/** Derivatives are central differences with this step, in cells. */
const DERIVATIVE_STEP = 1e-4;
/** The kernel's derivative is infinite at its edge, so beyond this offset it is taken as 0. */
const LAST_SMOOTH_OFFSET = 3.99;
/** Points go through WebAssembly's memory this many at a time. Threads need enough of them to cover the whole grid. */
const BATCH = { alone: 2 ** 14, shared: 2 ** 20 };
/** Points may crowd into some rows, so each thread has several parts to take. Each part looks at every point. */
const PARTS_PER_THREAD = 2;
const MOST_PARTS = 64;

/**
 * The sums F(k) = Σ exp(−2πi k·x) over points x in the unit square, for whole k up to `reach` along each axis, by a
 * non-uniform FFT. Their error is about 0.1% of √N.
 */
export class PointTransform extends Fft {
  /** For each axis and each |k|, the factor that undoes the kernel's blur. */
  readonly corrections: Float64Array[];
  private readonly batch: Float64Array;
  private readonly isHalf: boolean;
  private readonly parts: number;

  /** With `isHalf` it takes half the time, and only the first `halfLength` values count: those with ky from 0 to its reach. */
  constructor(
    readonly reach: readonly [number, number],
    options: {
      /** Give only the frequencies whose y is 0 or more. */
      isHalf?: boolean;
      /** Threads that share the work, until `close`. The result is the same. */
      helpers?: readonly Helper[];
    } = {},
  ) {
    const tablesBytes = KERNEL_BYTES + MOST_PARTS * SCRATCH_BYTES;
    super(gridFor(reach), tablesBytes + 16 * (options.helpers ? BATCH.shared : BATCH.alone), options.helpers);
    const { threads } = this.instance;
    this.parts = threads > 1 ? Math.min(MOST_PARTS, PARTS_PER_THREAD * threads) : 1;
    this.isHalf = options.isHalf === true;
    fillKernelTable(this.floats(this.extra, KERNEL_BYTES / 4));
    this.batch = new Float64Array(
      this.wasm.memory.buffer,
      this.extra + tablesBytes,
      2 * (threads > 1 ? BATCH.shared : BATCH.alone),
    );
    this.wasm.setGridding(this.real.byteOffset, this.shape[0], this.shape[1], this.extra, this.extra + KERNEL_BYTES);
    this.corrections = reach.map((highest, axis) => correctionsFor(highest, this.shape[axis], WIDTH));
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
    const [columns] = this.shape;
    const [reachX, reachY] = this.reach;
    // The grid is real, so no imaginary parts are read.
    this.along(0, false, { reads: [columns, 0] });
    if (!this.isHalf) return this.along(1, false);
    const takesLines = (first: number, end: number): boolean => first <= reachX || end > columns - reachX;
    this.along(1, false, { writes: [reachY + 1, reachY + 1], takesLines });
  }

  /** Step 1: leaves the points, blurred by the kernel, in `real`. */
  protected spread(points: Float64Array, isExact: boolean): void {
    const { batch, parts } = this;
    // The first batch clears the grid, so there is one even without points.
    for (let at = 0; at === 0 || at < points.length; at += batch.length) {
      const some = points.subarray(at, at + batch.length);
      batch.set(some);
      this.instance.share("spread", parts, parts, batch.byteOffset, some.length / 2, Number(isExact), Number(at === 0));
    }
  }

  /**
   * Writes the gradient of Re Σ G(k) exp(2πi k·x) at each point to `slopes`. `real` and `imaginary` must hold G times its
   * two corrections.
   */
  slopesAt(points: Float64Array, slopes: Float64Array): void {
    const rows = this.isHalf ? this.reach[1] + 1 : this.shape[1];
    this.along(0, true, { takesLines: (first) => first < rows });
    this.along(1, true, { reads: [rows, rows], writes: [this.shape[1], this.isHalf ? 0 : this.shape[1]] });
    const { batch, parts } = this;
    for (let at = 0; at < points.length; at += batch.length) {
      const some = points.subarray(at, at + batch.length);
      batch.set(some);
      this.instance.share("readSlopes", parts, parts, batch.byteOffset, some.length / 2);
      slopes.set(batch.subarray(0, some.length), at);
    }
  }
}

function fillKernelTable(table: Float32Array): void {
  const kernel = (offset: number): number => (Math.abs(offset) < WIDTH / 2 ? kernelAt(offset, WIDTH) : 0);
  for (let place = 0; place < PLACES; place++) {
    for (let cell = 0; cell < WIDTH; cell++) {
      const offset = cell - CELLS_BEFORE - place / PLACES;
      // The derivative is with respect to the point's position, and the offset falls as that rises.
      const slope = (kernel(offset - DERIVATIVE_STEP) - kernel(offset + DERIVATIVE_STEP)) / (2 * DERIVATIVE_STEP);
      const at = 2 * WIDTH * place + cell;
      table[at] = kernel(offset);
      table[at + WIDTH] = Math.abs(offset) < LAST_SMOOTH_OFFSET ? slope : 0;
    }
  }
}

function gridFor(reach: readonly [number, number]): number[] {
  if (
    !Array.isArray(reach) ||
    reach.length !== 2 ||
    !reach.every((highest) => Number.isFinite(highest) && highest >= 0)
  )
    throw badOption("reach", "the highest frequency along x and along y", reach);
  return reach.map((highest) => gridLength(highest, 2 * WIDTH));
}
