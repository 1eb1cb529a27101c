import { InputError } from "@bluenoise/core";
import { checkAnalyses } from "../arguments.js";
import type { Analysis } from "../average.js";
import type { DitherAnalysis } from "../dither/analyze-dither.js";
import { verdictInWords } from "../verdict.js";
import type { FramesAnalysis } from "../frames/analyze-frames.js";
import type { MaskFigures } from "../masks/analyze-mask.js";
import type { PointFigures } from "../points/analyze-points.js";
import type { ProgressiveFigures } from "../points/analyze-progressive.js";

/** One row of the table that `summarize` gives. */
export interface SummaryRow {
  label: string;
  /** One for each analysis. */
  values: string[];
  /** How to read the values. */
  hint: string;
}

type Line = [label: string, value: string | number | undefined, hint?: string];

/** The main figures in plain words, with a column for each analysis. */
export function summarize(analyses: readonly Analysis[]): SummaryRow[] {
  checkAnalyses(analyses);
  return tableOf(analyses.map(linesOf));
}

/** A row for each label that has a value in any column. */
function tableOf(columns: Line[][]): SummaryRow[] {
  const rows: SummaryRow[] = [];
  columns.forEach((lines, column) => {
    let at = 0;
    for (const [label, value, hint = ""] of lines) {
      const known = rows.findIndex((row) => row.label === label);
      if (known >= 0) at = known;
      else {
        // An indented label continues the one before it, so it stays beside that when kinds are mixed.
        at = label.startsWith(" ") ? at + 1 : rows.length;
        rows.splice(at, 0, { label, hint, values: columns.map(() => "-") });
      }
      if (value === undefined || Number.isNaN(value)) continue;
      rows[at].values[column] = typeof value === "number" ? formatted(value) : value;
    }
  });
  return rows.filter(({ values }) => values.some((value) => value !== "-"));
}

/** The main figures of dithered pictures in plain words, with a column for each analysis. */
export function summarizeDither(analyses: readonly DitherAnalysis[]): SummaryRow[] {
  if (!Array.isArray(analyses) || !analyses.every((analysis) => analysis?.kind === "dither"))
    throw new InputError("The analyses must be a list of what analyzeDither gives.");
  const row = (label: string, hint: string, valueOf: (figures: DitherAnalysis["figures"]) => string): SummaryRow => ({
    label,
    hint,
    values: analyses.map(({ figures }) => valueOf(figures)),
  });
  return [
    row("Kind", "", () => "dithered picture"),
    row("Size", "", ({ width, height }) => `${width}x${height}`),
    row("Error at a blur of 0.7 pixels", "from close up; lower is better, and about 1 can just be seen", ({ error }) =>
      formatted(error["0.7"]),
    ),
    row("  of 1 pixel", "", ({ error }) => formatted(error[1])),
    row("  of 2 pixels", "", ({ error }) => formatted(error[2])),
    row("  of 4 pixels", "from afar, where only wrong tones are left", ({ error }) => formatted(error[4])),
  ];
}

/** The main figures of vector masks and animated masks in plain words, with a column for each analysis. */
export function summarizeFrames(analyses: readonly FramesAnalysis[]): SummaryRow[] {
  if (!Array.isArray(analyses) || !analyses.every((analysis) => analysis?.kind === "frames"))
    throw new InputError("The analyses must be a list of what analyzeFrames gives.");
  return tableOf(analyses.map(frameLines));
}

function frameLines({ figures }: FramesAnalysis): Line[] {
  return [
    ["Values", figures.values],
    ["Frames", `${figures.frames} of ${figures.shape.join("x")}`],
    ["One frame, blurred by 1 pixel", figures.g1, "the error that is left; white noise leaves 1"],
    ["  by 2 pixels", figures.g2],
    ["A pixel's moving average", figures.ema, "as temporal antialiasing takes"],
    ["  blurred by 1 pixel", figures.ema_g1],
    ["  blurred by 2 pixels", figures.ema_g2],
    ["A pixel's mean of 4 frames", figures.m4],
    ["  of 8 frames", figures.m8],
    ["  of 16 frames", figures.m16],
    ["Bias, %", figures.bias, "the worst miss of a whole frame's mean"],
  ];
}

function formatted(value: number): string {
  if (!Number.isFinite(value)) return "unbounded";
  return Number.isInteger(value) || Math.abs(value) >= 1000 ? value.toFixed(0) : value.toPrecision(3);
}

