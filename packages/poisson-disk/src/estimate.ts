// How many points a radius will give, before any is made. The estimates size the grid and start the search for a count,
// so the points that a seed gives depend on these numbers.

import { createRandom } from "@bluenoise/core";
import { LocalFrame, nthRoot } from "@bluenoise/core/kit";
import { maxCells } from "./grid/stores/plain-store.js";
import type { RadiusFunction } from "./options.js";
import type { Problem } from "./plain-problem.js";

/** The measured number of points in a cube whose side is the radius, in 1 to 6 dimensions. */
const BRIDSON_DENSITIES = [0.66, 0.63, 0.6, 0.6, 0.62, 0.7];
export const PLANE_DENSITIES = { maximal: 0.697, bridson: BRIDSON_DENSITIES[1], dense: 0.88 };
/** The random positions at which a region or a varying radius is asked. */
const PROBES = 4096;

/** The memory of a run on the grid: two copies of each point, its share of the open cells, and the grid itself. */
export function gridBytesFor({ domain }: Problem, whole: number, inRegion: number): number {
  return inRegion * (16 * domain.size.length + 28) + 4 * maxCells(whole);
}

/** About how many points would fill the whole domain at one radius. */
function countAtRadius({ domain, method }: Problem, radius: number): number {
  // An axis shorter than the radius adds no room, and so no dimension.
  const lengths = domain.size.map((length) => length / radius).filter((length) => length > 1);
  const density =
    method === "bridson" || lengths.length < 2 ? (BRIDSON_DENSITIES[lengths.length - 1] ?? 1) : PLANE_DENSITIES[method];
  return Math.max(
    1,
    lengths.reduce((product, length) => product * length, density),
  );
}

/** The radius at which `countAtRadius` gives this count. It takes several steps where an axis is shorter than that. */
export function radiusForCount(problem: Problem, count: number): number {
  let radius = Math.max(...problem.domain.size);
  for (let step = 0; step < 100; step++)
    radius *= nthRoot(countAtRadius(problem, radius) / count, problem.domain.size.length);
  return radius;
}

/** Probes the domain: how many points all of it would hold, how many the region will, and the least radius. */
export function estimateCounts(
  problem: Problem,
  radius: number | RadiusFunction,
): { whole: number; inRegion: number; leastRadius: number } {
  const frame = new LocalFrame(problem.domain, Math.max(...problem.domain.size));
  const region = problem.regionIn?.(frame);
  const probes = region || typeof radius === "function" ? PROBES : 1;
  const random = createRandom(0);
  const found = { whole: 0, inRegion: 0, leastRadius: Infinity };
  const point = new Float64Array(frame.dimensions);
  for (let probe = 0, share = 0; probe < probes; probe++) {
    for (let axis = 0; axis < point.length; axis++) point[axis] = random.float() * frame.size[axis];
    const here = typeof radius === "function" ? radius(frame.position(point)) : radius;
    if (probe === 0 || here !== radius) share = countAtRadius(problem, here) / probes;
    found.whole += share;
    if (region?.contains(point) ?? true) found.inRegion += share;
    found.leastRadius = Math.min(found.leastRadius, here);
  }
  return found;
}
