// The last step of the build: a small job of each usual kind, so that the code which they need is kept compiled.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadProgram } from "./code-cache.js";

const JOBS = [
  "--help",
  "void-and-cluster --size 32 -o mask.png",
  "poisson-disk --size 20 --radius 1..2 --radius-map mask.png -o points.csv",
  "best-candidate --count 50 -o points.csv",
  "progressive --size 16 -o tile.png",
  "analyze mask.png points.csv",
];

async function warmUp(): Promise<void> {
  const { runCommand, saveCompiled } = loadProgram();
  const scratch = mkdtempSync(join(tmpdir(), "bluenoise-"));
  process.chdir(scratch);
  for (const job of JOBS) if (!process.exitCode) await runCommand(job.split(" "), (url) => import(url));
  process.chdir(__dirname);
  rmSync(scratch, { recursive: true });
  saveCompiled();
}

void warmUp();
