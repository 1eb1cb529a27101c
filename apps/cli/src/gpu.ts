export { default } from "gpu.js";
