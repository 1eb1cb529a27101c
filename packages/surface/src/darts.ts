// Dart throwing, as Cook describes it in "Stochastic Sampling in Computer Graphics" (1986), over the whole region.

import type { Random, Report } from "@bluenoise/core";
import { maximalCount, type Samples } from "./samples.js";

/**
 * So many darts are thrown for each point that is expected. More of them leave less to the filling of gaps, which packs
 * points more tightly than chance would, but ever more of them miss. On a unit square with a radius of 0.01, 1, 4 and 16
 * darts end in 7,328, 7,153 and 7,068 points. Seeds' results depend on it.
 */
const DARTS_PER_POINT = 4;
/** Darts fall evenly, so dense areas need as many as without weights. This limits them where few areas are dense. */
const MOST_EXTRA_DARTS = 4;
/** The same limit where the weight has sharp edges. Most of those darts cost only a look at the weight. */
const MOST_EXTRA_DARTS_AT_EDGES = 32;

/** Darts are aimed in batches, so that the processor can fetch the memory of many at once. */
const BATCH = 128;

export function throwDarts(samples: Samples, random: Random, report: Report): void {
  const { region, density, radius } = samples;
  const hasSharpEdges = density.field?.hasSharpEdges;
  const share = Math.min(1, (hasSharpEdges ? MOST_EXTRA_DARTS_AT_EDGES : MOST_EXTRA_DARTS) * density.meanWeight);
  const darts = Math.ceil(DARTS_PER_POINT * maximalCount(region, radius) * share);
  const [places, positions] = [new Float64Array(3 * BATCH), new Float64Array(3 * BATCH)];
  for (let dart = 0; dart < darts; dart += BATCH) {
    if (dart % 4096 === 0) report(dart / darts);
    const end = aim(samples, Math.min(BATCH, darts - dart), random, places);
    land(samples, places, end, positions);
  }
  samples.dartCount = samples.count;
}

/** Writes the face, u and v of each dart that is kept into `places`, and returns how many numbers that is. */
function aim({ region, density }: Samples, darts: number, random: Random, places: Float64Array): number {
  const hasSharpEdges = density.field?.hasSharpEdges;
  let at = 0;
  for (let dart = 0; dart < darts; dart++) {
    const face = region.faceAt(random.float());
    // The square root makes the place uniform, as in Turk, "Generating Random Points in Triangles" (1990).
    const root = Math.sqrt(random.float());
    const u = root * random.float();
    // An early dart on a light speck would clear a wide disk in the dense area round it. So darts are kept in
    // proportion to the weight, and the dense area has its points first.
    if (hasSharpEdges) {
      region.triangles.load(face);
      if (!isKeptByWeight(density.spacingAt(u, root - u), random)) continue;
    }
    places[at++] = face;
    places[at++] = u;
    places[at++] = root - u;
  }
  return at;
}

/** Adds each dart that lies in no disk, in their order. `positions` is room for their x, y and z. */
function land(samples: Samples, places: Float64Array, end: number, positions: Float64Array): void {
  const { triangles } = samples.region;
  const position = new Float64Array(3);
  for (let at = 0; at < end; at += 3) triangles.writePosition(places, positions, at);
  samples.disks.prefetch(positions, end / 3);
  for (let at = 0; at < end; at += 3) {
    for (let axis = 0; axis < 3; axis++) position[axis] = positions[at + axis];
    if (samples.isTwoSided) triangles.load(places[at] | 0);
    if (samples.covers(position)) continue;
    triangles.load(places[at] | 0);
    samples.add(position, places[at + 1], places[at + 2]);
  }
}

function isKeptByWeight(spacing: number, random: Random): boolean {
  return spacing > 0 && random.float() * spacing * spacing < 1;
}
