import type { Random, Report } from "@bluenoise/core";
import { UNRANKED, type Engine } from "./engine.js";
import { openField } from "./field.js";
import { fillVoids } from "./fill-voids.js";
import type { Kernel } from "./kernel.js";
import { buildStencil, type Stencil } from "./stencil.js";

/** Thirty passes score no better. */
export const RELAXING_PASSES = 4;

export function relaxingStencil(shape: readonly number[], texels: number, count: number, kernel: Kernel): Stencil {
  // Twice the mean, and room for the clusters of a random pattern.
  return buildStencil(kernel, shape, (mass, peak) => Math.min(mass, (2 * mass * count) / texels + 8 * peak));
}

/**
 * Marks `count` evenly spread texels as ranked. Half are random. The rest go into the largest voids, which evens the
 * pattern at large scale, where local moves are slow to. Then each point moves out of its cluster.
 */
export function placeInitialPattern(
  engine: Engine,
  kernel: Kernel,
  count: number,
  random: Random,
  report: Report,
): void {
  const { wasm, shape, texels, ranks } = engine;
  const scattered = Math.ceil(count / 2);
  for (let placed = 0; placed < scattered;) {
    const texel = random.below(texels);
    if (ranks[texel] === UNRANKED) ranks[texel] = placed++;
  }
  if (scattered < count) fillVoids(engine, { from: scattered, to: count, kernel }, (fraction) => report(fraction / 4));
  engine.scoped(() => {
    const list = engine.list(count, true);
    openField(engine, relaxingStencil(shape, texels, count, kernel));
    wasm.addPoints(list, count);
    for (let pass = 1; pass <= RELAXING_PASSES && wasm.relaxPoints(list, count) > 0; pass++) {
      report(0.25 + (0.75 * pass) / RELAXING_PASSES);
    }
  });
}
