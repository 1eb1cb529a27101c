// Direct binary search. The cost is the blurred error of eye.ts, with CIELAB taken as linear around the original's colour
// at each pixel. The error is kept convolved with the blur's autocorrelation, so a move is rated from a few values.
//
// A blur of a few pixels cannot see the lone dots of a very dark grey, and would remove them all. So the cost also counts
// the error's sums on a coarse grid of nodes, which holds every area to its mean.

import { InputError, type Report } from "@bluenoise/core";
import { reserve, WasmPool, type WasmExports } from "@bluenoise/core/kit";
import engineHex from "../../build/engine.wasm";
import type { PaletteMixes } from "../palette/palette-mixes.js";
import { REACH, slopeAt, tapAt, writeXyz } from "./eye.js";

/** The functions in assembly/, which documents them. */
interface Exports extends WasmExports {
  coloursAddress(): number;
  choicesAddress(): number;
  greysAddress(): number;
  setSizes(
    width: number,
    reach: number,
    choices: number,
    keepsToMix: boolean,
    nodeShift: number,
    ...nodeWeights: number[]
  ): void;
  setAddresses(...addresses: number[]): void;
  startRow(y: number, wanted: number): void;
  improveRow(y: number, own: number, side: number, corner: number): number;
}

interface Picture {
  width: number;
  height: number;
  indices: Uint8Array;
}

const MAX_PIXELS = 2 ** 25;
const PASSES = 8;
/** The search ends after a pass that moves a smaller share of the pixels. */
const SETTLED = 0.001;
const NODE_SHIFT = 5;
/** Of lightness and of hue. More keeps means better, and leaves more lone dots. */
const NODE_WEIGHTS = [0.2, 0.02];
/** In a dithered shadow the eye also gets the light of the dots, so it is less keen than at the plain colour. */
const GLARE = 0.03;
const MOST_CHOICES = 16;
const [LOCKED, NEUTRAL] = [1, 2];
const STATIC_BYTES = 1 << 14;

const pool = new WasmPool(engineHex, (module) => new WebAssembly.Instance(module).exports as unknown as Exports);

export function checkSearchSize(width: number, height: number): void {
  if ((width + 2 * REACH) * (height + 2 * REACH) > MAX_PIXELS) {
    throw new InputError(
      `The picture is ${width}x${height}, and the limit for \`method\` search is 33 megapixels; give it a \`size\`.`,
      "method",
    );
  }
}

/** Improves the indices, which are places in `mixes.colours`. */
export function search(picture: Picture, mixes: PaletteMixes, linear: boolean, report: Report): void {
  const { width, height, indices } = picture;
  const wasm = pool.take();
  const memory = layOut(wasm, picture);
  const choices = mixes.isNear ? 4 : Math.min(MOST_CHOICES, mixes.colours.length - 1);
  wasm.setSizes(width, REACH, choices, mixes.isNear, NODE_SHIFT, ...NODE_WEIGHTS);
  writePalette(wasm, mixes);
  start(wasm, memory, picture, mixes, linear, (fraction) => report(0.2 * fraction));
  const [own, side, corner] = [0, 1, 2].map(tapAt);
  for (let pass = 0, moves = Infinity; pass < PASSES && moves > SETTLED * width * height; pass++) {
    moves = 0;
    for (let y = 0; y < height; y++) {
      moves += wasm.improveRow(y, own, side, corner);
      if (y % 16 === 0) report(0.2 + (0.8 * (pass + y / height)) / PASSES);
    }
  }
  for (let y = 0; y < height; y++)
    indices.set(memory.indices.subarray(memory.rowAt(y), memory.rowAt(y) + width), y * width);
  pool.giveBack(wasm);
}

interface Memory {
  slopes: Float32Array;
  indices: Uint8Array;
  flags: Uint8Array;
  members: Uint8Array;
  wanted: Float32Array;
  /** The first pixel of a row, inside the border. */
  rowAt(y: number): number;
}

