import { InputError, type Random } from "@bluenoise/core";
import { checkPointBudget, LocalFrame } from "@bluenoise/core/kit";
import { Engine } from "./spaces/engine.js";
import type { Store } from "./spaces/store.js";
import { gridBytesFor, survey } from "./estimate.js";
import { growBridson, growDense } from "./methods/grow.js";
import type { Job } from "./methods/job.js";
import { throwDarts } from "./methods/maximal.js";
import type { RadiusFunction } from "./options.js";
import { packedGridBytes, PackedStore } from "./spaces/packed-store.js";
import type { Problem } from "./plain-problem.js";
import { GridSpace } from "./spaces/grid-space.js";

const METHODS = { maximal: throwDarts, bridson: growBridson, dense: growDense };
export const CURE = "raise `radius`, or lower `size` or `count`";
export const NO_AREA = "The `polygon` or `region` has no area inside the domain; check it against `size` and `origin`.";

/**
 * Fills the domain at one radius or a varying one. The points are in the frame's units, the initial ones first.
 * The limit on points is passed by `surplus` where the caller is going to drop some.
 */
export function fill(
  problem: Problem,
  radius: number | RadiusFunction,
  random: Random,
  report: (fraction: number) => void,
  surplus = 0,
): { frame: LocalFrame; points: Float64Array } {
  const { domain, method, tries } = problem;
  const { whole, inRegion, least } = survey(problem, radius);
  const dimensions = domain.size.length;
  checkPointBudget(inRegion - surplus, gridBytesFor(problem, whole, inRegion), CURE);

  const frame = new LocalFrame(domain, paddingFor(problem)(least));
  const region = problem.regionIn?.(frame);
  const initial = frame.toLocalCoordinates(problem.initial);
  const capacity = 1.02 * whole + initial.length / dimensions + 16;
  let space = problem.spaceIn?.(frame, capacity, radius);
  const gridBytes = space ? 0 : packedGridBytes(frame);
  const engine = Engine.open(gridBytes, space?.kernels);
  let store: Store =
    space ?? (gridBytes ? new PackedStore(engine.wasm, frame, capacity) : (space = new GridSpace(frame, capacity)));
  for (let at = 0; at < initial.length; at += dimensions) {
    if (store.add(initial.subarray(at)) !== false) continue;
    // Two points share a cell of the packed grid, so all start again in the general one.
    store = space = new GridSpace(frame, capacity);
    at = -dimensions;
  }
  engine.start(frame, store, space, region, random);

  const tick = (): void => {
    // Probes can miss a small place where the radius is tiny.
    checkPointBudget(store.count - surplus, 0, CURE);
    report(Math.min(0.99, store.count / (inRegion + 1)));
  };
  const job: Job = { frame, engine, store, region, random, tries, expected: whole, tick };
  METHODS[method](job);
  if (region?.seeds().filter((seed) => engine.tryPoint(seed)).length) METHODS[method](job);
  engine.close();
  return { frame, points: store.coordinates.subarray(0, store.count * dimensions) };
}

/** The same where a region may leave no room. */
export function fillRegion(...given: Parameters<typeof fill>): ReturnType<typeof fill> {
  const filled = fill(...given);
  if (filled.points.length === 0) throw new InputError(NO_AREA);
  return filled;
}

/** Widens a radius by what rounding can take from a distance, on the way to the domain's coordinates. */
export function paddingFor({ domain: { size, origin } }: Problem): (radius: number) => number {
  const magnitude = Math.max(...size.map((length, axis) => length + Math.abs(origin[axis])));
  const rounding = 8 * size.length * Math.max(magnitude * Number.EPSILON, Number.MIN_VALUE);
  // Any radius beyond the diagonal gives one point.
  const largest = Math.min(4 * Math.max(...size), Number.MAX_VALUE / 2);
  return (radius) => {
    if (radius < 100 * rounding) {
      throw new InputError(
        `A \`radius\` of ${radius} is lost in the rounding of coordinates near ${magnitude}; raise it, or move \`origin\`.`,
        "radius",
      );
    }
    return Math.min(radius, largest) * (1 + 1e-12) + rounding;
  };
}
