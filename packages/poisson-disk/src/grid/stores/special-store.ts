import { type LocalFrame } from "@bluenoise/core/kit";
import { measureCrowding } from "@bluenoise/internal/crowding";
import { paddingFor } from "../../limits.js";
import type { RadiusFunction } from "../../options.js";
import type { MappedRadius, Problem } from "../../plain-problem.js";
import type { PointStore } from "./point-store.js";
import { MOST_IN_QUADTREES, QuadtreeStore } from "./quadtree-store.js";
import { FilteredStore } from "./filtered-store.js";
import { TieredStore } from "./tiered-store.js";

/** The store for a varying radius, or for initial points in a dense cluster. Other problems need none. */
export function specialStoreFor(
  problem: Problem,
  frame: LocalFrame,
  capacity: number,
  radius: number | RadiusFunction,
): PointStore | undefined {
  const hasCluster = (): boolean =>
    measureCrowding(frame.toLocalCoordinates(problem.initial), frame.size).hasDenseClusters;
  if (typeof radius === "number") return hasCluster() ? new FilteredStore(frame, capacity) : undefined;
  const padded = paddingFor(problem);
  const radiusAt = (point: Float64Array): number => padded(radius(frame.position(point))) / frame.unit;
  if (frame.dimensions !== 2 || capacity > MOST_IN_QUADTREES) {
    const filter = hasCluster() ? new TieredStore(frame, capacity, radiusAt) : undefined;
    return new TieredStore(frame, capacity, radiusAt, filter);
  }
  const store = new QuadtreeStore(frame, capacity, radiusAt);
  const { image } = radius as MappedRadius;
  if (image) store.followImage(image, problem.domain);
  return store;
}
