import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../../apps/cli/dist/bluenoise.js", import.meta.url));
const PRINT_PEAK_MEMORY = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

/** One line of the table. */
export interface Row {
  job: string;
  measured: string;
  figure: string;
}

export function seconds(job: () => unknown): number {
  const start = performance.now();
  job();
  return (performance.now() - start) / 1000;
}

/** The best time of each job. They take turns, so that a slow spell of the machine falls on all alike. */
export function bestOf(rounds: number, ...jobs: (() => unknown)[]): number[] {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, index) => (best[index] = Math.min(best[index], seconds(job))));
  }
  return best;
}

/** The best of three, after one run to warm up. */
export function warm(...jobs: (() => unknown)[]): number[] {
  bestOf(1, ...jobs);
  return bestOf(3, ...jobs);
}

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "bluenoise-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** With no environment, since certificates or options that are named in it slow the start of Node. */
function run(program: string, args: string[]): string {
  return inScratchFolder((cwd) =>
    execFileSync(program, args, { cwd, env: {}, encoding: "utf8", stdio: "pipe", maxBuffer: 1e8 }),
  );
}

/** A job that runs the whole command, from the start of Node to the written file. */
export function command(line: string, program = CLI, nodeFlags: string[] = []): () => unknown {
  return () => run(process.execPath, [...nodeFlags, program, ...line.split(" ")]);
}

/** A job that runs the command twice at once. On a machine with two whole cores that takes no longer than once. */
export function commandTwice(line: string): () => unknown {
  const script = `"$0" "$1" ${line} -o a.png & "$0" "$1" ${line} -o b.png && wait $!`;
  return () => run("/bin/sh", ["-c", script, process.execPath, CLI]);
}

/** The best time of the whole command, and its largest memory. */
export function withPeakMemory(line: string, rounds = 1): { time: number; megabytes: number } {
  let kibibytes = 0;
  const [time] = bestOf(rounds, () => {
    // A child starts with its parent's peak, so a small shell stands between. Each thread prints a line at its end.
    const node = [process.execPath, "--import", PRINT_PEAK_MEMORY, CLI, ...line.split(" ")];
    const lines = run("/bin/sh", ["-c", '"$@"; exit', "sh", ...node]).split("\n");
    kibibytes = Math.max(kibibytes, ...lines.map(Number).filter(Boolean));
  });
  return { time, megabytes: Math.round((kibibytes * 1024) / 1e6) };
}

export function inSeconds(time: number): string {
  return `${time.toPrecision(3)} s`;
}

export function ratio(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2);
}
