// How the number of points in a solid goes with their radius.

import type { Random, Report } from "@bluenoise/core";
import { nthRoot } from "@bluenoise/core/kit";
import type { NextRadius } from "../exact-count.js";
import { Cells } from "./cells.js";
import type { Solid } from "./solid.js";

/**
 * A sampling with a radius of 1 has about so many points for each unit of volume, and so many more for each unit of area,
 * since nothing crowds a point from outside. Both were fitted to samplings of Spot, and err towards too many points.
 * Seeds' results depend on them.
 */
const VOLUME_DENSITY = 0.763;
const AREA_DENSITY = 0.18;
/**
 * The volume is estimated from a place for each wanted point, within these limits. The most are good to about 0.3%, so
 * that a large count mostly takes one try.
 */
const LEAST_PROBES = 2048;
const MOST_PROBES = 65_536;
/** The places are picked in cells of which so many would tile the area. */
const CELLS_ON_AREA = 1024;
/** Each step brings the guess at least three times nearer. */
const GUESS_STEPS = 16;
/** Two tries tell how the count grows only if their radii are at least this ratio apart. Otherwise chance decides it. */
const TELLING_RATIO = 1.1;

export interface Measures {
  volume: number;
  area: number;
}

/** The sum of signed tetrahedra would be quicker, but it is wrong for a mesh that leaks or overlaps. */
export function measure(solid: Solid, count: number, random: Random, report: Report): Measures {
  const { area } = solid.region;
  // A wire has next to no area, so its length limits the number of cells too.
  const side = Math.max(Math.sqrt(area / CELLS_ON_AREA), solid.region.longestEdge / CELLS_ON_AREA);
  const cells = new Cells(solid, side, () => report(0));
  const position = new Float64Array(3);
  const probes = Math.max(LEAST_PROBES, Math.min(MOST_PROBES, count));
  let hits = 0;
  // A wire may pass between the centres of all the cells, and then it has none.
  for (let probe = 0; probe < probes && cells.count > 0; probe++)
    if (cells.isInside(cells.pickPlace(random, position)) || solid.contains(position)) hits++;
  return { volume: (hits / probes) * cells.count * side * side * side, area };
}

export function expectedCount({ volume, area }: Measures, radius: number): number {
  return ((VOLUME_DENSITY * volume) / radius + AREA_DENSITY * area) / radius / radius;
}

/** The radius at which this count is expected. */
export function guessRadius(measures: Measures, count: number): number {
  let radius = Math.sqrt(measures.area / count);
  for (let step = 0; step < GUESS_STEPS; step++) radius *= nthRoot(expectedCount(measures, radius) / count, 3);
  return radius;
}

/**
 * The count goes with 1 / radius³ in a body, with the square in a thin wall, and with 1 / radius in a wire. The returned
 * function learns from each two tries which of these fits best.
 */
export function radiusCorrector(): NextRadius {
  let dimension = 3;
  let last: { radius: number; ratio: number } | undefined;
  return (radius, ratio) => {
    const shrink = last ? last.radius / radius : 1;
    if (last && Math.max(shrink, 1 / shrink) > TELLING_RATIO) {
      const growth = ratio / last.ratio;
      const misfits = [shrink, shrink * shrink, shrink * shrink * shrink].map((expected) =>
        Math.max(expected / growth, growth / expected),
      );
      dimension = 1 + misfits.indexOf(Math.min(...misfits));
    }
    last = { radius, ratio };
    // A wire becomes a body once the radius is under its width, so the radius is halved at most.
    return radius * Math.max(1 / 2, nthRoot(ratio, dimension));
  };
}
