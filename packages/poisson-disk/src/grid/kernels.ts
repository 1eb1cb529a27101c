import type { Random } from "@bluenoise/core";
import { reserve, WasmPool, type LocalFrame, type WasmExports } from "@bluenoise/core/kit";
import kernelsHex from "../../build/engine.wasm";
import type { Region } from "../regions/region.js";
import type { PointStore } from "./stores/point-store.js";

/** The functions in assembly/, which documents them. Flags come back as 0 or 1. */
export interface KernelExports extends WasmExports {
  pointAddress(): number;
  sizeAddress(): number;
  setRun(axes: number, wraps: number, isPacked: boolean, isVarying: boolean, hasRegion: boolean): void;
  setSeed(high: number, low: number): void;
  tryPoint(): number;
  gridAddress(): number;
  setGrid(columns: number, rows: number): void;
  store2(x: number, y: number): number;
  store3(x: number, y: number, z: number): number;
  directionsAddress(): number;
  tryAnnulus(tries: number): void;
  tryRing(tries: number): void;
  blockAddress(): number;
  quartersAddress(): number;
  setBaseCells(columns: number, rows: number, width: number, height: number): void;
  loadBaseCells(start: number, count: number): void;
  throwIntoBlock(count: number, level: number, darts: number): void;
  splitBlock(count: number, level: number): number;
}

/** An instance of the grid's inner loops in WebAssembly, and the functions of assembly/host.ts that they call back. */
export class Kernels {
  private static readonly pool = new WasmPool(kernelsHex, (module) => new Kernels(module));

  readonly wasm: KernelExports;
  /** The position that the loops and their callbacks are working on. It lies in the instance's memory. */
  point!: Float64Array;
  private store?: PointStore;
  private region?: Region;

  private constructor(
    private readonly module: WebAssembly.Module,
    wasmTests?: object,
  ) {
    const host = {
      accept: () => {
        if (this.region?.contains(this.point) === false) return false;
        this.store?.add(this.point);
        return true;
      },
      mayReachRegion: (halfWidth: number, halfHeight: number) =>
        this.region?.mayReach(this.point, halfWidth, halfHeight),
      isFree: () => this.store?.isFree?.(this.point),
      radius: () => this.store?.radiusAt?.(this.point),
      openQuarters: (_x: number, _y: number, halfWidth: number, halfHeight: number) =>
        this.store?.openQuarters?.(this.point, halfWidth, halfHeight),
      ...wasmTests,
    };
    this.wasm = new WebAssembly.Instance(module, { host }).exports as unknown as KernelExports;
  }

  /** An instance with an empty packed grid of this many bytes, or a new one that is linked to a store's own tests. */
  static open(packedBytes: number, wasmTests?: object): Kernels {
    const kernels = Kernels.pool.take();
    if (wasmTests) return new Kernels(kernels.module, wasmTests);
    const start = kernels.wasm.gridAddress();
    new Uint8Array(kernels.wasm.memory.buffer).fill(0, start, start + packedBytes);
    reserve(kernels.wasm, start + packedBytes);
    return kernels;
  }

  start({ size, wrap }: LocalFrame, store: PointStore, region: Region | undefined, random: Random): void {
    const { wasm } = this;
    this.store = store;
    this.region = region;
    this.point = new Float64Array(wasm.memory.buffer, wasm.pointAddress(), size.length);
    new Float64Array(wasm.memory.buffer, wasm.sizeAddress()).set(size);
    const wraps = wrap.reduce((bits, flag, axis) => bits | (Number(flag) << axis), 0);
    const isPacked = !store.isFree && !store.wasmTests;
    wasm.setRun(size.length, wraps, isPacked, Boolean(store.radiusAt), Boolean(region));
    wasm.setSeed(random.uint32(), random.uint32());
  }

  /** Adds the point if it may go there. */
  tryPoint(point: Float64Array): boolean {
    for (let axis = 0; axis < point.length; axis++) this.point[axis] = point[axis];
    return this.wasm.tryPoint() === 1;
  }

  close(): void {
    if (!this.store?.wasmTests) Kernels.pool.giveBack(this);
    this.store = this.region = undefined;
  }
}
