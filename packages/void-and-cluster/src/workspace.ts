import { texelCount, type Helper } from "@bluenoise/core";
import { Crew as ThreadPool, reserve, WasmPool, type WasmExports } from "@bluenoise/core/kit";
import { forSharedMemory, instantiate, SharingFailure } from "@bluenoise/internal/shared-memory";
import moduleHex from "../build/engine.wasm";

/** The functions in assembly/, which documents them. Addresses are byte offsets into `memory`. */
interface Exports extends WasmExports {
  heapBase(): number;
  setSalt(salt: number): void;
  setTorus(x: number, y: number, z: number, w: number, ranks: number): void;
  listTexels(list: number, ranked: boolean): void;
  clearRanks(part: number, parts: number): void;
  setField(address: number, wide: boolean): number;
  clearField(part: number, parts: number): void;
  setStencil(starts: number, weights: number, count: number, windows: number): void;
  setReach(x: number, y: number, z: number, w: number): void;
  addPoints(list: number, count: number): void;
  relaxPoints(list: number, count: number, weightDrops: number, weightDropsEnd: number): number;
  placeRanked(texels: number): void;
  lowestEnergy(): number;
  setGridAxis(axis: number, size: number, reach: number, cells: number, scale: number): void;
  setPairWeights(wide: number, narrow: number, cut: number): void;
  buildGrid(list: number, count: number, cells: number, columns: number): void;
  sumEnergies(part: number, parts: number): void;
  highestEnergy(): number;
  listSurvivors(list: number): void;
  openBands(records: number, count: number, keys: number, firstRank: number, step: number, flipped: boolean): void;
  sweepBand(part: number, isRemoving: number, lowest: number, highest: number): void;
  finishSweep(isRemoving: boolean, lowest: number, highest: number, wanted: number): number;
  rankPending(): void;
}

export const UNRANKED = 0xffffffff;

/** Work is cut into several parts for each thread, so that a slow thread holds the others up less. */
const PARTS_PER_THREAD = 8;

const pool = new WasmPool(moduleHex, (module) => instantiate<Exports>(module, { shared: false }));
let sharedPool: WasmPool<{ module: object; wasm: Exports }> | undefined;

/** Shared memory cannot be reused, since a helper that starts late may still look at it. */
function sharedInstance(): { module: object; wasm: Exports } {
  sharedPool ??= new WasmPool(forSharedMemory(moduleHex), (module) => ({
    module,
    wasm: instantiate<Exports>(module, { shared: true }),
  }));
  return sharedPool.take();
}

/** Pads a list to four axes, which is how the module takes every shape. */
export function onFourAxes(values: readonly number[], filler: number): [number, number, number, number] {
  const [x = filler, y = filler, z = filler, w = filler] = values;
  return [x, y, z, w];
}

/** A WebAssembly instance that holds the ranks of one plane, and hands out its memory like a stack. */
export class Workspace {
  readonly wasm: Exports;
  readonly texels: number;
  readonly threads: number;
  private readonly threadPool?: ThreadPool;
  private readonly ranksAddress: number;
  private top: number;

  /** The axes of `shape` must be in falling order. */
  constructor(
    readonly shape: readonly number[],
    salt: number,
    helpers: readonly Helper[],
  ) {
    const shared = helpers.length !== 0 && typeof SharedArrayBuffer === "function" ? sharedInstance() : undefined;
    this.wasm = shared?.wasm ?? pool.take();
    this.threadPool = shared && new ThreadPool(shared.module, shared.wasm, helpers);
    this.threads = shared ? helpers.length + 1 : 1;
    this.texels = texelCount(shape);
    this.top = this.wasm.heapBase();
    this.ranksAddress = this.allocate(4 * this.texels);
    this.wasm.setTorus(...onFourAxes(shape, 1), this.ranksAddress);
    this.wasm.setSalt(salt);
  }

  /** Calls a function once for each part, on any threads. */
  share(name: "sweepBand" | "clearRanks" | "clearField" | "sumEnergies", parts: number, ...args: number[]): void {
    if (!this.threadPool) {
      for (let part = parts - 1; part >= 0; part--) (this.wasm[name] as (...all: number[]) => void)(part, ...args);
      return;
    }
    try {
      this.threadPool.share(name, parts, ...args);
    } catch (cause) {
      throw new SharingFailure("The work could not be shared among threads.", { cause });
    }
  }

  shareEvenly(name: "clearRanks" | "clearField" | "sumEnergies"): void {
    const parts = this.threadPool ? PARTS_PER_THREAD * this.threads : 1;
    this.share(name, parts, parts);
  }

  /** A view that the next `allocate` may invalidate. */
  get ranks(): Uint32Array {
    return new Uint32Array(this.wasm.memory.buffer, this.ranksAddress, this.texels);
  }

  allocate(bytes: number): number {
    const address = Math.ceil(this.top / 64) * 64;
    this.top = address + bytes;
    reserve(this.wasm, this.top);
    return address;
  }

  copyIn(array: ArrayBufferView): number {
    const address = this.allocate(array.byteLength);
    new Uint8Array(this.wasm.memory.buffer, address).set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
    );
    return address;
  }

  /** Lists the `count` texels that are ranked, or that are not, and returns the list's address. */
  list(count: number, ranked: boolean): number {
    const address = this.allocate(4 * (count + 1));
    this.wasm.listTexels(address, ranked);
    return address;
  }

  /** Dismisses the helping threads, or else hands the instance on to the next workspace. */
  close(): void {
    if (this.threadPool) this.threadPool.dismiss();
    else pool.giveBack(this.wasm);
  }

  /** Runs `work`, and then frees whatever it allocated. */
  scoped(work: () => void): void {
    const { top } = this;
    work();
    this.top = top;
  }
}
