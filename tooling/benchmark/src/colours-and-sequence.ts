// We found no other program that makes green masks, annealed Sobol points or these keys, so these stand beside P alone.

import { bestOf, command, inSeconds, ratio, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";

const JOBS = [
  "coloured-mask --colour green --size 512",
  "coloured-mask --colour pink --size 512",
  "sequence --count 4096",
  "sequence --count 65536",
  "pixel-sampler --seed 1",
];

export function* colourAndSequenceRows(): Generator<Row> {
  const [p, ...times] = bestOf(3, unitP, ...JOBS.map((job) => command(`${job} -o a.npy`)));
  yield unitPRow(p);
  for (const [index, time] of times.entries())
    yield { job: `\`${JOBS[index]}\``, measured: inSeconds(time), figure: `${ratio(time / p)} P` };
}
