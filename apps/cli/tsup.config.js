import { program } from "@bluenoise/presets/tsup";

// One file, which is also what the worker threads run. A dynamic import in it is evaluated when first used.
export default { ...program({ bluenoise: "src/main.ts" }), splitting: false };
