// What src/engine.ts calls.

export { allocate, releaseAll } from "@bluenoise/core/assembly/arena";
export { fillHistogram, setHistogram, setPairs, sumForces } from "./descent";
export { listPairs, openPairs } from "./pairs";
export { setScene } from "./scene";
