// Which polygons are sown box by box. Elsewhere a grid over the whole domain is quick enough, and seeds keep the points
// that they give on it. So this rule is part of what a seed gives, and must not change.

import { gridBytesFor, survey } from "../estimate.js";
import type { RadiusFunction } from "../options.js";
import type { Problem } from "../plain-problem.js";
import { coverOf, integrate, type Land } from "./cover.js";

/** The grid is left when the domain has room for more points than this, and the polygons take under this share of it. */
const [ROOM, SHARE] = [2e6, 1 / 25];
/** A count takes several runs, and a count this small takes 200, each with a fixed cost. */
const [ROOM_FOR_A_COUNT, SHARE_FOR_A_COUNT, SMALL_COUNT] = [2.5e5, 1 / 12, 25];

export function isSparseAtRadius(problem: Problem, land: Land, radius: number | RadiusFunction): boolean {
  const { whole, inRegion } = survey(problem, radius);
  if (whole <= ROOM) return false;
  if (gridBytesFor(problem, whole, inRegion) > 2 ** 32) return true;
  // Counted in squares that hold about one point each, since a thin shape holds more points than its area suggests.
  const [width, height] = land.ground.frame.size;
  const most = Math.min(SHARE * whole, 2 ** 23);
  return coverOf(land, Math.sqrt((width * height) / whole), most).count < most;
}

export function isSparseAtCount(land: Land, count: number): boolean {
  if (count <= SMALL_COUNT) return true;
  const [width, height] = land.ground.frame.size;
  // The runs for a smaller count add up to about as much as those for 1,250.
  const share = integrate(land, () => 1) / (width * height);
  return share < SHARE_FOR_A_COUNT && Math.max(count, 1250) / share > ROOM_FOR_A_COUNT;
}
