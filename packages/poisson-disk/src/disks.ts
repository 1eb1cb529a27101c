// Disks of several sizes that do not overlap. This arrangement is ours.
//
// 1. Take the largest radius that is left. Its disks are a Poisson disk set whose points are one diameter apart, in the
//    region that is one radius clear of the edges and of all earlier disks.
// 2. Where it has a count, spread that many as far apart as they will go. Otherwise fill the region.
// 3. Enter the disks in a spatial hash, and go back to 1.

import { createRandom, InputError, type PointSet, type Report } from "@bluenoise/core";
import { RADIUS, SpatialHash, SPHERE } from "@bluenoise/internal/spatial-hash";
import { MOST_IN_QUADTREES, QuadtreeStore } from "./grid/stores/quadtree-store.js";
import { diskSizesOf, type DiskSize, type Options } from "./options.js";
import { clearOf, type FullProblem } from "./problem.js";
import { withCopies } from "./regions/clearance.js";
import type { Region } from "./regions/region.js";
import { pointsAtRadius, pointsForCount } from "./solve.js";

export function placeDisks(
  problem: FullProblem,
  options: Options,
  report: Report,
  warn: (message: string) => void,
): Pick<PointSet, "coordinates" | "attributes"> {
  const { domain } = problem;
  const dimensions = domain.size.length;
  const clash = (["radius", "count", "radiusMap", "initial", "geographic"] as const).find((name) => options[name]);
  if (clash)
    throw new InputError(`\`disks\` gives every radius and count, in flat units; leave out \`${clash}\`.`, clash);
  if (dimensions > 3) throw new InputError(`\`disks\` needs at most 3 axes, and \`size\` has ${dimensions}.`, "disks");

  const sizes = diskSizesOf(options.disks).sort((a, b) => b.radius - a.radius || Number(!a.count) - Number(!b.count));
  const seeds = createRandom(options.seed);
  const placed = new SpatialHash();
  const centres = sizes.map((size, nth) => {
    const { radius, count } = size;
    const room = roomAmong(placed, problem, radius, options.inset);
    const own = centresOf(room, size, seeds.uint32(), (fraction) => report((nth + fraction) / sizes.length));
    const found = own.length / dimensions;
    if (count && found < count)
      throw new InputError(`Only ${found} of the ${count} \`disks\` of radius ${radius} fit; ask for fewer.`, "disks");
    if (found === 0) warn(`There is no room for \`disks\` of radius ${radius}.`);
    const position = new Float64Array(3);
    for (let at = 0; at < own.length && nth < sizes.length - 1; at += dimensions) {
      for (let axis = 0; axis < dimensions; axis++) position[axis] = own[at + axis] - domain.origin[axis];
      for (const copy of withCopies(domain, position, 2 * radius)) placed.add(copy, radius);
    }
    return own;
  });

  const coordinates = new Float64Array(centres.reduce((sum, { length }) => sum + length, 0));
  const radii = new Float64Array(coordinates.length / dimensions);
  for (let nth = 0, at = 0; nth < sizes.length; at += centres[nth++].length) {
    coordinates.set(centres[nth], at);
    radii.fill(sizes[nth].radius, at / dimensions);
  }
  return { coordinates, attributes: [{ name: "radius", values: radii }] };
}

/** The problem of where the centres of further disks may go. */
function roomAmong(placed: SpatialHash, problem: FullProblem, radius: number, inset = 0): FullProblem {
  const { spheres, count } = placed;
  const { size } = problem.domain;
  const inside = clearOf({ ...problem, leastRadius: 2 * radius }, problem.isNearEdge, radius + inset);
  const room = clearOf(inside, (position, distance) => placed.covers(position, Infinity, -distance), radius);
  const suitsQuadtrees = size.length === 2 && count + (size[0] * size[1]) / (4 * radius * radius) < MOST_IN_QUADTREES;
  if (count === 0 || !suitsQuadtrees) return count === 0 ? inside : room;
  // On a 2D grid, quadtrees rule out darts and cells several times faster. The hash only has the last word on a point.
  return {
    ...room,
    regionIn: (frame) => ({
      ...(room.regionIn?.(frame) as Region),
      mayReach: (inside.regionIn?.(frame) as Region).mayReach,
    }),
    specialStore(frame, capacity) {
      const store = new QuadtreeStore(frame, capacity + count, () => 1);
      store.wasmTests.ignoreOwnRadii();
      for (let at = 0; at < SPHERE * count; at += SPHERE) {
        const [x, y, reach] = [spheres[at], spheres[at + 1], spheres[at + RADIUS] + radius];
        // The trees wrap by themselves, and take no copies.
        if (x >= 0 && x < size[0] && y >= 0 && y < size[1])
          store.wasmTests.addDisk(x / frame.unit, y / frame.unit, reach / frame.unit);
      }
      return store;
    },
  };
}

function centresOf(room: FullProblem, { radius, count }: DiskSize, seed: number, report: Report): Float64Array {
  const { size } = room.domain;
  // Where the domain wraps, such a disk would overlap its own copy.
  if (2 * radius > Math.min(...size)) return new Float64Array(0);
  const spread = count ? pointsForCount(room, count, createRandom(seed, 1), report) : undefined;
  if (spread?.length) return spread;
  // This run does not depend on the count, so the number that an error gives will fit when it is asked for.
  const all = pointsAtRadius(room, 2 * radius, createRandom(seed), report);
  const total = all.length / size.length;
  if (!count || total <= count) return all;
  return all.filter((_, at) => (Math.floor(at / size.length) * count) % total < count);
}
