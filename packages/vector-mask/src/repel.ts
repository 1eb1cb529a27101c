// Moves the values of nearby texels apart, by gradient descent with momentum. It raises the sum, over all pairs of texels,
// of the distance between their values times a weight that falls with the distance between the texels.
//
// That sum is what matters to a renderer. The chance that a random edge separates two values grows with their distance,
// and the errors of two texels on opposite sides of an edge cancel when the picture is blurred.

import type { Helper, Report } from "@bluenoise/core";
import { exponential, reserve, type WasmExports } from "@bluenoise/core/kit";
import { SharedModule, type OpenModule } from "@bluenoise/internal/shared-module";
import wasmHex from "../build/engine.wasm";
import { reflected } from "./equalize.js";
import { meanForceOnSquare } from "./mean-force.js";

/** assembly/index.ts documents the function. */
type Exports = WasmExports & { writeForces: unknown };

// The numbers of the descent were found by trial, and seeds' results depend on them.

/** The time grows with the steps. */
const STEPS = 300;
/** The share of its velocity that a value keeps from step to step. */
const MOMENTUM = 0.8;
/** The size of the first step, which falls evenly to 0. The sphere is twice as wide as the square, and takes twice this. */
const RATE = 0.12;
/**
 * A Gaussian blur of σ makes two texels d apart count by exp(−d² / 4σ²). The weights mix a narrow blur with a share of a
 * wide one. From a share of 0 to 0.5, the error of a 32² sphere mask rises from 0.500 to 0.517 after a blur of 1, and
 * falls from 0.388 to 0.369 after a blur of 2.
 */
const NARROW_SIGMA = 1;
const WIDE_SIGMA = 1.75;
const WIDE_SHARE = 0.15;
/** Neighbours lie up to this far along an axis, and up to this squared distance. Beyond it, weights are under 0.012. */
const REACH = 5;
const REACH_SQUARED = 30;
/**
 * Repulsion alone would drive all values to the square's edges, so the force of uniform values is taken off, with the
 * weight of all neighbours. This much more is taken off to keep the histogram flat. A sphere has no edges and needs none.
 */
const FLATTENING = 0.4;

/** The addresses in the module's memory of the list of neighbours, and of the planes. */
const NEIGHBOURS_AT = 2048;
const PLANES_AT = 4096;
/** The kernel takes four texels at a time, so it may read and write a few floats beyond the end of a plane. */
const PLANE_PADDING = 20;

/** With fewer texels than this for each, the work is over before another thread has started. */
const TEXELS_WORTH_A_THREAD = 4096;
/** The moves are not shared, so more threads gain little. */
const MOST_THREADS = 8;

const engine = /* @__PURE__ */ new SharedModule<Exports>(wasmHex);

/** `values` has three numbers for each texel: a unit vector, or a place in the unit square and a 0. */
export function repel(
  values: Float32Array,
  shape: readonly number[],
  isSphere: boolean,
  report: Report,
  helpers?: readonly Helper[],
): void {
  const instance = engine.open(helpers, Math.min(MOST_THREADS, Math.ceil(values.length / 3 / TEXELS_WORTH_A_THREAD)));
  try {
    descend(instance, values, shape, isSphere, report);
  } finally {
    instance.close();
  }
}

function descend(
  { wasm, threads, share }: OpenModule<Exports>,
  values: Float32Array,
  [width, height]: readonly number[],
  isSphere: boolean,
  report: Report,
): void {
  // The values, the forces and the velocities each have a plane for x, y and z, with a border of `REACH` texels.
  const stride = width + 2 * REACH;
  const planeLength = stride * (height + 2 * REACH) + PLANE_PADDING;
  reserve(wasm, PLANES_AT + 4 * 9 * planeLength);
  const all = new Float32Array(wasm.memory.buffer, PLANES_AT, 9 * planeLength).fill(0);
  const [planes, forces, velocities] = [0, 3, 6].map((first) =>
    all.subarray(first * planeLength, (first + 3) * planeLength),
  );
  const rowStarts = Array.from({ length: height }, (_, y) => (y + REACH) * stride + REACH);
  const indexInPlanes = (at: number): number => {
    const texel = Math.floor(at / 3);
    return (at % 3) * planeLength + rowStarts[Math.floor(texel / width)] + (texel % width);
  };
  const firstRow = [planes.byteOffset + 4 * rowStarts[0], forces.byteOffset + 4 * rowStarts[0], width];
  const border = borderOf(width, height);
  const { count, totalWeight } = writeNeighbours(wasm, stride);
  const move = isSphere ? moveOnSphere : moverOnSquare(totalWeight + FLATTENING);

  for (let at = 0; at < values.length; at++) planes[indexInPlanes(at)] = values[at];
  for (let step = 0; step < STEPS; step++) {
    fillBorder(planes, border);
    share("writeForces", threads, threads, height, 4 * stride, ...firstRow, 4 * planeLength, NEIGHBOURS_AT, count);
    for (const row of rowStarts) move(planes, forces, velocities, row, row + width, RATE * (1 - step / STEPS));
    report((step + 1) / STEPS);
  }
  for (let at = 0; at < values.length; at++) values[at] = planes[indexInPlanes(at)];
}

