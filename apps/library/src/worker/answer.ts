// The worker's side of `bluenoise/worker`.

import { relayTo, type Handler, type RunNews } from "@bluenoise/internal/worker-serve";
import { WORKER_CALLS, type WorkerCalls } from "./calls.js";

const CALLS: WorkerCalls[] = [...WORKER_CALLS, { load: () => import("./run-plugin.js"), runAt: { runPlugin: 2 } }];

export const answer: Handler<RunNews> = async ({ name, args }, send, helpers) => {
  const module = await CALLS.find(({ runAt }) => name in runAt)?.load();
  return (module?.[name] as (...args: unknown[]) => unknown)(...args, { ...relayTo(send), helpers });
};
