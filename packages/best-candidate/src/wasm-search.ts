import type { Random } from "@bluenoise/core";
import { grown, WasmPool, type LocalFrame, type WasmExports } from "@bluenoise/core/kit";
import moduleHex from "../build/engine.wasm";
import { R_SEQUENCE_STEPS, REFINING, WALL_DISTANCE, type CandidateSearch } from "./candidate-search.js";

/** The functions in assembly/, which documents them. A flat domain's z and depth are 0. */
interface Exports extends WasmExports {
  setSpace(width: number, height: number, depth: number, wraps: number): void;
  start(stepX: number, stepY: number, stepZ: number, wallDistance: number, hasWalls: boolean): void;
  openGrid(capacity: number, cellSize: number, maxCells: number): void;
  add(x: number, y: number, z: number): void;
  bestAddress(): number;
  /** `box` is x, y, z, width, height and depth. */
  drawInBox(candidates: number, minScore: number, isQuasiRandom: boolean, ...box: number[]): number;
  refine(rounds: number, candidates: number, reach: number, shrink: number): void;
  scoreAt(x: number, y: number, z: number, likely: number): number;
}

interface Instance {
  wasm: Exports;
  random?: Random;
}

const pool = new WasmPool(moduleHex, (module) => {
  const writeRandom = (address: number, count: number): void => {
    const numbers = new Float64Array(instance.wasm.memory.buffer, address, count);
    const random = instance.random as Random;
    for (let at = 0; at < count; at++) numbers[at] = random.float();
  };
  const instance: Instance = {
    wasm: new WebAssembly.Instance(module, { host: { writeRandom } }).exports as unknown as Exports,
  };
  return instance;
});

/** The search for 2D and 3D points without a density, in WebAssembly. */
export class WasmSearch implements CandidateSearch {
  count = 0;
  coordinates = new Float64Array(0);
  best!: Float64Array;
  private readonly instance = pool.take();
  private readonly wasm = this.instance.wasm;
  private readonly isVolume: boolean;
  /** A view of the module's memory: the best candidate's x, y and z, and then its score. */
  private outcome!: Float64Array;
  private cellSize = 1;

  constructor(
    readonly frame: LocalFrame,
    random: Random,
  ) {
    const { size, wrap, dimensions } = frame;
    const [stepX, stepY, stepZ = 0] = R_SEQUENCE_STEPS[dimensions - 1];
    this.isVolume = dimensions === 3;
    this.instance.random = random;
    const wraps = wrap.reduce((bits, flag, axis) => bits | (Number(flag) << axis), 0);
    this.wasm.setSpace(size[0], size[1], size[2] ?? 0, wraps);
    this.wasm.start(stepX, stepY, stepZ, WALL_DISTANCE, wrap.includes(false));
    this.makeRoom();
  }

  get score(): number {
    return this.outcome[3];
  }

  add(point: Float64Array, offset = 0): void {
    const { dimensions } = this.frame;
    const at = dimensions * this.count++;
    for (let axis = 0; axis < dimensions; axis++) this.coordinates[at + axis] = point[offset + axis];
    if (at + dimensions === this.coordinates.length) this.makeRoom();
    else this.enter(at);
  }

  regrid(cellSize: number, order: Int32Array): void {
    const { coordinates: old, count } = this;
    const { dimensions } = this.frame;
    const coordinates = (this.coordinates = new Float64Array(this.roomFor(count)));
    for (let index = 0; index < count; index++) {
      for (let axis = 0; axis < dimensions; axis++)
        coordinates[index * dimensions + axis] = old[order[index] * dimensions + axis];
    }
    this.cellSize = cellSize;
    this.makeRoom();
  }

  drawInBox(candidates: number, minScore: number, box: Float64Array, at: number): boolean {
    const { isVolume } = this;
    const sizeAt = at + (isVolume ? 3 : 2);
    const z = isVolume ? box[at + 2] : 0;
    const depth = isVolume ? box[sizeAt + 2] : 0;
    return (
      this.wasm.drawInBox(candidates, minScore, true, box[at], box[at + 1], z, box[sizeAt], box[sizeAt + 1], depth) > 0
    );
  }

  refine(rounds: number, candidates: number): void {
    this.wasm.refine(rounds, candidates, REFINING.reach, REFINING.shrink);
  }

  drawEverywhere(candidates: number): void {
    const { size } = this.frame;
    let hasFound = 0;
    while (!hasFound) hasFound = this.wasm.drawInBox(candidates, 0, false, 0, 0, 0, size[0], size[1], size[2] ?? 0);
  }

  stillScores(point: Float64Array, score: number): boolean {
    return this.wasm.scoreAt(point[0], point[1], this.isVolume ? point[2] : 0, score) >= score;
  }

  close(): void {
    pool.giveBack(this.instance);
  }

  private roomFor(count: number): number {
    return this.frame.dimensions * (Math.ceil(1.5 * count) + 16);
  }

  /** Enters the points in a new grid, which has room for more. The best candidate is kept. */
  private makeRoom(): void {
    const { wasm, count } = this;
    const { dimensions } = this.frame;
    if (this.coordinates.length === count * dimensions) this.coordinates = grown(this.coordinates, this.roomFor(count));
    wasm.openGrid(this.coordinates.length / dimensions, this.cellSize, count);
    this.outcome = new Float64Array(wasm.memory.buffer, wasm.bestAddress(), 4);
    this.best = this.outcome.subarray(0, dimensions);
    for (let at = 0; at < count * dimensions; at += dimensions) this.enter(at);
  }

  private enter(at: number): void {
    const { coordinates } = this;
    this.wasm.add(coordinates[at], coordinates[at + 1], this.isVolume ? coordinates[at + 2] : 0);
  }
}
