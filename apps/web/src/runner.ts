import { WorkerPool } from "@bluenoise/internal/worker-pool";
import { threadsOf } from "@bluenoise/library/web-threads";
import type { Jobs, News } from "./worker/protocol.js";

const startThread = threadsOf(() => new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" }));

/** Runs one job at a time, in a worker as `bluenoise/worker` does. A new job ends the last, so no stale answer arrives. */
export class Runner<Job extends keyof Jobs> {
  /** Its worker is kept while it is idle, since that remembers the file that it last read. */
  private readonly pool = new WorkerPool<News>(startThread, { size: 1, cores: navigator.hardwareConcurrency });
  private running?: AbortController;

  constructor(private readonly job: Job) {}

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** The promise of a job that is cancelled or replaced never settles. */
  run(argument: Jobs[Job][0], onNews?: (news: News) => void): Promise<Jobs[Job][1]> {
    this.cancel();
    const { signal } = (this.running = new AbortController());
    return new Promise((resolve, reject) => {
      const unlessCancelled = (settle: (value: never) => void) => (value: unknown) => {
        if (signal.aborted) return;
        this.running = undefined;
        settle(value as never);
      };
      this.pool
        .call({ name: this.job, args: [argument] }, { signal, onNews })
        .then(unlessCancelled(resolve), unlessCancelled(reject));
    });
  }

  cancel(): void {
    this.running?.abort();
    this.running = undefined;
  }
}
