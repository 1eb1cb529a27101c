// A batch, in which each thread takes whole files. Their results and messages still come in the order of the files.

import type { RunNews } from "@bluenoise/internal/worker-serve";
import { identityOf } from "../file-identity.js";
import { readInputFile } from "../input.js";
import { progressBar, warn } from "../messages.js";
import type { Job } from "../output/output.js";
import { startPool } from "./pool.js";
import { threadCount } from "./thread-count.js";

/** With fewer bytes of files than this for each, the work is over before another thread has started. */
const BYTES_WORTH_A_THREAD = 100_000;
/** A picture's size is not known until it is read, so the memory for its work is guessed from its file's size. */
const MEMORY = { perByte: 300, least: 2 ** 28, most: 2 ** 31 };
/** Results wait in memory for their turn, so only this many for each thread are started ahead. */
const AHEAD_PER_THREAD = 2;

type Result = { kind: string };

/** The jobs of a built-in tool, or nothing where one thread is best. */
export function jobsInThreads(
  name: string,
  paths: string[],
  options: object,
  asked: number | undefined,
): Job<Result>[] | undefined {
  const sizes = paths.map((path) => identityOf(path)?.size ?? 0);
  const [total, largest] = [sizes.reduce((a, b) => a + b), sizes.reduce((a, b) => Math.max(a, b))];
  if (asked === undefined && total <= BYTES_WORTH_A_THREAD) return undefined;
  const available = threadCount(asked, Math.min(MEMORY.most, MEMORY.least + MEMORY.perByte * largest));
  const threads = Math.min(available, asked ?? Math.ceil(total / BYTES_WORTH_A_THREAD));
  if (threads === 1) return undefined;

  const pool = startPool(threads);
  const start = (path: string): Job<Result>["make"] => {
    const messages: string[] = [];
    let draw: ReturnType<typeof progressBar> | undefined;
    const onNews = (news: RunNews): void =>
      void ("message" in news ? messages.push(news.message) : draw?.(news.progress));
    const result = readInputFile(path).then(({ name: fileName, bytes }) =>
      pool.call({ name, args: [options, { name: fileName, bytes }] }, { onNews }),
    );
    // A failure is reported when its turn comes.
    result.catch(() => {});
    return () => {
      draw = progressBar(name);
      return result.finally(() => messages.forEach(warn)) as Promise<Result>;
    };
  };
  const started: (Job<Result>["make"] | undefined)[] = [];
  return paths.map((path, index) => ({
    path,
    make() {
      const end = Math.min(paths.length, index + AHEAD_PER_THREAD * threads);
      for (let next = Math.max(index, started.length); next < end; next++) started[next] = start(paths[next]);
      const finish = started[index] as Job<Result>["make"];
      started.fill(undefined, 0, index + 1);
      return finish();
    },
  }));
}
