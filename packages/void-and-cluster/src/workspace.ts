import { texelCount, type Helper } from "@bluenoise/core";
import { reserve, type WasmExports } from "@bluenoise/core/kit";
import { SharedModule, type OpenModule } from "@bluenoise/internal/shared-module";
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

/** With fewer texels than this for each, the work is over before another thread has started. */
const TEXELS_WORTH_A_THREAD = 500_000;
/** One thread does the margins of all bands. Bands that are thinner than this along the last axis are mostly margin. */
const SLABS_WORTH_A_THREAD = 128;
/** Part of the work on a plane cannot be shared, so more threads gain little. */
const MOST_THREADS = 8;

const engine = /* @__PURE__ */ new SharedModule<Exports>(moduleHex);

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
  /** Calls a function once for each part, on any threads. */
  readonly share: OpenModule<Exports>["share"];
  readonly close: () => void;
  private readonly ranksAddress: number;
  private top: number;

  /** The axes of `shape` must be in falling order. */
  constructor(
    readonly shape: readonly number[],
    salt: number,
    helpers: readonly Helper[],
  ) {
    this.texels = texelCount(shape);
    const bands = shape.length > 1 ? Math.floor(shape[shape.length - 1] / SLABS_WORTH_A_THREAD) : 1;
    const opened = engine.open(helpers, Math.min(MOST_THREADS, bands, Math.ceil(this.texels / TEXELS_WORTH_A_THREAD)));
    ({ wasm: this.wasm, threads: this.threads, share: this.share, close: this.close } = opened);
    this.top = this.wasm.heapBase();
    this.ranksAddress = this.allocate(4 * this.texels);
    this.wasm.setTorus(...onFourAxes(shape, 1), this.ranksAddress);
    this.wasm.setSalt(salt);
  }

  shareEvenly(name: "clearRanks" | "clearField" | "sumEnergies"): void {
    const parts = this.threads > 1 ? PARTS_PER_THREAD * this.threads : 1;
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

  /** Runs `work`, and then frees whatever it allocated. */
  scoped(work: () => void): void {
    const { top } = this;
    work();
    this.top = top;
  }
}
