import type { Image } from "@bluenoise/core";
import { checkAnalysis, checkNamedAnalyses } from "../arguments.js";
import type { Analysis } from "../average.js";
import type { MaskAnalysis } from "../masks/analyze-mask.js";
import type { Plot } from "./plot.js";
import type { PointAnalysis } from "../points/analyze-points.js";
import type { ProgressiveAnalysis } from "../points/analyze-progressive.js";
import type { IntegrationError } from "../points/integration-error.js";
import type { Curve } from "../spectra/spectrum.js";

/** An analysis, and the name that a plot or a report gives it. */
export interface NamedAnalysis<Kind extends Analysis = Analysis> {
  name: string;
  analysis: Kind;
}

/** One picture of an analysis, such as its spectrum. */
export interface Picture {
  title: string;
  /** Its axes and units. */
  caption: string;
  image: Image;
}

type Plotter<Kind> = (
  title: string,
  xLabel: string,
  yLabel: string,
  curveOf: (analysis: Kind) => Curve,
  more?: Partial<Plot>,
) => Plot;

const WHITE = "white noise = 1";
const FIRST_POINTS = "First points (count)";

/** The plots for analyses of any kinds, with a line for each. */
export function plotsOf(all: readonly NamedAnalysis[]): Plot[] {
  checkNamedAnalyses(all);
  function plotter<Kind extends Analysis>(kind: Kind["kind"]): Plotter<Kind> {
    const own = all.filter(({ analysis }) => analysis.kind === kind) as NamedAnalysis<Kind>[];
    return (title, xLabel, yLabel, curveOf, more) => {
      return {
        title,
        xLabel,
        yLabel,
        series: own.map(({ name, analysis }) => ({ name, curve: curveOf(analysis) })),
        ...more,
      };
    };
  }
  const [mask, points, progressive] = [
    plotter<MaskAnalysis>("mask"),
    plotter<PointAnalysis>("points"),
    plotter<ProgressiveAnalysis>("progressive"),
  ];
  const spectral = (plot: Plotter<Analysis>, frequency: string): Plot[] => [
    plot("Radial mean of the spectrum", frequency, `Power (${WHITE})`, ({ curves }) => curves.radial, { reference: 1 }),
    plot("Anisotropy", frequency, "Variance / mean² (dB)", ({ curves }) => curves.anisotropy, { reference: 0 }),
    plot("Angular mean of the spectrum", "Direction (degrees)", `Power (${WHITE})`, ({ curves }) => curves.angular),
  ];
  const byKey = <Value>(table: Record<string, Value>, valueOf: (value: Value) => number): Curve =>
    Object.entries(table)
      .map(([key, value]): [number, number] => [Number(key), valueOf(value)])
      .sort(([a], [b]) => a - b);
  const byLevel = (title: string, yLabel: string, name: "low" | "spacing"): Plot => {
    const curveOf = ({ figures }: MaskAnalysis): Curve => figures.levels.map((level, at) => [level, figures[name][at]]);
    return mask(title, "Grey level (0 to 1)", yLabel, curveOf, { reference: 1 });
  };
  const byPrefix = (title: string, name: "relative_min" | "relative_mean"): Plot => {
    const curveOf = ({ figures }: PointAnalysis): Curve => figures.prefixes.map((each) => [each.count, each[name]]);
    return points(title, FIRST_POINTS, "Distance (lattice = 1)", curveOf, { isLogX: true, reference: 1 });
  };
  const bySpacing = (title: string, yLabel: string, name: "short" | "gap" | "packing", more?: Partial<Plot>): Plot => {
    const curveOf = ({ figures }: ProgressiveAnalysis): Curve => byKey(figures.levels, (level) => level[name]);
    return progressive(title, "Spacing k (pixels)", yLabel, curveOf, { isLogX: true, ...more });
  };
  return [
    ...spectral(mask, "Frequency (cycles / pixel)"),
    mask("Histogram", "Value (share of its range)", "Count (uniform = 1)", ({ curves }) => curves.histogram, {
      reference: 1,
    }),
    byLevel("Low frequencies when thresholded", `Power (${WHITE})`, "low"),
    byLevel("Closest pair when thresholded", "Distance (lattice = 1)", "spacing"),
    mask("Dither error after a blur", "Blur σ (pixels)", `RMS error (${WHITE})`, ({ figures }) =>
      byKey(figures.error, Number),
    ),
    ...spectral(points, "Frequency (√N)"),
    points(
      "Differential distribution",
      "Distance (1 / √density)",
      `Pairs (${WHITE})`,
      ({ curves }) => curves.differential,
      { reference: 1 },
    ),
    byPrefix("Mean distance by prefix", "relative_mean"),
    byPrefix("Least distance by prefix", "relative_min"),
    integrationPlot(all, "disk", "disks"),
    integrationPlot(all, "gauss", "Gaussians"),
    bySpacing("Shortfall of the closest pair", "Short of k (pixels)", "short", { reference: 1 / 256 }),
    bySpacing("Largest gap", "Empty radius (k)", "gap", { reference: 1 }),
    bySpacing("Packing", "Area covered (0 to 1)", "packing"),
  ].filter(({ series }) => series.some(({ curve }) => curve.length > 0));
}

