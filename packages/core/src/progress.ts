import { badOption } from "@bluenoise/internal/errors";
import type { Helper } from "@bluenoise/internal/thread-pool";
import { optionsOf } from "./arguments.js";
import type { PointSet } from "./results.js";

/** How far a generator has come. */
export interface Progress {
  /** Never falls, and is 1 when the work is done. */
  fraction: number;
  /** From a generator that improves its result step by step: how far that is from its goal. */
  error?: number;
  /** From such a generator too: makes a copy of the points so far. Call it before the callback returns. */
  points?: () => PointSet;
}

/** The second argument of every generator. */
export interface RunOptions {
  /** Called now and then with the fraction of the work that is done. */
  onProgress?: (progress: Progress) => void;
  /** Hears what a user should know, such as that a target had to be changed. */
  onMessage?: (message: string) => void;
  /**
   * An `AbortSignal`, or any object with `aborted`. Generators are synchronous, so abort from `onProgress`, or let
   * `aborted` read memory that another thread writes. The call then throws the signal's reason.
   */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Threads of your own that share the work, where memory can be shared. The result is the same. `bluenoise/worker` brings its own. */
  helpers?: readonly Helper[];
}

/** A generator calls this now and then with the fraction that is done. It throws when the caller has cancelled. */
export type Report = (fraction: number, details?: Omit<Progress, "fraction">) => void;

/** Makes a first report of 0. `finish` makes a last one of 1, and passes the result on. */
export function startProgress(run: RunOptions): {
  report: Report;
  finish<Result>(result: Result): Result;
} {
  const { onProgress, onMessage, signal } = optionsOf(run, ["onProgress", "onMessage", "signal", "helpers"]);
  for (const [name, value] of Object.entries({ onProgress, onMessage }))
    if (value !== undefined && value !== null && typeof value !== "function")
      throw badOption(name, "a function", value);
  let done = 0;
  const stopIfAborted = (): void => {
    if (signal?.aborted) throw signal.reason ?? new DOMException("The work was cancelled.", "AbortError");
  };
  const report: Report = (fraction, details) => {
    stopIfAborted();
    if (fraction > done) done = Math.min(fraction, 1);
    onProgress?.({ ...details, fraction: done });
    stopIfAborted();
  };
  report(0);
  return {
    report,
    finish(result) {
      if (done < 1) report(1);
      return result;
    },
  };
}

/** Runs some work with a `report` that passes on its progress, and throws when the caller has cancelled. */
export function withProgress<Result>(run: RunOptions, work: (report: Report) => Result): Result {
  const { report, finish } = startProgress(run);
  return finish(work(report));
}
