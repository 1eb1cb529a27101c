// What src/engine.ts calls. All memory is laid out by the caller.

import * as field from "./field";
import * as fill from "./fill";
import * as relax from "./relax";

export { setReach } from "./field";
export { buildGrid, setGridAxis, setPairWeights } from "./point-grid";
export { removeTightestClusters } from "./thin";
export { setSalt } from "./tie-break";
export { listTexels, setTorus } from "./torus";

/** Whether the field's energies have 32 bits rather than 16. */
let isWide = false;

export function heapBase(): usize {
  return __heap_base;
}

export function clearField(address: usize, wide: bool): void {
  isWide = wide;
  if (isWide) field.clearField<i32>(address);
  else field.clearField<u16>(address);
}

export function setStencil(starts: usize, weights: usize, count: u32, windows: usize): void {
  if (isWide) field.setStencil<i32>(starts, weights, count, windows);
  else field.setStencil<u16>(starts, weights, count, windows);
}

export function addPoints(list: usize, count: u32): void {
  if (isWide) relax.addPoints<i32>(list, count);
  else relax.addPoints<u16>(list, count);
}

export function relaxPoints(list: usize, count: u32): u32 {
  return isWide ? relax.relaxPoints<i32>(list, count) : relax.relaxPoints<u16>(list, count);
}

export function placeRanked(texels: u32): void {
  if (isWide) fill.placeRanked<i32>(texels);
  else fill.placeRanked<u16>(texels);
}

export function lowestEnergy(): i32 {
  return isWide ? fill.lowestEnergy<i32>() : fill.lowestEnergy<u16>();
}

export function fillVoids(lowest: i32, highest: i32, firstRank: u32, wanted: u32, keys: usize): u32 {
  return isWide
    ? fill.fillVoids<i32>(lowest, highest, firstRank, wanted, keys)
    : fill.fillVoids<u16>(lowest, highest, firstRank, wanted, keys);
}
