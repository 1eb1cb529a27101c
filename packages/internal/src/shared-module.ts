// One embedded WebAssembly module, whose work one thread does alone or shares with helpers.
// Compile it with `--importMemory --maximumMemory 65536 --zeroFilledMemory`.

import { badOption } from "./errors.js";
import { ThreadPool, type Helper } from "./thread-pool.js";
import { WasmPool, type WasmExports } from "./wasm-pool.js";

/** The bytes of the import of `env.memory`, in hex. The next byte is 01 for plain memory and 03 for shared memory. */
const MEMORY_IMPORT = "03656e76066d656d6f727902";
/** The name of the error for a helper that failed or died, and left its work half done. */
const SHARING_FAILURE = "SharingFailure";

export interface OpenModule<Exports> {
  wasm: Exports;
  threads: number;
  /** Calls a function once for each part, on any threads, with the part's number before the other arguments. */
  share(name: keyof Exports & string, parts: number, ...args: number[]): void;
  /** As `share`, but this thread first does some work of its own. */
  shareAfter(ownWork: () => void, name: keyof Exports & string, parts: number, ...args: number[]): void;
  /** Dismisses the helpers, or else hands the instance on to its next user. */
  close(): void;
}

/**
 * Helpers whose threads start only if a job takes them. That costs time and memory, so a job takes no more than it has
 * use for. `post` is told each helper's number.
 */
export function spareHelpers(count: number, post: (message: unknown, index: number) => void): Helper[] {
  return Array.from({ length: count }, (_, index) => ({
    isSpare: true,
    postMessage: (message: unknown) => post(message, index),
  }));
}

export class SharedModule<Exports extends WasmExports> {
  private readonly alone: WasmPool<Exports>;
  /** Its instances are never given back, since a helper that starts late may still look at their memory. */
  private sharing?: WasmPool<{ module: object; wasm: Exports }>;

  constructor(private readonly hex: string) {
    this.alone = new WasmPool(hex, (module) => instantiate(module, false));
  }

  /** `usefulThreads` limits how many spare helpers are taken. The memory may hold what an earlier user left there. */
  open(helpers: readonly Helper[] = [], usefulThreads = 1): OpenModule<Exports> {
    if (!Array.isArray(helpers)) throw badOption("helpers", "a list of workers", helpers);
    const taken = helpers.filter((helper, index) => !helper?.isSpare || index + 1 < usefulThreads);
    if (taken.length === 0 || typeof SharedArrayBuffer !== "function") return this.openAlone();
    this.sharing ??= new WasmPool(this.hex.replace(`${MEMORY_IMPORT}01`, `${MEMORY_IMPORT}03`), (module) => ({
      module,
      wasm: instantiate<Exports>(module, true),
    }));
    // A phone may refuse to set aside the addresses for shared memory.
    const { module, wasm } = asSharing(this.sharing.take.bind(this.sharing));
    const pool = new ThreadPool(module, wasm, taken);
    return {
      wasm,
      threads: taken.length + 1,
      share: (...job) => asSharing(() => pool.share(...job)),
      shareAfter: (...job) => asSharing(() => pool.shareAfter(...job)),
      close: () => pool.dismiss(),
    };
  }

  private openAlone(): OpenModule<Exports> {
    const wasm = this.alone.take();
    const share: OpenModule<Exports>["share"] = (name, parts, ...args) => {
      for (let part = 0; part < parts; part++) (wasm[name] as (...all: number[]) => void)(part, ...args);
    };
    return {
      wasm,
      threads: 1,
      share,
      shareAfter(ownWork, ...job) {
        ownWork();
        share(...job);
      },
      close: () => this.alone.giveBack(wasm),
    };
  }
}

/** No result depends on the threads, so a lost helper costs only the time of starting again without any. */
export function orAlone<Result>(
  helpers: readonly Helper[] | undefined,
  work: (helpers?: readonly Helper[]) => Result,
): Result {
  try {
    return work(helpers);
  } catch (error) {
    if ((error as Error | undefined)?.name !== SHARING_FAILURE) throw error;
    return work();
  }
}

function asSharing<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw Object.assign(new Error("The work could not be shared among threads.", { cause }), { name: SHARING_FAILURE });
  }
}

function instantiate<Exports>(module: object, shared: boolean): Exports {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 65536, shared });
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
}
