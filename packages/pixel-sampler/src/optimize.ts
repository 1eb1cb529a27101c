// Keys whose errors are blue noise across the pixels, after Heitz, Belcour, Ostromoukhov, Coeurjolly and Iehl, "A
// Low-Discrepancy Sampler that Distributes Monte Carlo Errors as a Blue Noise in Screen Space" (2019).
//
// 1. Tabulate how much the errors of any two coarse keys overlap, at 1, 2, 4 … 64 samples.
// 2. Draw each pixel's coarse key anew, favouring those that overlap little with its neighbours' keys.
// 3. Repeat that while the temperature falls to 0.
// 4. Give each pixel in turn the fine bits that best cancel its neighbours' errors on smooth integrands.
//
// Where we differ: they swap keys between pixels, measure errors on a sample of edges, and need a second key to order the
// samples. We draw from all keys, take the mean over all edges in closed form, and apply the key before Owen's scramble,
// where it both picks the points and orders them.

import type { Random, Report } from "@bluenoise/core";
import { exponential, reserve, WasmPool, type WasmExports } from "@bluenoise/core/kit";
import wasmHex from "../build/engine.wasm";
import { COARSE_KEYS, FINE_BITS, INTEGRANDS, keyOf, smoothErrors, UNIT, writeOverlaps } from "./overlaps.js";
import { SIZE } from "./sample.js";

/** assembly/index.ts documents the functions. */
interface Exports extends WasmExports {
  addFourRows(sums: number, weight: number, ...rows: number[]): void;
  addRow(costs: number, weight: number, row: number): void;
  cheapest(sums: number, costs: number, noise: number, temperature: number): number;
  gumbel(uniform: number): number;
}

// These numbers were found by trial, and seeds' results depend on them.

/** The time grows with the sweeps. */
const SWEEPS = 20;
const FINE_SWEEPS = 3;
const FIRST_TEMPERATURE = 0.25;
/** The weight of all pixels together on each one. It keeps the error of the whole picture's mean small. */
const GLOBAL_WEIGHT = 50;
/** The fine bits move a sample so little that they matter only from 2^3 samples on. */
const FINE_LEVELS = [3, 4, 5, 6];
/** Neighbours lie up to this far away. */
const REACH = 5.5;

/** Each draw takes a random stretch of one list of noise, which has this many places to start. */
const NOISE_STARTS = 65536;
const ROW_BYTES = 2 * COARSE_KEYS;
/** Addresses in the kernel's memory, above its own tables. */
const SUMS_AT = 16384;
const COSTS_AT = SUMS_AT + ROW_BYTES;
const NOISE_AT = COSTS_AT + 4 * COARSE_KEYS;
const TABLE_AT = NOISE_AT + 4 * (NOISE_STARTS + COARSE_KEYS);

/** The x and y of the key of each pixel of the tile. */
export function optimizeKeys(random: Random, report: Report): Uint8Array {
  const keys = new Int32Array(SIZE * SIZE).map(() => random.below(COARSE_KEYS));
  annealCoarseKeys(keys, random, (fraction) => report(0.9 * fraction));
  chooseFineBits(keys, random, (fraction) => report(0.9 + 0.1 * fraction));
  return new Uint8Array(2 * keys.length).map((_, at) => keyOf(keys[at >> 1], at % 2));
}

/** Each neighbour's offset and weight. They come in fours, which are turned by right angles. */
function listNeighbours(): { dx: number; dy: number; weight: number }[] {
  const all = [];
  for (let y = 0; y <= REACH; y++)
    for (let x = 1, squared; (squared = x * x + y * y) <= REACH * REACH; x++) {
      // A blur of σ makes pixels d apart count by exp(−d² / 4σ²). Like a vector mask, we mix σ = 1 with a little of 1.75.
      const weight = (exponential(-squared / 4) + 0.15 * exponential(-squared / 12.25)) / 1.15;
      all.push(...[x, -y, -x, y].map((dx, turn) => ({ dx, dy: [y, x, -y, -x][turn], weight })));
    }
  return all;
}

