// A worker's side of a `WorkerPool`.

import { spareHelpers } from "./shared-module.js";
import { help, type Helper } from "./thread-pool.js";
import type { Failure, HelpRequest, Reply, Request } from "./worker-messages.js";

/** In milliseconds. A page cannot show progress more often. */
const PROGRESS_PAUSE = 30;

/** Does the work that a request names. It may `send` the caller its progress and messages, and use the `helpers`. */
export type Handler<News> = (request: Request, send: (news: News) => void, helpers: Helper[]) => unknown;

/** The listener for a worker's messages. `reply` posts to the caller. */
export function serve<News>(
  handle: Handler<News>,
  reply: (message: Reply<News>) => void,
): (request: Request | HelpRequest) => Promise<void> | void {
  const answer = async (request: Request): Promise<void> => {
    // A browser starts no thread for a worker that is busy, so the caller's pool lends its own.
    const helpers = spareHelpers(request.idleCores ?? 0, (message, index) => reply({ help: message, index }));
    try {
      reply({ answer: await handle(request, (news) => reply({ news }), helpers) });
    } catch (error) {
      const { name = "Error", message = String(error), option } = Object(error) as Partial<Failure>;
      reply({ failure: { name, message, option } });
    }
  };
  return (request) => ("help" in request ? help(request.help) : answer(request));
}

interface Progress {
  fraction: number;
  error?: number;
}

export type RunNews = { progress: Progress } | { message: string };

/** The run options that pass a generator's messages and progress on as news. */
export function relayTo(send: (news: RunNews) => void): {
  onMessage(message: string): void;
  onProgress(progress: Progress): void;
} {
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
