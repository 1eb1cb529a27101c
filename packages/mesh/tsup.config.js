import { library, withLicences } from "@bluenoise/presets/tsup";

// The glTF library is bundled, since Node before 20.19 cannot require it. It loads on demand, in CommonJS too.
export default { ...library(["index"]), splitting: true, esbuildPlugins: [withLicences()] };
