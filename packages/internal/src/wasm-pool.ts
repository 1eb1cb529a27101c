export const PAGE_BYTES = 65536;

// Exported types do not name `WebAssembly`, which a project with only Node's types lacks.
/** What every WebAssembly module in a `WasmPool` must export. */
export interface WasmExports {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

/**
 * Instances of an embedded module, which is compiled when first needed. Fresh memory is slow to touch, the more so
 * beside other threads, so an instance that is given back is reused until the garbage collector takes it.
 */
export class WasmPool<Instance extends object> {
  private compiled?: WebAssembly.Module;
  private idle?: WeakRef<Instance>;

  constructor(
    private readonly hex: string,
    private readonly instantiate: (module: object) => Instance,
  ) {}

  /** An instance for the caller alone. Its memory may hold what an earlier user left there. */
  take(): Instance {
    const idle = this.idle?.deref();
    this.idle = undefined;
    return idle ?? this.instantiate((this.compiled ??= this.compile()));
  }

  giveBack(instance: Instance): void {
    this.idle = new WeakRef(instance);
  }

  private compile(): WebAssembly.Module {
    const bytes = new Uint8Array(this.hex.length / 2).map((_, i) => parseInt(this.hex.slice(2 * i, 2 * i + 2), 16));
    if (typeof WebAssembly !== "object" || !WebAssembly.validate(bytes)) {
      throw new Error("This needs WebAssembly SIMD: Node 20, Chrome 115, Firefox 89, Safari 16.4 or later.");
    }
    return new WebAssembly.Module(bytes);
  }
}

/** Grows the memory to hold this many bytes. */
export function reserve({ memory }: WasmExports, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
}
