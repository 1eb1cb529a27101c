import { createRequire } from "node:module";
import { library, withLicences } from "@bluenoise/presets/tsup";

const { resolve } = createRequire(import.meta.url);

export default {
  ...library(),
  // Each codec is a file of its own, in CommonJS too.
  splitting: true,
  // Without this, webpack's minifier turns a function of Emscripten's into code that does not parse.
  minifySyntax: true,
  loader: { ".wasm": "base64" },
  esbuildOptions(options) {
    options.mainFields = ["module", "main"];
    // The codecs are handed their WebAssembly. Their own ways to find it, beside their file or through Node's modules,
    // would trouble other people's bundlers, so they get stand-ins.
    options.define = { ...options.define, "import.meta": JSON.stringify({ url: "file:///" }) };
    options.alias = {
      module: "./src/codecs/no-node-modules.ts",
      "portable-buffer": resolve("portable-buffer"),
    };
  },
  esbuildPlugins: [withLicences],
};
