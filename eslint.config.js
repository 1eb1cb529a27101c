export { default } from "@bluenoise/presets/eslint";
