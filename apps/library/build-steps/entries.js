// What the package `bluenoise` offers: an entry for each entry of each library, and one for nearly all of them together.

import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const DIST = `${ROOT}dist/`;

/** Each library's `folder` and `manifest`. */
export const libraries = [...readdirSync(`${ROOT}packages`).map((name) => `packages/${name}`), "tooling/conformance"]
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(`${ROOT}${folder}/package.json`, "utf8")),
  }))
  .filter(({ manifest }) => !manifest.private);

/** By its specifier, each entry of a library: the `library`, and the `file` in its src/ and dist/, without an extension. */
export const libraryEntries = new Map(
  libraries.flatMap((library) =>
    Object.keys(library.manifest.exports)
      .filter((path) => path !== "./package.json")
      .map((path) => [library.manifest.name + path.slice(1), { library, file: path.slice(2) || "index" }]),
  ),
);

/** The files of src/calls/, and the entries that export each. */
export const CALLS = {
  "analyze-file": ["analysis"],
  "dither-photo": ["dither"],
  "sample-mesh": ["surface"],
  "scatter-objects": ["progressive/scatter"],
  "stipple-photo": ["spectrum-matching", "stipple"],
  "thin-cloud": ["thin"],
  "threshold-mask": ["threshold"],
};

/** Entries that are named after a command, for those who look for it there, and the libraries that each has. */
const ALIASES = { relax: ["spectrum-matching/relax"], stipple: ["spectrum-matching"], threshold: [] };

/** These are for authors of plugins, or have names that clash with the others'. */
const NOT_IN_INDEX = ["conformance", "core/fourier", "core/kit", "poisson-disk/compat", "poisson-disk/lite"];

const shortNames = [...libraryEntries.keys()].map((specifier) => specifier.replace("@bluenoise/", ""));
const callsOf = (entry) => Object.keys(CALLS).filter((call) => entry === "index" || CALLS[call].includes(entry));

/** Each entry but `worker`, and the specifiers that it exports from. */
export const ENTRIES = new Map(
  ["index", ...shortNames, ...Object.keys(ALIASES)].map((entry) => {
    const names =
      entry === "index" ? shortNames.filter((name) => !NOT_IN_INDEX.includes(name)) : (ALIASES[entry] ?? [entry]);
    return [
      entry,
      [...names.map((name) => `@bluenoise/${name}`), ...callsOf(entry).map((call) => `./src/calls/${call}.js`)],
    ];
  }),
);

/** The text of an entry, as a module in this package's folder. It serves as code and as declarations. */
export function entryText(entry) {
  const exported = entry === "poisson-disk/compat" ? ["{ default }", "*"] : ["*"];
  return ENTRIES.get(entry)
    .flatMap((specifier) => exported.map((names) => `export ${names} from "${specifier}";\n`))
    .join("");
}

// Node 20 cannot import TypeScript.
const workerList = transformSync(readFileSync(`${ROOT}apps/library/src/worker/calls.ts`), { loader: "ts" }).code;
const { WORKER_CALLS } = await import(`data:text/javascript,${encodeURIComponent(workerList)}`);

/** Each call of `bluenoise/worker` as a pair: its name, and how many arguments come before its `RunOptions`. */
export const workerCalls = WORKER_CALLS.flatMap(({ runAt }) => Object.entries(runAt));
