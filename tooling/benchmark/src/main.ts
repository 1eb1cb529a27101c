import { availableParallelism, cpus } from "node:os";
import { commandLines } from "./commands.js";
import { comparisonLines } from "./comparison.js";
import { compatRows } from "./compat.js";
import { ditherRows } from "./dither.js";
import { gpuLines } from "./gpu.js";
import { mapRows } from "./maps.js";
import type { Row } from "./measure.js";
import { nativeRows } from "./native.js";
import { diskRows } from "./points.js";
import { thinRows } from "./thin.js";
import { threadLines } from "./threads.js";

function* linesOf(rows: Iterable<Row>): Generator<string> {
  yield "| Job | Time | Figure |\n| --- | --- | --- |";
  for (const { job, measured, figure } of rows) yield `| ${job} | ${measured} | ${figure} |`;
}

/** A table is measured only as it is read. */
const TABLES = new Map<string, Iterable<string>>([
  ["comparison", comparisonLines()],
  ["commands", commandLines],
  ["threads", threadLines],
  ["native", linesOf(nativeRows())],
  ["disks", linesOf(diskRows())],
  ["maps", linesOf(mapRows())],
  ["compat", linesOf(compatRows())],
  ["gpu", gpuLines()],
  ["thin", linesOf(thinRows())],
  ["dither", linesOf(ditherRows())],
]);

const named = process.argv.slice(2).filter((word) => word !== "--release");
const names = named.length > 0 ? named : [...TABLES.keys()];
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
