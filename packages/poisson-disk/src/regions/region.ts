import { InputError } from "@bluenoise/core";
import type { LocalFrame } from "@bluenoise/core/kit";

/** Where points may go, in local units. */
export interface Region {
  contains(point: Float64Array): boolean;
  /** A quick test that is true for most positions outside the region, and for none inside. */
  surelyExcludes?(point: Float64Array): boolean;
  /** False when the 2D box holds nothing of the region, as far as can be told. */
  mayReach(centre: Float64Array, halfWidth: number, halfHeight: number): boolean;
  /** Positions in parts of the region that are too small for darts to find. */
  seeds?(): Float64Array[];
}

export function bothRegions(a: Region | undefined, b: Region): Region {
  if (!a) return b;
  return {
    contains: (point) => a.contains(point) && b.contains(point),
    mayReach: (centre, halfWidth, halfHeight) =>
      a.mayReach(centre, halfWidth, halfHeight) && b.mayReach(centre, halfWidth, halfHeight),
    seeds: () => [a, b].flatMap((region) => region.seeds?.() ?? []),
  };
}

/** The centre of a box, its corners and the middle of each side. */
const PROBE_XS = [0, 1, -1, 0, 1, -1, 0, 1, -1];
const PROBE_YS = [0, 0, 1, 1, 1, -1, -1, -1, 0];

/** A function can only be asked about single positions, so a part of it that lies between the probes is missed. */
export function predicateRegion(isInside: (position: number[]) => unknown, frame: LocalFrame): Region {
  const contains = (point: Float64Array): boolean => {
    const answer = isInside(frame.position(point));
    if (answer instanceof Promise)
      throw new InputError("`region` must return true or false at once, not a promise.", "region");
    return Boolean(answer);
  };
  const probe = new Float64Array(2);
  return {
    contains,
    mayReach(centre, halfWidth, halfHeight) {
      for (let index = 0; index < PROBE_XS.length; index++) {
        probe[0] = Math.max(0, centre[0] + PROBE_XS[index] * halfWidth);
        probe[1] = Math.max(0, centre[1] + PROBE_YS[index] * halfHeight);
        if (contains(probe)) return true;
      }
      return false;
    },
  };
}
