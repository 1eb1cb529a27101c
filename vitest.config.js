import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

/** What tsup's base64 loader does in a build. */
const wasmAsBase64 = {
  name: "wasm-as-base64",
  enforce: "pre",
  load: (id) => (id.endsWith(".wasm") ? `export default "${readFileSync(id, "base64")}";` : null),
};

export default defineConfig({
  plugins: [wasmAsBase64],
  test: {
    include: ["{packages,apps,tooling}/*/{src,test}/**/*.test.ts"],
    setupFiles: ["tooling/presets/seed-property-tests.js"],
    globalSetup: ["tooling/repository/find-browser.js"],
    hookTimeout: 120_000,
    testTimeout: 60_000,
    isolate: false,
  },
});
