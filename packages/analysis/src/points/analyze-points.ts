import { InputError, pointCount, type Image, type PointSet, type RunOptions } from "@bluenoise/core";
import { asPointSet, withProgress, type PointsInput } from "@bluenoise/core/kit";
import { differentialDistribution } from "./differential.js";
import { atUnitDensity, largestEmptyCircle, nearestDistances, type UnitDensity } from "./distances.js";
import { dotPicture } from "./dot-picture.js";
import { integrationErrors, type IntegrationError } from "./integration-error.js";
import {
  meanAnisotropy,
  spectrumPicture,
  type Curve,
  type Spectrum,
  type SpectrumCurves,
} from "../spectra/spectrum.js";
import { periodogram } from "../spectra/periodogram.js";
import { bandsOf, ringsOf, type Band } from "../spectra/rings.js";
import { volumePeriodogram } from "../spectra/volume-periodogram.js";
import { curvesOf } from "../spectra/curves.js";
import { checkedByBands, verdictFromDistances, verdictOf, type Verdict } from "../verdict.js";

/** docs/analysis.md defines each. One that does not apply is NaN. */
export interface PointFigures {
  count: number;
  inside: boolean;
  min_distance: number;
  relative_min: number;
  relative_mean: number;
  gap: number;
  packing: number;
  low: number;
  peak: number;
  effective_nyquist: number;
  anisotropy_db: number;
  prefixes: { count: number; relative_min: number; relative_mean: number }[];
  /** For each of the prefixes, if the points are in 2D and within their domain. */
  integration?: IntegrationError[];
}

/** A point set's verdict, figures, curves and spectrum, as `analyzePoints` gives them. */
export interface PointAnalysis {
  kind: "points";
  verdict: Verdict;
  /** The bands that decided the verdict, where the mean power of the low frequencies would mislead. */
  bands?: Band[];
  figures: PointFigures;
  /** Frequencies are in units of √N, or in 3D of ∛N. Other sets have no spectrum. */
  spectrum?: Spectrum;
  curves: SpectrumCurves & { differential: Curve };
  pictures: { points: Image; spectrum?: Image; differential?: Image };
}

export const MAX_POINTS = 12_000_000;

/** Measures a point set: its distances, its spectrum in 2D and 3D, and its differential distribution in 2D. */
export function analyzePoints(input: PointsInput, run: RunOptions = {}): PointAnalysis {
  const points = asPointSet(input, run);
  const count = pointCount(points);
  if (!(count >= 2 && count <= MAX_POINTS))
    throw new InputError(`Analysis takes 2 to ${MAX_POINTS} points, not ${count}.`);
  const { size } = points.domain;
  return withProgress(run, (report) => {
    const set = atUnitDensity(points);
    const prefixes = [];
    for (let length = 16; length < count; length *= 2) {
      const prefix = atUnitDensity({ ...points, coordinates: points.coordinates.subarray(0, length * size.length) });
      const { least, mean, lattice } = nearestDistances(prefix);
      prefixes.push({ count: length, relative_min: least / lattice, relative_mean: mean / lattice });
    }
    report(0.2);
    const spacing = spacingFigures(set);
    prefixes.push({ count, relative_min: spacing.relative_min, relative_mean: spacing.relative_mean });
    const integration = integrationErrors(
      set,
      prefixes.map((prefix) => prefix.count),
    );
    report(0.5);
    const inside = areAllInside(points);
    const spectral = size.length === 2 || (size.length === 3 && !points.surface) ? spectralAnalysis(set) : undefined;
    report(0.8);
    const differential = size.length === 2 ? differentialDistribution(set) : undefined;
    const { low = NaN, peak = NaN, effective_nyquist = NaN, anisotropy_db = NaN } = spectral ?? {};
    return {
      kind: "points",
      ...(spectral && (size.length === 2 || low >= 0)
        ? checkedByBands(verdictOf(low, low, peak), bandsOf(spectral.spectrum))
        : { verdict: verdictFromDistances({ count, ...spacing }, size.length) }),
      figures: {
        count,
        inside,
        ...spacing,
        low,
        peak,
        effective_nyquist,
        anisotropy_db,
        prefixes,
        ...(integration && { integration }),
      },
      spectrum: spectral?.spectrum,
      curves: { radial: [], anisotropy: [], angular: [], ...spectral?.curves, differential: differential?.curve ?? [] },
      pictures: {
        points: dotPicture(set),
        spectrum: spectral && spectrumPicture(spectral.spectrum),
        differential: differential?.picture,
      },
    };
  });
}

export function areAllInside({ coordinates, domain: { size, origin } }: PointSet): boolean {
  return coordinates.every((x, at) => {
    const axis = at % size.length;
    return x >= origin[axis] && x < origin[axis] + size[axis];
  });
}

type SpacingFigures = Pick<PointFigures, "min_distance" | "relative_min" | "relative_mean" | "gap" | "packing">;

export function spacingFigures(set: UnitDensity): SpacingFigures {
  const { least, mean, lattice } = nearestDistances(set);
  const isFlat = set.size.length === 2;
  return {
    min_distance: least * set.unit,
    relative_min: least / lattice,
    relative_mean: mean / lattice,
    gap: isFlat ? largestEmptyCircle(set) / least : NaN,
    packing: ballVolume(set.size.length) * (least / 2) ** set.size.length,
  };
}

function ballVolume(dimensions: number): number {
  return dimensions < 2 ? dimensions + 1 : ((2 * Math.PI) / dimensions) * ballVolume(dimensions - 2);
}

/** Frequencies under this, in √N, count as low. */
export const LOW_FREQUENCY = 0.5;
/** Spikes are sought up to this frequency. A lattice has its first ones near 1. */
const SPIKE_REACH = 2;
/** The effective Nyquist frequency is the highest up to which the mean power is at most this. */
const NYQUIST_POWER = 0.1;

/** `peak` is the largest spike over ln(frequencies), which is about the largest that white noise has by chance. */
export function lowAndPeak(spectrum: Spectrum): { low: number; peak: number } {
  const { reach } = spectrum;
  const rings = ringsOf(
    { ...spectrum, reach: Math.min(reach, SPIKE_REACH + 1e-9) },
    Math.min(LOW_FREQUENCY - 1e-9, reach),
    true,
  );
  return { low: rings.low, peak: rings.largestSpike / Math.log(rings.sizes.reduce((a, b) => a + b)) };
}

type SpectralFigures = Pick<PointFigures, "low" | "peak" | "effective_nyquist" | "anisotropy_db">;

function spectralAnalysis(set: UnitDensity): SpectralFigures & { spectrum: Spectrum; curves: SpectrumCurves } {
  const spectrum = set.size.length === 2 ? periodogram(set) : volumePeriodogram(set);
  const curves = curvesOf(spectrum);
  const figures = { effective_nyquist: nyquistOf(curves.radial), anisotropy_db: meanAnisotropy(curves.anisotropy) };
  return { spectrum, curves, ...lowAndPeak(spectrum), ...figures };
}

/** The effective Nyquist frequency is from Heck, Schlömer and Deussen, "Blue Noise Sampling with Controlled Aliasing" (2013). */
function nyquistOf(radial: Curve): number {
  let [sum, area, nyquist] = [0, 0, 0];
  for (const [frequency, power] of radial) {
    sum += frequency * power;
    area += frequency;
    if (sum <= NYQUIST_POWER * area) nyquist = frequency;
  }
  return nyquist;
}