function keysAround(keys: Int32Array, pixel: number, neighbours: { dx: number; dy: number }[]): number[] {
  const [x, y, last] = [pixel % SIZE, Math.floor(pixel / SIZE), SIZE - 1];
  return neighbours.map(({ dx, dy }) => keys[((y + dy) & last) * (last + 1) + ((x + dx) & last)]);
}

function annealCoarseKeys(keys: Int32Array, random: Random, report: Report): void {
  const wasm = new WasmPool(wasmHex, (module) => new WebAssembly.Instance(module).exports as unknown as Exports).take();
  const rowOf = (key: number): number => TABLE_AT + ROW_BYTES * key;
  reserve(wasm, rowOf(COARSE_KEYS));
  const { buffer } = wasm.memory;
  const table = new Int16Array(buffer, TABLE_AT, COARSE_KEYS * COARSE_KEYS);
  writeOverlaps(table);
  // Taking the least of the costs less T times Gumbel noise draws a key with a chance that goes by exp(−cost / T).
  const noise = new Float32Array(buffer, NOISE_AT, NOISE_STARTS + COARSE_KEYS);
  noise.set(noise.map(() => wasm.gumbel((random.uint32() + 0.5) / 4294967296)));
  // A key's cost is the sum over the neighbours, plus a part that all pixels share: its own error, and the global overlap.
  const sums = new Int16Array(buffer, SUMS_AT, COARSE_KEYS);
  const costs = new Float32Array(buffer, COSTS_AT, COARSE_KEYS);
  costs.set(costs.map((_, key) => table[key * COARSE_KEYS + key] / 2));
  const share = GLOBAL_WEIGHT / keys.length;
  for (const key of keys) wasm.addRow(COSTS_AT, share, rowOf(key));

  const neighbours = listNeighbours();
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const temperature = UNIT * FIRST_TEMPERATURE * (1 - sweep / (SWEEPS - 1));
    for (let pixel = 0; pixel < keys.length; pixel++) {
      sums.fill(0);
      const rows = keysAround(keys, pixel, neighbours).map(rowOf);
      for (let at = 0; at < rows.length; at += 4)
        wasm.addFourRows(SUMS_AT, 32768 * neighbours[at].weight, rows[at], rows[at + 1], rows[at + 2], rows[at + 3]);
      wasm.addRow(COSTS_AT, -share, rowOf(keys[pixel]));
      keys[pixel] = wasm.cheapest(SUMS_AT, COSTS_AT, NOISE_AT + 4 * random.below(NOISE_STARTS), temperature);
      wasm.addRow(COSTS_AT, share, rowOf(keys[pixel]));
    }
    report((sweep + 1) / SWEEPS);
  }
}

function chooseFineBits(keys: Int32Array, random: Random, report: Report): void {
  const neighbours = listNeighbours();
  const errorsByLevel = FINE_LEVELS.map(smoothErrors);
  const around = new Float64Array(INTEGRANDS);
  const costs = new Float64Array(1 << (2 * FINE_BITS));
  keys.set(keys.map((key) => key + COARSE_KEYS * random.below(costs.length)));
  for (let step = 0; step < FINE_SWEEPS * keys.length; step++) {
    const pixel = step % keys.length;
    const coarse = keys[pixel] % COARSE_KEYS;
    const near = keysAround(keys, pixel, neighbours);
    costs.fill(0);
    for (const [index, level] of FINE_LEVELS.entries()) {
      const errors = errorsByLevel[index];
      around.fill(0);
      for (let other = 0; other < near.length; other++) {
        const { weight } = neighbours[other];
        for (let i = 0, at = (near[other] >> level) * around.length; i < around.length; i++)
          around[i] += weight * errors[at++];
      }
      for (let fine = 0; fine < costs.length; fine++)
        for (let i = 0, at = ((coarse + fine * COARSE_KEYS) >> level) * around.length; i < around.length; i++, at++)
          costs[fine] += errors[at] * (around[i] + errors[at] / 2);
    }
    keys[pixel] = coarse + COARSE_KEYS * costs.indexOf(Math.min(...costs));
    if (pixel % 1024 === 0) report(step / (FINE_SWEEPS * keys.length));
  }
}
