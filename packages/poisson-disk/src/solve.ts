import { InputError, type Random, type Report } from "@bluenoise/core";
import { fillToCount } from "./exact-count.js";
import { fillRegion } from "./fill.js";
import type { RadiusFunction } from "./options.js";
import type { FullProblem } from "./problem.js";
import { isSparseAtCount, isSparseAtRadius } from "./sparse/is-sparse.js";
import { sow, sowCount } from "./sparse/sow.js";

export function pointsAtRadius(
  problem: FullProblem,
  radius: number | RadiusFunction,
  random: Random,
  report: Report,
): Float64Array {
  const { land, isOnEarth, initial } = problem;
  const { frame, points } =
    land && (isOnEarth || isSparseAtRadius(problem, land, radius))
      ? { frame: land.ground.frame, points: sow(problem, land, radius, random, report) }
      : fillRegion(problem, radius, random, report);
  return frame.toDomainCoordinates(points, initial);
}

export function pointsForCount(problem: FullProblem, count: number, random: Random, report: Report): Float64Array {
  const { land, isOnEarth, initial, domain } = problem;
  const kept = initial.length / domain.size.length;
  if (kept > count) throw new InputError(`\`count\` is ${count}, but \`initial\` already has ${kept} points.`, "count");
  if (kept === count) return initial;
  const { frame, points } =
    land && (isOnEarth || isSparseAtCount(land, count))
      ? { frame: land.ground.frame, points: sowCount(problem, land, count, random, report) }
      : fillToCount(problem, count, random, report);
  return frame.toDomainCoordinates(points, initial);
}