/** How the error falls as points are added, beside white noise's over the longest list. */
function integrationPlot(all: readonly NamedAnalysis[], figure: "disk" | "gauss", integrands: string): Plot {
  // A set without the figure keeps its place, so that each set has one colour in all the plots.
  const sets = all.flatMap(({ name, analysis }) =>
    analysis.kind === "points" ? [{ name, errors: analysis.figures.integration ?? [] }] : [],
  );
  const white = sets.flatMap(({ errors }) => errors).sort((a, b) => a.count - b.count);
  const curveOf = (errors: IntegrationError[], name: keyof IntegrationError): Curve =>
    errors.map((error) => [error.count, error[name]]);
  return {
    title: `Integration error of ${integrands}`,
    xLabel: FIRST_POINTS,
    yLabel: "RMS error (peak = 1)",
    series: [
      ...sets.map(({ name, errors }) => ({ name, curve: curveOf(errors, figure) })),
      { name: "White noise", curve: curveOf(white, `white_${figure}`), isDashed: true },
    ],
    isLogX: true,
    isLogY: true,
  };
}

/** The pictures that a report shows of an analysis. */
export function picturesOf(analysis: Analysis): Picture[] {
  checkAnalysis(analysis);
  const pixels = (image: Image): string => `${image.width} × ${image.height} pixels`;
  const picture = (title: string, image: Image | undefined, caption?: string): Picture[] =>
    image ? [{ title, image, caption: caption ?? pixels(image) }] : [];
  if (analysis.kind === "mask") {
    const { mask, tiled, spectrum, thresholds, slices } = analysis.pictures;
    const axes = "x, y: ±0.5 cycles / pixel";
    const grey = (level: number): string => `${Number((100 * level).toFixed(1))}%`;
    return [
      ...picture("Mask", mask),
      ...picture("Tiled", tiled, `${pixels(tiled)}, round a corner`),
      ...picture("Spectrum", spectrum, axes),
      ...thresholds.flatMap(({ level, pattern }) => picture(`Threshold at ${grey(level)}`, pattern)),
      ...thresholds.flatMap(({ level, spectrum }) => picture(`Spectrum at ${grey(level)}`, spectrum, axes)),
      ...slices.flatMap((slice, index) => picture(`Slice ${index + 1} of ${slices.length} shown`, slice)),
    ];
  }
  const at = analysis.kind === "progressive" ? ` at spacing ${analysis.shown}` : "";
  const { points, spectrum, differential }: PointAnalysis["pictures"] = analysis.pictures;
  const farthest = analysis.kind === "points" ? analysis.curves.differential.at(-1)?.[0] : undefined;
  return [
    ...picture(`Points${at}`, points, "up to about 1,500 of them"),
    ...picture(`Periodogram${at}`, spectrum, `x, y: ±${Number(analysis.spectrum?.reach.toFixed(1))} √N`),
    ...picture("Differential distribution", differential, `x, y: ±${Number(farthest?.toPrecision(2))} / √density`),
  ];
}
