import { InputError } from "@bluenoise/core";
import { checkAnalyses } from "./arguments.js";
import { curvesOf } from "./spectra/curves.js";
import type { MaskAnalysis } from "./masks/analyze-mask.js";
import type { PointAnalysis } from "./points/analyze-points.js";
import type { ProgressiveAnalysis } from "./points/analyze-progressive.js";
import type { IntegrationError } from "./points/integration-error.js";
import {
  mean,
  meanAnisotropy,
  signedIndex,
  spectrumPicture,
  valueAt,
  type Curve,
  type Spectrum,
} from "./spectra/spectrum.js";

/** The figures of a mask, a point set or a progressive tile. Its `kind` tells which. */
export type Analysis = MaskAnalysis | PointAnalysis | ProgressiveAnalysis;

/**
 * The mean of analyses of one kind. Where their frequencies agree the spectra are averaged too, which is what shows
 * anisotropy. The verdict is the commonest, and the pictures of patterns are of the first that has it. Masks keep a
 * colour only if they all have it.
 */
export function averageAnalyses<Kind extends Analysis>(analyses: readonly Kind[]): Kind {
  checkAnalyses(analyses);
  const kinds = [...new Set(analyses.map(({ kind }) => kind))];
  if (kinds.length !== 1)
    throw new InputError(`An average needs files of one kind, not ${kinds.join(" and ") || "none"}.`);
  const [first] = analyses;
  const curves: Record<string, Curve> = {};
  for (const name of Object.keys(first.curves)) {
    const each = analyses.map((analysis) => (analysis.curves as unknown as Record<string, Curve>)[name]);
    curves[name] = each[0].map(([x]) => [x, mean(each.map((curve) => valueAt(curve, x)))]);
  }
  const votes = (analysis: Kind): number => analyses.filter(({ verdict }) => verdict === analysis.verdict).length;
  const figures = averageFigures(analyses.map((analysis) => analysis.figures)) as object;
  const [typical] = analyses.toSorted((a, b) => votes(b) - votes(a));
  const average = { ...typical, figures, curves };
  if ("colour" in average) {
    const colours = analyses.map((analysis) => (analysis as MaskAnalysis).colour);
    if (colours.every((colour) => colour?.name === colours[0]?.name))
      average.colour = averageFigures(colours) as MaskAnalysis["colour"];
    else delete average.colour;
  }
  const spectrum = averageSpectra(analyses.map((analysis) => analysis.spectrum));
  if (!spectrum) return average;
  const { anisotropy } = curvesOf(spectrum);
  return {
    ...average,
    figures: { ...figures, ...("anisotropy_db" in figures && { anisotropy_db: meanAnisotropy(anisotropy) }) },
    spectrum,
    curves: { ...curves, anisotropy },
    pictures: { ...typical.pictures, spectrum: spectrumPicture(spectrum) },
  };
}

/** These are RMS errors, so it is their squares that are averaged. */
const RMS_FIGURES: unknown[] = ["disk", "gauss"] satisfies (keyof IntegrationError)[];

/** Averages figures of any nesting. A figure that some analyses lack is averaged over those that have it. */
function averageFigures(all: unknown[], isRms = false): unknown {
  const values = all.filter((value) => value !== undefined);
  const [first] = values;
  if (isRms) return Math.sqrt(mean((values as number[]).map((value) => value ** 2)));
  if (typeof first === "number") return mean(values as number[]);
  if (typeof first === "string") return first;
  if (typeof first === "boolean") return values.every(Boolean);
  const averageAt = (key: string | number): unknown =>
    averageFigures(
      values.map((value) => (value as Record<string, unknown>)[key]),
      RMS_FIGURES.includes(key),
    );
  if (Array.isArray(first)) return first.map((_, index) => averageAt(index));
  return Object.fromEntries(Object.keys(first as object).map((key) => [key, averageAt(key)]));
}

/** Bartlett's estimate, which is the mean of the periodograms. There is none if their frequencies differ. */
function averageSpectra(given: (Spectrum | undefined)[]): Spectrum | undefined {
  const spectra = given.filter((spectrum) => spectrum !== undefined);
  const [first] = spectra;
  // Point sets of about one size have the same frequencies, though not quite as many.
  const tolerance = first?.shape.length === 2 ? 0.02 : 0;
  const agrees = ({ steps }: Spectrum): boolean =>
    steps.length === first.steps.length &&
    steps.every((step, axis) => Math.abs(step / first.steps[axis] - 1) <= tolerance);
  if (spectra.length < given.length || !spectra.every(agrees)) return undefined;
  const shape = first.shape.map((_, axis) => Math.min(...spectra.map((spectrum) => spectrum.shape[axis])));
  const power = new Float32Array(shape.reduce((a, b) => a * b));
  for (const other of spectra) {
    const [columns, rows] = other.shape;
    const indexIn = (i: number): number =>
      ((signedIndex(Math.floor(i / shape[0]), shape[1]) + rows) % rows) * columns +
      ((signedIndex(i % shape[0], shape[0]) + columns) % columns);
    for (let i = 0; i < power.length; i++) power[i] += other.power[tolerance ? indexIn(i) : i] / spectra.length;
  }
  return { ...first, shape, power };
}
