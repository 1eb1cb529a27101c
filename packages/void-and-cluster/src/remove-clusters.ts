import { texelCount, type Report } from "@bluenoise/core";
import { onFourAxes, type Engine } from "./engine.js";
import { footprint, reachOf, type KernelFamily } from "./kernel.js";
import { thinningStages, type Stage } from "./stages.js";
import { cutsFor, runSweeps, type Band, type Sweeps } from "./sweeps.js";

/** What the kernel's weights are multiplied by before rounding: as much as leaves room for crowded points. */
export function pairWeightScale(shape: readonly number[], { from, kernel }: Stage): number {
  const neighbours = (footprint(kernel, shape) * from) / texelCount(shape) + 8;
  return Math.min(2 ** 22, 2 ** 30 / neighbours) / (1 + kernel.narrow);
}

/**
 * Removes the tightest cluster of a minority again and again, until none is left. The `count` ones get their ranks
 * from count − 1 down (phase 1); the `count` zeros get the last ranks, upwards (the end of phase 3).
 */
export function removeClusters(
  engine: Engine,
  family: KernelFamily,
  minority: "ones" | "zeros",
  count: number,
  report: Report,
): void {
  engine.scoped(() => {
    const list = engine.list(count, minority === "ones");
    for (const stage of thinningStages(family, engine.shape, count)) {
      engine.scoped(() => {
        const { from, to } = stage;
        const bands = buildGrid(engine, list, stage);
        const highest = engine.wasm.highestEnergy();
        const sweeps: Sweeps = {
          thins: true,
          bands,
          available: from,
          texelBytes: 4,
          scratchBytes: 0,
          count: from - to,
          firstRank: minority === "ones" ? from - 1 : engine.texels - from,
          rankStep: minority === "ones" ? -1 : 1,
          perSweep: Math.max(4, (from - to) / 6),
          lowest: 0,
          ceiling: highest - 1,
          step: highest / 64,
        };
        runSweeps(engine, sweeps, () => {});
        engine.wasm.listSurvivors(list);
      });
      report(1 - stage.to / count);
    }
  });
}

/** Returns its bands, across the last axis. */
function buildGrid(engine: Engine, list: number, stage: Stage): Band[] {
  const { wasm, shape } = engine;
  const { kernel, from: count } = stage;
  const sizes = onFourAxes(shape, 1);
  const sigma = onFourAxes(kernel.sigma, 1);
  // One more than the reach, for a pair that single precision puts just inside the cut.
  const reach = onFourAxes(reachOf({ ...kernel, cut: kernel.cut * 1.0001 }), 0);
  // Cells along x cost nothing to cross, so they are small, and a run of them fits the reach closely.
  const cells = sizes.map((size, axis) => Math.max(1, Math.floor(size / Math.max(1, reach[axis] / (axis ? 1 : 4)))));
  sizes.forEach((size, axis) => wasm.setGridAxis(axis, size, reach[axis], cells[axis], Math.SQRT1_2 / sigma[axis]));
  const scale = pairWeightScale(shape, stage);
  wasm.setPairWeights(scale, scale * kernel.narrow, kernel.cut);
  const cellStarts = engine.allocate(4 * (texelCount(cells) + 1));
  wasm.buildGrid(list, count, cellStarts, engine.allocate(24 * (count + 4)));
  engine.shareEvenly("sumEnergies");

  const slabs = shape.length > 1 ? cells[shape.length - 1] : 1;
  const starts = new Uint32Array(wasm.memory.buffer, cellStarts);
  const at = (slab: number): number => starts[(Math.max(0, slab) * texelCount(cells)) / slabs];
  // A point reaches the next slab of cells, and its vectors up to three slots more.
  return cutsFor(engine, slabs, 2).map(([first, last]) => ({
    start: at(first),
    end: at(last),
    safeStart: at(first + 1),
    safeEnd: at(last) - at(last - 1) < 16 ? 0 : at(last - 2),
  }));
}
