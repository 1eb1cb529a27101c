// What src/shared/wasm-instance.ts calls.

export { allocate, releaseAll } from "@bluenoise/core/assembly/arena";
export { fillHistogram, setHistogram, setPairs, sumForces } from "./descent";
export * from "./frequencies";
export * from "./overlaps";
export { fillGrid, listPairs } from "./pairs";
export { setPoints } from "./points";
export * from "./vectors";
