import { library, withLicences } from "@bluenoise/presets/tsup";

const NO_FILE_SYSTEM = "./src/gltf/no-file-system.ts";

export default {
  ...library(),
  // The glTF library is bundled, since Node before 20.19 cannot require it. It and each decoder load on demand, in
  // CommonJS too.
  splitting: true,
  loader: { ".wasm": "base64" },
  removeNodeProtocol: false,
  esbuildOptions(options) {
    // Draco's loader is handed its WebAssembly, so it is kept from looking for it through Node.
    options.define = { ...options.define, "globalThis.process": "undefined", __filename: '""', __dirname: '""' };
    options.alias = { "node:fs": NO_FILE_SYSTEM, "node:path": NO_FILE_SYSTEM };
  },
  esbuildPlugins: [withLicences],
};
