import { createRandom } from "@bluenoise/core";
import { direction } from "@bluenoise/core/kit";

export const DIRECTIONS = 4096;

const tables = new Map<number, Float64Array>();

/** Directions along the axes that are long enough to step along; assembly/surround.ts picks the others at random. */
export function directionsWithin(size: readonly number[]): Float64Array {
  const long = [...size.keys()].filter((axis) => size[axis] >= 0.5);
  if (long.length === size.length || long.length === 0) return directionTable(size.length);
  const table = new Float64Array(DIRECTIONS * size.length);
  directionTable(long.length).forEach(
    (value, i) => (table[Math.floor(i / long.length) * size.length + long[i % long.length]] = value),
  );
  return table;
}

/** Flat unit vectors: evenly round the circle in 2D, and random ones with their opposites elsewhere. */
export function directionTable(dimensions: number): Float64Array {
  const known = tables.get(dimensions);
  if (known) return known;
  const table = new Float64Array(DIRECTIONS * dimensions);
  const random = createRandom(0, dimensions);
  const half = table.length / 2;
  for (let at = 0; at < half; at += dimensions) {
    const vector = dimensions === 2 ? direction(at / table.length) : randomDirection(dimensions, () => random.float());
    vector.forEach((value, axis) => (table[half + at + axis] = -(table[at + axis] = value)));
  }
  tables.set(dimensions, table);
  return table;
}

/** Uniform on the sphere: the direction of a point whose coordinates are normal. */
function randomDirection(dimensions: number, float: () => number): number[] {
  // The sum of twelve uniform numbers is normal enough, and needs no logarithm.
  const normal = (): number => {
    let sum = -6;
    for (let i = 0; i < 12; i++) sum += float();
    return sum;
  };
  const vector = Array.from({ length: dimensions }, normal);
  const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  return length > 0 ? vector.map((value) => value / length) : vector.map((_, axis) => Number(axis === 0));
}
