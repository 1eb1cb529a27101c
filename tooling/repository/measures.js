// Brute-force measures that the samplers' tests share.

import { createHash } from "node:crypto";
import { createRandom, distance } from "@bluenoise/core";

export function pointsOf({ coordinates, domain: { size } }) {
  return Array.from({ length: coordinates.length / size.length }, (_, i) => [
    ...coordinates.subarray(i * size.length, (i + 1) * size.length),
  ]);
}

export function isInside({ coordinates, domain: { size, origin } }) {
  return coordinates.every(
    (x, i) => x >= origin[i % size.length] && x < origin[i % size.length] + size[i % size.length],
  );
}

/** Each point's distance to the nearest other. */
export function nearestDistances(set) {
  const points = pointsOf(set);
  const nearest = points.map(() => Infinity);
  for (let i = 0; i < points.length; i++) {
    for (let j = 0; j < i; j++) {
      const apart = distance(set.domain, points[i], points[j]);
      nearest[i] = Math.min(nearest[i], apart);
      nearest[j] = Math.min(nearest[j], apart);
    }
  }
  return nearest;
}

/** The least and the mean nearest distance of a 2D set, over the spacing of a hexagonal lattice. */
export function relativeSpacing(set) {
  const nearest = nearestDistances(set);
  const hexagonal = Math.sqrt((2 * set.domain.size[0] * set.domain.size[1]) / Math.sqrt(3) / nearest.length);
  return { min: Math.min(...nearest) / hexagonal, mean: nearest.reduce((a, b) => a + b) / nearest.length / hexagonal };
}

/** How far the farthest of many random positions is from every point. */
export function largestGap(set, { probes = 3000, where = () => true } = {}) {
  const { domain } = set;
  const points = pointsOf(set);
  const random = createRandom(1);
  const positions = Array.from({ length: probes }, () =>
    domain.size.map((length, axis) => domain.origin[axis] + random.float() * length),
  );
  return Math.max(
    ...positions
      .filter(where)
      .map((at) => points.reduce((least, point) => Math.min(least, distance(domain, point, at)), Infinity)),
  );
}

export function prefix(set, count) {
  return { ...set, coordinates: set.coordinates.subarray(0, count * set.domain.size.length) };
}

/** The text of a `seed-hashes.txt`. */
export function seedHashes(bytesFor, cases) {
  return cases
    .map((options) => `${createHash("sha256").update(bytesFor(options)).digest("hex")} ${JSON.stringify(options)}\n`)
    .join("");
}
