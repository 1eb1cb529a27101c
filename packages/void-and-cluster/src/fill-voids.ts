import type { Report } from "@bluenoise/core";
import type { Engine } from "./engine.js";
import { openField, type Field } from "./field.js";
import type { Stage } from "./stages.js";
import { buildStencil, type Stencil } from "./stencil.js";
import { cutsFor, runSweeps, type Band, type Sweeps } from "./sweeps.js";

export function fillingStencil(shape: readonly number[], texels: number, { to, kernel }: Stage): Stencil {
  // Only the lowest free energy has to fit, and that is at most the mean over the free texels.
  return buildStencil(kernel, shape, (mass) => mass * Math.min(1, (to - 1) / (texels - to + 1)));
}

/** Fills the largest void again and again, giving the ranks from `stage.from` up to `stage.to`. */
export function fillVoids(engine: Engine, stage: Stage, report: Report): void {
  engine.scoped(() => {
    const { wasm, shape, texels } = engine;
    const stencil = fillingStencil(shape, texels, stage);
    const field = openField(engine, stencil);
    wasm.placeRanked(texels);
    const count = stage.to - stage.from;
    const perSweep = Math.max(4, texels / (7 * field.vectors));
    const sweeps: Sweeps = {
      thins: false,
      bands: bandsOf(engine, field),
      available: texels - stage.from,
      texelBytes: field.energyBytes,
      scratchBytes: 8 * (2 * field.vectors + 1),
      count,
      firstRank: stage.from,
      rankStep: 1,
      perSweep,
      lowest: wasm.lowestEnergy(),
      ceiling: stencil.ceiling,
      step: Math.max(1, ((stencil.ceiling / stage.to) * Math.min(perSweep, count)) / 2),
    };
    runSweeps(engine, sweeps, report);
  });
}

/** Across the last axis. */
function bandsOf(engine: Engine, { address, rowBytes, reach }: Field): Band[] {
  const { shape, texels } = engine;
  const slabs = shape.length > 1 ? shape[shape.length - 1] : 1;
  const slabBytes = (rowBytes * texels) / shape[0] / slabs;
  // A scan goes by blocks of 64 bytes, and so may look past the end of its band.
  const margin = reach[shape.length - 1] + Math.ceil(64 / slabBytes);
  const at = (slab: number): number => address + slab * slabBytes;
  return cutsFor(engine, slabs, margin).map(([first, last]) => ({
    start: at(first),
    end: at(last),
    safeStart: at(first + margin),
    safeEnd: at(last - margin),
  }));
}
