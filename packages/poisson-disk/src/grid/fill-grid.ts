// One run of a method on a grid over the whole domain. Lengths here are in the frame's unit, which is the radius, or
// the least radius where it varies.

import type { Random, Report } from "@bluenoise/core";
import { checkPointBudget, LocalFrame } from "@bluenoise/core/kit";
import { estimateCounts, gridBytesFor } from "../estimate.js";
import { HOW_TO_GET_FEWER, paddingFor } from "../limits.js";
import { growOutwards } from "../methods/bridson.js";
import { sampleMaximally } from "../methods/maximal.js";
import type { RadiusFunction } from "../options.js";
import type { LocalPoints, Problem } from "../plain-problem.js";
import { GridSpace } from "./grid-space.js";
import { Kernels } from "./kernels.js";
import { packedGridBytes, PackedStore } from "./stores/packed-store.js";
import { PlainStore } from "./stores/plain-store.js";
import type { PointStore } from "./stores/point-store.js";

/** The limit on points may be passed by `surplus`, where the caller is going to drop some. */
export function fillGrid(
  problem: Problem,
  radius: number | RadiusFunction,
  random: Random,
  report: Report,
  surplus = 0,
): LocalPoints {
  const { whole, inRegion, leastRadius } = estimateCounts(problem, radius);
  checkPointBudget(inRegion - surplus, gridBytesFor(problem, whole, inRegion), HOW_TO_GET_FEWER);

  const frame = new LocalFrame(problem.domain, paddingFor(problem)(leastRadius));
  const region = problem.regionIn?.(frame);
  const { kernels, store } = openStore(problem, frame, radius, whole);
  kernels.start(frame, store, region, random);
  const tick = (): void => {
    // The estimate can miss a small place where the radius is tiny, so the limit is checked again as points come.
    checkPointBudget(store.count - surplus, 0, HOW_TO_GET_FEWER);
    report(Math.min(0.99, store.count / (inRegion + 1)));
  };
  const space = new GridSpace(problem, { frame, kernels, store, region, expected: whole }, random, tick);

  const runMethod = problem.method === "maximal" ? sampleMaximally : growOutwards;
  runMethod(space);
  const countBeforeSeeds = store.count;
  for (const seed of region?.seeds?.() ?? []) kernels.tryPoint(seed);
  if (store.count > countBeforeSeeds) runMethod(space);
  kernels.close();
  return { frame, points: store.coordinates.subarray(0, store.count * frame.dimensions) };
}

/** The fastest store that suits the problem, with the initial points in it, and the kernels that go with it. */
function openStore(
  problem: Problem,
  frame: LocalFrame,
  radius: number | RadiusFunction,
  expected: number,
): { kernels: Kernels; store: PointStore } {
  const initial = frame.toLocalCoordinates(problem.initial);
  // A little more than the estimate, so that the arrays seldom have to grow.
  const capacity = 1.02 * expected + initial.length / frame.dimensions + 16;
  const withInitial = <Store extends PointStore>(store: Store): Store => {
    for (let at = 0; at < initial.length; at += frame.dimensions)
      store.add(initial.subarray(at, at + frame.dimensions));
    return store;
  };

  const special = problem.specialStore?.(frame, capacity, radius);
  const packedBytes = special ? 0 : packedGridBytes(frame);
  const kernels = Kernels.open(packedBytes, special?.wasmTests);
  if (packedBytes > 0) {
    const store = withInitial(new PackedStore(kernels.wasm, frame, capacity));
    if (!store.hasSharedCell) return { kernels, store };
  }
  return { kernels, store: withInitial(special ?? new PlainStore(frame, capacity)) };
}
