// The first promise, from outside: what was written against a release still compiles, and does what it did.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../workspace.js";

describe.each([
  { release: "release-1", commandCount: 3 },
  { release: "release-2", commandCount: 5 },
  { release: "release-3", commandCount: 4 },
])("$release", ({ release, commandCount }) => {
  const sources = `${ROOT}tooling/repository/test/${release}/`;
  const folder = mkdtempSync(join(tmpdir(), `bluenoise-${release}-`));
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  let program, printed;

  beforeAll(() => {
    symlinkSync(`${ROOT}tooling/repository/node_modules`, join(folder, "node_modules"));
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const settings = { module: "node16", target: "es2022", lib: ["es2023"], types: ["node"], strict: true };
    const { options } = ts.convertCompilerOptionsFromJson({ ...settings, skipLibCheck: true, outDir: folder }, sources);
    program = ts.createProgram([`${sources}program.ts`], options);
    program.emit();
    printed = node("program.js");
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("the program and the plugins type-check", () => {
    const errors = ts.getPreEmitDiagnostics(program);
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))).toEqual([]);
  });

  test("the program prints what it did then", () => {
    expect(printed).toBe(readFileSync(`${sources}program.txt`, "utf8"));
  });

  test("the command runs the plugins as it did then", () => {
    const transcript = readFileSync(`${sources}commands.txt`, "utf8");
    const again = [...transcript.matchAll(/^\$ (.*)$/gm)].map(
      ([prompt, line]) =>
        `${prompt}\n${node(`${ROOT}apps/cli/dist/bluenoise.js`, "--plugin", "plugins.js", ...line.split(" "))}`,
    );
    expect(again).toHaveLength(commandCount);
    expect(again.join("")).toBe(transcript);
  });
});
