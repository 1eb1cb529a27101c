// Chooses the space for a problem, and brings its points back to the domain's coordinates.

import { InputError, type Random, type Report } from "@bluenoise/core";
import { gridSearch } from "./count/grid-search.js";
import { fillToCount } from "./count/search-radius.js";
import { sparseSearch } from "./count/sparse-search.js";
import { fillGrid } from "./grid/fill-grid.js";
import type { RadiusFunction } from "./options.js";
import type { FullProblem } from "./problem.js";
import { fillSparse } from "./sparse/fill-sparse.js";
import { isSparseAtCount, isSparseAtRadius } from "./sparse/is-sparse.js";

export function pointsAtRadius(
  problem: FullProblem,
  radius: number | RadiusFunction,
  random: Random,
  report: Report,
): Float64Array {
  const { area, isOnEarth, initial } = problem;
  const { frame, points } =
    area && (isOnEarth || isSparseAtRadius(problem, area, radius))
      ? fillSparse(problem, area, radius, random, report)
      : fillGrid(problem, radius, random, report);
  return frame.toDomainCoordinates(points, initial);
}

export function pointsForCount(problem: FullProblem, count: number, random: Random, report: Report): Float64Array {
  const { area, isOnEarth, initial, domain } = problem;
  const kept = initial.length / domain.size.length;
  if (kept > count) throw new InputError(`\`count\` is ${count}, but \`initial\` already has ${kept} points.`, "count");
  if (kept === count) return initial;
  // With initial points no run is empty, so the search would go on for long in a region that has no room at all.
  const bare = { ...problem, initial: new Float64Array(0) };
  const needsCheck = kept > 0 && problem.mostSpareRuns !== undefined;
  if (needsCheck && pointsForCount(bare, 1, random, () => {}).length === 0) return bare.initial;
  const search =
    area && (isOnEarth || isSparseAtCount(area, count))
      ? sparseSearch(problem, area, count, random)
      : gridSearch(problem, count, random);
  return fillToCount(problem, count, search, report);
}
