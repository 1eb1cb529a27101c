import type { Failure, Reply, Request } from "./messages.js";

/** Does the work that a request names. It may `send` the caller its progress and messages. */
export type Handler<News> = (request: Request, send: (news: News) => void) => unknown;

/** The listener for a worker's messages. `reply` posts to the caller. */
export function serve<News>(
  handle: Handler<News>,
  reply: (message: Reply<News>) => void,
): (request: Request) => Promise<void> {
  return async (request) => {
    try {
      reply({ answer: await handle(request, (news) => reply({ news })) });
    } catch (error) {
      const { name = "Error", message = String(error), option } = Object(error) as Partial<Failure>;
      reply({ failure: { name, message, option } });
    }
  };
}
