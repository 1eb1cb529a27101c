export { analyzeAdaptive } from "./adaptive.js";
export { averageAnalyses, type Analysis } from "./average.js";
export { analyzeDither, type DitherAnalysis } from "./dither.js";
export { analyzeFrames, type Frames, type FramesAnalysis } from "./frames.js";
export { analyzeMask, type MaskAnalysis, type MaskOptions } from "./mask.js";
export { analyzePoints, type PointAnalysis } from "./points.js";
export { analyzeProgressive, type ProgressiveAnalysis } from "./progressive.js";
export { radialSpectrum } from "./spectrum.js";
export { summarize, summarizeDither, summarizeFrames, type SummaryRow } from "./summary.js";
