// The order in which the points are visited: a biased randomised insertion order, after Amenta, Choi and Rote,
// "Incremental Constructions con BRIO" (2003).
//
// 1. Shuffle the points, so that the order of a scanner's lines leaves no pattern.
// 2. Cut the list into rounds, each as long as all those before it.
// 3. Sort each round by the tile of space that its points lie in.
//
// Each round is a random sample of the whole cloud, so the result is as irregular as after a plain shuffle. But points
// that follow each other have the same neighbours, which are then still in the processor's cache.
//
// Where we differ: the tiles are those of a coarse grid, not the leaves of a k-d tree.

import type { Random } from "@bluenoise/core";
import { shuffledIndices } from "@bluenoise/internal/shuffle";
import type { Cloud } from "./cloud.js";

// Both are round figures, and the result of a seed depends on them.

/** The first round is not sorted, since so few points fit in the cache anyway. */
const FIRST_ROUND = 32768;
/** Along each axis. Beyond the cloud's usual extent the grid repeats, so an outlier does not stretch it. */
const TILES = 32;

export function visitingOrder(cloud: Cloud, random: Random): Uint32Array {
  const order = shuffledIndices(cloud.count, (limit) => Math.floor(random.float() * limit));
  const tiles = tilesOf(cloud);
  for (let start = FIRST_ROUND; start < order.length; start *= 2) sortByTile(order.subarray(start, 2 * start), tiles);
  return order;
}

function tilesOf(cloud: Cloud): Uint16Array {
  const tiles = new Uint16Array(cloud.count);
  const tilesPerUnit = TILES / (cloud.usualExtent || 1);
  const position = new Float64Array(3);
  for (let index = 0; index < tiles.length; index++) {
    cloud.positionOf(index, position);
    let tile = 0;
    for (let axis = 2; axis >= 0; axis--)
      tile = TILES * tile + (Math.floor(position[axis] * tilesPerUnit) & (TILES - 1));
    tiles[index] = tile;
  }
  return tiles;
}

/** A counting sort, which leaves the points of one tile in their random order. */
function sortByTile(round: Uint32Array, tiles: Uint16Array): void {
  const shuffled = round.slice();
  const ownTiles = new Uint16Array(round.length);
  const starts = new Uint32Array(TILES * TILES * TILES + 1);
  for (let at = 0; at < round.length; at++) ownTiles[at] = tiles[shuffled[at]];
  for (let at = 0; at < round.length; at++) starts[ownTiles[at] + 1]++;
  for (let tile = 1; tile < starts.length; tile++) starts[tile] += starts[tile - 1];
  for (let at = 0; at < round.length; at++) round[starts[ownTiles[at]]++] = shuffled[at];
}
