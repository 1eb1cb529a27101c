import { execFileSync, execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The release that this one is measured against. */
export const LAST_RELEASE = { version: "1.2.0", commit: "f4935a3" };

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The path of its command, if the benchmark was given `--release`. */
export function releaseToCompareWith(): string | undefined {
  return process.argv.includes("--release") ? releasedCommand() : undefined;
}

/** The path of its command, which is built once from the repository's history, outside the checkout. */
function releasedCommand(): string {
  const folder = join(tmpdir(), `bluenoise-release-${LAST_RELEASE.commit}`);
  if (!existsSync(join(folder, ".built"))) {
    rmSync(folder, { recursive: true, force: true });
    execFileSync("git", ["clone", "--quiet", ROOT, folder]);
    execFileSync("git", ["checkout", "--quiet", LAST_RELEASE.commit], { cwd: folder });
    const { packageManager } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    execSync(`npx --yes ${packageManager} build`, { cwd: folder, stdio: "pipe" });
    writeFileSync(join(folder, ".built"), "");
  }
  return join(folder, "apps/cli/dist/bluenoise.js");
}
