// Points that follow a density are measured as if they were even: each distance counts in the spacing that the density
// asks for between its two ends (Zhou et al., section 4.3, after Wei and Wang).

import { createRandom, InputError, pointCount, type RunOptions } from "@bluenoise/core";
import {
  asPointSet,
  brightnessMap,
  checkImage,
  withProgress,
  type ImageInput,
  type PointsInput,
} from "@bluenoise/core/kit";
import { atUnitDensity, gridOf, latticeSpacing, nearestDistances, type UnitDensity } from "./distances.js";
import { dotPicture } from "./dot-picture.js";
import type { PointAnalysis } from "./points.js";
import type { Curve } from "./spectrum.js";
import { verdictOf } from "./verdict.js";

const [REACH, RINGS] = [4, 80];
const MOST_CENTRES = 60_000;
const LARGEST_SPACING = 8;

/**
 * Measures 2D points that follow an image, which lies over their domain. How many points each grey gets is measured from
 * the points themselves, so the image may be a density, a radius map or a stippled photo.
 *
 * @example
 * analyzeAdaptive(stipple(photo, { method: "relax" }), photo).verdict;
 */
export function analyzeAdaptive(input: PointsInput, image: ImageInput, run: RunOptions = {}): PointAnalysis {
  const points = asPointSet(input, run);
  checkImage(image);
  const { size, origin } = points.domain;
  const count = pointCount(points);
  if (size.length !== 2 || !(count >= 2 && count <= 12e6))
    throw new InputError("`density` needs 2 to 12000000 points in 2D.", "density");
  return withProgress(run, (report) => {
    const set = atUnitDensity(points);
    const grid = gridOf(set);
    const { densityAt, draw } = fittedDensity(set, image);
    const spacingAt = (place: Float64Array): number => Math.min(LARGEST_SPACING, 1 / Math.sqrt(densityAt(place)));
    const placeOf = (index: number): Float64Array => set.coordinates.subarray(2 * index, 2 * index + 2);
    const spacings = new Float64Array(count).map((_, index) => spacingAt(placeOf(index)));

    /** Adds the points round a place to their rings, and gives the nearest's distance. */
    const tally = (rings: Float64Array, place: Float64Array, own: number): number => {
      const spacing = spacingAt(place);
      let nearest = REACH;
      for (let i = grid.within(place, 1.25 * REACH * spacing, 5000); i-- > 0;) {
        const distance = (2 * Math.sqrt(grid.foundDistances[i])) / (spacing + spacings[grid.found[i]]);
        if (distance >= REACH || grid.found[i] === own) continue;
        rings[Math.floor((distance / REACH) * RINGS)]++;
        nearest = Math.min(nearest, distance);
      }
      return nearest;
    };
    // Random places of the same density give what chance would, walls and white areas included.
    const [found, expected] = [new Float64Array(RINGS), new Float64Array(RINGS)];
    const centres = Math.min(count, MOST_CENTRES);
    const nearest = new Float64Array(centres).map((_, turn) => {
      const index = Math.floor((turn * count) / centres);
      return tally(found, placeOf(index), index) / latticeSpacing(2);
    });
    report(0.5);
    for (let turn = 0; turn < MOST_CENTRES; turn++) tally(expected, draw((turn + 0.5) / MOST_CENTRES), -1);
    const differential: Curve = Array.from(found, (pairs, ring) => [
      ((ring + 0.5) * REACH) / RINGS,
      expected[ring] ? (pairs * MOST_CENTRES) / centres / expected[ring] : 1,
    ]);
    const radial = spectrumOf(differential);
    const lows = radial.filter(([frequency]) => frequency < 0.5);
    const low =
      lows.reduce((sum, [frequency, power]) => sum + frequency * power, 0) /
      lows.reduce((sum, [frequency]) => sum + frequency, 0);
    const least = nearest.reduce((a, b) => Math.min(a, b));
    return {
      kind: "points",
      verdict: verdictOf(count < 64 ? NaN : low, low, 0),
      figures: {
        count,
        inside: points.coordinates.every((x, i) => x >= origin[i & 1] && x < origin[i & 1] + size[i & 1]),
        min_distance: nearestDistances(set).least * set.unit,
        relative_min: least,
        relative_mean: nearest.reduce((a, b) => a + b) / centres,
        ...{ gap: NaN, packing: NaN, low, peak: NaN, effective_nyquist: NaN, anisotropy_db: NaN, prefixes: [] },
      },
      curves: { radial, anisotropy: [], angular: [], differential },
      pictures: { points: dotPicture(set) },
    };
  });
}

