// Builds the code of the package `bluenoise`, in the repository's dist/.
//
// The libraries' built modules are copied as they are, so a bundler shakes them down as it does the separate packages.
// Every import is made relative and every dependency becomes an ES module, so a page needs no bundler and no import map.

import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { LICENCES_FILE, licencesOf } from "@bluenoise/presets/licences";
import { build } from "esbuild";
import {
  CALLS,
  DIST,
  ENTRIES,
  entryText,
  libraries,
  libraryEntries,
  ROOT,
  workerCalls,
  writeRelinked,
} from "./entries.js";

const PARTS = `${DIST}parts/`;
/** gpu.js is optional, so the user's bundler or Node looks for it. */
const GPU_JS = "#gpu";
const COMMON = { bundle: true, format: "esm", target: "es2022", platform: "browser", metafile: true, write: false };

/** Whose code is in the package. */
const inputs = [];
/** The libraries' dependencies that are in use, each with the folder from which it is found. */
const dependencies = new Map();

const vendorPath = (specifier) => `${PARTS}vendor/${specifier.replace(/^#|\/.*/g, "")}.js`;

function locateOurs(specifier) {
  if (specifier.startsWith("calls/")) return `${PARTS}library/${specifier.slice("calls/".length)}.js`;
  const entry = libraryEntries.get(specifier);
  return entry && `${PARTS}${entry.library.short}/${entry.file}.js`;
}

async function bundle(options) {
  const { metafile, outputFiles } = await build({ ...COMMON, ...options });
  inputs.push(...Object.keys(metafile.inputs).map((path) => resolve(path)));
  for (const { path, text } of outputFiles) writeRelinked(path, text, locateOurs);
}

function copyLibrary({ folder, short }) {
  const dist = `${ROOT}${folder}/dist/`;
  for (const name of readdirSync(dist).filter((name) => name.endsWith(".js"))) {
    inputs.push(dist + name);
    writeRelinked(`${PARTS}${short}/${name}`, readFileSync(dist + name, "utf8"), (specifier) => {
      if (specifier.startsWith(".") || specifier === GPU_JS) return undefined;
      if (libraryEntries.has(specifier)) return locateOurs(specifier);
      dependencies.set(specifier, dist);
      return vendorPath(specifier);
    });
  }
}

async function bundleDependency(specifier, folder) {
  const outfile = vendorPath(specifier);
  if (specifier !== "#pngjs")
    return bundle({ entryPoints: [specifier], outfile, nodePaths: [`${folder}../node_modules`] });
  const found = createRequire(folder).resolve;
  await bundle({
    entryPoints: ["build-steps/pngjs.js"],
    alias: { "pngjs/browser.js": found("pngjs/browser.js") },
    outfile,
  });
  await bundle({
    entryPoints: [found("pngjs")],
    platform: "node",
    format: "cjs",
    outfile: `${PARTS}vendor/pngjs-for-node.cjs`,
  });
}

/** The calls, and the two sides of the workers. They lie in one folder, since a worker's file is found beside its caller. */
async function bundleOwnCode() {
  const own = { outdir: `${PARTS}library`, entryNames: "[name]", external: [...libraryEntries.keys(), "node:*"] };
  const calls = Object.keys(CALLS).map((call) => `src/calls/${call}.ts`);
  const threads = ["web", "node"].map((platform) => `src/worker/${platform}/${platform}-thread.ts`);
  await bundle({ ...own, entryPoints: [...calls, ...threads], splitting: true });
  const caller = `export * from "./index.js"; import { remote } from "./remote.js";
    ${workerCalls.map(([name, runAt]) => `export const ${name} = remote("${name}", ${runAt});`).join("")}`;
  const stdin = { contents: caller, resolveDir: "src/worker" };
  await bundle({ stdin, outfile: `${PARTS}library/web-caller.js` });
  await bundle({ stdin, outfile: `${PARTS}library/node-caller.js`, platform: "node" });
}

// The declarations are built apart, perhaps at this moment.
for (const name of existsSync(DIST) ? readdirSync(DIST) : [])
  if (name !== "types") rmSync(DIST + name, { recursive: true });
libraries.forEach(copyLibrary);
cpSync(`${ROOT}packages/spectrum-matching/webpack`, `${PARTS}webpack`, { recursive: true });
for (const [specifier, folder] of dependencies) await bundleDependency(specifier, folder);
await bundleOwnCode();
for (const entry of ENTRIES.keys()) writeRelinked(`${DIST}${entry}.js`, entryText(entry), locateOurs);
writeFileSync(`${DIST}worker.js`, 'export * from "./parts/library/web-caller.js";\n');
writeFileSync(DIST + LICENCES_FILE, licencesOf(inputs));
