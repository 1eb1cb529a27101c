import type { Random, Report } from "@bluenoise/core";
import { UNRANKED, type Engine } from "./engine.js";
import { openField, type Field } from "./field.js";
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
    const stencil = relaxingStencil(shape, texels, count, kernel);
    const rises = risesOf(stencil, openField(engine, stencil), shape);
    const address = engine.copyIn(rises);
    wasm.addPoints(list, count);
    for (
      let pass = 1;
      pass <= RELAXING_PASSES && wasm.relaxPoints(list, count, address, address + rises.byteLength) > 0;
      pass++
    ) {
      report(0.25 + (0.75 * pass) / RELAXING_PASSES);
    }
  });
}

/** What `relaxPoints` in assembly/ asks for; or nothing, where the stencil leaves out a texel that touches its centre. */
function risesOf({ rows }: Stencil, { energyBytes, rowBytes }: Field, shape: readonly number[]): Int32Array {
  const near = rows
    .filter(({ start: [, ...across] }) => across.every((offset) => Math.abs(offset) <= 1))
    .flatMap(({ start: [first, y, z, w], weights }) => {
      const row = y + (shape[1] ?? 1) * (z + (shape[2] ?? 1) * w);
      return [-1, 0, 1].map((x) => ({ offset: row * rowBytes + x * energyBytes, weight: weights[x - first] }));
    })
    .filter(({ weight }) => weight !== undefined);
  const peak = near.find(({ offset }) => offset === 0)?.weight ?? 0;
  return Int32Array.from(
    near.length === 3 ** shape.length ? near.flatMap(({ offset, weight }) => [offset, peak - weight]) : [],
  );
}
