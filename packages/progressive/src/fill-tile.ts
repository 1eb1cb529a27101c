// A progressive point set in the format of Sean Barrett, "Progressive Tiling 2D Blue Noise Point Sets Encoded as
// Images" (2021). The points are placed by farthest-point sampling, after Eldar, Lindenbaum, Porat and Zeevi, "The
// Farthest Point Strategy for Progressive Image Sampling" (1997).
//
// 1. Place one point at random.
// 2. Queue the corners of the new point's Voronoi cell. Each is the centre of a void, an empty circle.
// 3. Take the largest void. If no newer point lies in it, put a point at its centre, store the void's radius as that
//    point's spacing, and go back to 2. Stop when the voids are smaller than the least spacing.
//
// Where we differ:
// - Voids are sorted into levels of nearly equal radius (schedule.ts), and not kept in a heap.
// - No Voronoi diagram is kept. Only the newest point's cell is built, and a void is checked when its turn comes.
// - Early points are moved off their voids' centres, since on a torus exact centres make a lattice.
// - Positions are the image's own 256ths of a pixel, so the stored spacings hold exactly.
// - `schedule: "barrett"` imitates his generator, which throws darts at each of a falling series of spacings.
//
// The steps are in assembly/fill.ts, and test/plain/ has the same in plain TypeScript.

import type { Image, Random, Report } from "@bluenoise/core";
import { WasmPool, type WasmExports } from "@bluenoise/core/kit";
import moduleHex from "../build/engine.wasm";
import { levelsOf, type Schedule } from "./schedule.js";

/** Positions and distances are whole numbers of these steps to a pixel. */
const STEPS = 256;
/** A tile holds about this many points in each square of its least spacing. Only the progress bar uses it. */
const POINTS_PER_SQUARE = 0.62;

/** The functions in assembly/, which documents them. */
interface Exports extends WasmExports {
  releaseAll(): void;
  allocate(bytes: number): number;
  openTile(columns: number, rows: number): number;
  openQueue(levels: number, count: number): void;
  setSchedule(leastSpacing: number, mostSpacing: number, isBarrett: boolean): void;
  placeFirst(x: number, y: number): void;
  fillLevel(level: number): number;
}

const pool = new WasmPool(moduleHex, (module) => {
  const host = { random: () => instance.random?.float() };
  const instance: { wasm: Exports; random?: Random } = {
    wasm: new WebAssembly.Instance(module, { host }).exports as unknown as Exports,
  };
  return instance;
});

export interface TileSettings {
  size: number[];
  minSpacing: number;
  maxSpacing: number;
  schedule: Schedule;
}

/** Makes a tile and gives its pixels to `use`. They lie in the module's memory, so `use` must not keep them. */
export function fillTile<Result>(
  { size: [columns, rows], minSpacing, maxSpacing, schedule }: TileSettings,
  random: Random,
  report: Report,
  use: (image: Image) => Result,
): Result {
  // No spacing can exceed the tile's shorter side, since that is how far a point is from its own copy.
  const mostSpacing = Math.floor(STEPS * Math.min(maxSpacing, columns, rows));
  const leastSpacing = Math.min(mostSpacing, Math.ceil(STEPS * minSpacing));
  const levels = levelsOf(schedule, columns + rows, leastSpacing / STEPS, mostSpacing / STEPS).map((level) =>
    Math.floor(STEPS * level),
  );
  const expected = (POINTS_PER_SQUARE * STEPS * STEPS * columns * rows) / (leastSpacing * leastSpacing) + 1;

  const instance = Object.assign(pool.take(), { random });
  const { wasm } = instance;
  wasm.releaseAll();
  const pixels = wasm.openTile(columns, rows);
  const levelsAddress = wasm.allocate(4 * levels.length);
  new Int32Array(wasm.memory.buffer, levelsAddress).set(levels);
  wasm.openQueue(levelsAddress, levels.length);
  wasm.setSchedule(leastSpacing, mostSpacing, schedule === "barrett");
  wasm.placeFirst(random.below(STEPS * columns), random.below(STEPS * rows));
  for (let level = 0; level < levels.length; level++) report(Math.min(0.99, wasm.fillLevel(level) / expected));
  const data = new Uint8Array(wasm.memory.buffer, pixels, 4 * columns * rows);
  const result = use({ width: columns, height: rows, channels: 4, data });
  pool.giveBack(instance);
  return result;
}
