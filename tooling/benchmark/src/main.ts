import { availableParallelism, cpus } from "node:os";
import type { Row } from "./measure.js";
import { bestCandidateRows, poissonDiskRows, progressiveRows } from "./points.js";
import { spectrumMatchingRows } from "./spectrum-matching.js";
import { toolRows } from "./tools.js";
import { voidAndClusterRows } from "./void-and-cluster.js";

const SUITES: Partial<Record<string, () => Iterable<Row>>> = {
  "void-and-cluster": voidAndClusterRows,
  "poisson-disk": poissonDiskRows,
  "best-candidate": bestCandidateRows,
  progressive: progressiveRows,
  "spectrum-matching": spectrumMatchingRows,
  tools: toolRows,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of names) {
  const suite = SUITES[name];
  if (!suite) {
    console.error(`There is no benchmark "${name}". There are: ${Object.keys(SUITES).join(", ")}.`);
    process.exit(2);
  }
  console.log(`\n### ${name}\n\n| Job | Time | Figure | Target |\n| --- | --- | --- | --- |`);
  for (const { job, measured, figure, target = "" } of suite())
    console.log(`| ${job} | ${measured} | ${figure} | ${target} |`);
}
