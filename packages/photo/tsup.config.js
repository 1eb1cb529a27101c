import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { library, withLicences } from "@bluenoise/presets/tsup";

/** The codecs are handed their WebAssembly. Their own ways to find it would trouble other people's bundlers. */
const PATCHES = [
  [/import\.meta\.url\s*=\s*(['"])https:\/\/localhost\1/g, ""],
  [/new URL\((['"])[\w./]+\1,\s*import\.meta\.url\)/g, '({ href: "" })'],
  [/import\.meta\.url/g, '""'],
  [/await import\("module"\)/, '{ createRequire: () => () => ({ fileURLToPath: () => "" }) }'],
  [/console\.log\("Warning, gif stream shorter.*/, 'throw new Error("it lacks some pixels");'],
  [/console\.log\("Warning, gif stream longer than expected\."\);/, ""],
  // Left over from debugging; it would end up in a picture on standard output.
  [/console\.log\("====".*/, ""],
];

const portableCodecs = {
  name: "portable-codecs",
  setup(build) {
    build.onResolve({ filter: /^portable-buffer$/ }, () => ({
      path: createRequire(import.meta.url).resolve("portable-buffer"),
    }));
    build.onLoad({ filter: /node_modules.(@jsquash|lcms-wasm|utif2|bmp-ts|omggif).*\.js$/ }, ({ path }) => {
      const source = PATCHES.reduce((text, [from, to]) => text.replace(from, to), readFileSync(path, "utf8"));
      // Pages have no Buffer of their own.
      const start = /bmp-ts.*decoder\.js$/.test(path) ? 'import { Buffer } from "portable-buffer";' : "";
      return { contents: start + source };
    });
  },
};

export default {
  ...library(["index"]),
  // Each codec is a file of its own, in CommonJS too.
  splitting: true,
  loader: { ".wasm": "base64" },
  esbuildOptions: (options) => void (options.mainFields = ["module", "main"]),
  esbuildPlugins: [portableCodecs, withLicences()],
};
