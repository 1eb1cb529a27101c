import type { Jobs, News, Reply } from "./worker/protocol.js";

/** Runs one job at a time in a worker. A new job ends the last one's worker, so a stale answer can never arrive. */
export class Runner<Job extends keyof Jobs> {
  isBusy = false;
  private worker?: Worker;

  constructor(private readonly job: Job) {}

  /** The promise of a job that is cancelled or replaced never settles. */
  run(argument: Jobs[Job][0], onNews?: (news: News) => void): Promise<Jobs[Job][1]> {
    this.cancel();
    const worker = (this.worker ??= new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" }));
    this.isBusy = true;
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("news" in data) return onNews?.(data.news);
        this.isBusy = false;
        if ("answer" in data) resolve(data.answer as Jobs[Job][1]);
        else reject(data.failure);
      };
      worker.onerror = () => {
        this.cancel();
        reject({ message: "The work stopped, perhaps for lack of memory; try a smaller size." });
      };
      worker.postMessage({ job: this.job, argument });
    });
  }

  cancel(): void {
    if (!this.isBusy || !this.worker) return;
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }
}
