import { readFileSync } from "node:fs";

/**
 * A WebAssembly file as a module that exports its bytes in hex. Base64 is shorter, but it breaks up the repeats that
 * gzip looks for, and compresses to a third more.
 */
export function wasmAsModule(path) {
  return `export default "${readFileSync(path, "hex")}";`;
}

export const viteEmbedWasm = {
  name: "embed-wasm",
  enforce: "pre",
  load: (id) => (id.endsWith(".wasm") ? wasmAsModule(id) : null),
};