function layOut(wasm: Exports, { width, height }: Picture): Memory {
  const stride = width + 2 * REACH;
  const pixels = stride * (height + 2 * REACH);
  const rows = Array.from({ length: 2 * REACH + 1 }, (_, row) => (row - REACH) * (row - REACH));
  const halves = rows.map((squared) => Math.min(REACH, Math.floor(Math.sqrt((REACH + 1) * (REACH + 1) - squared - 1))));
  const taps = halves.flatMap((half, row) =>
    Array.from({ length: 2 * half + 1 }, (_, at) => tapAt(rows[row] + (at - half) * (at - half))),
  );
  const nodeCount = ((width >> NODE_SHIFT) + 2) * ((height >> NODE_SHIFT) + 2);
  let end = STATIC_BYTES;
  const addresses = [
    16 * taps.length,
    rows.length,
    16 * pixels,
    16 * pixels,
    pixels,
    pixels,
    4 * pixels,
    16 * nodeCount,
    16 * width,
  ].map((bytes) => {
    end += 16 * Math.ceil(bytes / 16);
    return end - 16 * Math.ceil(bytes / 16);
  });
  const [kernel, halfWidths, , slopes, indices, flags, members, , wanted] = addresses;
  const used = Math.min(end, wasm.memory.buffer.byteLength);
  reserve(wasm, end);
  const { buffer } = wasm.memory;
  const bytes = new Uint8Array(buffer).fill(0, STATIC_BYTES, used);
  bytes.set(halves, halfWidths);
  new Float32Array(buffer, kernel).set(taps.flatMap((tap) => [tap, tap, tap, 0]));
  wasm.setAddresses(...addresses.slice(0, 8));
  return {
    slopes: new Float32Array(buffer, slopes, 4 * pixels),
    indices: bytes.subarray(indices, indices + pixels),
    flags: bytes.subarray(flags, flags + pixels).fill(LOCKED),
    members: bytes.subarray(members, members + 4 * pixels),
    wanted: new Float32Array(buffer, wanted, 4 * width),
    rowAt: (y) => (y + REACH) * stride + REACH,
  };
}

function writePalette(wasm: Exports, { lights, isGrey }: PaletteMixes): void {
  const bytes = new Uint8Array(wasm.memory.buffer);
  const colours = new Float32Array(bytes.buffer, wasm.coloursAddress());
  bytes.set(isGrey.map(Number), wasm.greysAddress());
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

/** What is wanted at a pixel is the mean of its mix: the original's colour, or the nearest that the palette can give. */
function start(
  wasm: Exports,
  memory: Memory,
  { width, height, indices }: Picture,
  mixes: PaletteMixes,
  linear: boolean,
  report: Report,
): void {
  const { slopes, flags, members } = memory;
  const { lights, isGrey, isNear } = mixes;
  const readRow = (y: number, row: Float32Array): Float32Array => {
    const first = memory.rowAt(y);
    memory.indices.set(indices.subarray(y * width, (y + 1) * width), first);
    mixes.forEachInRow(y, (x, count, colours, shares) => {
      let [red, green, blue, used, isNeutral] = [0, 0, 0, 0, isNear];
      members.fill(indices[y * width + x], 4 * (first + x), 4 * (first + x + 1));
      for (let member = 0; member < count; member++) {
        const light = lights[colours[member]];
        red += shares[member] * light[0];
        green += shares[member] * light[1];
        blue += shares[member] * light[2];
        if (shares[member] < 1e-5 || used === 4) continue;
        members[4 * (first + x) + used++] = colours[member];
        isNeutral &&= isGrey[colours[member]] || shares[member] < 1e-3;
      }
      // Flat areas and text in the palette's own colours stay clean.
      flags[first + x] = used < 2 ? LOCKED : isNeutral ? NEUTRAL : 0;
      writeXyz(red, green, blue, row, 4 * x);
    });
    return row;
  };
  const rows = [0, 1, 2].map(() => new Float32Array(4 * width));
  const column = new Float32Array(4 * width);
  let here = readRow(0, rows[0]);
  for (let y = 0, above = here; y < height; y++) {
    const below = y + 1 < height ? readRow(y + 1, rows[(y + 1) % 3]) : here;
    for (let at = 0; at < column.length; at++) column[at] = above[at] + 2 * here[at] + below[at];
    for (let at = 0, to = 4 * memory.rowAt(y); at < column.length; at++, to++) {
      const around = column[at < 4 ? at : at - 4] + 2 * column[at] + column[at + 4 < column.length ? at + 4 : at];
      // The fourth lane weighs the nodes. It gives back some of what a flat slope takes, so light areas are held too.
      slopes[to] = (at & 3) === 3 ? 1 / Math.sqrt(slopes[to - 2]) : linear ? slopeAt(around / 16 + GLARE) : 1;
    }
    memory.wanted.set(here);
    wasm.startRow(y, memory.wanted.byteOffset);
    [above, here] = [here, below];
    if (y % 16 === 0) report(y / height);
  }
}
