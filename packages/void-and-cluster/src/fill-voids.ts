import type { Report } from "@bluenoise/core";
import type { Engine } from "./engine.js";
import { openField } from "./field.js";
import type { Stage } from "./stages.js";
import { buildStencil, type Stencil } from "./stencil.js";

export function fillingStencil(shape: readonly number[], texels: number, { to, kernel }: Stage): Stencil {
  // Only the lowest free energy has to fit, and that is at most the mean over the free texels.
  return buildStencil(kernel, shape, (mass) => mass * Math.min(1, (to - 1) / (texels - to + 1)));
}

/** Fills the largest void again and again, giving the ranks from `stage.from` up to `stage.to`. */
export function fillVoids(engine: Engine, stage: Stage, report: Report): void {
  engine.scoped(() => {
    const { wasm, shape, texels } = engine;
    const stencil = fillingStencil(shape, texels, stage);
    const vectors = openField(engine, stencil);
    const keys = engine.allocate(16 * (texels - stage.from));
    wasm.placeRanked(texels);

    // The thresholds change only the speed. Few sweeps make long walks, and many read the field too often.
    const voidsPerSweep = Math.max(4, texels / (5 * vectors));
    let lowest = wasm.lowestEnergy();
    let step = Math.max(1, ((stencil.ceiling / stage.to) * Math.min(voidsPerSweep, stage.to - stage.from)) / 2);
    for (let rank = stage.from; rank < stage.to;) {
      if (lowest > stencil.ceiling) throw new Error("The energy field overflowed, which its scale should rule out.");
      const highest = Math.min(stencil.ceiling, lowest + Math.ceil(step) - 1);
      const filled = wasm.fillVoids(lowest, highest, rank, stage.to - rank, keys);
      rank += filled;
      lowest = highest + 1;
      const wanted = Math.min(voidsPerSweep, 1.2 * (stage.to - rank) + 1);
      step = Math.max(1, step * Math.min(1.5, wanted / (filled + 1)));
      report((rank - stage.from) / (stage.to - stage.from));
    }
  });
}
