// Everything that both apps offer. Whatever is heavy loads when it is first used, so that `--help` stays quick.

import { bestCandidatePlugin } from "@bluenoise/best-candidate";
import { poissonDiskPlugin } from "@bluenoise/poisson-disk";
import { progressivePlugin } from "@bluenoise/progressive";
import { spectrumMatchingPlugin, targetSpectrum } from "@bluenoise/spectrum-matching";
import { relaxPlugin } from "@bluenoise/spectrum-matching/relax";
import { vectorMaskPlugin } from "@bluenoise/vector-mask";
import type { Entry } from "./entry.js";
import { plainCall } from "./library-call.js";
import { surfaceEntry } from "./surface.js";
import { texturePlugins } from "./textures.js";
import { analyzeTool } from "./tools/analyze.js";
import { ditherTool } from "./tools/dither.js";
import { scatterTool } from "./tools/scatter.js";
import { stippleTool } from "./tools/stipple.js";
import { thresholdTool } from "./tools/threshold.js";

export type { Entry } from "./entry.js";
export { columnsOptions, readingOptionsFor } from "./inputs/columns.js";
export { readOptionFile } from "./inputs/data-file.js";
export { framesOf, framesOptions } from "./inputs/frames.js";
export { noiseOptions, readNoise, type Noise } from "./inputs/noise.js";
export { lookOf, lookOptions } from "./look.js";
export type { AnalysisResult } from "./tools/analyze.js";

export const catalogue: Entry[] = [
  ...texturePlugins,
  vectorMaskPlugin,
  poissonDiskPlugin,
  bestCandidatePlugin,
  progressivePlugin,
  { ...spectrumMatchingPlugin, targetSpectrum },
  { ...relaxPlugin, code: (call) => plainCall("relax", "spectrum-matching/relax", call) },
  surfaceEntry,
  ditherTool,
  stippleTool,
  scatterTool,
  thresholdTool,
  analyzeTool,
];
