// A parallel for loop over the functions of a WebAssembly module. Each thread has its own instance, over the same memory.
//
// 1. The leading thread writes a job (a function, its arguments and the module's globals) to shared memory, and marks each
//    of the job's parts as free.
// 2. Every thread, the leader included, claims free parts one at a time, and calls the function for each.
// 3. The leader waits until all parts are finished.
//
// A package's own copy of `ThreadPool` may meet the `help` of a newer core, so the message and its slots must not change.

import { badOption, InputError } from "./errors.js";
import { PAGE_BYTES } from "./wasm-pool.js";

/** A thread, such as a `Worker`, that passes each message to `help`. */
export interface Helper {
  postMessage(message: unknown): void;
}

interface HelperMessage {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  counters: Int32Array;
  /** Where among a job's parts this helper starts to look for a free one, from 0 (the first) to 1 (the last). */
  place: number;
  /** The function's number, how many arguments there are, those, and then the values of the globals. */
  job: Float64Array;
}

type Exports = Record<string, unknown>;

// The slots of `counters`.
/** How many parts no thread has claimed yet, or `DISMISSED`. Idle helpers sleep on this slot. */
const UNCLAIMED = 0;
const UNFINISHED = 1;
/** Set when a helper has thrown. */
const FAILED = 2;
/** The size of the memory in pages, as the leader sees it. */
const PAGES = 3;
const PARTS = 4;
/** From here on there is a slot for each part, which is 1 while the part is free. */
const FREE = 5;

const MAX_PARTS = 4096;
const DISMISSED = -1;
/** Waking a thread takes longer than the usual pause between two jobs, so an idle helper polls for a while first. */
const POLLS_BEFORE_SLEEP = 50_000;
/**
 * The leader cannot hear that a thread has died, since its event loop is blocked. So it takes a helper for dead that
 * holds a part for this many milliseconds, plus this many times as long as the longest job so far took the leader.
 * Both are generous, since a busy machine may pause a thread that is alive.
 */
const LEAST_TIMEOUT_MS = 3000;
const TIMEOUT_PER_JOB_TIME = 20;

/**
 * The thread that leads. It takes its share of each job, so a helper may start late, or never. Helpers see the globals
 * that the module exports as the leader has them. The module imports `env.memory`, and has no data of its own that changes.
 */
export class ThreadPool {
  private readonly counters = new Int32Array(new SharedArrayBuffer(4 * (FREE + MAX_PARTS)));
  private readonly job = new Float64Array(new SharedArrayBuffer(2048));
  private readonly names: string[];
  private readonly globals: WebAssembly.Global[];
  private timeout = LEAST_TIMEOUT_MS;
  private isDismissed = false;

  constructor(
    module: object,
    private readonly exports: { memory: { readonly buffer: ArrayBufferLike } },
    helpers: readonly Helper[],
  ) {
    if (!Array.isArray(helpers) || !helpers.every((helper) => typeof helper?.postMessage === "function"))
      throw badOption("helpers", "a list of workers", helpers);
    this.names = Object.keys(exports);
    this.globals = globalsOf(exports);
    const { counters, job } = this;
    helpers.forEach((helper, index) => {
      const place = (index + 1) / helpers.length;
      helper.postMessage({ module, memory: exports.memory, counters, job, place });
    });
  }

  /**
   * Calls a function once for each of up to 4096 parts, with the part's number before its other arguments. It throws if
   * a helper fails or dies in the middle of a part. The memory then holds half-done work, and must not be used again.
   */
  share(name: string, parts: number, ...args: number[]): void {
    this.shareAfter(() => {}, name, parts, ...args);
  }