/** The points for each area at a place, and the place at which a share of all the points has been passed. */
function fittedDensity(
  { count, size, coordinates }: UnitDensity,
  image: ImageInput,
): { densityAt(place: Float64Array): number; draw(share: number): Float64Array } {
  const brightness = brightnessMap("density", image, { size, origin: [0, 0], wrap: [] });
  const greys = new Float64Array(count)
    .map((_, index) => brightness([coordinates[2 * index], coordinates[2 * index + 1]]))
    .sort();
  // Bands of grey that hold equally many points. Greys beyond those of all points have bands of their own.
  const bands = Math.max(1, Math.min(32, Math.floor(count / 200)));
  const limits = [
    ...new Set([
      greys[0] - 1e-9,
      ...Array.from({ length: bands }, (_, band) => greys[Math.ceil(((band + 1) * count) / bands) - 1]),
    ]),
  ];
  const bandOf = (grey: number): number => limits.reduce((below, limit) => below + Number(grey > limit), 0);
  const [columns, rows] = [image.width, image.height].map((length) => Math.min(length, 1024));
  const centreOf = (cell: number, dx = 0.5, dy = 0.5): number[] => [
    (((cell % columns) + dx) * size[0]) / columns,
    ((Math.floor(cell / columns) + dy) * size[1]) / rows,
  ];
  const cells = new Uint8Array(columns * rows).map((_, cell) => bandOf(brightness(centreOf(cell))));
  const cellAt = (place: Float64Array): number => {
    const along = (axis: number, length: number): number =>
      Math.max(0, Math.min(length - 1, Math.floor((place[axis] / size[axis]) * length)));
    return along(1, rows) * columns + along(0, columns);
  };
  const [points, areas] = [new Float64Array(limits.length + 1), new Float64Array(limits.length + 1)];
  for (let at = 0; at < coordinates.length; at += 2) points[cells[cellAt(coordinates.subarray(at))]]++;
  for (const band of cells) areas[band]++;

  const random = createRandom(0);
  let [cell, passed] = [-1, 0];
  return {
    densityAt: (place) => (points[cells[cellAt(place)]] * cells.length) / areas[cells[cellAt(place)]] / count,
    // Shares must rise from call to call.
    draw(share) {
      while (passed < share * count && cell + 1 < cells.length) passed += points[cells[++cell]] / areas[cells[cell]];
      return Float64Array.from(centreOf(cell, random.float(), random.float()));
    },
  };
}

/** The Hankel transform, with a window that keeps the end of the rings from ringing. */
function spectrumOf(differential: Curve): Curve {
  const bessel = (x: number): number =>
    Array.from({ length: 64 }, (_, step) => Math.cos(x * Math.sin((Math.PI * (step + 0.5)) / 64))).reduce(
      (a, b) => a + b,
    ) / 64;
  return Array.from({ length: 60 }, (_, step) => {
    const frequency = (step + 0.5) / 20;
    const terms = differential.map(
      ([r, density]) => (density - 1) * Math.min(1, 2 - (2 * r) / REACH) * bessel(2 * Math.PI * frequency * r) * r,
    );
    return [frequency, Math.max(0, 1 + ((2 * Math.PI * REACH) / RINGS) * terms.reduce((a, b) => a + b))];
  });
}
