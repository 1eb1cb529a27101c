import { availableParallelism, cpus } from "node:os";
import { commandLineRows } from "./command-line.js";
import { comparisonLines } from "./comparison.js";
import { compatRows } from "./compat.js";
import { ditherRows } from "./dither.js";
import { mapRows } from "./maps.js";
import type { Row } from "./measure.js";
import { bestCandidateRows, poissonDiskRows, progressiveRows } from "./points.js";
import { relaxRows } from "./relax.js";
import { rendererRows } from "./renderers.js";
import { spectrumMatchingRows } from "./spectrum-matching.js";
import { toolRows } from "./tools.js";
import { voidAndClusterRows } from "./void-and-cluster.js";

function* targetLines(rows: Iterable<Row>): Generator<string> {
  yield "| Job | Time | Figure | Target |\n| --- | --- | --- | --- |";
  for (const { job, measured, figure, target = "" } of rows) yield `| ${job} | ${measured} | ${figure} | ${target} |`;
}

/** A table is measured only as it is read. */
const TABLES = new Map<string, Iterable<string>>([
  ["comparison", comparisonLines()],
  ["void-and-cluster", targetLines(voidAndClusterRows())],
  ["poisson-disk", targetLines(poissonDiskRows())],
  ["maps", targetLines(mapRows())],
  ["compat", targetLines(compatRows())],
  ["best-candidate", targetLines(bestCandidateRows())],
  ["progressive", targetLines(progressiveRows())],
  ["spectrum-matching", targetLines(spectrumMatchingRows())],
  ["relax", targetLines(relaxRows())],
  ["renderers", targetLines(rendererRows())],
  ["dither", targetLines(ditherRows())],
  ["tools", targetLines(toolRows())],
  ["command-line", targetLines(commandLineRows())],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...TABLES.keys()];
const unknown = names.find((name) => !TABLES.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". There are: ${[...TABLES.keys()].join(", ")}.`);
  process.exit(2);
}
console.log(
  `Measured on ${cpus()[0].model} with ${availableParallelism()} cores, under Node ${process.versions.node}.`,
);
for (const name of names) {
  console.log(`\n## ${name}\n`);
  for (const line of TABLES.get(name) ?? []) console.log(line);
}
