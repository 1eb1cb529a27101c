import type { Report, Texture } from "@bluenoise/core";
import { ditherToLevels, LevelTables, triangularOffsets } from "./levels.js";
import type { Samples } from "./samples.js";
import { thresholdsOf, type Thresholds } from "./thresholds.js";

export interface Job {
  width: number;
  height: number;
  samples: Samples;
  mask: Texture;
  frame: number;
  linear: boolean;
  report: Report;
}

/** Calls `work` for runs of rows, and reports in between. */
export function inBands({ width, height, report }: Job, work: (top: number, bottom: number) => void): void {
  const rowsAtOnce = Math.ceil(32768 / width);
  for (let top = 0; top < height; top += rowsAtOnce) {
    const bottom = Math.min(height, top + rowsAtOnce);
    work(top, bottom);
    report(bottom / height);
  }
}

/** RGBA, as one little-endian number for each pixel. */
export function maskToLevels(job: Job, levels: number, isTriangular: boolean): Int32Array<ArrayBuffer> {
  const { width, height, samples, mask, frame, linear } = job;
  const output = { width, pixels: new Int32Array(width * height) };
  const first = thresholdsOf(mask, frame, 0);
  const tables = new LevelTables(levels, samples.white, linear, isTriangular);
  // With one threshold for all colours, a grey stays grey.
  const ownOf = (colour: number): Thresholds => (samples.colourStep ? thresholdsOf(mask, frame, colour) : first);
  const offsets = isTriangular ? [0, 1, 2].map((colour) => triangularOffsets(ownOf(colour), first)) : undefined;
  inBands(job, (top, bottom) => ditherToLevels(samples, tables, first, offsets, output, top, bottom));
  return output.pixels;
}
