import type { StartThread } from "@bluenoise/internal/worker-pool";

const STOPPED = "The worker stopped, perhaps for lack of memory, or because its file could not be loaded.";

/** Starts a page's workers for a pool. Bundlers find a worker's file only in a literal `new Worker`, so that is left to `create`. */
export function threadsOf(create: () => Worker): StartThread {
  return (receive, fail) => {
    const worker = create();
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = ({ message }) => fail(new Error(message ? `${STOPPED} ${message}` : STOPPED));
    worker.onmessageerror = () => fail(new Error(STOPPED));
    return { post: (request) => worker.postMessage(request), end: () => worker.terminate() };
  };
}
