import { InputError } from "@bluenoise/core";
import type { Scene } from "../descent/backend.js";
import { sampleRadii } from "../field.js";
import { copyTable, type Pairs } from "../pairs.js";

/** Indices are single-precision numbers on the device, and three times this is still exact. */
export const MAX_PAIRS = 2 ** 22;

/** The pairs sorted for two gathers: by the bin of their offset for the histogram, and by point for the gradient. */
export interface PairLists {
  pairs: Float32Array;
  binStarts: Float32Array;
  endStarts: Float32Array;
  ends: Float32Array;
}

export function pairLists(points: Float64Array, { starts, partners }: Pairs, scene: Scene): PairLists {
  if (partners.length > MAX_PAIRS) {
    throw new InputError(
      `\`backend\` gpu takes ${MAX_PAIRS} pairs, and there are ${partners.length}; use cpu, or lower \`count\`.`,
      "backend",
    );
  }
  const { resolution, binWidth } = scene.model;
  const count = points.length / 2;
  const copies = copyTable(scene);
  const radii = new Float64Array(3 * count);
  sampleRadii(scene.field, scene.size, points, radii);
  const firsts = new Int32Array(partners.length);
  for (let index = 0; index < count; index++) firsts.fill(index, starts[index], starts[index + 1]);
  const binAlong = (pair: number, axis: number): number => {
    const [first, second, entry] = [firsts[pair], partners[pair] >> 4, 4 * (partners[pair] & 15) + 2 * axis];
    const apart = points[2 * first + axis] - copies[entry] * points[2 * second + axis] - copies[entry + 1];
    const bin = Math.round((2 * apart) / (binWidth * (radii[3 * first] + radii[3 * second])) + (resolution - 1) / 2);
    return Math.max(0, Math.min(resolution - 1, bin));
  };
  const byBin = sortedBy(
    firsts.map((_, pair) => binAlong(pair, 1) * resolution + binAlong(pair, 0)),
    resolution * resolution,
  );
  const pairs = new Float32Array(3 * partners.length + 3);
  byBin.order.forEach((pair, place) => {
    pairs[3 * place] = firsts[pair];
    pairs[3 * place + 1] = partners[pair] >> 4;
    pairs[3 * place + 2] = partners[pair] & 15;
  });
  const byPoint = sortedBy(
    new Int32Array(2 * partners.length).map((_, end) => pairs[3 * (end >> 1) + (end & 1)]),
    count,
  );
  // One more value each, as gpu.js takes no empty array.
  const ends = new Float32Array(byPoint.order.length + 1);
  ends.set(byPoint.order);
  return { pairs, binStarts: byBin.starts, endStarts: byPoint.starts, ends };
}

function sortedBy(keys: Int32Array, keyCount: number): { order: Int32Array; starts: Float32Array } {
  const next = new Int32Array(keyCount + 1);
  for (const key of keys) next[key + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const starts = Float32Array.from(next);
  const order = new Int32Array(keys.length);
  keys.forEach((key, index) => (order[next[key]++] = index));
  return { order, starts };
}
