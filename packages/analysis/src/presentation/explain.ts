import { checkAnalysis } from "../arguments.js";
import type { Analysis } from "../average.js";
import type { MaskAnalysis } from "../masks/analyze-mask.js";
import type { MaskColour } from "../masks/colour.js";
import { BLUE_LOW, CLUSTERED_LOW } from "../verdict.js";

/**
 * The verdict in a sentence or two, with the figure that decides it.
 *
 * @example
 * explainVerdict(analyzeMask(voidAndCluster())); // "This is blue noise: its clumps are 8% as strong as ..."
 */
export function explainVerdict(analysis: Analysis): string {
  checkAnalysis(analysis);
  return explainOne(analysis) + (analysis.kind === "mask" ? explainPlanes(analysis) : "");
}

function explainOne(analysis: Analysis): string {
  const { kind, verdict, figures } = analysis;
  if (kind === "mask" && analysis.isPicture)
    return `This is not a mask: ${whyNoMask(analysis)}, so a mask's figures say nothing about it.`;
  if (kind === "mask" && analysis.colour) return explainColour(analysis.colour);
  const low = lowOf(analysis);
  const peak = kind === "progressive" ? NaN : figures.peak;
  if (kind !== "progressive" && analysis.bands) {
    const strengths = analysis.bands.map(
      ({ frequency, power }) => `${comparison(power)} strong at a frequency of ${frequency.toFixed(2)}`,
    );
    return `This is ${verdict.replace("partly", "only partly")}: compared with plain random noise, its clumps are ${strengths.join(", and ")}${low < BLUE_LOW ? ", which shows as blotches" : ""}.`;
  }
  const clumps = Number.isNaN(low) ? "" : `: its clumps are ${comparison(low)} strong as those of plain random noise`;
  switch (verdict) {
    case "blue noise":
      return Number.isNaN(peak) && kind === "points"
        ? "This is blue noise, to judge by the distances between its points."
        : `This is blue noise${clumps}, and it has no regular pattern.`;
    case "partly blue":
      return `This is only partly blue${clumps}${kind === "mask" && low < BLUE_LOW ? ", but far stronger at some greys" : ""}.`;
    case "white noise":
      return `This is white noise, which is plain randomness${Number.isNaN(low) ? "" : ", with all its clumps and holes"}.`;
    case "clustered":
      return `This is clustered${clumps}.${kind === "points" ? " That is right for points that follow a picture or fill a shape." : ""}`;
    case "regular pattern": {
      const spike = Number.isFinite(peak)
        ? ` Its largest spike is ${Number(peak.toPrecision(2))} times what chance gives.`
        : "";
      return `This is a regular pattern.${spike} A pattern can have few clumps and a low error, and so win those rows, but the eye sees it as a grid, and it makes moiré.`;
    }
    default:
      return "This is too small to judge.";
  }
}

function whyNoMask({ figures: { distinct, low_mean } }: MaskAnalysis): string {
  if (distinct === 1) return "it is flat, with the same value everywhere";
  if (low_mean > CLUSTERED_LOW) return "it looks like a picture, with large light and dark areas";
  return "at least half of its pixels have the same value";
}

/** Which channel and layer the verdict is of, and which other channels differ from it. */
function explainPlanes({ judged, figures: { channels, layers } }: MaskAnalysis): string {
  if (!judged) return "";
  const { layer, channel, channelVerdicts } = judged;
  const ofLayers = layers > 1 ? ` Of its ${layers} frames or layers, layer ${layer} was judged.` : "";
  if (channels === 1) return ofLayers;
  const others = channelVerdicts.flatMap((own, index) =>
    own === channelVerdicts[channel] ? [] : [`channel ${index} is ${own.replace(/^regular/, "a regular")}`],
  );
  const rest = others.length > 0 ? `but ${others.join(", and ")}` : "and they all agree";
  return `${ofLayers} Of its ${channels} channels, channel ${channel} was judged, ${rest}.`;
}

function explainColour(colour: MaskColour): string {
  if (colour.name === "green")
    return `This is green noise: its dots form evenly spread clusters, about ${Number(colour.period.toPrecision(2))} pixels apart. That suits printers that cannot make lone dots.`;
  return `This is ${colour.name} noise: its power falls as 1/f^${colour.slope.toFixed(1)}, so it has clumps of every size. That suits clouds, dissolves and terrain, but not dithering.`;
}

/** The low-frequency power that decided the verdict. A progressive set has no single figure for it. */
function lowOf({ kind, figures }: Analysis): number {
  if (kind === "mask") return figures.low_mean;
  return kind === "points" ? figures.low : NaN;
}

function comparison(low: number): string {
  if (low < 0.01) return "under 1% as";
  return low < CLUSTERED_LOW ? `${Math.round(100 * low)}% as` : `${Number(low.toPrecision(2))} times as`;
}
