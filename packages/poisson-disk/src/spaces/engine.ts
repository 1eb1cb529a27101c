import type { Random } from "@bluenoise/core";
import { reserve, WasmPool, type LocalFrame, type WasmExports } from "@bluenoise/core/kit";
import engineHex from "../../build/engine.wasm";
import type { Region } from "../regions/region.js";
import type { Space, Store } from "./store.js";

/** The functions in assembly/, which documents them. Flags come back as 0 or 1. */
export interface Exports extends WasmExports {
  pointAddress(): number;
  sizeAddress(): number;
  setJob(axes: number, wraps: number, packed: boolean, varying: boolean, region: boolean, ...seed: number[]): void;
  tryPoint(): number;
  gridAddress(): number;
  setGrid(columns: number, rows: number): void;
  store2(x: number, y: number): number;
  store3(x: number, y: number, z: number): number;
  directionsAddress(): number;
  surroundAtRandom(tries: number): void;
  surroundDensely(tries: number): void;
  blockAddress(): number;
  quartersAddress(): number;
  setTiling(columns: number, rows: number, width: number, height: number): void;
  loadFirstBoxes(start: number, count: number): void;
  throwIntoBlock(count: number, level: number, darts: number): void;
  quarterBlock(count: number, level: number): number;
}

/** The methods' inner loops in WebAssembly, which call back for regions and for whatever the packed grid cannot do. */
export class Engine {
  private static readonly pool = new WasmPool(engineHex, (module) => new Engine(module));

  readonly wasm: Exports;
  /** The position that the WebAssembly side and its callbacks are working on. */
  point!: Float64Array;
  private store?: Store;
  private space?: Space;
  private region?: Region;

  private constructor(
    private readonly module: WebAssembly.Module,
    kernels?: object,
  ) {
    const host = {
      accept: () => {
        if (this.region?.contains(this.point) === false) return false;
        this.store?.add(this.point);
        return true;
      },
      mayReachRegion: (halfWidth: number, halfHeight: number) =>
        this.region?.mayReach(this.point, halfWidth, halfHeight),
      isFree: () => this.space?.isFree?.(this.point),
      radius: () => this.space?.radiusAt?.(this.point),
      openQuarters: (_x: number, _y: number, halfWidth: number, halfHeight: number) =>
        this.space?.openQuarters?.(this.point, halfWidth, halfHeight),
      ...kernels,
    };
    this.wasm = new WebAssembly.Instance(module, { host }).exports as unknown as Exports;
  }

  /** An engine whose packed grid is this many empty bytes. */
  static open(gridBytes: number, kernels?: object): Engine {
    const engine = Engine.pool.take();
    if (kernels) return new Engine(engine.module, kernels);
    const start = engine.wasm.gridAddress();
    new Uint8Array(engine.wasm.memory.buffer).fill(0, start, start + gridBytes);
    reserve(engine.wasm, start + gridBytes);
    return engine;
  }

  /** Without `space`, candidates are tested on the packed grid. */
  start(
    { size, wrap }: LocalFrame,
    store: Store,
    space: Space | undefined,
    region: Region | undefined,
    random: Random,
  ): void {
    const { wasm } = this;
    Object.assign(this, { store, space, region });
    this.point = new Float64Array(wasm.memory.buffer, wasm.pointAddress(), size.length);
    new Float64Array(wasm.memory.buffer, wasm.sizeAddress()).set(size);
    const wraps = wrap.reduce((bits, flag, axis) => bits | (Number(flag) << axis), 0);
    wasm.setJob(
      size.length,
      wraps,
      !space,
      Boolean(space?.radiusAt),
      Boolean(region),
      random.uint32(),
      random.uint32(),
    );
  }

  /** Adds the point if it may go there. */
  tryPoint(point: Float64Array): boolean {
    for (let axis = 0; axis < point.length; axis++) this.point[axis] = point[axis];
    return this.wasm.tryPoint() === 1;
  }

  close(): void {
    if (!this.space?.kernels) Engine.pool.giveBack(this);
    this.store = this.space = this.region = undefined;
  }
}
