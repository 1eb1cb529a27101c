// Copies the dithered picture into the search's workspace, with what the first errors are made from.

import { NEGLIGIBLE_SHARE } from "../mixing/near.js";
import type { PaletteMixes } from "../mixing/palette-mixes.js";
import { labSlopeAt, writeXyz } from "./eye-model.js";
import type { ShadowDots } from "./shadow-dots.js";
import { LOCKED, MIX_SIZE, NEUTRAL, NODE_SPACING, type Workspace } from "./workspace.js";

export interface Picture {
  width: number;
  height: number;
  indices: Uint8Array;
  shadowDots?: ShadowDots;
}

/** Light that is added before CIELAB's slope is taken: the dots of a dithered shadow make the eye less keen there. */
const GLARE = 0.03;
/** A smaller share of a mix is only rounding. */
const LEAST_SHARE = 1e-5;

/** Each step loads one band of rows, from the top down. */
export function* loadBands(
  workspace: Workspace,
  picture: Picture,
  mixes: PaletteMixes,
  linear: boolean,
): Generator<void> {
  const { width, height } = picture;
  const { slopes } = workspace;
  const rows = [0, 1, 2].map(() => new Float32Array(4 * width));
  const readRow = (y: number): Float32Array => loadRow(workspace, picture, mixes, y, rows[y % 3]);
  const smoothedDown = new Float32Array(4 * width);
  let here = readRow(0);
  for (let y = 0, above = here; y < height; y++) {
    const below = y + 1 < height ? readRow(y + 1) : here;
    const rowSlopes = slopes.subarray(4 * workspace.rowAt(y), 4 * (workspace.rowAt(y) + width));
    if (linear) writeSlopes(smoothDown(above, here, below, smoothedDown), rowSlopes);
    else rowSlopes.fill(1);
    workspace.wantedIn(y).set(here);
    [above, here] = [here, below];
    if ((y + 1) % NODE_SPACING === 0) yield;
  }
}

function smoothDown(above: Float32Array, here: Float32Array, below: Float32Array, sums: Float32Array): Float32Array {
  for (let at = 0; at < sums.length; at++) sums[at] = above[at] + 2 * here[at] + below[at];
  return sums;
}

/** CIELAB's slopes are taken at the wanted colours, smoothed with weights of 1, 2, 1 down and then across. */
function writeSlopes(smoothedDown: Float32Array, slopes: Float32Array): void {
  for (let at = 0; at < slopes.length; at += 4) {
    const left = at > 0 ? at - 4 : at;
    const right = at + 4 < slopes.length ? at + 4 : at;
    for (let axis = 0; axis < 3; axis++) {
      const smoothed = (smoothedDown[left + axis] + 2 * smoothedDown[at + axis] + smoothedDown[right + axis]) / 16;
      slopes[at + axis] = labSlopeAt(smoothed + GLARE);
    }
    // The fourth lane is the pixel's weight in the tone grid. It rises where Y's slope is low, to hold light areas too.
    slopes[at + 3] = 1 / Math.sqrt(slopes[at + 1]);
  }
}

/**
 * Copies a row's indices, mixes and flags into the workspace, and returns its wanted colours in `row`. The wanted
 * colour is the mean of the pixel's mix: the original's colour, or the nearest that the palette can give.
 */
function loadRow(
  workspace: Workspace,
  { width, indices, shadowDots }: Picture,
  mixes: PaletteMixes,
  y: number,
  row: Float32Array,
): Float32Array {
  const { flags, members } = workspace;
  const { lights, isGrey, isNear } = mixes;
  const first = workspace.rowAt(y);
  workspace.indices.set(indices.subarray(y * width, (y + 1) * width), first);
  mixes.forEachInRow(y, (x, count, colours, shares) => {
    const pixel = first + x;
    let red = 0;
    let green = 0;
    let blue = 0;
    const index = indices[y * width + x];
    let ownShare = 0;
    let used = 0;
    let isNeutral = isNear;
    for (let member = 0; member < count; member++) {
      const light = lights[colours[member]];
      red += shares[member] * light[0];
      green += shares[member] * light[1];
      blue += shares[member] * light[2];
      if (colours[member] === index) ownShare = shares[member];
      if (shares[member] < LEAST_SHARE || used === MIX_SIZE) continue;
      members[MIX_SIZE * pixel + used++] = colours[member];
      isNeutral &&= isGrey[colours[member]] || shares[member] < NEGLIGIBLE_SHARE;
    }
    for (let unused = used; unused < MIX_SIZE; unused++) members[MIX_SIZE * pixel + unused] = index;
    // A pixel that is exactly a palette colour is locked, so that flat areas and text stay clean.
    if (used < 2 || (index > 0 && shadowDots?.(x, y, ownShare, red, green, blue))) flags[pixel] = LOCKED;
    else flags[pixel] = isNeutral ? NEUTRAL : 0;
    writeXyz(red, green, blue, row, 4 * x);
  });
  return row;
}
