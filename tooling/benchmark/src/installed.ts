// Other people's programs, which are timed only where they are installed.

import { execFileSync, spawnSync } from "node:child_process";
import type { Job } from "./rows.js";

/** Qt needs this to start without a screen. */
const HEADLESS = { ...process.env, QT_QPA_PLATFORM: "offscreen" };

/** A job that runs the program. There is none if the program fails with the arguments `probe`. */
export function ifInstalled(program: string, probe: string[], ...args: string[]): Job | undefined {
  if (spawnSync(program, probe, { env: HEADLESS }).status !== 0) return undefined;
  return () => execFileSync(program, args, { env: HEADLESS, stdio: "pipe" });
}

export function withOpen3d(script: string, ...args: string[]): Job | undefined {
  const through = (python: string): Job | undefined =>
    ifInstalled(python, ["-c", "import open3d"], "-c", `import sys, open3d\n${script}`, ...args);
  return through("python3") ?? through("/usr/bin/python3");
}
