// Maximal Poisson disk sampling of the space that a mesh encloses, after Ebeida et al., "A Simple Algorithm for Maximal
// Poisson-Disk Sampling in High Dimensions" (2012). A point's disk is the ball round it that no other point may enter.
//
// 1. Decide what is inside by the generalised winding number (winding-tree.ts).
// 2. Cover the inside with cubic cells, about a radius wide (cells.ts).
// 3. Throw darts: pick random places in the cells, and keep each that is inside and lies in no disk.
// 4. Fill the gaps: split each cell into ever smaller cubes, drop those that one disk covers, and throw a dart at each of
//    the others. A dart that falls outside ends the search near it, so gaps remain only within a radius of the surface.
// 5. Throw darts from the faces inwards, to reach the parts that are thinner than a cell.
// 6. For an exact count, repeat 2 to 5 with a better radius until there are a few points too many, and drop those.
//
// Where we differ: the paper splits all open cubes together, level by level, and draws from them at random. We finish one
// cell at a time, as on a surface, so no list of cubes is stored. It fills a box, so steps 1, 5 and 6 are ours.

import { createRandom, InputError, type ParsedOptions, type PointSet, type Report } from "@bluenoise/core";
import { coordinatesOf, domainOf } from "../attributes.js";
import { chooseKept, sampleAtLeast, wantedCount } from "../exact-count.js";
import { asMesh } from "../geometry.js";
import type { insideOptions } from "../options.js";
import { partFilter } from "../parts.js";
import { Region } from "../region.js";
import { checkRadius } from "../samples.js";
import { Triangles } from "../triangles.js";
import { expectedCount, guessRadius, measure, radiusCorrector } from "./radius.js";
import { Solid } from "./solid.js";
import { VolumeSamples } from "./volume-samples.js";

export function sampleInside(
  { mesh, radius, count, part, seed }: ParsedOptions<typeof insideOptions>,
  report: Report,
  warn: (message: string) => void,
): Omit<PointSet, "kind"> {
  if (!mesh) throw new InputError("`mesh` is required.", "mesh");
  const wanted = wantedCount(radius, count);
  const random = createRandom(seed);

  const triangles = new Triangles(asMesh(mesh, warn));
  const region = new Region(triangles, part === undefined ? [] : [partFilter(triangles, part)]);
  const domain = domainOf(region);
  const solid = new Solid(region);
  solid.check(warn);
  const measures = measure(solid, radius ? 0 : wanted, random, report);

  // Any radius longer than the box's diagonal gives one point, and a huge one would overflow.
  const largestRadius = 2 * Math.max(...domain.size);
  const sampleMaximally = (leastRadius: number): VolumeSamples => {
    checkRadius(region, leastRadius, expectedCount(measures, leastRadius));
    return new VolumeSamples(solid, Math.min(leastRadius, largestRadius), random, report);
  };
  const samples = radius
    ? sampleMaximally(radius)
    : sampleAtLeast(wanted, guessRadius(measures, wanted), sampleMaximally, radiusCorrector());
  if (!samples?.count) throw new InputError("The mesh encloses too little for any point to be placed.", "mesh");
  const kept = chooseKept(samples, radius ? samples.count : wanted, random);
  return { domain, coordinates: coordinatesOf(samples.disks, kept) };
}
