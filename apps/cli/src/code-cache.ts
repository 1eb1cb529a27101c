// Compiling the command's code takes longer than most small jobs. So the build keeps V8's compiled form of it, which is
// used where Node is the same as at the build. Node 20 has no such cache of its own.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const PROGRAM = join(__dirname, "program.js");
const COMPILED = join(__dirname, `program-${process.version}-${process.arch}.bin`);

/** `saveCompiled` keeps the functions that have run by then. */
export function loadProgram(): typeof import("./program.js") & { saveCompiled(): void } {
  const script = new Script(readFileSync(PROGRAM, "latin1"), { filename: PROGRAM, cachedData: compiledForm() });
  const module = { exports: {} as typeof import("./program.js") };
  script.runInThisContext()(module, require, __dirname);
  return { ...module.exports, saveCompiled: () => writeFileSync(COMPILED, script.createCachedData()) };
}

function compiledForm(): Buffer | undefined {
  try {
    return readFileSync(COMPILED);
  } catch {
    return undefined;
  }
}
