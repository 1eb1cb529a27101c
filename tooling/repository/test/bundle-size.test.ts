import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";
import { libraries, ROOT } from "../workspace.js";

/** What a page that uses these exports loads first, minified. */
async function bundle(names, specifier) {
  const entry = `${ROOT}tooling/repository/entry.js`;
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
    build: { write: false, rolldownOptions: { input: entry, external: ["gpu.js", "#gpu"] } },
  });
  return output.map(({ code }) => code).join("");
}

test.each([
  ["createScatter, spacingMap", "@bluenoise/progressive/scatter", 4000],
  ["poissonDisk", "@bluenoise/poisson-disk/lite", 12_500],
  ["vectorMask", "@bluenoise/vector-mask", 15_000],
  ["colouredMask", "@bluenoise/coloured-mask", 15_000],
  ["sequence", "@bluenoise/sequence", 7_000],
  ["surface", "@bluenoise/surface", 15_800],
  ["thin", "@bluenoise/thin", 11_000],
  ["poissonDisk", "@bluenoise/poisson-disk", 32_000],
])("%s from %s is at most %d bytes gzipped, without pngjs or gpu.js", async (names, specifier, limit) => {
  const code = await bundle(names, specifier);
  expect(code).not.toMatch(/IDAT|gpu\.js/);
  expect(gzipSync(code).length).toBeLessThanOrEqual(limit);
});

test.each([
  ["voidAndCluster", "void-and-cluster"],
  ["poissonDisk", "poisson-disk"],
  ["sequence", "sequence"],
  ["createScatter", "progressive/scatter"],
  ["dither", "dither"],
  ["stipple", "spectrum-matching"],
  ["surface", "surface"],
  ["analyzeMask", "analysis"],
  ["encodeTexturePng", "core/png"],
  ["encodeTextureNpy", "core/formats"],
  ["adjustPhoto", "photo"],
])("%s from the package bluenoise is within a tenth of its size from %s", async (name, entry) => {
  const [alone, ...fromWhole] = await Promise.all(
    [`@bluenoise/${entry}`, "bluenoise", `bluenoise/${entry}`].map(
      async (from) => gzipSync(await bundle(name, from)).length,
    ),
  );
  expect(Math.max(...fromWhole) / alone).toBeLessThan(1.1);
});

test.each(libraries)("the sizes in the README of %s are true", async (folder) => {
  const rows = [
    ...readFileSync(`${ROOT}${folder}/README.md`, "utf8").matchAll(/^\| `(.+?)` +\| `(.+?)` +\| ([\d.]+) kB/gm),
  ];
  expect(rows).not.toEqual([]);
  for (const [, names, specifier, stated] of rows) {
    const kilobytes = gzipSync(await bundle(names, specifier)).length / 1000;
    // Builds of zlib differ a little.
    expect
      .soft(Math.abs(kilobytes - stated), `${names} from ${specifier}: ${kilobytes.toFixed(1)} kB`)
      .toBeLessThan(0.06 + 0.02 * stated);
  }
});
