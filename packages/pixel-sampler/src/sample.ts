// A pixel's samples, from the tile of keys that optimize.ts makes.
//
// 1. Take the dimensions in pairs. Each pair reads the tile at another place, and the seed shifts them all.
// 2. Reorder the pair's samples, so that it does not move in step with the others. The first 2^k stay the first 2^k.
// 3. Take the Sobol point, flip the bits that the key has set, and scramble the result.

import { InputError } from "@bluenoise/core";
import { hash } from "@bluenoise/internal/hash";
import { sobol } from "@bluenoise/internal/sobol";
import { AXIS_SEEDS, KEY_BITS, owen } from "./sobol.js";

/** The side of the tile of keys, in pixels. */
export const SIZE = 64;
/** Each pair reads the tile this much further along x and y. */
export const PAIR_STEP = [53, 37];
/** Up to this many pairs, no two read the tile close together. Later pairs get random keys. */
export const KEYED_PAIRS = 32;
/**
 * The first four pairs reorder each run of 64 samples by a matrix, which stratifies them against each other, as a random
 * order would not. The bits of an index pick columns, whose exclusive or is the new index. These are six for each pair.
 */
export const COLUMNS = [1, 2, 4, 8, 16, 32, 1, 2, 5, 11, 16, 33, 1, 2, 5, 12, 22, 34, 1, 2, 4, 14, 23, 35];

/** Gives a number in [0, 1): one dimension of the sample with this index, for the pixel at x and y. All count from 0. */
export type Sample = (x: number, y: number, index: number, dimension: number) => number;

/** `keys` has x and y for each pixel of the tile. */
export function sampleOf(keys: Uint8Array, seed: number): Sample {
  const shift = hash(seed);
  return (x, y, index, dimension) => {
    if ((x | 0) !== x || (y | 0) !== y || index >>> 0 !== index || dimension >>> 0 !== dimension)
      throw new InputError(
        `A sample takes four whole numbers, the last two from 0, not ${[x, y, index, dimension].join(", ")}.`,
      );
    const pair = dimension >>> 1;
    const axis = dimension & 1;
    const column = (x + pair * PAIR_STEP[0] + shift) & (SIZE - 1);
    const row = (y + pair * PAIR_STEP[1] + (shift >>> 16)) & (SIZE - 1);
    const noise = hash(x + hash(y + hash(pair + shift)));
    // The bits below the stored ones are random, which keeps long runs free of bias.
    const filling = hash(noise + axis);
    const stored = keys[2 * (row * SIZE + column) + axis];
    const key = pair < KEYED_PAIRS ? (stored << (32 - KEY_BITS)) | (filling >>> KEY_BITS) : filling;
    // A 32-bit float holds 24 bits, so a shader gets the same value.
    return (owen(sobol(reordered(index, pair, noise), axis) ^ key, AXIS_SEEDS[axis]) >>> 8) / 16777216;
  };
}

/** Owen's scramble of an index shuffles every aligned run of 2^k as a whole. Undoing its move of 0 leaves the first run first. */
function reordered(index: number, pair: number, seed: number): number {
  const inRun = pair < 4 ? index & 63 : 0;
  let result = index === inRun ? 0 : owen(index ^ inRun, seed) ^ owen(0, seed);
  for (let bit = 0; inRun >> bit; bit++) if ((inRun >> bit) & 1) result ^= COLUMNS[6 * pair + bit];
  return result;
}
