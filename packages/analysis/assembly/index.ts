// What src/engine.ts calls.

export { addPower, powerInPlace, writePattern } from "./mask";
export { nearestSquared, openPoints, sumNearest, tallyOffsets } from "./points";
export { allocate, releaseAll } from "@bluenoise/core/assembly/arena";
