// What threads gain in whole commands, and the share of each that only one thread can work on.

import { availableParallelism } from "node:os";
import { linesWithInputs, withPaths } from "./inputs.js";
import { bestOf, command, commandTwice, inSeconds, ratio } from "./measure.js";
import { LAST_RELEASE, releaseToCompareWith } from "./release.js";

const PROBE = new URL("./unshared-time.js", import.meta.url).href;
const SIX_INKS = "000000,ffffff,ff0000,ffff00,0000ff,00ff00";

/** A name in braces is an input file. */
const JOBS = [
  "stipple {map.png} --preset print -o a.npy",
  "spectrum-matching --count 50000 --target green -o a.npy",
  "relax --count 100000 -o a.npy",
  "dither 16×{photo.png} --preset spectra-6 --size 800x480 -o out/",
  "dither 16×{photo.png} --width 2048 --palette pico-8 -o out/",
  `dither {photo.png} --size 3200x2400 --palette ${SIX_INKS} --method search -o a.png`,
  "void-and-cluster --size 4096 -o a.png",
  "void-and-cluster --size 128x128x64 -o a.npy",
  "void-and-cluster --size 512 --count 32 -o a.npy",
  "vector-mask --size 256 -o a.npy",
];

export const threadLines = linesWithInputs(function* (folder) {
  const released = releaseToCompareWith();
  const alone = "void-and-cluster --size 2048 --threads 1";
  const [once, twice] = bestOf(5, command(`${alone} -o a.png`), commandTwice(alone));
  yield `Two commands at once do ${ratio((2 * once) / twice)} times the work of one.\n`;
  const heads = ["Command", "1 thread", `${availableParallelism()} cores`, "Gain", "Not shared"];
  if (released) heads.push(`Speed against ${LAST_RELEASE.version}, on 1 / all`);
  yield `| ${heads.join(" | ")} |\n|${" --- |".repeat(heads.length)}`;
  for (const job of JOBS) {
    const line = withPaths(job, folder);
    const single = `${line} --threads 1`;
    const hadThreads = /^(dither|void)/.test(job);
    const earlier = released ? [line, ...(hadThreads ? [single] : [])].map((each) => command(each, released)) : [];
    const [one, all, before, beforeOnOne = before] = bestOf(3, command(single), command(line), ...earlier);
    // Where threads take whole files or planes, what is not shared is the main thread's time beside them.
    const isPooled = /×|--count 32/.test(job);
    const probed = command(isPooled ? `${line} --threads 2` : single, undefined, ["--import", PROBE])();
    const { busy, unshared } = JSON.parse(String(probed));
    const cells = [
      inSeconds(one),
      inSeconds(all),
      ratio(one / all),
      `${Math.round(100 * (isPooled ? busy / one : unshared))}%`,
    ];
    if (released) cells.push(`${ratio(beforeOnOne / one)} / ${ratio(before / all)}`);
    yield `| \`${job.replace(/[{}]| -o .*/g, "").replace(SIX_INKS, "six-inks")}\` | ${cells.join(" | ")} |`;
  }
});
