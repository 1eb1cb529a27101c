// Compiling the command's code takes longer than most small jobs. So the build keeps V8's compiled form of it, which is
// used where Node is the same as at the build. Node 20 has no such cache of its own.
//
// V8 trusts a compiled form if only the source's length is right, and crashes on a damaged one. So the file starts with
// a checksum of the platform, the source and the compiled form, and is ignored if that does not match.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { attempt } from "@bluenoise/internal/attempt";

const PROGRAM = join(__dirname, "program.js");
const COMPILED = join(__dirname, "program.bin");
const PLATFORM = [process.version, process.versions.v8, process.platform, process.arch].join(" ");
const CHECKSUM_BYTES = 4;

/** `saveCompiled` keeps the functions that have run by then. */
export function loadProgram(): typeof import("./program.js") & { saveCompiled(): void } {
  const source = readFileSync(PROGRAM);
  // The file may be missing or cut short, or Node be older than 20.15 and have no crc32. The command then only starts later.
  const cachedData = attempt(() => readCompiled(source));
  const script = new Script(source.toString("latin1"), { filename: PROGRAM, cachedData });
  const module = { exports: {} as typeof import("./program.js") };
  script.runInThisContext()(module, require, __dirname);
  return { ...module.exports, saveCompiled: () => writeCompiled(source, script.createCachedData()) };
}

function checksum(source: Buffer, compiled: Buffer): number {
  return crc32(compiled, crc32(source, crc32(PLATFORM)));
}

function writeCompiled(source: Buffer, compiled: Buffer): void {
  const head = Buffer.alloc(CHECKSUM_BYTES);
  head.writeUInt32LE(checksum(source, compiled));
  writeFileSync(COMPILED, Buffer.concat([head, compiled]));
}

function readCompiled(source: Buffer): Buffer | undefined {
  const file = readFileSync(COMPILED);
  const compiled = file.subarray(CHECKSUM_BYTES);
  return file.readUInt32LE() === checksum(source, compiled) ? compiled : undefined;
}
