// Everything that both apps offer. Each entry loads when it is asked for, so that a command reads only its own code.

import type { Entry } from "./entry.js";

export type { Entry, Sample } from "./entry.js";
export { formatNamed, formatsFor } from "./file-formats.js";
export { columnsOptions, readingOptionsFor } from "./inputs/columns.js";
export { readOptionFile } from "./inputs/data-file.js";
export { framesOf, framesOptions } from "./inputs/frames.js";
export { noiseOptions, readNoise, storageOf, type Noise } from "./inputs/noise.js";
export type { AppFile } from "./inputs/mesh-vertices.js";
export type { PointsFromFile } from "./left-out.js";
export { lookOf, pictureOptions } from "./look.js";
export { describePresets, presetOptionFor, type DescribedPreset } from "./presets.js";
export * from "./result-files.js";
export type { AnalysisResult } from "./tools/analyze.js";

export const loaders = new Map<string, () => Promise<Entry>>([
  ["void-and-cluster", async () => (await import("./generators/void-and-cluster.js")).entry],
  ["vector-mask", async () => (await import("./generators/vector-mask.js")).entry],
  ["pixel-sampler", async () => (await import("./generators/pixel-sampler.js")).entry],
  ["coloured-mask", async () => (await import("./generators/coloured-mask.js")).entry],
  ["poisson-disk", async () => (await import("./generators/poisson-disk.js")).entry],
  ["best-candidate", async () => (await import("./generators/best-candidate.js")).entry],
  ["sequence", async () => (await import("./generators/sequence.js")).entry],
  ["progressive", async () => (await import("./generators/progressive.js")).entry],
  ["spectrum-matching", async () => (await import("./generators/spectrum-matching.js")).entry],
  ["relax", async () => (await import("./generators/relax.js")).entry],
  ["surface", async () => (await import("./surface.js")).surfaceEntry],
  ["dither", async () => (await import("./tools/dither.js")).ditherTool],
  ["stipple", async () => (await import("./tools/stipple.js")).stippleTool],
  ["scatter", async () => (await import("./tools/scatter.js")).scatterTool],
  ["thin", async () => (await import("./tools/thin.js")).thinTool],
  ["threshold", async () => (await import("./tools/threshold.js")).thresholdTool],
  ["analyze", async () => (await import("./tools/analyze.js")).analyzeTool],
]);

export function loadCatalogue(): Promise<Entry[]> {
  return Promise.all([...loaders.values()].map((load) => load()));
}
