import type { Report } from "@bluenoise/core";
import type { Engine } from "./engine.js";

/** Addresses in the field, or slots in the point grid. */
export interface Band {
  start: number;
  end: number;
  /** Taking a texel from here to `safeEnd` touches no other band. */
  safeStart: number;
  safeEnd: number;
}

export interface Sweeps {
  thins: boolean;
  bands: Band[];
  /** The most texels that a sweep may take, and the bytes that one covers in a band. */
  available: number;
  texelBytes: number;
  scratchBytes: number;
  /** How many texels get a rank, which ranks, and about how many a sweep should take. */
  count: number;
  firstRank: number;
  rankStep: 1 | -1;
  perSweep: number;
  /** The costs that there are, and how many of them the first sweep takes. */
  lowest: number;
  ceiling: number;
  step: number;
}

/** Cuts so many slabs into bands, as many as suit the threads and leave most slabs further than `margin` from a cut. */
export function cutsFor({ threads }: Engine, slabs: number, margin: number): [number, number][] {
  const count = threads === 1 ? 1 : Math.max(1, Math.min(3 * threads, Math.floor(slabs / (24 * margin))));
  const cut = (index: number): number => Math.floor((index * slabs) / count);
  return Array.from({ length: count }, (_, index) => [cut(index), cut(index + 1)]);
}

/** Ranks texels by rising cost. The thresholds change only the speed: few sweeps make long walks, and many read too much. */
export function runSweeps(engine: Engine, sweeps: Sweeps, report: Report): void {
  const { wasm } = engine;
  const { thins, bands, available, count, perSweep, ceiling } = sweeps;
  const records = new Uint32Array(16 * (bands.length + 1));
  bands.forEach(({ start, end, safeStart, safeEnd }, index) => {
    const keys = engine.allocate(8 * Math.min(available, (end - start) / sweeps.texelBytes));
    const left = engine.allocate((end - start) / 4 + 16);
    const scratch = engine.allocate(sweeps.scratchBytes);
    records.set([start, end, safeStart, Math.max(safeStart, safeEnd), keys, keys, left, left, scratch], 16 * index);
  });
  // A last record is for the pass by one thread, whose keys go straight to where all are gathered.
  const gathered = engine.allocate(16 * available);
  records.set([gathered, gathered, 0, 0, engine.allocate(sweeps.scratchBytes)], 16 * bands.length + 4);
  wasm.openBands(engine.copyIn(records), bands.length, gathered, sweeps.firstRank, sweeps.rankStep, thins);

  for (let { lowest, step } = sweeps, left = count; left > 0;) {
    if (lowest > ceiling) throw new Error("The energies overflowed, which their scale should rule out.");
    const highest = Math.min(ceiling, lowest + Math.ceil(step) - 1);
    engine.share("sweepBand", bands.length + 1, Number(thins), lowest, highest);
    const taken = wasm.finishSweep(thins, lowest, highest, left);
    left -= taken;
    lowest = highest + 1;
    step = Math.max(1, step * Math.min(thins ? 2 : 1.5, Math.min(perSweep, 1.2 * left + 1) / (taken + 1)));
    report(1 - left / count);
  }
  wasm.rankWaiting();
}
