// Chooses what the page says and shows of some analyses.

import {
  explainVerdict,
  summarize,
  summarizeDither,
  summarizeFrames,
  type Analysis,
  type DitherAnalysis,
  type FramesAnalysis,
  type SummaryRow,
} from "@bluenoise/analysis";
import { picturesOf, plotsOf, plotSvg, type Plot } from "@bluenoise/analysis/plots";
import type { Curve, Report } from "./protocol.js";

export interface Measured {
  name: string;
  analysis?: Analysis | DitherAnalysis | FramesAnalysis;
  /** Why there is none. */
  fault?: string;
}

/** The plots that are shown, in order: how each title starts, and how to read it. */
const CAPTIONS = {
  Radial: "How strong the clumps of each size are, from large on the left to small. Blue noise starts near 0.",
  Differential: "How often each distance between two points occurs. Blue noise has no short ones.",
  "Low frequencies": "The clumps that show at each grey. Lower is better.",
  "Largest gap": "The largest hole at each spacing. At 1 no further point would fit.",
  Packing: "How much room the points use at each spacing. Higher is better.",
  "Dither error": "What is left of the noise when the eye blurs it. Lower is better.",
  "Mean distance": "How far apart the first few points are. A level line means that the list can be cut anywhere.",
  "Integration error": "How well the first few points estimate an integral. Lower and steeper is better.",
  Anisotropy: "Above 0, some directions are favoured.",
  Histogram: "Whether all values are equally common.",
  Error: "The error at each round. It jumps where a new stage begins.",
};
const NOISE = ["mask", "points", "progressive"];
const BAYER_WINS =
  "Bayer wins the rows for low frequencies and dither error, because all its power sits in a few spikes. It loses on the largest spike: the eye sees those as a grid, and they make moiré.";

export function reportOf(own: Measured[], references: Measured[], errors: number[], target?: Curve): Report {
  const ofKinds = <Kind>(...kinds: string[]): { name: string; analysis: Kind }[] =>
    [...own, ...references].flatMap(({ name, analysis }) =>
      analysis && kinds.includes(analysis.kind) && !("isPicture" in analysis)
        ? [{ name, analysis: analysis as Kind }]
        : [],
    );
  const tableOf = <Kind>(kinds: string[], rowsOf: (all: Kind[]) => SummaryRow[]): Report["tables"] => {
    const some = ofKinds<Kind>(...kinds);
    if (some.length === 0) return [];
    const rows = rowsOf(some.map(({ analysis }) => analysis)).filter(({ label }) => label !== "Kind");
    return [{ names: some.map(({ name }) => name), rows }];
  };
  const noise = ofKinds<Analysis>(...NOISE);
  const plots = plotsOf(noise);
  if (target) plots[0]?.series.push({ name: "Wanted", curve: target });
  if (errors.length > 1) plots.push(convergence(errors));
  return {
    verdicts: own.map((each) => ({ name: own.length > 1 ? each.name : undefined, ...verdictOf(each, target) })),
    tables: [
      ...tableOf(NOISE, summarize),
      ...tableOf(["dither"], summarizeDither),
      ...tableOf(["frames"], summarizeFrames),
    ],
    footnote: references.length > 0 ? BAYER_WINS : undefined,
    plots: Object.entries(CAPTIONS).flatMap(([start, caption]) =>
      plots
        .filter(({ title }) => title.startsWith(start))
        .map((plot) => ({ title: plot.title, svg: plotSvg(plot), caption })),
    ),
    pictures: noise.flatMap(({ name, analysis }) =>
      picturesOf(analysis)
        .filter(({ title }) => /^(Spectrum$|Periodogram)/.test(title))
        .map(({ image }) => ({ image, title: noise.length > 1 ? name : "Spectrum" })),
    ),
    achieved: noise[0]?.analysis.curves.radial,
  };
}

function verdictOf({ analysis, fault = "" }: Measured, target?: Curve): Omit<Report["verdicts"][number], "name"> {
  if (!analysis) return { text: fault.replaceAll("`", ""), isGood: false, isFault: true };
  if (analysis.kind === "frames") {
    const { g2 } = analysis.figures;
    return {
      text: `After a small blur, one frame has ${Math.round(100 * g2)}% of the error that white noise leaves.`,
      isGood: g2 < 0.7,
    };
  }
  if (analysis.kind === "dither") {
    const error = analysis.figures.error[4];
    const seen = error < 1 ? "cannot be told from" : error < 3 ? "is close to" : "differs from";
    const cause = error < 3 ? "" : " The colours that are allowed may not be able to mix all of the picture's.";
    return {
      text: `From afar it ${seen} the original: the error is ${error.toPrecision(2)}, and about 1 can just be seen.${cause}`,
      isGood: error < 3,
    };
  }
  if (target) {
    const { radial } = analysis.curves;
    const misses = radial
      .filter(([frequency]) => frequency > 0.1 && frequency < 2)
      .map(([frequency, power]) => Math.abs(power - (target.find(([at]) => at >= frequency - 0.01)?.[1] ?? 1)));
    const miss = misses.reduce((a, b) => a + b, 0) / misses.length;
    if (miss >= 0)
      return {
        text: `The spectrum is ${miss.toPrecision(1)} from the wanted one on average, where plain random noise has a strength of 1.`,
        isGood: miss < 0.15,
      };
  }
  const doChannelsAgree = analysis.kind !== "mask" || new Set(analysis.judged?.channelVerdicts).size <= 1;
  return {
    text: explainVerdict(analysis),
    isGood: doChannelsAgree && (analysis.verdict === "blue noise" || "colour" in analysis),
    isPicture: "isPicture" in analysis,
  };
}

function convergence(errors: number[]): Plot {
  const curve = errors.map((error, step): [number, number] => [step, Math.log10(error)]);
  return {
    title: "Error while converging",
    xLabel: "Round",
    yLabel: "Error (log₁₀)",
    series: [{ name: "Error", curve }],
  };
}
