// Whole commands: what a user waits for.

import { linesWithInputs, withPaths } from "./inputs.js";
import { bestOf, command, inSeconds, ratio, withPeakMemory } from "./measure.js";
import { unitP } from "./points.js";
import { LAST_RELEASE, releaseToCompareWith } from "./release.js";

/** A name in braces is an input file. A pair of jobs of different sizes shows how the time grows. */
const JOBS = [
  "void-and-cluster --size 1024 -o a.png",
  "void-and-cluster --size 64x64x64 -o a.ktx2",
  "database -o a",
  "coloured-mask --colour green --size 512 -o a.png",
  "coloured-mask --colour pink --size 512 -o a.png",
  "vector-mask --values cosine --size 128 --frames 32 -o a.bin",
  "vector-mask --values cosine --size 512 --frames 32 -o a.bin",
  "poisson-disk --size 2400 --radius 2 -o a.npy",
  "poisson-disk --size 7600 --radius 2 -o a.npy",
  "poisson-disk --size 1000 --radius 1..8 --radius-map {map.png} -o a.csv",
  "poisson-disk --size 1000 --radius 0.5..100 --radius-map {map.png} -o a.csv",
  "best-candidate --count 100000 -o a.npy",
  "best-candidate --count 1000000 -o a.npy",
  "progressive --size 1024 -o a.png",
  "progressive --size 4096 -o a.png",
  "sequence --count 4096 -o a.npy",
  "sequence --count 65536 -o a.npy",
  "pixel-sampler --seed 1 -o a.npy",
  "spectrum-matching --count 5000 -o a.npy",
  "spectrum-matching --count 100000 -o a.npy",
  "relax --count 4096 -o a.npy",
  "stipple {map.png} -o a.csv",
  "stipple {map.png} --method relax --count 20000 -o a.csv",
  "surface --mesh {model.obj} --count 100000 -o a.npy",
  "surface --mesh {model.obj} --count 1000000 -o a.npy",
  "surface --mesh {2-million-triangles.obj} --count 1000 -o a.npy",
  "surface --mesh {model.obj} --inside --count 100000 -o a.npy",
  "surface --mesh {slender-triangles.obj} --inside --count 10000 -o a.npy",
  "convert {100000-on-a-surface.npy} --reorder -o a.npy",
  "dither {photo.png} --preset waveshare-spectra-6 --size 800x480 -o a.bmp",
  "analyze {mask-1024.png}",
  "analyze {mask-4096.png}",
  "analyze {100000-points.csv}",
  "--help",
];

/** A job is repeated for about this long, since a short one varies more. */
const SECONDS_FOR_EACH = 5;
const MOST_ROUNDS = 15;

export const commandLines = linesWithInputs(function* (folder) {
  const released = releaseToCompareWith();
  const [p] = bestOf(4, unitP);
  yield `P is ${inSeconds(p)}.\n`;
  yield `| Command | Time | In P | Memory |${released ? ` Speed against ${LAST_RELEASE.version} |` : ""}`;
  yield `| --- | --- | --- | --- |${released ? " --- |" : ""}`;
  for (const job of JOBS) {
    const line = withPaths(job, folder);
    const { time: first, megabytes } = withPeakMemory(line);
    const rounds = Math.min(MOST_ROUNDS, Math.ceil(SECONDS_FOR_EACH / first));
    const [time, before] = bestOf(rounds, command(line), ...(released && !isNew(job) ? [command(line, released)] : []));
    const against = released ? ` ${before ? ratio(before / time) : ""} |` : "";
    yield `| \`${job.replace(/[{}]| -o .*/g, "")}\` | ${inSeconds(time)} | ${ratio(time / p)} | ${megabytes} MB |${against}`;
  }
});

/** Whether the last release lacks this job, or takes minutes over it. */
function isNew(job: string): boolean {
  return /pixel-sampler|waveshare|slender/.test(job);
}
