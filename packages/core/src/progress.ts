export interface Progress {
  /** Never falls, and is 1 when the work is done. */
  fraction: number;
}

/** The second argument of every generator. */
export interface RunOptions {
  onProgress?: (progress: Progress) => void;
  /**
   * An `AbortSignal`, or any object with `aborted`. Generators are synchronous, so abort from `onProgress`, or let
   * `aborted` read memory that another thread writes. The call then throws the signal's reason.
   */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
}

/** A generator calls this now and then with the fraction that is done. It throws when the caller has cancelled. */
export type Report = (fraction: number) => void;

/** Runs `work` between a first report of 0 and a last one of 1. */
export function withProgress<Result>({ onProgress, signal }: RunOptions, work: (report: Report) => Result): Result {
  let done = 0;
  const stopIfAborted = (): void => {
    if (signal?.aborted) throw signal.reason ?? new DOMException("The work was cancelled.", "AbortError");
  };
  const report: Report = (fraction) => {
    stopIfAborted();
    if (fraction > done) done = Math.min(fraction, 1);
    onProgress?.({ fraction: done });
    stopIfAborted();
  };
  report(0);
  const result = work(report);
  if (done < 1) report(1);
  return result;
}
