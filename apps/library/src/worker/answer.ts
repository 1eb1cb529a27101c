// The worker's side of `bluenoise/worker`.

import type { Progress, RunOptions } from "@bluenoise/core";
import { WORKER_CALLS, type WorkerCalls } from "./calls.js";
import type { Handler } from "./serve.js";

/** In milliseconds. A page cannot show progress more often. */
const PROGRESS_PAUSE = 30;

export type News = { progress: Omit<Progress, "points"> } | { message: string };

const CALLS: WorkerCalls[] = [...WORKER_CALLS, { load: () => import("./run-plugin.js"), runAt: { runPlugin: 2 } }];

export const answer: Handler<News> = async ({ name, args }, send) => {
  const module = await CALLS.find(({ runAt }) => name in runAt)?.load();
  return (module?.[name] as (...args: unknown[]) => unknown)(...args, relayTo(send));
};

function relayTo(send: (news: News) => void): RunOptions {
  let next = 0;
  return {
    onMessage: (message) => send({ message }),
    onProgress({ fraction, error }) {
      if (fraction < 1 && performance.now() < next) return;
      next = performance.now() + PROGRESS_PAUSE;
      send({ progress: { fraction, ...(error !== undefined && { error }) } });
    },
  };
}
