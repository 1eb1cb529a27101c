import type { Random } from "@bluenoise/core";
import { PLANE_DENSITIES } from "../estimate.js";
import type { Problem } from "../plain-problem.js";
import { coverOf, integrate, ON_AN_EDGE, seedsOf, type Area } from "../sparse/area.js";
import { checkSparseBudget, fillStore } from "../sparse/fill-sparse.js";
import { extentOf } from "../sparse/geometry.js";
import { SparseStore } from "../sparse/sparse-store.js";
import { adaptiveSteps } from "./adaptive-steps.js";
import { CROWDING_REACH, type FindNeighbours } from "./drop-crowded.js";
import { targetsFor, type RadiusSearch } from "./search-radius.js";

/** Long edges make the count harder to foresee, so the aim is higher by this share of it, and the surplus by twice that. */
const EXTRA_AIM = 0.004;
/** Points along an edge have fewer neighbours, so more fit: this many for each cell on an edge, as measured. */
const EXTRA_PER_EDGE_CELL = 0.16;
/** Each run tries every seed, so a map of very many polygons gets fewer spare runs. */
const SEEDS_IN_SPARE_RUNS = 1e6;

/** The search for a count in the sparse space. */
export function sparseSearch(problem: Problem, area: Area, count: number, random: Random): RadiusSearch {
  const { geometry } = area;
  const targets = targetsFor(count);
  const aim = targets.aim + EXTRA_AIM * count;
  const seeds = seedsOf(area);
  return {
    aim,
    surplusAllowed: targets.surplusAllowed + 2 * EXTRA_AIM * count,
    spareRuns: Math.min(targets.spareRuns, Math.floor(SEEDS_IN_SPARE_RUNS / (seeds.length + 1))),
    firstRadius: geometry.radiusFor(distanceForCount(problem, area, aim)),
    largestRadius: geometry.radiusFor(4 * extentOf(geometry)),
    patience: 12,
    run(radius, report) {
      const store = new SparseStore(area, geometry.distanceFor(radius));
      fillStore(problem, store, { seeds, expected: aim }, random, report);
      const findNeighbours: FindNeighbours = (index) => store.neighboursOf(index, CROWDING_REACH);
      return { frame: geometry.frame, points: store.points, radius, neighbourFinder: () => findNeighbours };
    },
    stepAfter: adaptiveSteps(),
  };
}

/** About the distance that gives this many points, from the area's size and the length of its edges. */
function distanceForCount(problem: Problem, area: Area, count: number): number {
  checkSparseBudget(count);
  const bySize = Math.sqrt((PLANE_DENSITIES[problem.method] * integrate(area, () => 1)) / count);
  if (bySize === 0) return extentOf(area.geometry) / count;
  const cells = coverOf(area, Math.SQRT1_2 * bySize, 16 * count);
  const edgeCells = cells.overlaps.subarray(0, cells.count).filter((overlap) => overlap === ON_AN_EDGE).length;
  // At s times that distance there are count / s² points inside, and extra / s along the edges. This solves for the s
  // at which the two add up to the count.
  const half = (EXTRA_PER_EDGE_CELL * edgeCells) / count / 2;
  return bySize * (half + Math.sqrt(half * half + 1));
}
