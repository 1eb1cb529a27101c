import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { wasmAsModule } from "./embed-wasm.js";
import { LICENCES_FILE, licencesOf } from "./licences.js";

const embedWasm = {
  name: "embed-wasm",
  setup: (build) => build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: wasmAsModule(path) })),
};

export const withLicences = {
  name: "licences",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const text = licencesOf(Object.keys(metafile?.inputs ?? {}).map((path) => resolve(path)));
      mkdirSync("dist", { recursive: true });
      if (text) writeFileSync(`dist/${LICENCES_FILE}`, text);
    });
  },
};

const common = { target: "es2022", clean: true };

/**
 * The package in the working folder, for Node, browsers and workers: ESM and CommonJS for each of its exports. Its
 * devDependencies are bundled in, so that is where a dependency goes that has no CommonJS form.
 */
export function library() {
  const { exports, imports = {} } = JSON.parse(readFileSync("package.json", "utf8"));
  const paths = Object.keys(exports).filter((path) => path !== "./package.json");
  return {
    ...common,
    entry: paths.map((path) => `src/${path.slice(2) || "index"}.ts`),
    format: ["esm", "cjs"],
    platform: "neutral",
    // These differ by platform, as core's #pngjs does, so the user's bundler or Node resolves them.
    external: Object.keys(imports),
    // `tsup --dts-only` writes these apart, and may be doing so at this moment.
    clean: ["!**/*.d.{ts,cts}"],
    esbuildPlugins: [embedWasm, withLicences],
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
