import { WasmPool, type WasmExports } from "@bluenoise/core/kit";
import engineHex from "../build/engine.wasm";

/** The functions in assembly/, which documents them. */
interface Exports extends WasmExports {
  releaseAll(): void;
  allocate(bytes: number): number;
  setScene(count: number, points: number, radii: number, copies: number): void;
  openPairs(width: number, height: number, marginX: number, marginY: number, reach: number): void;
  listPairs(first: number, reach: number, starts: number, partners: number, room: number): number;
  setHistogram(resolution: number, binWidth: number, reach: number, isEven: boolean): void;
  setPairs(starts: number, partners: number, offsets: number, ends: number): void;
  fillHistogram(first: number, last: number, counts: number): void;
  sumForces(first: number, last: number, potential: number, gradient: number): void;
}

const pool = new WasmPool(engineHex, (module) => new WebAssembly.Instance(module).exports as unknown as Exports);

/** A WebAssembly instance for the loops over pairs. A view of its memory lasts until more is allocated. */
export class Engine {
  readonly wasm = pool.take();

  /** Starts again with these points. `radii` has three values for each, and `copies` is a `copyTable`. */
  open(points: Float64Array, radii: Float64Array, copies: Float64Array): { points: number; radii: number } {
    this.wasm.releaseAll();
    // Vectors want both signs first.
    const paired = copies.map((_, at) => copies[(at & ~3) + [0, 2, 1, 3][at & 3]]);
    const addresses = { points: this.copyIn(points), radii: this.copyIn(radii) };
    this.wasm.setScene(points.length / 2, addresses.points, addresses.radii, this.copyIn(paired));
    return addresses;
  }

  allocate(bytes: number): number {
    return this.wasm.allocate(bytes) >>> 0;
  }

  copyIn(values: Float64Array | Int32Array): number {
    const address = this.allocate(values.byteLength);
    (values instanceof Int32Array ? this.integers(address, values.length) : this.doubles(address, values.length)).set(
      values,
    );
    return address;
  }

  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.wasm.memory.buffer, address, length);
  }

  integers(address: number, length: number): Int32Array {
    return new Int32Array(this.wasm.memory.buffer, address, length);
  }
}
