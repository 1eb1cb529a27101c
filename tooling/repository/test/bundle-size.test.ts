import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";

/** What a page that uses these exports ships, minified. */
async function bundle(names, specifier) {
  const entry = resolve("tooling/repository/entry.js");
  const source = `import { ${names} } from "${specifier}"; globalThis.used = [${names}];`;
  const plugin = {
    name: "entry",
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? source : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [plugin],
    build: { write: false, rolldownOptions: { input: entry } },
  });
  return output.map(({ code }) => code).join("");
}

test.each([["createScatter, spacingMap", "@bluenoise/progressive/scatter", 3000]])(
  "%s from %s is at most %d bytes gzipped, without pngjs",
  async (names, specifier, limit) => {
    const code = await bundle(names, specifier);
    expect(code).not.toContain("IDAT");
    expect(gzipSync(code).length).toBeLessThanOrEqual(limit);
  },
);
