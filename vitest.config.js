import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { viteEmbedWasm } from "./tooling/presets/embed-wasm.js";

const ALL = ["{packages,apps,tooling}/*/{src,test}/**/*.test.ts"];
const INSTALLS = ["tooling/repository/test/installs/*.test.ts"];
/** The libraries' test files that need a browser, or take more than about five seconds. */
const LONG =
  `best-candidate choose-palette gpu helpers inside maps optimize point-files poisson-disk polar-rings progressive
  rank-plane relax search searches spectrum-matching vector-mask`.split(/\s+/);
/** None of these starts the command or feeds damaged copies of files to the readers. */
const QUICK = [
  `packages/*/{src,test}/**/!(${LONG.join("|")}).test.ts`,
  "{apps/catalogue,tooling/conformance}/src/**/*.test.ts",
  "tooling/repository/test/{conformance,option-limits}.test.ts",
];
const [FIND_BROWSER, PACK_ONCE] = ["find-browser", "pack-once"].map((name) => `tooling/repository/${name}.js`);

export default defineConfig({
  plugins: [viteEmbedWasm],
  test: {
    setupFiles: ["tooling/presets/seed-property-tests.js"],
    hookTimeout: 180_000,
    testTimeout: 60_000,
    isolate: false,
    // The built package is loaded as its users load it.
    server: { deps: { external: [/\/dist\/parts\//] } },
    // The default leaves one core idle, which on two would run one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      { name: "installs", include: INSTALLS, globalSetup: [FIND_BROWSER, PACK_ONCE] },
      { name: "quick", include: QUICK },
      { name: "slow", include: ALL, exclude: [...INSTALLS, ...QUICK], globalSetup: [FIND_BROWSER] },
    ].map((test) => ({ extends: true, test })),
  },
});
