import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { LICENCES_FILE, licencesOf } from "@bluenoise/presets/licences";
import { defineConfig } from "vite";
import { descriptions, jobs, palettes } from "./build-steps/catalogue.ts";
import { manual } from "./build-steps/manual.ts";
import { examplePictures, pictures } from "./build-steps/pictures.ts";
import { importPlugins } from "./build-steps/plugins.ts";

const progressivePage = readFileSync(new URL("../../docs/progressive.md", import.meta.url), "utf8");

// gpu.js's build for browsers has these inside it, so Vite never sees their files.
const besideGpuJs = createRequire(createRequire(import.meta.url).resolve("gpu.js"));
const bundled = ["acorn", "gpu-mock.js"].map((name) => besideGpuJs.resolve(name));
// The workers are bundled first, and apart from the page.
const listModules = { name: "list-modules", moduleParsed: ({ id }) => void bundled.push(id) };
const writeLicences = {
  name: "write-licences",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: LICENCES_FILE, source: licencesOf(bundled) });
  },
};

const writeMadeFiles = {
  name: "write-made-files",
  async generateBundle() {
    const drawn = { ...pictures(), ...(await examplePictures()) };
    for (const [folder, files] of Object.entries({ pictures: drawn, manual: manual() }))
      for (const [name, source] of Object.entries(files))
        this.emitFile({ type: "asset", fileName: `${folder}/${name}`, source });
  },
};

export default defineConfig({
  base: "./",
  define: {
    CATALOGUE: JSON.stringify(descriptions),
    CATALOGUE_JOBS: JSON.stringify(jobs),
    PALETTES: JSON.stringify(palettes),
    // The shader view runs the manual's own text, so the tests prove that.
    DOCUMENTED_GLSL: JSON.stringify(/```glsl\n(.*?)```/s.exec(progressivePage)[1]),
  },
  plugins: [listModules, writeLicences, writeMadeFiles],
  // Threads can share memory only in a page that is isolated so.
  preview: { headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" } },
  worker: { format: "es", plugins: () => [listModules, importPlugins] },
  // The large chunks, gpu.js and the codecs, load on demand.
  build: { chunkSizeWarningLimit: 800 },
});
