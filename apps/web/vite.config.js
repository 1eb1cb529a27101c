import { readFileSync } from "node:fs";
import { LICENCES_FILE, licencesOf } from "@bluenoise/presets/licences";
import { defineConfig } from "vite";
import { descriptions } from "./src/catalogue.ts";

const manual = readFileSync(new URL("../../docs/progressive.md", import.meta.url), "utf8");

// The workers are bundled first, and apart from the page.
const bundled = [];
const listModules = { name: "list-modules", moduleParsed: ({ id }) => void bundled.push(id) };
const writeLicences = {
  name: "write-licences",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: LICENCES_FILE, source: licencesOf(bundled) });
  },
};

export default defineConfig({
  base: "./",
  define: {
    CATALOGUE: JSON.stringify(descriptions),
    // The shader view runs the manual's own text, so the tests prove that.
    DOCUMENTED_GLSL: JSON.stringify(/```glsl\n(.*?)```/s.exec(manual)[1]),
  },
  plugins: [listModules, writeLicences],
  worker: { format: "es", plugins: () => [listModules] },
  // The large chunks, gpu.js and the codecs, load on demand.
  build: { chunkSizeWarningLimit: 800 },
});
