// What is refused, in either kind of space.

import { InputError } from "@bluenoise/core";
import type { Problem } from "./plain-problem.js";

export const HOW_TO_GET_FEWER = "raise `radius`, or lower `size` or `count`";

/**
 * Widens a radius by what rounding can take from a distance, on the way to the domain's coordinates. So the radius
 * holds for the very numbers that the caller gets. A radius that this would widen by over 1% is refused.
 */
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
