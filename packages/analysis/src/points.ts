import { InputError, pointCount, type Image, type RunOptions } from "@bluenoise/core";
import { asPointSet, withProgress, type PointsInput } from "@bluenoise/core/kit";
import { differentialDistribution } from "./differential.js";
import { atUnitDensity, largestEmptyCircle, nearestDistances, type UnitDensity } from "./distances.js";
import { dotPicture } from "./dot-picture.js";
import { meanAnisotropy, spectrumPicture, type Curve, type Spectrum, type SpectrumCurves } from "./spectrum.js";
import { periodogram } from "./periodogram.js";
import { ringsOf } from "./rings.js";
import { volumePeriodogram } from "./volume-spectrum.js";
import { curvesOf } from "./curves.js";
import { verdictOf, type Verdict } from "./verdict.js";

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
}

export interface PointAnalysis {
  kind: "points";
  verdict: Verdict;
  figures: PointFigures;
  /** Frequencies are in units of √N, or in 3D of ∛N. Other sets have no spectrum. */
  spectrum?: Spectrum;
  curves: SpectrumCurves & { differential: Curve };
  pictures: { points: Image; spectrum?: Image; differential?: Image };
}

const MAX_POINTS = 12_000_000;

export function analyzePoints(input: PointsInput, run: RunOptions = {}): PointAnalysis {
  const points = asPointSet(input, run);
  const count = pointCount(points);
  if (!(count >= 2 && count <= MAX_POINTS))
    throw new InputError(`Analysis takes 2 to ${MAX_POINTS} points, not ${count}.`);
  const { size, origin } = points.domain;
  return withProgress(run, (report) => {
    const set = atUnitDensity(points);
    const prefixes = [];
    for (let length = 16; length < count; length *= 2) {
      const prefix = atUnitDensity({ ...points, coordinates: points.coordinates.subarray(0, length * size.length) });
      prefixes.push({ count: length, ...relativeDistances(nearestDistances(prefix)) });
    }
    report(0.2);
    const spacing = spacingFigures(set);
    prefixes.push({ count, relative_min: spacing.relative_min, relative_mean: spacing.relative_mean });
    report(0.5);
    const inside = points.coordinates.every(
      (x, i) => x >= origin[i % size.length] && x < origin[i % size.length] + size[i % size.length],
    );
    const spectral = size.length === 2 || (size.length === 3 && !points.surface) ? spectralAnalysis(set) : undefined;
    report(0.8);
    const differential = size.length === 2 ? differentialDistribution(set) : undefined;
    const { low = NaN, peak = NaN, effective_nyquist = NaN, anisotropy_db = NaN } = spectral ?? {};
    return {
      kind: "points",
      verdict:
        spectral && (size.length === 2 || low >= 0)
          ? verdictOf(low, low, peak)
          : verdictFromDistances(spacing, size.length),
      figures: { count, inside, ...spacing, low, peak, effective_nyquist, anisotropy_db, prefixes },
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

type SpacingFigures = Pick<PointFigures, "min_distance" | "relative_min" | "relative_mean" | "gap" | "packing">;

export function spacingFigures(set: UnitDensity): SpacingFigures {
  const distances = nearestDistances(set);
  const { least } = distances;
  const isFlat = set.size.length === 2;
  return {
    min_distance: least * set.unit,
    ...relativeDistances(distances),
    gap: isFlat ? largestEmptyCircle(set) / least : NaN,
    packing: ballVolume(set.size.length) * (least / 2) ** set.size.length,
  };
}

function ballVolume(dimensions: number): number {
  return dimensions < 2 ? dimensions + 1 : ((2 * Math.PI) / dimensions) * ballVolume(dimensions - 2);
}

function relativeDistances({
  least,
  mean,
  lattice,
}: ReturnType<typeof nearestDistances>): Pick<PointFigures, "relative_min" | "relative_mean"> {
  return { relative_min: least / lattice, relative_mean: mean / lattice };
}

/** Without a spectrum: white noise has close pairs, and a lattice has one distance. */
export function verdictFromDistances(
  { relative_min: least, relative_mean: mean }: SpacingFigures,
  dimensions: number,
): Verdict {
  if (dimensions > 8) return "too small to judge";
  return least > 0.9999 * mean
    ? "regular pattern"
    : least > 0.6 * mean
      ? "blue noise"
      : least > 0.35 * mean
        ? "partly blue"
        : "white noise";
}

/** `low` and `peak` look at the rows from y = 0 up, which the others mirror, and no further than 2 √N. */
export function lowAndPeak(spectrum: Spectrum): { low: number; peak: number } {
  const { reach } = spectrum;
  const rings = ringsOf({ ...spectrum, reach: Math.min(reach, 2 + 1e-9) }, Math.min(0.5 - 1e-9, reach), true);
  return { low: rings.low, peak: rings.largestSpike / Math.log(rings.sizes.reduce((a, b) => a + b)) };
}

function spectralAnalysis(set: UnitDensity): Pick<
  PointFigures,
  "low" | "peak" | "effective_nyquist" | "anisotropy_db"
> & {
  spectrum: Spectrum;
  curves: SpectrumCurves;
} {
  const spectrum = set.size.length === 2 ? periodogram(set) : volumePeriodogram(set);
  const curves = curvesOf(spectrum);
  return { spectrum, curves, ...lowAndPeak(spectrum), ...curveFigures(curves) };
}

function curveFigures({
  radial,
  anisotropy,
}: SpectrumCurves): Pick<PointFigures, "effective_nyquist" | "anisotropy_db"> {
  let [sum, area, nyquist] = [0, 0, 0];
  for (const [frequency, power] of radial) {
    sum += frequency * power;
    area += frequency;
    if (sum <= 0.1 * area) nyquist = frequency;
  }
  return { effective_nyquist: nyquist, anisotropy_db: meanAnisotropy(anisotropy) };
}
