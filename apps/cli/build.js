// Bundles the command into dist/. It is CommonJS, which Node starts sooner, and whose compiled form can be kept.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { LICENCES_FILE, licencesOf } from "@bluenoise/presets/licences";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
/** Only a report as PNG reads these. */
const ASSETS = {
  "resvg.wasm": require.resolve("@resvg/resvg-wasm/index_bg.wasm"),
  "DejaVuSans.ttf": require.resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
};
/** Large and seldom needed. When imported dynamically, each gets a file of its own. */
const HEAVY = /^(#gpu|import-meta-resolve|@bluenoise\/(mesh|analysis\/report)|\.\/rasterize\.js)$/;
const IMPORTS_CODECS = /[\\/](photo|mesh)[\\/]dist[\\/]/;

const waiting = new Map([["program", "src/program.ts"]]);
const setHeavyAside = {
  name: "set-heavy-aside",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir }) => {
      if (kind !== "dynamic-import" || !(HEAVY.test(path) || IMPORTS_CODECS.test(importer))) return undefined;
      const name = basename(path, ".js").replace("#", "");
      waiting.set(name, (await bundler.resolve(path, { resolveDir, kind: "import-statement" })).path);
      return { path: `./${name}.js`, external: true };
    });
  },
};

const inputs = Object.values(ASSETS);
async function bundle(entryPoints, options) {
  const { metafile } = await build({
    entryPoints,
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "es2022",
    external: ["gl"],
    // Reading the code is much of what start-up takes.
    minify: true,
    metafile: true,
    // Our libraries' chunks import each other for no effect, which esbuild rightly drops.
    logOverride: { "ignored-bare-import": "silent" },
    ...options,
  });
  inputs.push(...Object.keys(metafile.inputs).map((path) => resolve(path)));
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
for (const [name, source] of Object.entries(ASSETS)) copyFileSync(source, `dist/${name}`);
await bundle({
  bluenoise: "src/main.ts",
  "warm-up": "src/warm-up.ts",
  "task-thread": "src/threads/task-thread.ts",
  "helper-thread": "src/threads/helper-thread.ts",
});
while (waiting.size > 0) {
  const entries = Object.fromEntries(waiting);
  waiting.clear();
  await bundle(entries, {
    alias: { "node:child_process": "./src/no-child-process.ts" },
    plugins: [setHeavyAside],
    supported: { "dynamic-import": false },
  });
}
// src/code-cache.ts takes a function, in ASCII, which is half the size in memory. Regular expressions had kept the rest.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const program = readFileSync("dist/program.js", "utf8").replace(/[\u0080-\uffff]/g, escaped);
writeFileSync("dist/program.js", `(function (module, require, __dirname) {${program}\n})`);
writeFileSync(`dist/${LICENCES_FILE}`, licencesOf(inputs));
execFileSync(process.execPath, ["dist/warm-up.js"], { stdio: "pipe" });
rmSync("dist/warm-up.js");
