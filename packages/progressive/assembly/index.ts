// What src/fill-tile.ts calls.

export { allocate, releaseAll } from "@bluenoise/core/assembly/arena";
export { fillLevel, placeFirst, setSchedule } from "./fill";
export { openTile } from "./tile";
export { openQueue } from "./void-queue";
