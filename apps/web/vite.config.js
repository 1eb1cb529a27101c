import { readFileSync } from "node:fs";
import { defineConfig } from "vite";
import { catalogue } from "./src/catalogue.ts";

const manual = readFileSync(new URL("../../docs/progressive.md", import.meta.url), "utf8");

export default defineConfig({
  base: "./",
  define: {
    CATALOGUE: JSON.stringify(catalogue),
    // The shader view runs the manual's own text, so the tests prove that.
    DOCUMENTED_GLSL: JSON.stringify(/```glsl\n(.*?)```/s.exec(manual)[1]),
  },
  worker: { format: "es" },
  // The large chunks, gpu.js and the codecs, load on demand.
  build: { chunkSizeWarningLimit: 800 },
});
