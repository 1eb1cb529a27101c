import { library } from "@bluenoise/presets/tsup";

// `require` gives the compat class itself, as the package that it stands in for does.
export default { ...library(), cjsInterop: true, splitting: true };
