// Direct binary search, after Analoui and Allebach, "Model-based halftoning using direct binary search" (1992).
//
// 1. Start from a dithered picture. Its cost is its squared difference from the original, after the eye's blur.
// 2. At each pixel, try changing its colour, and swapping it with each of its eight neighbours. Make the move that
//    lowers the cost most, if any does.
// 3. Repeat until a pass over the picture changes next to nothing.
//
// The error is kept filtered by the blur's autocorrelation, so rating a move takes a few values (assembly/moves.ts).
//
// Where we differ:
// - A pixel takes any colour of a palette, and the error is in CIELAB, made linear round the original at each pixel.
// - A blur of a few pixels cannot see the lone dots of a very dark grey, and the search would remove them all. So the
//   cost also counts the error's sums at the nodes of a coarse tone grid, which holds every area to its mean.
// - In one bit that still loses dots in the darkest greys, so there the mask's dots are locked (shadow-dots.ts).
//
// The tuned numbers in this folder were found by trial, and the pixels of a search depend on them. Errors quoted
// here are `analyzeDither`'s at a blur of 2 pixels, for scikit-image's cat in PICO-8. With these numbers it is 0.62.

import { InputError, type Report } from "@bluenoise/core";
import { orAlone } from "@bluenoise/internal/shared-module";
import type { Job } from "../job.js";
import type { PaletteMixes } from "../mixing/palette-mixes.js";
import { REACH, writeXyz } from "./eye-model.js";
import { loadBands, type Picture } from "./first-errors.js";
import { MIX_SIZE, NODE_SPACING, openWorkspace, type Exports, type Workspace } from "./workspace.js";

/** At 38 bytes a pixel, this is 1.3 GB. */
const MAX_PIXELS = 2 ** 25;
/** Two passes leave an error of 0.72, four 0.65, and sixteen 0.61. */
const MAX_PASSES = 8;
/** The search ends early after a pass that moves no more than this share of the pixels. */
const SETTLED = 0.001;
/** A pixel may change to this many of the colours nearest its own. assembly/state.ts has room for no more. */
const MOST_CHOICES = 16;
/** A band's moves reach the tone nodes of one band above and two below. So bands this far apart share no memory. */
const BANDS_APART = 4;

export function checkSearchSize(width: number, height: number): void {
  if ((width + 2 * REACH) * (height + 2 * REACH) > MAX_PIXELS) {
    throw new InputError(
      `The picture is ${width}x${height}, and the limit for \`method\` search is 33 megapixels; give it a \`size\`.`,
      "method",
    );
  }
}

/** Improves the picture in place. Its indices point into `mixes.colours`. */
export function search(picture: Picture, mixes: PaletteMixes, job: Pick<Job, "linear" | "report" | "helpers">): void {
  const { width, height, indices } = picture;
  // The picture stays as it was until the end, so the search can start again.
  orAlone(job.helpers, (helpers) => {
    const workspace = openWorkspace(width, height, helpers);
    try {
      const choices = mixes.isNear ? MIX_SIZE : Math.min(MOST_CHOICES, mixes.colours.length - 1);
      workspace.wasm.setChoices(choices, mixes.isNear, workspace.members.byteOffset);
      writePalette(workspace.wasm, mixes);
      runPasses(workspace, picture, loadBands(workspace, picture, mixes, job.linear), job.report);
      for (let y = 0; y < height; y++)
        indices.set(workspace.indices.subarray(workspace.rowAt(y), workspace.rowAt(y) + width), y * width);
    } finally {
      workspace.close();
    }
  });
}

/**
 * The passes follow each other down the picture as a wavefront. Ahead of them the first errors are entered, and ahead of
 * that the picture is loaded. Each keeps so far behind the one before that their order makes no difference, so threads
 * can do them at the same time.
 */
function runPasses(workspace: Workspace, { width, height }: Picture, loading: Iterator<void>, report: Report): void {
  const bands = Math.ceil(height / NODE_SPACING);
  const passes = [{ band: 0, moves: Infinity, enters: true }];
  loading.next();
  for (;;) {
    // The next pass may start as soon as this one has made too many moves to be the last.
    if (passes.length <= MAX_PASSES && passes[passes.length - 1].moves > SETTLED * width * height)
      passes.push({ band: 0, moves: 0, enters: false });
    const ready = passes.filter(({ band }, index) => {
      const ahead = passes[index - 1]?.band ?? bands;
      return band < bands && (ahead === bands || ahead >= band + BANDS_APART);
    });
    if (ready.length === 0) return;
    const moves = workspace.improveBands(ready, () => loading.next());
    for (const [index, pass] of ready.entries()) {
      pass.band++;
      pass.moves += moves[index];
    }
    report(passes.reduce((sum, { band }) => sum + band, 0) / ((1 + MAX_PASSES) * bands));
  }
}

/** Gives the module each colour's XYZ, whether it is a grey, and the colours nearest to it. */
function writePalette(wasm: Exports, { lights, isGrey }: PaletteMixes): void {
  const bytes = new Uint8Array(wasm.memory.buffer);
  const colours = new Float32Array(bytes.buffer, wasm.coloursAddress());
  bytes.set(isGrey.map(Number), wasm.greysAddress());
  // Square roots of light are about evenly spaced to the eye.
  const places = lights.map((light) => light.map(Math.sqrt));
  places.forEach((own, index) => {
    writeXyz(...lights[index], colours, 4 * index);
    const distances = places.map((other) =>
      other.reduce((sum, value, axis) => sum + (value - own[axis]) * (value - own[axis]), 0),
    );
    const nearest = [...places.keys()].filter((other) => other !== index).sort((a, b) => distances[a] - distances[b]);
    bytes.set(nearest.slice(0, MOST_CHOICES), wasm.choicesAddress() + MOST_CHOICES * index);
  });
}
