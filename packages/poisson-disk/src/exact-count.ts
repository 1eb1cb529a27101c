import type { Random, Report } from "@bluenoise/core";
import { NeighbourGrid, nthRoot } from "@bluenoise/core/kit";
import { dropMostCrowded, marginsFor } from "./crowding.js";
import { radiusForCount, survey } from "./estimate.js";
import { fillRegion } from "./fill.js";
import type { Problem } from "./plain-problem.js";

type Filled = ReturnType<typeof fillRegion>;

/** Searches for the largest radius that gives `count` points or a few more, and drops the most crowded. */
export function fillToCount(problem: Problem, count: number, random: Random, report: Report): Filled {
  const dimensions = problem.domain.size.length;
  const kept = problem.initial.length / dimensions;
  const { aim, surplusAllowed, runsWanted } = marginsFor(count);
  let radius = radiusForCount(problem, aim);
  const { whole, inRegion } = survey(problem, radius);
  radius = radiusForCount(problem, (aim * whole) / Math.max(inRegion, whole / 100));

  let best: Filled | undefined;
  for (let run = 0, done = 0; ; run++, done += (1 - done) * (runsWanted > 1 ? 0.05 : 0.6)) {
    const share = (1 - done) * (runsWanted > 1 ? 0.05 : 0.6);
    const filled = fillRegion(problem, radius, random, (fraction) => report(done + share * fraction), count);
    const found = filled.points.length / dimensions;
    if (found >= count && !(best && best.frame.unit >= filled.frame.unit)) best = filled;
    if (
      best &&
      run >= runsWanted &&
      (best.points.length / dimensions <= count + surplusAllowed || run > runsWanted + 8)
    ) {
      return { frame: best.frame, points: withoutMostCrowded(best, count, kept) };
    }
    // While there are runs to spare, try for a larger radius than the best so far.
    const wanted = best && run < runsWanted ? count - 0.5 : aim;
    const change = nthRoot(Math.max(0.1, Math.min(4, (found - kept + 0.5) / (wanted - kept + 0.5))), dimensions);
    radius *= best && run < runsWanted ? nthRoot(change, 4) : change;
    radius = Math.min(radius, 4 * Math.max(...problem.domain.size));
  }
}

function withoutMostCrowded({ frame, points }: Filled, count: number, kept: number): Float64Array {
  const { dimensions, size, wrap } = frame;
  const total = points.length / dimensions;
  if (total === count) return points;
  const grid = new NeighbourGrid(size, wrap, 1.5, 4 * total, total);
  for (let index = 0; index < total; index++) grid.add(points, index * dimensions);
  return dropMostCrowded(points, dimensions, count, kept, (index, reach) => {
    const found = grid.within(points.subarray(index * dimensions), reach);
    return { indices: grid.found.subarray(0, found), squares: grid.foundDistances.subarray(0, found) };
  });
}
