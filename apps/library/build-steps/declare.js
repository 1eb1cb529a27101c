// Builds the declarations of the package `bluenoise`, in the repository's dist/types/.
//
// They are written straight from the source, one file for each that an entry leads to. A bundler of declarations takes
// several times as long, and so does building each library's own first. An install from git would have to wait for that.

import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { finishDeclarations } from "@bluenoise/presets/declarations";
import ts from "typescript";
import { DIST, ENTRIES, entryText, libraries, libraryEntries, ROOT, workerCalls } from "./entries.js";

const TYPES = `${DIST}types/`;
/** The imports of an entry are resolved from here. */
const MANIFEST = resolve("package.json");
const IN_A_WORKER =
  "It runs on another thread and gives a promise. An `AbortSignal` in its last argument stops it at once.";
/** The one dependency whose types are a part of ours. */
const VALIBOT = `${TYPES}parts/valibot`;

const sourceOfEntry = ({ library, file }) => resolve(ROOT, library.folder, "src", `${file}.ts`);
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
const sourceOf = (specifier, importer = MANIFEST) =>
  ts.resolveModuleName(specifier, importer, settings, ts.sys).resolvedModule?.resolvedFileName;
const roots = [...ENTRIES.values(), "./src/worker/index.js"].flat().map((specifier) => sourceOf(specifier));
const program = ts.createProgram(roots, settings);
/** The source files that an import has led to. */
const waiting = new Set();

function fail({ file, messageText }) {
  throw new Error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
}

/** The declarations that an import leads to, without an extension. */
function locate(specifier, importer) {
  if (specifier === "valibot") return VALIBOT;
  if (specifier === "bluenoise") return `${TYPES}index`;
  const source = sourceOf(specifier, importer);
  if (!source || source.includes("/node_modules/"))
    throw new Error(`The declarations of ${importer} need ${specifier}, which the package does not have.`);
  waiting.add(resolve(source));
  return declarationOf(source);
}

/** Writes declarations, with each import made a path within the package. */
function write(path, text, importer) {
  // The last import is replaced first, so that the others keep their places. A place is that of the opening quote.
  for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.reverse()) {
    const target = relative(dirname(path), locate(fileName, importer)).replaceAll("\\", "/");
    const link = `${target.startsWith("../") ? "" : "./"}${target}.js`;
    text = text.slice(0, pos + 1) + link + text.slice(pos + 1 + fileName.length);
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.d.ts`, text);
}

/** The declarations of `bluenoise/worker`. Each call has the type and the help of its namesake in `bluenoise`. */
function workerText() {
  const checker = program.getTypeChecker();
  const exported = roots.flatMap((root) => checker.getExportsOfModule(program.getSourceFile(root).symbol));
  const calls = workerCalls.map(([name]) => {
    const symbol = exported.find((each) => each.name === name);
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const help = target.getDocumentationComment(checker);
    return `/** ${ts.displayPartsToString(help)}\n\n${IN_A_WORKER} */
export declare const ${name}: Promised<typeof direct.${name}>;\n`;
  });
  return `import type * as direct from "bluenoise";
import type { Promised } from "./src/worker/remote.js";
export * from "./src/worker/index.js";
${calls.join("")}`;
}

rmSync(TYPES, { recursive: true, force: true });
for (const entry of ENTRIES.keys()) write(TYPES + entry, entryText(entry));
write(`${TYPES}worker`, workerText());
for (const source of waiting) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, text) =>
    write(declarationOf(source), text, source),
  );
  diagnostics.forEach(fail);
}
await finishDeclarations(TYPES, [
  ...libraries.map(({ folder }) => `${ROOT}${folder}/src`),
  `${ROOT}apps/catalogue/src`,
]);
copyFileSync(`${dirname(createRequire(`${ROOT}packages/core/`).resolve("valibot"))}/index.d.mts`, `${VALIBOT}.d.ts`);
