import { texelCount, type Report } from "@bluenoise/core";
import { onFourAxes, type Engine } from "./engine.js";
import { footprint, reachOf, type KernelFamily } from "./kernel.js";
import { thinningStages, type Stage } from "./stages.js";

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
        buildGrid(engine, list, stage);
        const [firstRank, step] = minority === "ones" ? [from - 1, -1] : [engine.texels - from, 1];
        engine.wasm.removeTightestClusters(list, from, from - to, firstRank, step, engine.allocate(20 * (from + 1)));
      });
      report(1 - stage.to / count);
    }
  });
}

function buildGrid(engine: Engine, list: number, stage: Stage): void {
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
  wasm.buildGrid(list, count, engine.allocate(4 * (texelCount(cells) + 1)), engine.allocate(24 * (count + 4)));
}
