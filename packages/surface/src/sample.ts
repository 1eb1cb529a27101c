// Maximal Poisson disk sampling on triangles, after Cline, Jeschke, White, Razdan and Wonka, "Dart Throwing on Surfaces"
// (2009). Each point has a disk round it, here a ball in space, that no later point may enter. The sampling is maximal
// when the disks cover the whole surface.
//
// 1. Find the faces where points may stand, and the density that is wanted on them.
// 2. Throw darts: pick random places, evenly by area, and keep each that lies in no disk.
// 3. Fill the gaps: split each face into ever smaller fragments, drop those that one disk covers, and throw a dart at
//    each of the others, until no fragment is left.
// 4. For an exact count, repeat 2 and 3 with a better radius until there are a few points too many, and drop those.
//
// Where we differ: the paper keeps all open fragments in lists, and draws from them by area, which makes every dart
// unbiased. We throw a fixed number of unbiased darts, and then finish one face at a time. So no list of fragments is
// stored, and the disks round a fragment are looked up once for all its parts. Step 4 is ours.

import { createRandom, InputError, type ParsedOptions, type Report } from "@bluenoise/core";
import { pointSetOf, type PointsOnMesh } from "./attributes.js";
import { throwDarts } from "./darts.js";
import { chooseKept, guessRadius, sampleAtLeast, wantedCount } from "./exact-count.js";
import { fillGaps } from "./fill-gaps.js";
import { asMesh } from "./geometry.js";
import { withMaterials } from "./materials.js";
import type { options } from "./options.js";
import { partFilter } from "./parts.js";
import { Region, type FaceFilter } from "./region.js";
import { checkRadius, maximalCount, Samples } from "./samples.js";
import { slopeFilter } from "./slope.js";
import { Triangles } from "./triangles.js";
import { weightFieldOfImage } from "./weights/density-image.js";
import { Density } from "./weights/density.js";
import { weightFieldOf } from "./weights/weights.js";

/** How much of the progress the darts stand for. */
const DARTS_SHARE = 0.4;

export function sample(
  given: ParsedOptions<typeof options>,
  report: Report,
  warn: (message: string) => void,
): PointsOnMesh {
  const { mesh, radius, count, weights, density: image, maxSlope, up = "y", twoSided, part, materials, seed } = given;
  if (!mesh) throw new InputError("`mesh` is required.", "mesh");
  if (weights && image) throw new InputError("Give `weights` or `density`, not both.", "density");
  const wanted = wantedCount(radius, count);
  const random = createRandom(seed);

  const triangles = new Triangles(asMesh(mesh, warn));
  const field = image ? weightFieldOfImage(image, triangles, !radius) : weights && weightFieldOf(weights, triangles);
  const filters: FaceFilter[] = [];
  if (maxSlope !== undefined) filters.push(slopeFilter(triangles, maxSlope, up));
  if (field?.filter) filters.push(field.filter);
  if (part !== undefined) filters.push(partFilter(triangles, part));
  const region = new Region(triangles, filters);
  const density = new Density(field, region, random);

  const sampleMaximally = (leastRadius: number): Samples => {
    checkRadius(region, leastRadius, maximalCount(region, leastRadius) * density.meanWeight);
    const samples = new Samples(region, density, leastRadius, twoSided);
    throwDarts(samples, random, (fraction) => report(DARTS_SHARE * fraction));
    fillGaps(samples, random, (fraction) => report(DARTS_SHARE + (1 - DARTS_SHARE) * fraction));
    // Smaller radii would only throw millions more darts in vain.
    if (!radius && samples.count === 0 && density.seemsZeroEverywhere) throw noRoom(image ? "density" : "weights");
    return samples;
  };
  const samples = radius
    ? sampleMaximally(radius)
    : sampleAtLeast(wanted, guessRadius(wanted, region, density), sampleMaximally);
  if (!samples) throw noRoom(image ? "density" : "weights");
  const points = pointSetOf(samples, chooseKept(samples, radius ? samples.count : wanted, random));
  return materials ? withMaterials(points, triangles, warn) : points;
}

function noRoom(option: "density" | "weights"): InputError {
  const cause = option === "density" ? "`density` is" : "`weights` are";
  return new InputError(`There is no room for points, as ${cause} 0 nearly everywhere.`, option);
}
