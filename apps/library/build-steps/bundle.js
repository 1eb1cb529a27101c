// Builds the code of the package `bluenoise`, in the repository's dist/.
//
// One bundle has every entry, and what they share goes into chunks under parts/. Every import is then relative and every
// dependency an ES module, so a page needs no bundler and no import map.

import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { LICENCES_FILE, licencesOf } from "@bluenoise/presets/licences";
import { build } from "esbuild";
import { DIST, ENTRIES, entryText, libraryEntries, ROOT, workerCalls } from "./entries.js";

const PARTS = `${DIST}parts/`;
const COMMON = {
  bundle: true,
  format: "esm",
  target: "es2022",
  platform: "browser",
  metafile: true,
  logLevel: "error",
};
const inCore = createRequire(`${ROOT}packages/core/`).resolve;

/** Core's dependencies in CommonJS. Loading one is a side effect, which a page's bundler can drop only with its whole file. */
const VENDORS = {
  papaparse: inCore("papaparse/papaparse.min.js"),
  "jpeg-js/lib/decoder.js": inCore("jpeg-js/lib/decoder.js"),
  "#pngjs": "build-steps/pngjs.js",
};
const vendorFile = (name) => `vendor/${name.split("/")[0].replace("#", "")}.js`;

const entriesAndVendors = {
  name: "entries and vendors",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: path.slice("entry:".length), namespace: "entry" }));
    onLoad({ filter: /./, namespace: "entry" }, ({ path }) => ({ contents: entryText(path), resolveDir: "." }));
    onResolve({ filter: /^[^.]/ }, ({ path }) => VENDORS[path] && { path: `./${vendorFile(path)}`, external: true });
  },
};

const callers = workerCalls.map(([name, runAt]) => `export const ${name} = remote("${name}", ${runAt});`);
const caller = {
  contents: ['export * from "./index.js";', 'import { remote } from "./remote.js";', ...callers].join("\n"),
  resolveDir: "src/worker",
};

const BUNDLES = [
  {
    entryPoints: [
      ...[...ENTRIES.keys()].map((entry) => ({ in: `entry:${entry}`, out: entry })),
      // Files that the same entries reach share a chunk. These keep a library apart from the calls that are built on it.
      ...[...libraryEntries.keys()].map((name) => ({ in: name, out: name.replace("@bluenoise", "parts") })),
      // A worker's file is found beside its caller's.
      ...["web", "node"].map((on) => ({ in: `src/worker/${on}/${on}-thread.ts`, out: `parts/library/${on}-thread` })),
    ],
    outdir: DIST,
    splitting: true,
    chunkNames: "parts/[name]-[hash]",
    // gpu.js is optional, so the user's bundler or Node looks for it.
    external: ["#gpu", "node:*"],
    plugins: [entriesAndVendors],
  },
  { stdin: caller, outfile: `${PARTS}library/web-caller.js` },
  { stdin: caller, outfile: `${PARTS}library/node-caller.js`, platform: "node" },
  ...Object.entries(VENDORS).map(([name, path]) => ({
    entryPoints: [path],
    outfile: PARTS + vendorFile(name),
    alias: { "pngjs/browser.js": inCore("pngjs/browser.js") },
  })),
  { entryPoints: [inCore("pngjs")], outfile: `${PARTS}vendor/pngjs-for-node.cjs`, platform: "node", format: "cjs" },
];

// The declarations are built apart, perhaps at this moment.
for (const name of existsSync(DIST) ? readdirSync(DIST) : [])
  if (name !== "types") rmSync(DIST + name, { recursive: true });
const results = await Promise.all(BUNDLES.map((options) => build({ ...COMMON, ...options })));
cpSync(`${ROOT}packages/spectrum-matching/webpack`, `${PARTS}webpack`, { recursive: true });
writeFileSync(`${DIST}worker.js`, 'export * from "./parts/library/web-caller.js";\n');
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs).map((path) => resolve(path)));
writeFileSync(DIST + LICENCES_FILE, licencesOf(inputs));
