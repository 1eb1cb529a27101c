import { execFileSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { program, withLicences } from "@bluenoise/presets/tsup";

const { resolve } = createRequire(import.meta.url);
/** Only a report as PNG reads these. */
const assets = {
  "resvg.wasm": resolve("@resvg/resvg-wasm/index_bg.wasm"),
  "DejaVuSans.ttf": resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
};

export default {
  ...program({ bluenoise: "src/main.ts", "plane-thread": "src/threads/plane-thread.ts" }),
  esbuildPlugins: [withLicences(Object.values(assets))],
  external: ["gl"],
  // What is imported dynamically (each generator and tool, the codecs, gpu.js) gets files of its own, which other commands need not parse.
  splitting: true,
  // Reading the code is most of what start-up takes.
  minify: true,
  async onSuccess() {
    for (const [name, source] of Object.entries(assets)) copyFileSync(source, `dist/${name}`);
    writeFileSync("dist/help.txt", execFileSync(process.execPath, ["dist/bluenoise.js", "--help"]));
  },
};