  /** As `share`, but the leader first does some work of its own, while the helpers start on the parts. */
  shareAfter(ownWork: () => void, name: string, parts: number, ...args: number[]): void {
    const { counters, exports, names, globals } = this;
    this.job.set([names.indexOf(name), args.length, ...args, ...globals.map(({ value }) => value)]);
    Atomics.store(counters, PAGES, exports.memory.buffer.byteLength / PAGE_BYTES);
    counters.fill(1, FREE, FREE + parts);
    Atomics.store(counters, PARTS, parts);
    Atomics.store(counters, UNFINISHED, parts);
    Atomics.store(counters, UNCLAIMED, parts);
    Atomics.notify(counters, UNCLAIMED);
    const start = performance.now();
    ownWork();
    for (let part; (part = claim(counters, 0)) >= 0; Atomics.sub(counters, UNFINISHED, 1))
      call(exports, name, part, args);
    this.timeout = Math.max(this.timeout, LEAST_TIMEOUT_MS + TIMEOUT_PER_JOB_TIME * (performance.now() - start));
    this.waitForHelpers();
    // This job has overwritten the mark, which a helper may not have seen yet.
    if (this.isDismissed) this.dismiss();
  }

  /** A busy wait, since a page's main thread is not allowed to sleep. Each helper has at most one part left to finish. */
  private waitForHelpers(): void {
    const deadline = performance.now() + this.timeout;
    while (Atomics.load(this.counters, UNFINISHED) > 0) {
      if (performance.now() > deadline) throw new Error("A helping thread stopped in the middle of its work.");
    }
    if (Atomics.load(this.counters, FAILED)) throw new Error("A helping thread failed.");
  }

  /** Lets the helpers go on to their next message. */
  dismiss(): void {
    this.isDismissed = true;
    Atomics.store(this.counters, UNCLAIMED, DISMISSED);
    Atomics.notify(this.counters, UNCLAIMED);
  }
}

/**
 * What a thread in the run option `helpers` does with each message. It returns when that work is done.
 *
 * @example
 * parentPort.on("message", help); // in a page's worker: onmessage = ({ data }) => help(data);
 */
export function help(message: unknown): void {
  const { module, memory, counters, job, place } = (message ?? {}) as HelperMessage;
  if (!(counters instanceof Int32Array)) throw new InputError("`help` takes the messages that `helpers` are sent.");
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const [names, globals] = [Object.keys(exports), globalsOf(exports)];
  for (let polls = 0; Atomics.load(counters, UNCLAIMED) !== DISMISSED;) {
    const part = claim(counters, place);
    if (part < 0) {
      if (++polls > POLLS_BEFORE_SLEEP) Atomics.wait(counters, UNCLAIMED, 0);
      continue;
    }
    polls = 0;
    try {
      // Growing by 0 pages makes this thread see memory that the leader has added.
      if (memory.buffer.byteLength < PAGE_BYTES * Atomics.load(counters, PAGES)) memory.grow(0);
      const [functionNumber, argumentCount] = job;
      const values = job.subarray(2);
      globals.forEach((global, index) => (global.value = values[argumentCount + index]));
      call(exports, names[functionNumber], part, values.subarray(0, argumentCount));
    } catch (error) {
      Atomics.store(counters, FAILED, 1);
      throw error;
    } finally {
      Atomics.sub(counters, UNFINISHED, 1);
    }
  }
}

/**
 * Claims a free part, or returns −1 if there is none. A thread takes the one nearest to its own place, so that it gets
 * much the same parts in each job, and their memory may still be in its cache.
 */
function claim(counters: Int32Array, place: number): number {
  for (let left; (left = Atomics.load(counters, UNCLAIMED)) > 0;) {
    if (Atomics.compareExchange(counters, UNCLAIMED, left, left - 1) !== left) continue;
    const parts = Atomics.load(counters, PARTS);
    const home = Math.round(place * (parts - 1));
    for (let turn = 0; ; turn++) {
      // The order is home, home + 1, home − 1, home + 2, and so on.
      const part = home + (turn & 1 ? (turn + 1) >> 1 : -turn >> 1);
      if (part >= 0 && part < parts && Atomics.exchange(counters, FREE + part, 0)) return part;
    }
  }
  return -1;
}

function call(exports: Exports, name: string, part: number, args: Iterable<number>): void {
  (exports[name] as (...all: number[]) => void)(part, ...args);
}

function globalsOf(exports: Exports): WebAssembly.Global[] {
  return Object.values(exports).filter((value) => value instanceof WebAssembly.Global);
}
