// Fills polygons that are a small part of the box round them, and anything on the Earth. Nothing here follows that box.

import { InputError, type Random } from "@bluenoise/core";
import { checkPointBudget } from "@bluenoise/core/kit";
import { dropMostCrowded, marginsFor } from "../crowding.js";
import { planeDensity } from "../estimate.js";
import { CURE, NO_AREA } from "../fill.js";
import type { RadiusFunction } from "../options.js";
import type { Problem } from "../plain-problem.js";
import { BOX, coverOf, extentOf, integrate, type Land } from "./cover.js";
import { grow, throwDarts } from "./methods.js";
import { RadiusSearch } from "./radius-search.js";
import { Sowing } from "./sowing.js";

/** Two lists of boxes, and the points in their table. */
const BYTES_PER_POINT = 400;
/** Measured. */
const EXTRA_PER_COASTAL_BOX = 0.16;
const MOST_BOXES = 2 ** 32 / 100;

type Report = (fraction: number) => void;

/** The points, in the units of the ground's frame, the initial ones first. */
export function sow(
  problem: Problem,
  land: Land,
  radius: number | RadiusFunction,
  random: Random,
  report: Report,
): Float64Array {
  const { frame, distanceFor } = land.ground;
  const distance =
    typeof radius === "number"
      ? distanceFor(radius)
      : (place: Float64Array) => distanceFor(radius(frame.position(place)));
  const expected = integrate(land, (place) => {
    const here = typeof distance === "number" ? distance : distance(place);
    return planeDensity(problem.method) / (here * here);
  });
  const { places, count } = run(problem, new Sowing(land, distance), seedsOf(land), expected, random, report);
  return places.subarray(0, 2 * count);
}

/** Searches for the largest radius that gives `count` points or a few more, and drops the most crowded. */
export function sowCount(problem: Problem, land: Land, count: number, random: Random, report: Report): Float64Array {
  const { ground } = land;
  const kept = problem.initial.length / 2;
  const margins = marginsFor(count);
  // Coasts make the count harder to foresee, so a wider mark is aimed at.
  const [aim, surplusAllowed] = [margins.aim + 0.004 * count, margins.surplusAllowed + 0.008 * count];
  const seeds = seedsOf(land);
  const extent = extentOf(ground);
  let radius = ground.radiusFor(distanceForCount(problem, land, aim));
  const runs = Math.min(margins.runsWanted, Math.floor(1e6 / (seeds.length + 1)));

  const search = new RadiusSearch();
  let best: { sowing: Sowing; radius: number } | undefined;
  for (let done = 0, index = 0; ; index++) {
    const share = (1 - done) * (runs > 1 ? 0.05 : 0.5);
    const sowing = new Sowing(land, ground.distanceFor(radius));
    run(problem, sowing, seeds, aim, random, (fraction) => report(done + share * fraction));
    done += share;
    if (sowing.count >= count && !(best && best.radius >= radius)) best = { sowing, radius };
    if (best && index >= runs && (best.sowing.count <= count + surplusAllowed || index > runs + 12)) break;

    const isPolishing = best !== undefined && index < runs;
    const change = search.changeAfter(
      radius,
      sowing.count - kept,
      (isPolishing ? count - 0.5 : aim) - kept,
      isPolishing,
    );
    radius = Math.min(radius * change, ground.radiusFor(4 * extent));
  }

  const { places, disks, count: total } = best.sowing;
  const distance = ground.distanceFor(best.radius);
  const position = new Float64Array(3);
  return dropMostCrowded(places.subarray(0, 2 * total), 2, count, kept, (index, reach) => {
    ground.toPosition(places.subarray(2 * index), position);
    const near = new Map<number, number>();
    disks.someNear(position, distance, (reach - 1) * distance, (values, at, id) => {
      const offsets = position.map((own, axis) => (own - values[at + axis]) / distance);
      return !near.set(
        id,
        offsets.reduce((sum, offset) => sum + offset * offset, 0),
      );
    });
    return { indices: [...near.keys()], squares: [...near.values()] };
  });
}

/** About the distance that gives this many points. Those along a coast have fewer neighbours, so more fit there. */
function distanceForCount(problem: Problem, land: Land, count: number): number {
  checkPointBudget(count, count * BYTES_PER_POINT, CURE);
  const byArea = Math.sqrt((planeDensity(problem.method) * integrate(land, () => 1)) / count);
  if (byArea === 0) return extentOf(land.ground) / count;
  const boxes = coverOf(land, Math.SQRT1_2 * byArea, 16 * count);
  let onCoast = 0;
  for (let box = 0; box < boxes.count; box++) onCoast += 1 - boxes.values[BOX * box + 4];
  const half = (EXTRA_PER_COASTAL_BOX * onCoast) / count / 2;
  return byArea * (half + Math.sqrt(half * half + 1));
}

function seedsOf({ outline, ground: { frame } }: Land): Float64Array[] {
  const seeds = outline?.seeds(frame.unit, false) ?? [];
  return seeds.filter((seed) => seed.every((value, axis) => value >= 0 && value < frame.size[axis]));
}

function run(
  problem: Problem,
  sowing: Sowing,
  seeds: Float64Array[],
  expected: number,
  random: Random,
  report: Report,
): Sowing {
  const { land } = sowing;
  checkPointBudget(expected, expected * BYTES_PER_POINT, CURE);
  const boxes = coverOf(land, (centre) => Math.SQRT1_2 * sowing.distanceAt(centre), MOST_BOXES);
  if (boxes.count >= MOST_BOXES)
    throw new InputError(`The outline is too long for so small a radius; ${CURE}.`, "radius");
  const initial = land.ground.frame.toLocalCoordinates(problem.initial);
  for (let at = 0; at < initial.length; at += 2) sowing.add(initial.subarray(at, at + 2));

  const tick = (): void => {
    // Probes can miss a small place where the radius is tiny.
    checkPointBudget(sowing.count, (sowing.count * BYTES_PER_POINT) / 2, CURE);
    report(Math.min(0.99, sowing.count / (expected + 1)));
  };
  const job = { sowing, boxes, random, tries: problem.tries, seeds, place: new Float64Array(2), tick };
  if (problem.method === "maximal") throwDarts(job);
  else grow(job, problem.method === "dense");
  if (sowing.count === 0) throw new InputError(NO_AREA);
  return sowing;
}
