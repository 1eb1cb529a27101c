// Runs before the install tests, which all use the same tarballs.

import { execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACK, ROOT } from "./workspace.js";

export default function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "bluenoise-tarballs-"));
  execSync(`${PACK} "${folder}"`, { cwd: ROOT, stdio: "pipe" });
  provide("tarballs", folder);
  return () => rmSync(folder, { recursive: true });
}
