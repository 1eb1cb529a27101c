// Measures points that follow a density, after Wei and Wang, "Differential Domain Analysis for Non-uniform Sampling"
// (2011), and section 4.3 of Zhou, Huang, Wei and Wang, "Point Sampling with General Noise Spectrum" (2012).
//
// 1. Estimate the density, and from it the local spacing.
// 2. Make a histogram of the distances between points, each divided by the mean of the spacings at its two ends.
// 3. Divide it by the same histogram taken round random places, which gives the differential distribution.
// 4. Transform that into the radial spectrum.
//
// The papers are given the density. We estimate it, so that the image need only show where it is equal.

import { InputError, pointCount, type RunOptions } from "@bluenoise/core";
import { asPointSet, checkImage, withProgress, type ImageInput, type PointsInput } from "@bluenoise/core/kit";
import { atUnitDensity, gridOf, latticeSpacing, nearestDistances } from "./distances.js";
import { dotPicture } from "./dot-picture.js";
import { areAllInside, LOW_FREQUENCY, MAX_POINTS, type PointAnalysis } from "./analyze-points.js";
import { REACH, RINGS } from "./differential.js";
import { fittedDensity } from "./fitted-density.js";
import { BAND_WIDTH } from "../spectra/rings.js";
import { checkedByBands, LEAST_POINTS, verdictOf } from "../verdict.js";
import { mean, type Curve } from "../spectra/spectrum.js";

/** Distances are counted round at most this many points, and to at most this many others, which bounds the time. */
const MOST_CENTRES = 60_000;
const MOST_NEIGHBOURS = 5000;
/** In mean spacings. Without a limit, a search from an empty area would cover the whole domain. */
const LARGEST_SPACING = 8;
/** A neighbour's spacing may be larger than the centre's, so the search goes this many times as far as the rings. */
const SEARCH_SLACK = 1.25;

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
  const { size } = points.domain;
  const count = pointCount(points);
  if (size.length !== 2 || !(count >= 2 && count <= MAX_POINTS))
    throw new InputError(`\`density\` needs 2 to ${MAX_POINTS} points in 2D.`, "density");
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
      for (let i = grid.within(place, SEARCH_SLACK * REACH * spacing, MOST_NEIGHBOURS); i-- > 0;) {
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
    const lows = radial.filter(([frequency]) => frequency < LOW_FREQUENCY);
    const low =
      lows.reduce((sum, [frequency, power]) => sum + frequency * power, 0) /
      lows.reduce((sum, [frequency]) => sum + frequency, 0);
    const least = nearest.reduce((a, b) => Math.min(a, b));
    const sizeAt = (frequency: number): number => Math.PI * frequency * BAND_WIDTH * centres;
    const bands = radial.map(([frequency, power]) => ({ frequency, power, size: sizeAt(frequency) }));
    return {
      kind: "points",
      ...checkedByBands(verdictOf(count < LEAST_POINTS ? NaN : low, low, 0), bands),
      figures: {
        count,
        inside: areAllInside(points),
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

/** The radial spectrum is the Hankel transform of the distribution. Its outer half is faded out, since a cut would cause ripples. */
function spectrumOf(differential: Curve): Curve {
  // The Bessel function J₀, from its integral by the midpoint rule.
  const besselJ0 = (x: number): number =>
    mean(Array.from({ length: 64 }, (_, step) => Math.cos(x * Math.sin((Math.PI * (step + 0.5)) / 64))));
  return Array.from({ length: 60 }, (_, step) => {
    const frequency = (step + 0.5) / 20;
    const terms = differential.map(
      ([r, density]) => (density - 1) * Math.min(1, 2 - (2 * r) / REACH) * besselJ0(2 * Math.PI * frequency * r) * r,
    );
    return [frequency, Math.max(0, 1 + ((2 * Math.PI * REACH) / RINGS) * terms.reduce((a, b) => a + b))];
  });
}
