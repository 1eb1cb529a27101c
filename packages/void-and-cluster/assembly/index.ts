// What src/engine.ts calls. All memory is laid out by the caller. Of a function with a `part`, threads share the calls.

import { Band, bandAt, bandCount, gatherKeys, get, rankWaiting } from "./bands";
import * as field from "./field";
import * as fill from "./fill";
import * as relax from "./relax";
import { removeClusters } from "./thin";

export { openBands, rankWaiting } from "./bands";
export { setReach } from "./field";
export { buildGrid, setGridAxis, setPairWeights, sumEnergies } from "./point-grid";
export { highestEnergy, listSurvivors } from "./thin";
export { setSalt } from "./tie-break";
export { clearRanks, listTexels, setTorus } from "./torus";

// A helping thread gets these globals from the leading one. It works any others out for itself.
export { bandCount, bands, flip, nextRank, rankStep, waiting, waitingBits, waitingCount, wantedCount } from "./bands";
export { field, fieldEnd, interiorWindow, interiorWindowEnd, reachW, reachX, reachY, reachZ } from "./field";
export { rowLength, vectorCount, vectorStarts, vectorWeights } from "./field";
export { cellStarts, cutOff, energies, narrowWeight, slotsEnd, texels, wideWeight, ws, xs, ys, zs } from "./point-grid";
export { topEnergy } from "./thin";
export { salt } from "./tie-break";
export { ranks, sizeW, sizeX, sizeY, sizeZ } from "./torus";

/** Whether the field's energies have 32 bits rather than 16. */
export let isWide = false;

export function heapBase(): usize {
  return __heap_base;
}

/** Returns the address of the first energy. */
export function setField(address: usize, wide: bool): usize {
  isWide = wide;
  return isWide ? field.setField<i32>(address) : field.setField<u16>(address);
}

export function clearField(part: u32, parts: u32): void {
  if (isWide) field.clearField<i32>(part, parts);
  else field.clearField<u16>(part, parts);
}

export function setStencil(starts: usize, weights: usize, count: u32, windows: usize): void {
  if (isWide) field.setStencil<i32>(starts, weights, count, windows);
  else field.setStencil<u16>(starts, weights, count, windows);
}

export function addPoints(list: usize, count: u32): void {
  if (isWide) relax.addPoints<i32>(list, count);
  else relax.addPoints<u16>(list, count);
}

export function relaxPoints(list: usize, count: u32, rises: usize, risesEnd: usize): u32 {
  return isWide
    ? relax.relaxPoints<i32>(list, count, rises, risesEnd)
    : relax.relaxPoints<u16>(list, count, rises, risesEnd);
}

export function placeRanked(texels: u32): void {
  if (isWide) fill.placeRanked<i32>(texels);
  else fill.placeRanked<u16>(texels);
}

export function lowestEnergy(): i32 {
  return isWide ? fill.lowestEnergy<i32>() : fill.lowestEnergy<u16>();
}

function sweep(band: usize, start: usize, end: usize, isAlone: bool, thins: bool, lowest: u32, highest: u32): void {
  if (thins) removeClusters(band, <u32>start, <u32>end, isAlone, lowest, highest);
  else if (isWide) fill.fillVoids<i32>(band, start, end, isAlone, lowest, highest);
  else fill.fillVoids<u16>(band, start, end, isAlone, lowest, highest);
}

/** Takes the texels of a band that cost from `lowest` to `highest`; none costs less. One more part ranks the last sweep's. */
export function sweepBand(part: u32, thins: bool, lowest: u32, highest: u32): void {
  const band = bandAt(part);
  if (part == bandCount) rankWaiting();
  else sweep(band, get(band, Band.Start), get(band, Band.End), bandCount == 1, thins, lowest, highest);
}

/** Takes what the bands left. Returns how many of the sweep's texels will get a rank, which is at most `wanted`. */
export function finishSweep(thins: bool, lowest: u32, highest: u32, wanted: u32): u32 {
  for (let index: u32 = 0; index < bandCount; index++) {
    const band = bandAt(index);
    for (let at = get(band, Band.Left); at < get(band, Band.LeftEnd); at += 4)
      sweep(bandAt(bandCount), load<usize>(at), load<usize>(at) + 1, true, thins, lowest, highest);
  }
  return gatherKeys(highest - lowest, wanted);
}
