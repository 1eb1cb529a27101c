// The first promise, from outside: what was written against release 1 still compiles, and does what it did.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../workspace.js";

const SOURCES = `${ROOT}tooling/repository/test/release-1/`;
const folder = mkdtempSync(join(tmpdir(), "bluenoise-release-1-"));
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
let program;

beforeAll(() => {
  symlinkSync(`${ROOT}tooling/repository/node_modules`, join(folder, "node_modules"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const settings = { module: "node16", target: "es2022", lib: ["es2023"], types: ["node"], strict: true };
  const { options } = ts.convertCompilerOptionsFromJson({ ...settings, skipLibCheck: true, outDir: folder }, SOURCES);
  program = ts.createProgram([`${SOURCES}program.ts`], options);
  program.emit();
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the program and the plugins type-check", () => {
  const errors = ts.getPreEmitDiagnostics(program);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))).toEqual([]);
});

test("the program prints what it did with release 1", () => {
  expect(node("program.js")).toBe(readFileSync(`${SOURCES}program.txt`, "utf8"));
});

test("the command runs the plugins as release 1 did", () => {
  const transcript = readFileSync(`${SOURCES}commands.txt`, "utf8");
  const again = [...transcript.matchAll(/^\$ (.*)$/gm)].map(
    ([prompt, line]) =>
      `${prompt}\n${node(`${ROOT}apps/cli/dist/bluenoise.js`, "--plugin", "plugins.js", ...line.split(" "))}`,
  );
  expect(again).toHaveLength(3);
  expect(again.join("")).toBe(transcript);
});
