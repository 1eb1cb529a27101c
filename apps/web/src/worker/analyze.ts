import {
  analyzeAdaptive,
  analyzeDither,
  analyzeFrames,
  analyzeMask,
  analyzePoints,
  analyzeProgressive,
  summarize,
  summarizeDither,
  summarizeFrames,
} from "@bluenoise/analysis";
import { picturesOf, plotsOf, type NamedAnalysis } from "@bluenoise/analysis/plots";
import { createRandom, type Texture } from "@bluenoise/core";
import type { Jobs } from "./protocol.js";

const SIDE = 64;
let references: NamedAnalysis[] | undefined;

export function analyze({ result, before, plane, target }: Jobs["analyze"][0]): Jobs["analyze"][1] {
  if (result.kind === "vectors")
    return { names: ["Result"], rows: summarizeFrames([analyzeFrames(result)]), plots: [], pictures: [] };
  if (result.kind === "image")
    return {
      names: ["Result"],
      rows: summarizeDither([analyzeDither(result, before ?? result)]),
      plots: [],
      pictures: [],
    };
  const analysis =
    result.kind === "texture"
      ? analyzeMask(result, plane)
      : before
        ? analyzeAdaptive(result, before)
        : result.spacing
          ? analyzeProgressive(result)
          : analyzePoints(result);
  const all = [
    { name: target ? "Achieved" : "Result", analysis },
    ...(result.kind === "texture" ? (references ??= referenceMasks()) : []),
  ];
  const plots = plotsOf(all).filter(({ title }) => !/^(Angular|Closest|Least|Shortfall)/.test(title));
  if (target) plots[0]?.series.push({ name: "Target", curve: target });
  const pictures = all.flatMap(({ name, analysis: each }) =>
    picturesOf(each)
      .filter(({ title }) => /^(Spectrum$|Periodogram|Differential)/.test(title))
      .map((picture) => ({
        ...picture,
        title: all.length > 1 ? `${picture.title}: ${name}` : picture.title,
      })),
  );
  return { names: all.map(({ name }) => name), rows: summarize(all.map((named) => named.analysis)), plots, pictures };
}

function referenceMasks(): NamedAnalysis[] {
  const maskOf = (ranks: Uint32Array): Texture => ({
    kind: "texture",
    shape: [SIDE, SIDE],
    channels: 1,
    layers: 1,
    ranks,
  });
  const random = createRandom(0);
  const keys = Array.from({ length: SIDE * SIDE }, () => random.float());
  const bayer = (x: number, y: number, side: number): number =>
    side === 1 ? 0 : (((2 * (x & 1)) ^ (3 * (y & 1))) * side * side) / 4 + bayer(x >> 1, y >> 1, side / 2);
  return [
    {
      name: "White noise",
      analysis: analyzeMask(maskOf(Uint32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]))),
    },
    {
      name: "Bayer",
      analysis: analyzeMask(maskOf(Uint32Array.from(keys.keys(), (i) => bayer(i % SIDE, Math.floor(i / SIDE), SIDE)))),
    },
  ];
}
