// Poisson disk sampling: random points of which no two are closer than a radius. To read it, start with the algorithms in
// methods/maximal.ts and methods/bridson.ts. They run in either of two spaces, grid/ and sparse/, and solve.ts chooses.

import { createRandom, defineSampler, InputError } from "@bluenoise/core";
import type { OptionsInput, PointSet, RunOptions } from "@bluenoise/core";
import { placeDisks } from "./disks.js";
import { options, type Options, type Radius } from "./options.js";
import { problemOf, radiusOf, type FullProblem } from "./problem.js";
import { pointsAtRadius, pointsForCount } from "./solve.js";

/** With a radius that may have a unit, as in "100m". */
export type GeographicOptions = OptionsInput<typeof options>;
/**
 * The options of `poissonDisk`.
 *
 * @interface
 */
export type PoissonDiskOptions = Omit<GeographicOptions, "radius"> & {
  /** The least distance between two points: a number, a range with `radiusMap`, or a function of the position. */
  radius?: Radius;
};

/** `poissonDisk` as a plugin, with its name, its examples and the schema of its options. */
export const poissonDiskPlugin = defineSampler({
  name: "poisson-disk",
  summary: "Random points, no two of them closer than a radius",
  options,
  examples: [
    { about: "A tile of points 4 apart", options: { size: "200", radius: "4" }, output: "points.csv" },
    { about: "A picture of exactly 1,000", options: { count: "1000", wrap: "false" }, output: "points.svg" },
  ],
  sample(parsed, report, warn) {
    const problem = problemOf(parsed, warn);
    const { domain, crs } = problem;
    const radius = parsed.disks ? undefined : radiusOf(parsed, domain);
    const random = createRandom(parsed.seed);
    const disks = parsed.disks ? placeDisks(problem, parsed, report, warn) : undefined;
    const coordinates =
      radius === undefined
        ? (disks?.coordinates ?? pointsForCount(problem, parsed.count ?? 1, random, report))
        : pointsAtRadius(problem, radius, random, report);
    if (coordinates.length === 0) throw new InputError(nothingFits(parsed));
    if (radius !== undefined && coordinates.length === domain.size.length) warn(onlyOneFits(problem));
    return { domain, coordinates, ...disks, ...(crs && { crs }) };
  },
  // Polygons and the Earth bring a domain of their own.
  optionsUsed: ({ polygon }, { domain: { size, origin, wrap }, crs }) =>
    polygon || crs ? { size, origin, wrap: wrap.every((flag) => flag === wrap[0]) ? wrap[0] : wrap } : {},
});

function nothingFits({ disks, inset }: Options): string {
  if (disks || inset) return `No point fits; lower \`${disks ? "disks" : "inset"}\`, or raise \`size\`.`;
  return "The `polygon`, `mask` or `region` has no area inside the domain; check it against `size` and `origin`.";
}

function onlyOneFits({ domain, isOnEarth, area }: FullProblem): string {
  const size = domain.size.map((length) => Number(length.toPrecision(3))).join("x");
  const start = `Only one point fits, as the domain is ${size}`;
  if (isOnEarth) return `${start} degrees; lower \`radius\`, or check its unit.`;
  if (!area) return `${start} in the units of \`radius\`; lower that, or raise \`size\`.`;
  return `${start} in the units of \`polygon\`, as \`radius\` is; for longitude and latitude, give it a unit, as in 100m.`;
}

/**
 * Fills a domain with random points, no two of which are closer than the radius.
 *
 * - `size`: the unit square. `origin`: 0. `wrap`: true, so that the set tiles; or one flag for each axis.
 * - `radius`: a number, or a function of the position; or `[min, max]` with the image `radiusMap`. Where it varies,
 *   two points are at least the smaller of their radii apart. Or give `count` for exactly that many points.
 * - `method`: "maximal" in 2D, which leaves no gap; "bridson" elsewhere; or "dense". `tries`: 30.
 * - Or give `disks`, as in "4:12,2,1", for disks of several radii that do not overlap. They get the attribute `radius`.
 * - `polygon` (GeoJSON), `mask` (an image) or `region` (a predicate) says where points may go, and `inset` how far
 *   from the edge. `initial` points are kept.
 * - A `radius` with a unit, as "100m", takes coordinates as longitude and latitude. `geographic` does that for `count`.
 * - `seed`: 0.
 *
 * @example
 * const { coordinates } = poissonDisk({ size: [800, 600], radius: 10, seed: 1 }); // x0, y0, x1, y1, ...
 */
export function poissonDisk(input: GeographicOptions, run?: RunOptions): PointSet;
export function poissonDisk(input: PoissonDiskOptions, run?: RunOptions): PointSet;
export function poissonDisk(input: GeographicOptions, run?: RunOptions): PointSet {
  return poissonDiskPlugin.generate(input, run);
}
