#!/usr/bin/env node
// Compiles the package's assembly/index.ts to build/engine.wasm. Any other module that is named lies in a folder of
// that name in assembly/. Flags after the names go to the compiler.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";

// The optimiser is itself WebAssembly, and is done before V8 would gain anything from optimising it.
setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
const { default: asc } = await import("assemblyscript/asc");

// A decorator on a function is not TypeScript, and would hide these files from the linter and the formatter.
// So the sources say `// @inline`, and it becomes the decorator here.
function readFile(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, "utf8").replaceAll("// @inline", "@inline") : null;
}

const args = process.argv.slice(2);
const firstFlag = [...args, "-"].findIndex((arg) => arg.startsWith("-"));
// Warning 201 is about 64-bit addresses, which these modules never have.
const flags = "--runtime stub --enable simd -O3 --noAssert --disableWarning 201".split(" ");
for (const name of firstFlag > 0 ? args.slice(0, firstFlag) : ["engine"]) {
  const files = [`assembly/${name === "engine" ? "" : `${name}/`}index.ts`, "--outFile", `build/${name}.wasm`];
  const { error } = await asc.main([...files, ...flags, ...args.slice(firstFlag)], {
    readFile,
    stderr: process.stderr,
  });
  if (error) process.exitCode = 1;
}
