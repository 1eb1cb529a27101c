import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import Ours from "@bluenoise/poisson-disk/compat";
import Theirs from "poisson-disk-sampling";
import { CASES } from "./compat-cases.js";
import { ratio, warm, type Row } from "./measure.js";
import { row } from "./rows.js";

const COLD_RUN = fileURLToPath(new URL("cold-compat.js", import.meta.url));
const COLD_ROUNDS = 7;

export function* compatRows(): Generator<Row> {
  for (const [job, options] of Object.entries(CASES.warm)) {
    const counts = [0, 0];
    const [theirs, ours] = warm(
      () => (counts[0] += new Theirs(options).fill().length),
      () => (counts[1] += new Ours(options).fill().length),
    );
    const figure = `${ratio(theirs / ours)} × its speed, ${(100 * (counts[1] / counts[0])).toFixed(1)}% of its points`;
    yield row(job, ours, figure);
  }
  for (const job of Object.keys(CASES.cold)) {
    const best = { theirs: Infinity, ours: Infinity };
    for (let round = 0; round < COLD_ROUNDS; round++) {
      for (const contender of ["theirs", "ours"] as const) {
        const time = Number(execFileSync(process.execPath, [COLD_RUN, contender, job], { env: {} }));
        best[contender] = Math.min(best[contender], time);
      }
    }
    yield row(`In a fresh process: ${job}`, best.ours, `${ratio(best.theirs / best.ours)} × its speed`);
  }
}
