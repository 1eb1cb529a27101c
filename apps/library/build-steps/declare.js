// Builds the declarations of the package `bluenoise`, in the repository's dist/types/.
//
// They are written straight from the source, one file for each that an entry leads to. That takes a few seconds, where
// building each library's own declarations first would double the time of an install from git.

import { copyFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { finishDeclarations } from "@bluenoise/presets/declarations";
import ts from "typescript";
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

const TYPES = `${DIST}types/`;
const WORKER = resolve("src/worker/index.ts");
const IN_A_WORKER =
  "It runs on another thread and gives a promise. An `AbortSignal` in its last argument stops it at once.";
/** The one dependency whose types are a part of ours. */
const VALIBOT = `${TYPES}parts/valibot`;

const sourceOfEntry = ({ library, file }) => resolve(ROOT, library.folder, "src", `${file}.ts`);
const sourceOfCall = (call) => resolve(`src/calls/${call}.ts`);
/** Without an extension. */
const declarationOf = (source) => `${TYPES}parts/${relative(ROOT, source).replace(/[\\/]src(?=[\\/])|\.ts$/g, "")}`;

const { options } = ts.getParsedCommandLineOfConfigFile(
  "tsconfig.json",
  {},
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail },
);
// The compiler declares nothing that it reaches through node_modules, so it is led to the source itself.
const paths = {
  ...options.paths,
  ...Object.fromEntries([...libraryEntries].map(([specifier, entry]) => [specifier, [sourceOfEntry(entry)]])),
  "@bluenoise/catalogue": [`${ROOT}apps/catalogue/src/index.ts`],
  "@bluenoise/catalogue/*": [`${ROOT}apps/catalogue/src/*.ts`],
};
// `typecheck` checks the source.
const settings = { ...options, paths, noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
const waiting = new Set([
  ...[...libraryEntries.values()].map(sourceOfEntry),
  ...Object.keys(CALLS).map(sourceOfCall),
  WORKER,
]);
const program = ts.createProgram([...waiting], settings);

function fail({ file, messageText }) {
  throw new Error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
}

function sourceOf(specifier, importer) {
  if (specifier.startsWith("calls/")) return sourceOfCall(specifier.slice("calls/".length));
  return ts.resolveModuleName(specifier, importer, settings, ts.sys).resolvedModule?.resolvedFileName;
}

/** Where an import of this source file leads. The file that it leads to will be declared too. */
function locate(specifier, importer) {
  if (specifier === "valibot") return `${VALIBOT}.js`;
  const source = sourceOf(specifier, importer);
  if (!source || source.includes("/node_modules/"))
    throw new Error(`The declarations of ${importer} need ${specifier}, which the package does not have.`);
  waiting.add(resolve(source));
  return `${declarationOf(source)}.js`;
}

/** The declarations of `bluenoise/worker`. Each call has the type and the help of its namesake in `bluenoise`. */
function workerText() {
  const checker = program.getTypeChecker();
  const exported = ENTRIES.get("index").flatMap((specifier) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(specifier, WORKER)))),
  );
  const calls = workerCalls.map(([name]) => {
    const symbol = exported.find((each) => each.name === name);
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const help = ts.displayPartsToString(target.getDocumentationComment(checker));
    return `/** ${help}\n\n${IN_A_WORKER} */\nexport declare const ${name}: Promised<typeof direct.${name}>;\n`;
  });
  return `import type * as direct from "bluenoise";
import type { Promised } from "./remote.js";
export * from "./index.js";
${calls.join("")}`;
}

rmSync(TYPES, { recursive: true, force: true });
for (const entry of ENTRIES.keys())
  writeRelinked(`${TYPES}${entry}.d.ts`, entryText(entry), (specifier) => locate(specifier, WORKER));
writeRelinked(`${TYPES}worker.d.ts`, workerText(), (specifier) =>
  specifier === "bluenoise" ? `${TYPES}index.js` : locate(specifier, WORKER),
);
for (const source of waiting) {
  const write = (_, text) =>
    writeRelinked(`${declarationOf(source)}.d.ts`, text, (specifier) => locate(specifier, source));
  program.emit(program.getSourceFile(source), write).diagnostics.forEach(fail);
}
await finishDeclarations(TYPES, [
  ...libraries.map(({ folder }) => `${ROOT}${folder}/src`),
  `${ROOT}apps/catalogue/src`,
]);
copyFileSync(`${dirname(createRequire(`${ROOT}packages/core/`).resolve("valibot"))}/index.d.mts`, `${VALIBOT}.d.ts`);
