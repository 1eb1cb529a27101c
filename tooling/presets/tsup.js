const common = { target: "es2022", clean: true, loader: { ".wasm": "base64" } };

/** A package for Node, browsers and workers: ESM, CommonJS and declarations for each named file in src/. */
export function library(entries) {
  return {
    ...common,
    entry: entries.map((name) => `src/${name}.ts`),
    format: ["esm", "cjs"],
    platform: "neutral",
    dts: true,
  };
}

/** A Node program. Its devDependencies are bundled in, and the CommonJS ones among them need a `require`. */
export function program(entry) {
  return {
    ...common,
    entry,
    format: ["esm"],
    platform: "node",
    removeNodeProtocol: false,
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  };
}
