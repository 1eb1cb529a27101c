import type { Image, Random, Report } from "@bluenoise/core";
import { WasmPool, type WasmExports } from "@bluenoise/core/kit";
import engineHex from "../build/engine.wasm";
import { levelsOf, type Schedule } from "./schedule.js";

/** Positions and distances count in these parts of a pixel. */
const STEPS = 256;

/** The functions in assembly/, which documents them. */
interface Exports extends WasmExports {
  releaseAll(): void;
  allocate(bytes: number): number;
  openTile(columns: number, rows: number): number;
  openQueue(levels: number, count: number): void;
  setSchedule(least: number, most: number, isBarrett: boolean): void;
  placeFirst(x: number, y: number): void;
  fillLevel(level: number): void;
  countPoints(): number;
}

const pool = new WasmPool(engineHex, (module) => {
  const host = { random: () => engine.random?.float() };
  const engine: { wasm: Exports; random?: Random } = {
    wasm: new WebAssembly.Instance(module, { host }).exports as unknown as Exports,
  };
  return engine;
});

export interface TileSettings {
  size: number[];
  minSpacing: number;
  maxSpacing: number;
  schedule: Schedule;
}

/** Fills the voids of a tile from the largest to the smallest, and gives its pixels to `use`, which must not keep them. */
export function fillTile<Result>(
  { size: [columns, rows], minSpacing, maxSpacing, schedule }: TileSettings,
  random: Random,
  report: Report,
  use: (image: Image) => Result,
): Result {
  // A point is as far from its own copy as the tile is wide.
  const most = Math.floor(STEPS * Math.min(maxSpacing, columns, rows));
  const least = Math.min(most, Math.ceil(STEPS * minSpacing));
  const levels = levelsOf(schedule, columns + rows, least / STEPS, most / STEPS).map((level) =>
    Math.floor(STEPS * level),
  );
  const expected = (0.62 * STEPS * STEPS * columns * rows) / (least * least) + 1;

  const engine = Object.assign(pool.take(), { random });
  const { wasm } = engine;
  wasm.releaseAll();
  const pixels = wasm.openTile(columns, rows);
  const levelsAddress = wasm.allocate(4 * levels.length);
  new Int32Array(wasm.memory.buffer, levelsAddress).set(levels);
  wasm.openQueue(levelsAddress, levels.length);
  wasm.setSchedule(least, most, schedule === "barrett");
  wasm.placeFirst(random.below(STEPS * columns), random.below(STEPS * rows));
  for (let level = 0; level < levels.length; level++) {
    wasm.fillLevel(level);
    report(Math.min(0.99, wasm.countPoints() / expected));
  }
  const data = new Uint8Array(wasm.memory.buffer, pixels, 4 * columns * rows);
  const result = use({ width: columns, height: rows, channels: 4, data });
  pool.giveBack(engine);
  return result;
}
