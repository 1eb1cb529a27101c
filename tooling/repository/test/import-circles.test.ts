import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseCircular, parseDependencyTree } from "dpdm";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../workspace.js";

async function circlesAmong(files, cwd) {
  const options = { cwd, context: cwd, exclude: /node_modules|dist/, tsconfig: `${ROOT}tooling/presets/tsconfig.json` };
  return parseCircular(await parseDependencyTree(files, options));
}

test("no files import each other in a circle", async () => {
  const files = execSync('git ls-files "*.ts" "*.tsx" "*.js"', { cwd: ROOT, encoding: "utf8" }).trim().split("\n");
  expect(await circlesAmong(files, ROOT)).toEqual([]);
});

test("a circle is found even through types, late imports and other files", async () => {
  const folder = mkdtempSync(join(tmpdir(), "bluenoise-circle-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "a.ts"), 'import type { B } from "./b.js";');
  writeFileSync(join(folder, "b.ts"), 'export type { B } from "./c.js";');
  writeFileSync(join(folder, "c.ts"), 'await import("./a.js");');
  expect(await circlesAmong(["a.ts"], folder)).toEqual([["a.ts", "b.ts", "c.ts"]]);
});
