import type { Domain } from "@bluenoise/core";
import { grown, WasmPool, type ImageInput, type LocalFrame, type WasmExports } from "@bluenoise/core/kit";
import treeHex from "../../../build/varying.wasm";
import type { PointStore } from "./point-store.js";

/** The functions in assembly/varying/, which documents them. */
interface QuadtreeExports extends WasmExports {
  openTree(width: number, height: number, wraps: number, columns: number, rows: number): void;
  imageFrameAddress(): number;
  openImage(width: number, height: number, pixelBytes: number, unit: number): number;
  ignoreOwnRadii(): void;
  add(x: number, y: number): void;
  addDisk(x: number, y: number, radius: number): void;
}

/** More would not fit WebAssembly's memory. */
export const MOST_IN_QUADTREES = 16_000_000;
/** There is a quadtree for every two points, up to this many, which take 64 MB. */
const MOST_ROOTS = 2 ** 20;

/** This pool serves only to compile the module once. Each store has a new instance, since the trees need zeroed memory. */
const modules = new WasmPool(treeHex, (module) => module as WebAssembly.Module);

/** For a varying radius in 2D. It gives the answers of `TieredStore`, faster, from the quadtrees of assembly/varying/. */
export class QuadtreeStore implements PointStore {
  count = 0;
  coordinates = new Float64Array(1024);
  readonly wasmTests: QuadtreeExports;

  constructor(
    private readonly frame: LocalFrame,
    private readonly capacity: number,
    readonly radiusAt: (point: Float64Array) => number,
  ) {
    const { size, wrap } = frame;
    const point = new Float64Array(2);
    const host = {
      radiusAt(x: number, y: number): number {
        point[0] = x;
        point[1] = y;
        return radiusAt(point);
      },
    };
    this.wasmTests = new WebAssembly.Instance(modules.take(), { host }).exports as unknown as QuadtreeExports;
    const roots = Math.min(MOST_ROOTS, capacity / 2);
    const side = Math.sqrt((size[0] * size[1]) / roots);
    const [columns, rows] = size.map((length) => Math.max(1, Math.floor(Math.min(roots, length / side))));
    this.wasmTests.openTree(size[0], size[1], Number(wrap[0]) + 2 * Number(wrap[1]), columns, rows);
  }

  /** Says that the radius depends only on the pixel of this image, which lies over the domain. */
  followImage({ width, height, data }: ImageInput, { origin, size }: Domain): void {
    const { wasmTests, frame } = this;
    // For few points, copying a large image takes longer than asking for each radius.
    if (data.byteLength > 1000 * this.capacity + 1e6) return;
    const address = wasmTests.openImage(width, height, data.byteLength / (width * height), frame.unit);
    const { buffer } = wasmTests.memory;
    new Uint8Array(buffer, address).set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
    const last = [0, 1].map((axis) => frame.toDomain(Infinity, axis));
    // In the order of `IMAGE_FRAME` in assembly/varying/radii.ts.
    new Float64Array(buffer, wasmTests.imageFrameAddress()).set([...origin, ...last, ...size, width, height]);
  }

  add(point: Float64Array): void {
    const at = 2 * this.count++;
    if (at === this.coordinates.length)
      this.coordinates = grown(this.coordinates, 2 * Math.ceil(Math.max(at, this.capacity)));
    this.coordinates[at] = point[0];
    this.coordinates[at + 1] = point[1];
    this.wasmTests.add(point[0], point[1]);
  }
}
