// Whole commands beside those of the last release, which give the same results.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeInputs } from "./inputs.js";
import { bestOf, command, inSeconds, ratio, withPeakMemory } from "./measure.js";
import { unitP } from "./points.js";
import { LAST_RELEASE, releasedCommand } from "./release.js";

/** Each line, the file that it writes, and how often it runs. A name in braces is a file that `writeInputs` makes. */
const JOBS: [string, string, number][] = [
  ["void-and-cluster --size 1024", "a.png", 15],
  ["poisson-disk --size 1000 --radius 2", "a.csv", 7],
  ["poisson-disk --size 2400 --radius 2", "a.npy", 5],
  ["poisson-disk --size 1000 --radius 1..8 --radius-map {map.png}", "a.csv", 5],
  ["poisson-disk --size 1000 --radius 0.5..100 --radius-map {map.png}", "a.csv", 11],
  ["best-candidate --count 100000", "a.csv", 9],
  ["progressive --size 1024", "a.png", 7],
  ["progressive --size 4096", "a.png", 1],
  ["stipple {map.png}", "a.csv", 5],
  ["stipple {map.png} --method relax --count 20000", "a.csv", 5],
  ["stipple {map.png} --method relax --count 100000", "a.npy", 3],
  ["relax --count 20000", "a.csv", 5],
  ["vector-mask --size 128 --frames 32", "a.npy", 5],
  ["surface --mesh {model.obj} --count 100000", "a.npy", 7],
  ["surface --mesh {2-million-triangles.obj} --count 1000", "a.npy", 3],
  ["convert {100000-on-a-surface.npy} --reorder", "a.npy", 3],
  ["dither {map.png} --width 2048 --palette pico-8", "a.png", 7],
  [
    "dither {photo.png} --size 1600x1200 --palette 000000,ffffff,ff0000,ffff00,0000ff,00ff00 --method search",
    "a.png",
    5,
  ],
  ["analyze {mask-1024.png}", "", 7],
  ["analyze {mask-4096.png}", "", 1],
  ["analyze {100000-points.csv}", "", 7],
  ["--help", "", 15],
];

export function* commandLines(): Generator<string> {
  const released = releasedCommand();
  const folder = mkdtempSync(join(tmpdir(), "bluenoise-bench-"));
  try {
    writeInputs(folder);
    const [p] = bestOf(4, unitP);
    yield `P is ${inSeconds(p)}.\n`;
    yield `| Command | Time | In P | Memory | Against ${LAST_RELEASE.version} |\n| --- | --- | --- | --- | --- |`;
    for (const [job, output, rounds] of JOBS) {
      const line = job.replace(/{(.*?)}/g, (_, name) => join(folder, name)) + (output && ` -o ${output}`);
      const [time, before] = bestOf(rounds, command(line), command(line, released));
      const cells = [inSeconds(time), ratio(time / p), `${withPeakMemory(line).megabytes} MB`];
      yield `| \`${job.replace(/[{}]/g, "")}\` | ${cells.join(" | ")} | ${ratio(before / time)} × as fast |`;
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
