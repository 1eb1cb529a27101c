import { program } from "@bluenoise/presets/tsup";

export default program({
  main: "src/main.ts",
  contender: "src/contender.ts",
  "cold-compat": "src/cold-compat.ts",
  "unshared-time": "src/unshared-time.ts",
});
