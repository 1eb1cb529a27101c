// tsup finds this from every package that has no settings of its own.
export { library as default } from "./tooling/presets/tsup.js";
