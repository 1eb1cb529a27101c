import { surveyCrowding, type LocalFrame } from "@bluenoise/core/kit";
import { paddingFor } from "../fill.js";
import type { RadiusFunction } from "../options.js";
import type { MappedRadius, Problem } from "../plain-problem.js";
import { DiskTree, MOST_DISKS } from "./disk-tree.js";
import { ScreenedSpace } from "./screened-space.js";
import type { Space } from "./store.js";
import { VaryingSpace } from "./varying-space.js";

/** Nothing where the engine's own spaces will do. */
export function chooseSpace(
  problem: Problem,
  frame: LocalFrame,
  expected: number,
  radius: number | RadiusFunction,
): Space | undefined {
  if (typeof radius === "number") {
    const { hasThrongs } = surveyCrowding(frame.toLocalCoordinates(problem.initial), frame.size);
    return hasThrongs ? new ScreenedSpace(frame, expected) : undefined;
  }
  const padded = paddingFor(problem);
  const radiusAt = (point: Float64Array): number => padded(radius(frame.position(point))) / frame.unit;
  if (frame.dimensions !== 2 || expected > MOST_DISKS) return new VaryingSpace(frame, expected, radiusAt);
  const tree = new DiskTree(frame, expected, radiusAt);
  const { image } = radius as MappedRadius;
  if (image) tree.followImage(image, problem.domain);
  return tree;
}
