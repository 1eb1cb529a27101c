// One run of a method on polygons that are a small part of the box round them, or anywhere on the Earth. Time and
// memory follow the points and not that box: only cells that reach the polygons are listed, and the points go into a
// spatial hash. This arrangement is ours; the methods are those of the grid.

import { InputError, type Random, type Report } from "@bluenoise/core";
import { checkPointBudget } from "@bluenoise/core/kit";
import { PLANE_DENSITIES } from "../estimate.js";
import { HOW_TO_GET_FEWER } from "../limits.js";
import { growOutwards } from "../methods/bridson.js";
import { sampleMaximally } from "../methods/maximal.js";
import type { RadiusFunction } from "../options.js";
import type { LocalPoints, Problem } from "../plain-problem.js";
import { coverOf, integrate, seedsOf, type Area } from "./area.js";
import { SparseSpace } from "./sparse-space.js";
import { SparseStore } from "./sparse-store.js";

/** A point's share of two lists of cells, and of the store. */
const BYTES_PER_POINT = 400;
/** What fits in 4 GiB, at 100 bytes for a cell and its parts. */
const MOST_CELLS = 2 ** 32 / 100;

export function checkSparseBudget(points: number): void {
  checkPointBudget(points, points * BYTES_PER_POINT, HOW_TO_GET_FEWER);
}

export function fillSparse(
  problem: Problem,
  area: Area,
  radius: number | RadiusFunction,
  random: Random,
  report: Report,
): LocalPoints {
  const { frame, distanceFor } = area.geometry;
  const distance =
    typeof radius === "number"
      ? distanceFor(radius)
      : (place: Float64Array) => distanceFor(radius(frame.position(place)));
  const store = new SparseStore(area, distance);
  const expected = integrate(area, (place) => {
    const here = store.distanceAt(place);
    return PLANE_DENSITIES[problem.method] / (here * here);
  });
  fillStore(problem, store, { seeds: seedsOf(area), expected }, random, report);
  return { frame, points: store.points };
}

/** Fills an empty store. The area's seeds and the expected count are handed in, since the runs for a count share them. */
export function fillStore(
  problem: Problem,
  store: SparseStore,
  { seeds, expected }: { seeds: Float64Array[]; expected: number },
  random: Random,
  report: Report,
): void {
  const { area } = store;
  checkSparseBudget(expected);
  const cover = coverOf(area, (centre) => Math.SQRT1_2 * store.distanceAt(centre), MOST_CELLS);
  if (cover.count >= MOST_CELLS)
    throw new InputError(`The outline is too long for so small a radius; ${HOW_TO_GET_FEWER}.`, "radius");
  const initial = area.geometry.frame.toLocalCoordinates(problem.initial);
  for (let at = 0; at < initial.length; at += 2) store.add(initial.subarray(at, at + 2));

  const tick = (): void => {
    // The estimate can miss a small place where the radius is tiny, so the limit is checked again as points come.
    checkPointBudget(store.count, (store.count * BYTES_PER_POINT) / 2, HOW_TO_GET_FEWER);
    report(Math.min(0.99, store.count / (expected + 1)));
  };
  const space = new SparseSpace(problem, store, cover, seeds, random, tick);
  // Growth tries the seeds itself, since it goes on from each.
  if (problem.method !== "maximal") return growOutwards(space);
  sampleMaximally(space);
  for (const seed of seeds) store.tryPlace(seed);
}
