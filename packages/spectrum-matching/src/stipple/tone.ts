// Dots that overlap cover less paper than they have ink. `Load` is the ink for each area: density times a dot's area.

import { createRandom, parseOptions } from "@bluenoise/core";
import { NeighbourGrid } from "@bluenoise/core/kit";
import { options, type Options } from "../options.js";
import { problemOf } from "../problem.js";
import { solve } from "../solve.js";

/** The load that covers this share of the paper. */
export type Load = (cover: number) => number;

/** Fitted to drawings of flat greys. Relaxed dots first touch at a cover of about 0.6. */
export function relaxedLoad(grain: number): Load {
  return (cover) => {
    const beyond = Math.max(0, cover - 0.6) / 0.4;
    const fourth = beyond * beyond * beyond * beyond;
    return cover + fourth * fourth * (0.35 * fourth * (1 - grain) + 0.6 * grain);
  };
}

/** Measured on a small even tile of the target: a spot is covered if its nearest dot is within a dot's radius. */
export function loadOfTarget(target: Partial<Options>): Load {
  const [side, probes] = [40, 20_000];
  const tile = parseOptions(options, { ...target, count: side * side, size: side, seed: 0 });
  const { coordinates } = solve(
    problemOf(tile, () => {}),
    "cpu",
    () => {},
  );
  const grid = new NeighbourGrid([side, side], [true, true], 1, side * side);
  for (let at = 0; at < coordinates.length; at += 2) grid.add(coordinates, at);
  const random = createRandom(0);
  const loads = new Float64Array(probes).map(() => {
    grid.nearest(Float64Array.of(side * random.float(), side * random.float()));
    return Math.PI * grid.foundDistances[0];
  });
  loads.sort();
  // The last gaps between clusters would take a flood of ink.
  return (cover) => Math.max(cover, loads[Math.floor(Math.min(cover, 0.97) * probes)] * Number(cover > 0.05));
}
