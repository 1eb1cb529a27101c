// An ESLint rule. Unlike eslint-plugin-import's, it counts imports of types, which tangle modules just as much.

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const known = new Map();

/** The project's own files that a text imports, with where each import stands. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName, pos }) => {
      const path = resolve(dirname(file), fileName);
      const candidates = [".ts", ".tsx"].map((ending) => path.replace(/(\.js)?$/, ending));
      const found = [...candidates, path].find((each) => /\.[jt]sx?$/.test(each) && existsSync(each));
      return found ? [{ file: found, at: pos }] : [];
    });
}

function importsOnDisk(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, "utf8")) });
  }
  return known.get(file).imports;
}

function chainOfImports(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { file } of importsOnDisk(from)) {
    const rest = chainOfImports(file, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircles = {
  meta: { type: "problem", messages: { circle: "This import leads back here: {{chain}}." } },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { file, at } of importsIn(filename, sourceCode.text)) {
        const circle = chainOfImports(file, filename, new Set());
        const chain = circle?.map((each) => relative(dirname(filename), each)).join(", then ");
        if (chain) report({ loc: sourceCode.getLocFromIndex(at), messageId: "circle", data: { chain } });
      }
    },
  }),
};
