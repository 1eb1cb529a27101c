// An exact count of points. The methods take a radius and give whatever count comes, so this search, which is ours, runs
// one several times.
//
// 1. Guess the radius that gives a few more points than are wanted.
// 2. Fill the space, and correct the radius by how far the count missed. Repeat until a run has a small surplus.
// 3. Of the runs with enough points, take the one with the largest radius, and drop its most crowded points.
//
// The points that a seed gives depend on every number in this folder. Where no reason is given, it was found by trial.

import type { Report } from "@bluenoise/core";
import type { LocalPoints, Problem } from "../plain-problem.js";
import { dropMostCrowded, type FindNeighbours } from "./drop-crowded.js";

/** The result of filling the space once. */
export interface Run extends LocalPoints {
  radius: number;
  /** Is called only for the run that is taken, since it may build an index. */
  neighbourFinder(): FindNeighbours;
}

export interface Targets {
  /** The count that runs aim for. */
  aim: number;
  /** A run with no more than this many points to drop ends the search. */
  surplusAllowed: number;
  /** The runs after the first that are made even when one is good enough, in the hope of a larger radius. */
  spareRuns: number;
}

/** What the search needs of one kind of space. */
export interface RadiusSearch extends Targets {
  firstRadius: number;
  /** Beyond this every radius gives one point. */
  largestRadius: number;
  /** After this many runs beyond the spare ones, any surplus will do. */
  patience: number;
  run(radius: number, report: Report): Run;
  /** What to multiply the radius by. The counts leave out initial points. `gently` asks for a shorter step. */
  stepAfter(radius: number, found: number, wanted: number, gently: boolean): number;
}

/** The count among larger disks is hard to foresee, so this share more may be dropped. */
const LEEWAY_FOR_DISKS = 0.2;
const MOST_SPARE_RUNS = 200;
/** The spare runs together make about this many points. So small sets, which vary most and cost least, get most runs. */
const POINTS_IN_SPARE_RUNS = 5000;

export function targetsFor(count: number): Targets {
  // The count of a run varies by about a third of its root. Aiming a little more than that higher, one run mostly does.
  const aim = count + 0.5 * Math.sqrt(count) + 0.001 * count;
  const spareRuns = Math.min(MOST_SPARE_RUNS, Math.floor(POINTS_IN_SPARE_RUNS / count));
  return { aim, surplusAllowed: 2 * (aim - count), spareRuns };
}

/** Gives no points where none fits, or where the count would need a radius under the problem's least. */
export function fillToCount(problem: Problem, count: number, search: RadiusSearch, report: Report): Float64Array {
  const { leastRadius = 0, mostSpareRuns = Infinity } = problem;
  const leeway = leastRadius && LEEWAY_FOR_DISKS * count;
  const [aim, surplusAllowed] = [search.aim + leeway / 3, search.surplusAllowed + leeway];
  const spareRuns = Math.min(search.spareRuns, mostSpareRuns);
  const dimensions = problem.domain.size.length;
  const initialCount = problem.initial.length / dimensions;
  const countOf = (run: Run): number => run.points.length / dimensions;

  let radius = search.firstRadius;
  let best: Run | undefined;
  let progress = 0;
  for (let runs = 0; radius >= leastRadius; runs++) {
    // The number of runs is not known ahead, so each takes a share of the progress that is left.
    const share = (1 - progress) * (spareRuns > 1 ? 0.05 : 0.6);
    const run = search.run(radius, (fraction) => report(progress + share * fraction));
    progress += share;

    if (countOf(run) === 0 && !best) break;
    if (countOf(run) >= count && (!best || run.radius > best.radius)) best = run;
    if (best && runs >= spareRuns && (countOf(best) <= count + surplusAllowed || runs > spareRuns + search.patience))
      break;

    // Spare runs aim just short of the count, where a lucky one has enough points at a larger radius.
    const isSpare = best !== undefined && runs < spareRuns;
    const wanted = isSpare ? count - 0.5 : aim;
    const step = search.stepAfter(radius, countOf(run) - initialCount, wanted - initialCount, isSpare);
    radius = Math.min(radius * step, search.largestRadius);
  }

  if (!best) return new Float64Array(0);
  const kept = dropMostCrowded(best.points, dimensions, { count, initialCount }, best.neighbourFinder());
  return best.frame.toDomainCoordinates(kept, problem.initial);
}

/** Half a point is added to each, so that the ratio is finite and above 0. */
export function countRatio(found: number, wanted: number): number {
  return (found + 0.5) / (wanted + 0.5);
}
