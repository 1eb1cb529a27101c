import type { Domain } from "@bluenoise/core";
import type { LocalFrame } from "@bluenoise/core/kit";
import type { Region } from "./region.js";

/**
 * Whether an obstacle, such as a wall or a disk, is nearer than `distance`. A negative one asks whether the position lies
 * that deep inside the obstacle, and may always be answered with false. Lengths count from the domain's origin, in its units.
 */
export type IsNear = (position: Float64Array, distance: number) => boolean;

/** A gap narrower than this share of the clearance counts as closed. Cells would multiply along one of no width. */
const NARROWEST_GAP = 1e-4;

/** The positions that are at least `clearance` from every obstacle. */
export function clearRegion(isNear: IsNear, clearance: number, { dimensions, size, unit }: LocalFrame): Region {
  const position = new Float64Array(Math.max(3, dimensions));
  const isClear = (point: Float64Array, reach: number): boolean => {
    for (let axis = 0; axis < dimensions; axis++) position[axis] = point[axis] * unit;
    return !isNear(position, clearance - Math.max(0, reach * unit - NARROWEST_GAP * clearance));
  };
  return {
    contains: (point) => isClear(point, 0),
    mayReach: (centre, across, down) => isClear(centre, Math.sqrt(across * across + down * down)),
    // Where the walls leave very little room, it is in the middle.
    seeds: () => [Float64Array.from(size, (length) => length / 2)],
  };
}

/** A position, and then its copies beyond the edges that wrap, as far as they are within `reach` of the domain. */
export function withCopies(
  { size, wrap }: Omit<Domain, "origin">,
  position: Float64Array,
  reach: number,
): Float64Array[] {
  const all = [position];
  for (let axis = size.length - 1; axis >= 0; axis--) {
    for (let side = 1, before = all.length; wrap[axis] && side >= -1; side -= 2) {
      const shifted = position[axis] + side * size[axis];
      const isNear = shifted > -reach && shifted < size[axis] + reach;
      for (let copy = 0; isNear && copy < before; copy++) all.push(all[copy].with(axis, shifted));
    }
  }
  return all;
}
