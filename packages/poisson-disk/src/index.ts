import { createRandom, defineSampler, type OptionsInput, type PointSet, type RunOptions } from "@bluenoise/core";
import { fillToCount } from "./exact-count.js";
import { fill } from "./fill.js";
import { options } from "./options.js";
import { problemOf, radiusOf } from "./problem.js";

export type PoissonDiskOptions = OptionsInput<typeof options>;

export const poissonDiskPlugin = defineSampler({
  name: "poisson-disk",
  summary: "Random points, no two of them closer than a radius",
  options,
  examples: [
    { about: "A tile of points 4 apart", options: { size: "200", radius: "4" }, output: "points.csv" },
    { about: "A picture of exactly 1,000", options: { count: "1000", wrap: "false" }, output: "points.svg" },
  ],
  sample(parsed, report) {
    const problem = problemOf(parsed);
    const radius = radiusOf(parsed, problem.domain);
    const random = createRandom(parsed.seed);
    const { frame, points } =
      radius === undefined
        ? fillToCount(problem, parsed.count ?? 1, random, report)
        : fill(problem, radius, random, report);
    return { domain: problem.domain, coordinates: frame.toDomainCoordinates(points, problem.initial) };
  },
});

/**
 * Fills a domain with random points, no two of which are closer than the radius.
 *
 * - `size`: the unit square. `origin`: 0. `wrap`: true, so that the set tiles; or one flag for each axis.
 * - `radius`: a number, or a function of the position; or `[min, max]` with the image `radiusMap`. Where it varies,
 *   two points are at least the smaller of their radii apart. Or give `count` for exactly that many points.
 * - `method`: "maximal" in 2D, which leaves no gap; "bridson" elsewhere; or "dense". `tries`: 30.
 * - `polygon` (GeoJSON) or `region` (a predicate) says where points may go. `initial` points are kept.
 * - `seed`: 0.
 *
 * @example
 * const { coordinates } = poissonDisk({ size: [800, 600], radius: 10, seed: 1 }); // x0, y0, x1, y1, ...
 */
export function poissonDisk(input: PoissonDiskOptions, run?: RunOptions): PointSet {
  return poissonDiskPlugin.generate(input, run);
}
