import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { wasmAsModule } from "./embed-wasm.js";
import { LICENCES_FILE, licencesOf } from "./licences.js";

const embedWasm = {
  name: "embed-wasm",
  setup: (build) => build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: wasmAsModule(path) })),
};

/** `copied` are files of other packages that the build copies beside the bundle. */
export const withLicences = (copied = []) => ({
  name: "licences",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const text = licencesOf([...Object.keys(metafile?.inputs ?? {}).map((path) => resolve(path)), ...copied]);
      mkdirSync("dist", { recursive: true });
      if (text) writeFileSync(`dist/${LICENCES_FILE}`, text);
    });
  },
});

const common = { target: "es2022", clean: true };

/** A package for Node, browsers and workers: ESM and CommonJS for each named file in src/. */
export function library(entries) {
  return {
    ...common,
    entry: entries.map((name) => `src/${name}.ts`),
    format: ["esm", "cjs"],
    platform: "neutral",
    // `tsup --dts-only` writes these apart, and may be doing so at this moment.
    clean: ["!**/*.d.{ts,cts}"],
    esbuildPlugins: [embedWasm, withLicences()],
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
    // Our libraries' chunks import each other for no effect, which esbuild rightly drops.
    esbuildOptions: (options) => void (options.logOverride = { "ignored-bare-import": "silent" }),
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  };
}
