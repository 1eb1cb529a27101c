// Whatever is exported is kept for good, so each change to it has to show in a diff of api.txt.

import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { CALLS, ENTRIES } from "../../../apps/library/build-steps/entries.js";
import { entryPoints, libraries } from "../workspace.js";

test.each(libraries)("%s exports what its API report says", (folder) => {
  const entries = entryPoints.filter((entry) => entry.folder === folder);
  const files = entries.map(({ name, target }) => [name, resolve(folder, target.import.types)]);
  return expect(reportOn(new Map(files), resolve(folder, "dist"))).toMatchFileSnapshot(resolve(folder, "api.txt"));
});

test("the package bluenoise adds what its API report says", () => {
  const own = resolve("dist/types/parts/apps/library");
  const calls = Object.entries(CALLS).map(([call, [entry]]) => [`bluenoise/${entry}`, `${own}/calls/${call}.d.ts`]);
  const files = new Map([...calls, ["bluenoise/worker", resolve("dist/types/worker.d.ts")]]);
  const report = `${[...ENTRIES.keys()].join("\n")}\n\n${reportOn(files, own)}`;
  return expect(report).toMatchFileSnapshot(resolve("apps/library/api.txt"));
});

/** The exports of each entry's file, and then every declaration under `folder` that they lead to. */
function reportOn(entries, folder) {
  const files = [...entries.values()];
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const [declarations, seen] = [new Set(), new Set()];

  function collect(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const source = node.getSourceFile();
      const path = resolve(source.fileName);
      if (statement.parent !== source || !(path.startsWith(folder) || files.includes(path))) continue;
      // The build declares each typed array by an alias, which says nothing of our exports.
      if (/^Any\w+Array$/.test(target.name)) continue;
      const printed = printer.printNode(ts.EmitHint.Unspecified, statement, source);
      const text = printed.replace(/^declare /, "").replace(/\bAny(\w+Array)\b/g, "$1");
      if (seen.has(node)) continue;
      seen.add(node);
      declarations.add(text);
      if (ts.isModuleDeclaration(node)) checker.getExportsOfModule(target).forEach(collect);
      const visit = (child) => {
        const used = ts.isIdentifier(child) && checker.getSymbolAtLocation(child);
        if (used) collect(used);
        child.forEachChild(visit);
      };
      visit(node);
    }
  }

  const lists = [...entries.keys()].map((name, index) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])));
    symbols.forEach(collect);
    return [name, ...symbols.map((symbol) => symbol.name).sort()].join("\n  ");
  });
  const report = [...lists, ...[...declarations].filter((text) => !/^(const|type) option_/.test(text)).sort()];
  return `${report.join("\n\n")}\n`;
}
