// Moves each texel's value away from its neighbours'. It works over space only: frames come from frames.ts.

import type { Report } from "@bluenoise/core";
import { exponential, reserve, WasmPool, type WasmExports } from "@bluenoise/core/kit";
import engineHex from "../build/engine.wasm";
import { meanPushOnSquare } from "./mean-push.js";

interface Exports extends WasmExports {
  push(values: number, forces: number, length: number, gap: number, neighbours: number, count: number): void;
}

const [STEPS, MOMENTUM, RATE] = [300, 0.8, 0.12];
const [REACH, REACH_SQUARED] = [5, 30];
/** The whole distribution pushes back this much more than the neighbours do, which keeps the histogram flat. */
const FLATTENING = 0.4;
const [NEIGHBOURS_AT, PLANES_AT] = [2048, 4096];

const pool = new WasmPool(engineHex, (module) => new WebAssembly.Instance(module).exports as unknown as Exports);

/** `values` has three numbers for each texel: a unit vector, or a place in the unit square and a 0. */
export function spread(
  values: Float32Array,
  [width, height]: readonly number[],
  isSphere: boolean,
  report: Report,
): void {
  const stride = width + 2 * REACH;
  // The last vector of a row may read and write a little beyond it.
  const plane = stride * (height + 2 * REACH) + 20;
  const wasm = pool.take();
  reserve(wasm, PLANES_AT + 4 * 9 * plane);
  const all = new Float32Array(wasm.memory.buffer, PLANES_AT, 9 * plane).fill(0);
  const [planes, forces, velocities] = [0, 3, 6].map((first) => all.subarray(first * plane, (first + 3) * plane));
  const { count, total } = writeNeighbours(wasm, stride);
  const placeOf = (texel: number): number => (Math.floor(texel / width) + REACH) * stride + (texel % width) + REACH;
  values.forEach((value, at) => (planes[(at % 3) * plane + placeOf(Math.floor(at / 3))] = value));

  const inside = (at: number, length: number): number => REACH + ((((at - REACH) % length) + length) % length);
  const border: number[] = [];
  for (let at = 0; at < plane - 20; at++) {
    const source = inside(Math.floor(at / stride), height) * stride + inside(at % stride, width);
    if (source !== at) border.push(at, source);
  }
  const move = isSphere ? moveOnSphere : moverOnSquare(total + FLATTENING);
  for (let step = 0; step < STEPS; step++) {
    for (let axis = 0; axis < planes.length; axis += plane)
      for (let at = 0; at < border.length; at += 2) planes[axis + border[at]] = planes[axis + border[at + 1]];
    for (let row = REACH * stride + REACH; row < (height + REACH) * stride; row += stride)
      wasm.push(planes.byteOffset + 4 * row, forces.byteOffset + 4 * row, width, 4 * plane, NEIGHBOURS_AT, count);
    for (let row = REACH * stride + REACH; row < (height + REACH) * stride; row += stride)
      move(planes, forces, velocities, row, row + width, RATE * (1 - step / STEPS));
    report((step + 1) / STEPS);
  }
  for (let at = 0; at < values.length; at++) values[at] = planes[(at % 3) * plane + placeOf(Math.floor(at / 3))];
  pool.giveBack(wasm);
}

function writeNeighbours({ memory }: Exports, stride: number): { count: number; total: number } {
  const [offsets, weights] = [
    new Int32Array(memory.buffer, NEIGHBOURS_AT),
    new Float32Array(memory.buffer, NEIGHBOURS_AT),
  ];
  let [count, total] = [0, 0];
  for (let dy = -REACH; dy <= REACH; dy++) {
    for (let dx = -REACH; dx <= REACH; dx++) {
      const squared = dx * dx + dy * dy;
      if (squared === 0 || squared > REACH_SQUARED) continue;
      offsets[2 * count] = 4 * (dy * stride + dx);
      total += weights[2 * count++ + 1] = (exponential(-squared / 4) + 0.15 * exponential(-squared / 12.25)) / 1.15;
    }
  }
  return { count, total };
}

type Move = (
  planes: Float32Array,
  forces: Float32Array,
  velocities: Float32Array,
  start: number,
  end: number,
  rate: number,
) => void;

const moveOnSphere: Move = (planes, forces, velocities, start, end, rate) => {
  const gap = planes.length / 3;
  for (let i = start, j = i + gap, k = j + gap; i < end; i++, j++, k++) {
    const vx = MOMENTUM * velocities[i] + 2 * rate * forces[i];
    const vy = MOMENTUM * velocities[j] + 2 * rate * forces[j];
    const vz = MOMENTUM * velocities[k] + 2 * rate * forces[k];
    const outward = vx * planes[i] + vy * planes[j] + vz * planes[k];
    const x = planes[i] + (velocities[i] = vx - outward * planes[i]);
    const y = planes[j] + (velocities[j] = vy - outward * planes[j]);
    const z = planes[k] + (velocities[k] = vz - outward * planes[k]);
    const shrink = 1 / Math.sqrt(x * x + y * y + z * z);
    planes[i] = x * shrink;
    planes[j] = y * shrink;
    planes[k] = z * shrink;
  }
};

function moverOnSquare(pushBack: number): Move {
  const meanPush = meanPushOnSquare();
  return (planes, forces, velocities, start, end, rate) => {
    const gap = planes.length / 3;
    const advance = (at: number, mean: number): void => {
      const velocity = MOMENTUM * velocities[at] + rate * (forces[at] - pushBack * mean);
      const moved = planes[at] + velocity;
      const reflected = Math.max(0, 1 - Math.abs(1 - Math.abs(moved)));
      planes[at] = reflected;
      velocities[at] = moved < 0 || moved > 1 ? -velocity : velocity;
    };
    for (let at = start; at < end; at++) {
      const down = meanPush(planes[at + gap], planes[at]);
      advance(at, meanPush(planes[at], planes[at + gap]));
      advance(at + gap, down);
    }
  };
}