const LOW: [string, string] = ["Low-frequency power", "lower is better; white noise has 1"];
const PEAK: [string, string] = ["Largest spike", "about 1 is random; over 2.5 is a pattern"];
const ANISOTROPY: [string, string] = ["Anisotropy, dB", "0 or less favours no direction"];

function linesOf(analysis: Analysis): Line[] {
  const { kind, figures } = analysis;
  const own =
    kind === "mask" ? maskLines(figures) : kind === "points" ? pointLines(figures) : progressiveLines(figures);
  return [["Kind", kind], ["Verdict", verdictInWords(analysis)], ...own];
}

function maskLines(figures: MaskFigures): Line[] {
  const { shape, channels, layers, error, slices, correlation } = figures;
  const between = correlation.flatMap((row, index) => row.slice(0, index).map(Math.abs));
  return [
    [
      "Size",
      shape.toReversed().map(formatted).join("x") +
        (channels > 1 ? `, ${channels} channels` : "") +
        (layers > 1 ? `, ${layers} layers` : ""),
    ],
    ["Distinct values", figures.distinct],
    ["Histogram spread", figures.histogram_spread, "0 means that all are equally common"],
    [LOW[0], figures.low_mean, LOW[1]],
    ["  at the worst grey", figures.low_worst],
    ["  in 2D slices", slices?.low_mean],
    ["Dither error, blur 1", error[1], "lower is better; white noise has 1"],
    ["Dither error, blur 2", error[2]],
    [PEAK[0], figures.peak, PEAK[1]],
    [ANISOTROPY[0], figures.anisotropy_db, ANISOTROPY[1]],
    ["Channel correlation", between.length > 0 ? Math.max(...between) : undefined, "near 0 is independent"],
  ];
}

function pointLines(figures: PointFigures): Line[] {
  return [
    ["Points", figures.count],
    ["Outside the domain", figures.inside ? undefined : "some"],
    ["Least distance", figures.min_distance, "in the file's units"],
    ["  relative", figures.relative_min, "higher is better; the densest lattice has 1"],
    ["Mean distance, relative", figures.relative_mean, "in 2D white noise has 0.47"],
    ["Largest gap", figures.gap, "in least distances; at 1 no point fits"],
    ["Packing", figures.packing, "the share that touching disks cover"],
    [LOW[0], figures.low, LOW[1]],
    ["Effective Nyquist, √N", figures.effective_nyquist, "higher is better"],
    [PEAK[0], figures.peak, PEAK[1]],
    [ANISOTROPY[0], figures.anisotropy_db, ANISOTROPY[1]],
    ...integrationLines(figures),
  ];
}

/** The table has room for only a few of the prefixes. The plots and the figures have them all. */
const LISTED_PREFIXES = [16, 256, 4096, 65536, 1048576];

function integrationLines({ integration = [] }: PointFigures): Line[] {
  const whole = integration.at(-1);
  if (!whole) return [];
  const pair = (disk: number, gauss: number): string => `${disk.toExponential(1)} / ${gauss.toExponential(1)}`;
  return [
    ["Integration error", pair(whole.disk, whole.gauss), "of disks / Gaussians; lower is better"],
    ["  of as much white noise", pair(whole.white_disk, whole.white_gauss)],
    ...integration
      .filter((prefix) => prefix !== whole && LISTED_PREFIXES.includes(prefix.count))
      .map(({ count, disk, gauss, white_disk, white_gauss }): Line => [
        `  of the first ${count}`,
        pair(disk, gauss),
        `white noise has ${pair(white_disk, white_gauss)}`,
      ]),
  ];
}

function progressiveLines({ count, largest, levels }: ProgressiveFigures): Line[] {
  const rows = Object.entries(levels).sort(([a], [b]) => Number(a) - Number(b));
  const shortest = Math.max(0, ...rows.map(([, level]) => level.short));
  return [
    ["Points", count],
    ["Largest spacing", largest],
    ["Spacing guarantee", shortest === 0 ? "holds" : `short by ${formatted(shortest)}`, "the format allows 0.0039"],
    ...rows.map(([k, { gap, packing }], index): Line => [
      `Gap / packing at ${k}`,
      `${gap.toFixed(2)} / ${packing.toFixed(3)}`,
      index ? "" : "a gap of 1 and high packing are best",
    ]),
  ];
}
