// The caller's side of `bluenoise/worker`.

import { coreCount, startThread } from "#start-thread";
import type { RunOptions } from "@bluenoise/core";
import { badOption, InputError } from "@bluenoise/internal/errors";
import type { RunNews } from "@bluenoise/internal/worker-serve";
import { WorkerPool } from "@bluenoise/internal/worker-pool";

/** In milliseconds. */
const IDLE_TIME = 10_000;

/** The same call, giving a promise. It keeps up to two overloads. */
export type Promised<Call> = Call extends (...args: never[]) => Promise<unknown>
  ? Call
  : Call extends { (...args: infer First): infer FirstResult; (...args: infer Last): infer LastResult }
    ? { (...args: First): Promise<FirstResult>; (...args: Last): Promise<LastResult> }
    : never;

let pool: WorkerPool<RunNews> | undefined;

/** The call of this name in a worker. Its `RunOptions` are the argument at `runAt`, and stay on this side. */
export function remote(name: string, runAt: number): (...given: unknown[]) => Promise<unknown> {
  return async (...given) => {
    const { onProgress, onMessage = console.warn, signal } = (given[runAt] ?? {}) as RunOptions;
    if (signal !== undefined && !(signal instanceof AbortSignal)) throw badOption("signal", "an AbortSignal", signal);
    const args = Array.from({ length: runAt }, (_, index) => given[index]);
    args.forEach(refuseFunctions);
    pool ??= new WorkerPool(startThread, { cores: coreCount(), idleTime: IDLE_TIME });
    const onNews = (news: RunNews): void => ("message" in news ? onMessage(news.message) : onProgress?.(news.progress));
    return pool.call({ name, args }, { signal, onNews });
  };
}

function refuseFunctions(options: unknown): void {
  if (options?.constructor !== Object) return;
  const name = Object.entries(options).find(([, value]) => typeof value === "function")?.[0];
  if (name) throw new InputError(`\`${name}\` is a function, which cannot be sent to a worker; give it as data.`, name);
}
