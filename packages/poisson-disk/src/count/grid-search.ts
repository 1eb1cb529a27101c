import type { Random } from "@bluenoise/core";
import { NeighbourGrid, nthRoot } from "@bluenoise/core/kit";
import { estimateCounts, radiusForCount } from "../estimate.js";
import { fillGrid } from "../grid/fill-grid.js";
import type { LocalPoints, Problem } from "../plain-problem.js";
import { CROWDING_REACH, type FindNeighbours } from "./drop-crowded.js";
import { countRatio, targetsFor, type RadiusSearch } from "./search-radius.js";

/** One step changes the count by no more than these ratios, so that a run far from the aim cannot throw the search. */
const LEAST_RATIO = 0.1;
const LARGEST_RATIO = 4;

/** The search for a count on the grid, where the count follows 1 / radius^dimensions closely. */
export function gridSearch(problem: Problem, count: number, random: Random): RadiusSearch {
  const { size } = problem.domain;
  const targets = targetsFor(count);
  const { whole, inRegion } = estimateCounts(problem, radiusForCount(problem, targets.aim));
  // The estimate can miss a small region altogether, so the first guess takes it for at least 1% of the domain.
  const aimForWhole = (targets.aim * whole) / Math.max(inRegion, whole / 100);
  return {
    ...targets,
    firstRadius: radiusForCount(problem, aimForWhole),
    largestRadius: 4 * Math.max(...size),
    patience: 8,
    run(radius, report) {
      const filled = fillGrid(problem, radius, random, report, count);
      return { ...filled, radius: filled.frame.unit, neighbourFinder: () => neighbourFinder(filled) };
    },
    stepAfter(_radius, found, wanted, gently) {
      const step = nthRoot(Math.max(LEAST_RATIO, Math.min(LARGEST_RATIO, countRatio(found, wanted))), size.length);
      return gently ? nthRoot(step, 4) : step;
    },
  };
}

function neighbourFinder({ frame: { dimensions, size, wrap }, points }: LocalPoints): FindNeighbours {
  const total = points.length / dimensions;
  const grid = new NeighbourGrid(size, wrap, CROWDING_REACH, 4 * total, total);
  for (let index = 0; index < total; index++) grid.add(points, index * dimensions);
  return (index) => {
    const found = grid.within(points.subarray(index * dimensions), CROWDING_REACH);
    return { indices: grid.found.subarray(0, found), squares: grid.foundDistances.subarray(0, found) };
  };
}
