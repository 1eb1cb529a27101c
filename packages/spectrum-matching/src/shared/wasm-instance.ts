import type { Helper } from "@bluenoise/core";
import type { WasmExports } from "@bluenoise/core/kit";
import { SharedModule, type OpenModule } from "@bluenoise/internal/shared-module";
import moduleHex from "../../build/engine.wasm";

/** The functions in assembly/, which documents them. Arrays are passed as addresses in the instance's memory. */
interface Exports extends WasmExports {
  releaseAll(): void;
  allocate(bytes: number): number;
  setPoints(count: number, points: number, radii: number, copies: number): void;
  fillGrid(width: number, height: number, marginX: number, marginY: number, reach: number): void;
  listPairs(first: number, reach: number, starts: number, partners: number, room: number): number;
  scratchBytes(): number;
  listPart(part: number, parts: number, reach: number, ...addressesAndSizes: number[]): void;
  setHistogram(resolution: number, binWidth: number, reach: number, isUniform: boolean): void;
  setPairs(starts: number, partners: number, offsets: number, ends: number): void;
  fillHistogram(first: number, last: number, counts: number): void;
  sumForces(part: number, parts: number, potential: number, gradient: number): void;
  addScaled(target: number, factor: number, source: number, bytes: number): void;
  addScaledAndDot(target: number, factor: number, source: number, other: number, bytes: number): number;
  fillTorus(points: number, count: number, ...sizeAndCells: number[]): void;
  listOverlaps(first: number, last: number, distances: number, reach: number, most: number, end: number): number;
  hasMoved(points: number, old: number, distances: number, count: number, spare: number): boolean;
  addOverlaps(pairs: number, end: number, points: number, distances: number, weight: number, gradient: number): number;
  largestOverlap: { value: number };
  setFrequencies(count: number, indices: number, sums: number, derivatives: number, toImaginary: number): void;
  weighDifferences(corrections: number, weights: number, wanted: number): number;
  sumPowers(gains: number, bins: number, powers: number): void;
  weighMisses(error: number, points: number, ...tables: number[]): number;
}

/** V8 swaps in a WebAssembly function's optimised code only between calls, so long loops go this many points at a time. */
const BATCH = 1024;

export function inBatches(count: number, work: (first: number, last: number) => void): void {
  for (let first = 0; first < count; first += BATCH) work(first, Math.min(count, first + BATCH));
}

const engine = /* @__PURE__ */ new SharedModule<Exports>(moduleHex);

/** A WebAssembly instance for the inner loops. A view of its memory lasts until more is allocated. */
export class WasmInstance {
  readonly exports: Exports;
  readonly opened: OpenModule<Exports>;

  constructor(helpers?: readonly Helper[], usefulThreads?: number) {
    this.opened = engine.open(helpers, usefulThreads);
    this.exports = this.opened.wasm;
  }

  /** Lets the helpers go. An instance is never handed on, since its users count on fresh memory being 0. */
  dismissHelpers(): void {
    if (this.opened.threads > 1) this.opened.close();
  }

  /** Frees all memory, and copies in the points, their `sampleRadii` and a `copyTable`. Returns where the first two are. */
  reset(points: Float64Array, radii: Float64Array, copies: Float64Array): { points: number; radii: number } {
    this.exports.releaseAll();
    // SIMD loads a copy's two signs as one vector and its two shifts as another, so the middle values change places.
    const signsFirst = copies.slice();
    for (let at = 0; at < copies.length; at += 4) signsFirst.set([copies[at + 2], copies[at + 1]], at + 1);
    const addresses = { points: this.copyIn(points), radii: this.copyIn(radii) };
    this.exports.setPoints(points.length / 2, addresses.points, addresses.radii, this.copyIn(signsFirst));
    return addresses;
  }

  allocate(bytes: number): number {
    // An address above 2 GB arrives as a negative number.
    return this.exports.allocate(bytes) >>> 0;
  }

  copyIn({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const address = this.allocate(byteLength);
    new Uint8Array(this.exports.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
    return address;
  }

  floats(address: number, length: number): Float32Array {
    return new Float32Array(this.exports.memory.buffer, address, length);
  }

  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.exports.memory.buffer, address, length);
  }

  integers(address: number, length: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, address, length);
  }
}
