// We found no other program that makes green masks, annealed Sobol points or these keys, so these stand beside P alone.

import { command, type Row } from "./measure.js";
import { besideP } from "./points.js";

const JOBS = [
  "coloured-mask --colour green --size 512",
  "coloured-mask --colour pink --size 512",
  "sequence --count 4096",
  "sequence --count 65536",
  "pixel-sampler --seed 1",
];

export function* colourAndSequenceRows(): Generator<Row> {
  yield* besideP(JOBS.map((job) => ({ job: `\`${job}\``, run: command(`${job} -o a.npy`) })));
}
