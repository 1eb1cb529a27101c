// What src/shared/wasm-instance.ts calls, and the globals that helping threads need.

export { allocate, releaseAll } from "@bluenoise/core/assembly/arena";
export { firstInCell, scratchBytes } from "@bluenoise/core/assembly/grid";
export * from "./descent";
export * from "./frequencies";
export * from "./overlaps";
export * from "./pairs";
export { copies, count, points, radii, setPoints } from "./points";
export * from "./vectors";
