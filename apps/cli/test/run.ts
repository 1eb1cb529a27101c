import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../dist/bluenoise.js", import.meta.url));

/** An empty folder for one test, and the built command run in it. */
export function workspace() {
  const cwd = mkdtempSync(join(tmpdir(), "bluenoise é "));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = (line, ...more) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...line.split(" "), ...more], {
      cwd,
      // Certificates that are named in the environment double the time that Node takes to start.
      env: {},
      maxBuffer: 1e9,
    });
    return { status, stdout, stderr: stderr.toString() };
  };
  return {
    cwd,
    run,
    succeed(...args) {
      const result = run(...args);
      expect(result.status, result.stderr).toBe(0);
      return result;
    },
    refuse(line, message) {
      const before = readdirSync(cwd);
      const { status, stdout, stderr } = run(line);
      expect(stderr).toMatch(/^bluenoise: [^\n]+\n$/);
      expect(stderr).toMatch(message);
      expect([status, stdout.length, readdirSync(cwd)]).toEqual([2, 0, before]);
    },
    files: () => readdirSync(cwd).sort(),
    read: (name) => readFileSync(join(cwd, name)),
    write: (name, content) => writeFileSync(join(cwd, name), content),
  };
}
