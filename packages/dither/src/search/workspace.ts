// The search's WebAssembly module, and the layout of its memory.

import type { Helper } from "@bluenoise/core";
import { reserve, type WasmExports } from "@bluenoise/core/kit";
import { SharedModule } from "@bluenoise/internal/shared-module";
import moduleHex from "../../build/engine.wasm";
import { autocorrelationAt, REACH } from "./eye-model.js";

/** The functions in assembly/, which documents them. */
export interface Exports extends WasmExports {
  coloursAddress(): number;
  choicesAddress(): number;
  greysAddress(): number;
  setPicture(width: number, indices: number, flags: number, slopes: number, filteredErrors: number): void;
  setFilter(reach: number, taps: number, halfWidths: number): void;
  setToneGrid(nodes: number, lightnessWeight: number, hueWeight: number): void;
  setChoices(count: number, keepsToMix: boolean, mixes: number): void;
  improveBand(part: number, bands: number): void;
}

const engine = /* @__PURE__ */ new SharedModule<Exports>(moduleHex);
/** With fewer pixels than this for each, the search is over before another thread has started. */
const PIXELS_WORTH_A_THREAD = 100_000;
/** A pass is one thread's work, and the first takes about a seventh of a command's time. More threads would wait for it. */
const MOST_THREADS = 6;

/** How far apart the nodes of the tone grid are, as assembly/state.ts has it. It is also the height of a band of rows. */
export const NODE_SPACING = 32;
/** The most bands that are improved at once. */
const MOST_BANDS = 16;
/** The weights of the tone grid in the cost. More keeps the means of areas better, and leaves more lone dots. */
const TONE_WEIGHTS = { lightness: 0.2, hue: 0.02 };
/** The module's own tables lie below this address. */
const STATIC_BYTES = 1 << 14;
/** Four floats. */
const VECTOR_BYTES = 16;
/** The most colours of a pixel's mix that are kept. */
export const MIX_SIZE = 4;
/** A pixel's flags, as assembly/state.ts defines them. */
export const [LOCKED, NEUTRAL] = [1, 2];

/** Views of the module's memory. They cover the picture and a border of `REACH` pixels round it. */
export interface Workspace {
  wasm: Exports;
  slopes: Float32Array;
  indices: Uint8Array;
  flags: Uint8Array;
  members: Uint8Array;
  /** The wanted colours of a row. Two bands are kept: one is written while the other's errors are entered. */
  wantedIn(y: number): Float32Array;
  /** The first pixel of a row, inside the border. */
  rowAt(y: number): number;
  /** Makes one pass over each of these bands, while this thread first does `ownWork`. Gives the moves in each. */
  improveBands(bands: readonly { band: number; enters?: boolean }[], ownWork: () => void): number[];
  close(): void;
}

export function openWorkspace(width: number, height: number, helpers?: readonly Helper[]): Workspace {
  const usefulThreads = Math.min(MOST_THREADS, Math.ceil((width * height) / PIXELS_WORTH_A_THREAD));
  const { wasm, shareAfter, close } = engine.open(helpers, usefulThreads);
  const stride = width + 2 * REACH;
  const pixels = stride * (height + 2 * REACH);
  const filter = roundFilter();

  let end = STATIC_BYTES;
  const allocate = (bytes: number): number => {
    const address = end;
    end += VECTOR_BYTES * Math.ceil(bytes / VECTOR_BYTES);
    return address;
  };
  const taps = allocate(VECTOR_BYTES * filter.taps.length);
  const halfWidths = allocate(filter.halfWidths.length);
  const filteredErrors = allocate(VECTOR_BYTES * pixels);
  const slopes = allocate(VECTOR_BYTES * pixels);
  const indices = allocate(pixels);
  const flags = allocate(pixels);
  const members = allocate(MIX_SIZE * pixels);
  const nodes = allocate(
    VECTOR_BYTES * (Math.floor(width / NODE_SPACING) + 2) * (Math.floor(height / NODE_SPACING) + 2),
  );
  const bandsAt = allocate(4 * 4 * MOST_BANDS);
  const wanted = allocate(VECTOR_BYTES * width * Math.min(height, 2 * NODE_SPACING));
  const wantedAt = (y: number): number => wanted + VECTOR_BYTES * width * (y % (2 * NODE_SPACING));

  // New pages are zeros already, so only what an earlier search may have used is cleared.
  const used = Math.min(end, wasm.memory.buffer.byteLength);
  reserve(wasm, end);
  const { buffer } = wasm.memory;
  const bytes = new Uint8Array(buffer).fill(0, STATIC_BYTES, used);
  bytes.set(filter.halfWidths, halfWidths);
  new Float32Array(buffer, taps).set(filter.taps.flatMap((tap) => [tap, tap, tap, 0]));
  wasm.setPicture(width, indices, flags, slopes, filteredErrors);
  wasm.setFilter(REACH, taps, halfWidths);
  wasm.setToneGrid(nodes, TONE_WEIGHTS.lightness, TONE_WEIGHTS.hue);
  return {
    wasm,
    slopes: new Float32Array(buffer, slopes, 4 * pixels),
    indices: bytes.subarray(indices, indices + pixels),
    // The border stays locked, so no swap reaches into it.
    flags: bytes.subarray(flags, flags + pixels).fill(LOCKED),
    members: bytes.subarray(members, members + MIX_SIZE * pixels),
    wantedIn: (y) => new Float32Array(buffer, wantedAt(y), 4 * width),
    rowAt: (y) => (y + REACH) * stride + REACH,
    improveBands(bands, ownWork) {
      const records = new Int32Array(buffer, bandsAt, 4 * bands.length);
      bands.forEach(({ band, enters }, part) => {
        const top = band * NODE_SPACING;
        records.set([top, Math.min(height, top + NODE_SPACING), 0, enters ? wantedAt(top) : 0], 4 * part);
      });
      shareAfter(ownWork, "improveBand", bands.length, bandsAt);
      return bands.map((_, part) => records[4 * part + 2]);
    },
    close,
  };
}

/** The autocorrelation's taps in the lower right quarter of the disk where it is not 0, and how far each row reaches. */
function roundFilter(): { taps: number[]; halfWidths: number[] } {
  const taps: number[] = [];
  const halfWidths: number[] = [];
  for (let dy = 0; dy <= REACH; dy++) {
    const half = Math.floor(Math.sqrt((REACH + 1) * (REACH + 1) - dy * dy - 1));
    halfWidths.push(half);
    for (let dx = 0; dx <= half; dx++) taps.push(autocorrelationAt(dx * dx + dy * dy));
  }
  return { taps, halfWidths };
}
