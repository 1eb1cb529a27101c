// The points as they are now scrambled, held in the memory of the kernel that flips their bits and weighs their pairs.

import { reserve, WasmPool, type WasmExports } from "@bluenoise/core/kit";
import wasmHex from "../build/engine.wasm";
import { BITS, type Axis } from "./sobol.js";

/** assembly/index.ts documents the functions. */
interface Exports extends WasmExports {
  start(level: number, pointsAt: number, gridsAt: number): void;
  flip(strip: number, length: number, axis: number, bit: number): void;
  energyOf(strip: number, length: number, axis: number, bit: number): number;
}

/** The shortest prefix that has an energy is 2^3 points. */
export const FIRST_LEVEL = 3;

/** The kernel holds the first 16 bits of a coordinate. No strip is thin enough to flip a later one. */
const KERNEL_BITS = 16;
const LATER_BITS = BITS - KERNEL_BITS;
/** The kernel's own tables lie below this address. The points follow, then their order on each axis, then the grids. */
const POINTS_AT = 2048;
const GRID_BYTES_PER_POINT = 16;

const pool = new WasmPool(wasmHex, (module) => new WebAssembly.Instance(module).exports as unknown as Exports);

/** A strip is the points that share the first `depth` bits on an `axis` (0 for x). Those of a depth are numbered from 0. */
export class Scramble {
  private readonly wasm = pool.take();
  private readonly points: Uint16Array;
  private readonly orders: Int32Array;

  constructor(
    private readonly level: number,
    private readonly axes: Axis[],
  ) {
    const count = 1 << level;
    const ordersAt = POINTS_AT + 4 * count;
    const gridsAt = ordersAt + 8 * count;
    reserve(this.wasm, gridsAt + GRID_BYTES_PER_POINT * count);
    this.points = new Uint16Array(this.wasm.memory.buffer, POINTS_AT, 2 * count);
    this.orders = new Int32Array(this.wasm.memory.buffer, ordersAt, 2 * count);
    axes.forEach(({ coordinates, order }, axis) => {
      coordinates.forEach((coordinate, point) => (this.points[2 * point + axis] = coordinate >> LATER_BITS));
      this.orders.set(order, axis * count);
    });
    this.wasm.start(level, POINTS_AT, gridsAt);
  }

  /** Flips the next bit of all the strip's points, and gives the rise in energy. */
  tryFlip(axis: number, depth: number, strip: number): number {
    const before = this.onStrip(this.wasm.energyOf, axis, depth, strip);
    this.flip(axis, depth, strip);
    return this.onStrip(this.wasm.energyOf, axis, depth, strip) - before;
  }

  flip(axis: number, depth: number, strip: number): void {
    this.onStrip(this.wasm.flip, axis, depth, strip);
  }

  /** Gives the x and y of the points. The scramble cannot be used afterwards. */
  finish(): Int32Array[] {
    const result = this.axes.map(({ coordinates }, axis) =>
      coordinates.map((first, point) => (this.points[2 * point + axis] << LATER_BITS) | (first % (1 << LATER_BITS))),
    );
    pool.giveBack(this.wasm);
    return result;
  }

  /** Calls a kernel with the strip's address and length, its axis, and the bit after those that its points share. */
  private onStrip<Result>(kernel: (...all: number[]) => Result, axis: number, depth: number, strip: number): Result {
    const length = 1 << (this.level - depth);
    const address = this.orders.byteOffset + 4 * ((axis << this.level) + strip * length);
    return kernel(address, length, axis, 1 << (KERNEL_BITS - 1 - depth));
  }
}