/** Lists pairs of indices in a plane: a texel of the border, and the texel of the mask that it repeats. */
function borderOf(width: number, height: number): number[] {
  const stride = width + 2 * REACH;
  const wrapped = (at: number, length: number): number => REACH + ((((at - REACH) % length) + length) % length);
  const pairs: number[] = [];
  for (let at = 0; at < stride * (height + 2 * REACH); at++) {
    const source = wrapped(Math.floor(at / stride), height) * stride + wrapped(at % stride, width);
    if (source !== at) pairs.push(at, source);
  }
  return pairs;
}

function fillBorder(planes: Float32Array, border: number[]): void {
  for (let start = 0; start < planes.length; start += planes.length / 3)
    for (let at = 0; at < border.length; at += 2) planes[start + border[at]] = planes[start + border[at + 1]];
}

/** Writes each neighbour's offset in bytes and its weight, side by side. */
function writeNeighbours({ memory }: Exports, stride: number): { count: number; totalWeight: number } {
  const offsets = new Int32Array(memory.buffer, NEIGHBOURS_AT);
  const weights = new Float32Array(memory.buffer, NEIGHBOURS_AT);
  let [count, totalWeight] = [0, 0];
  for (let dy = -REACH; dy <= REACH; dy++) {
    for (let dx = -REACH; dx <= REACH; dx++) {
      const squared = dx * dx + dy * dy;
      if (squared === 0 || squared > REACH_SQUARED) continue;
      const overlap = (sigma: number): number => exponential(-squared / (4 * sigma * sigma));
      const weight = (overlap(NARROW_SIGMA) + WIDE_SHARE * overlap(WIDE_SIGMA)) / (1 + WIDE_SHARE);
      offsets[2 * count] = 4 * (dy * stride + dx);
      weights[2 * count + 1] = weight;
      totalWeight += weight;
      count++;
    }
  }
  return { count, totalWeight };
}

/** Takes one step for the texels from `start` up to `end`. */
type Move = (
  planes: Float32Array,
  forces: Float32Array,
  velocities: Float32Array,
  start: number,
  end: number,
  rate: number,
) => void;

/** Only the part of the velocity along the sphere is kept, and the moved value is made a unit vector again. */
const moveOnSphere: Move = (planes, forces, velocities, start, end, rate) => {
  const planeLength = planes.length / 3;
  for (let i = start, j = i + planeLength, k = j + planeLength; i < end; i++, j++, k++) {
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

/** A value that crosses an edge of the square bounces back. */
function moverOnSquare(meanWeight: number): Move {
  const meanForce = meanForceOnSquare();
  return (planes, forces, velocities, start, end, rate) => {
    const planeLength = planes.length / 3;
    const advance = (at: number, mean: number): void => {
      const velocity = MOMENTUM * velocities[at] + rate * (forces[at] - meanWeight * mean);
      const moved = planes[at] + velocity;
      planes[at] = Math.max(0, reflected(moved));
      velocities[at] = moved < 0 || moved > 1 ? -velocity : velocity;
    };
    for (let at = start; at < end; at++) {
      const down = meanForce(planes[at + planeLength], planes[at]);
      advance(at, meanForce(planes[at], planes[at + planeLength]));
      advance(at + planeLength, down);
    }
  };
}
