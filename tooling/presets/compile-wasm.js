#!/usr/bin/env node
// Compiles the package's assembly/index.ts to build/engine.wasm.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";

// The optimiser is itself WebAssembly, and is done before V8 would gain anything from optimising it.
setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
const { default: asc } = await import("assemblyscript/asc");

// A decorator on a function is not TypeScript, and would hide these files from the linter and the formatter.
// So the sources say `// @inline`, and it becomes the decorator here.
function readFile(name, folder) {
  try {
    return readFileSync(resolve(folder, name), "utf8").replaceAll("// @inline", "@inline");
  } catch {
    return null;
  }
}

// Warning 201 is about 64-bit addresses, which these modules never have.
const flags =
  "assembly/index.ts --outFile build/engine.wasm --runtime stub --enable simd -O3 --noAssert --disableWarning 201".split(
    " ",
  );
const { error } = await asc.main([...flags, ...process.argv.slice(2)], { readFile, stderr: process.stderr });
if (error) process.exitCode = 1;
