// The worker's side of `bluenoise/worker`.

import type { Progress, RunOptions } from "@bluenoise/core";
import type { Handler } from "./serve.js";

/** In milliseconds. A page cannot show progress more often. */
const PROGRESS_PAUSE = 30;

export type News = { progress: Omit<Progress, "points"> } | { message: string };

/** Each call's code loads when it is first needed. */
const LOADERS = {
  voidAndCluster: async () => (await import("@bluenoise/void-and-cluster")).voidAndCluster,
  vectorMask: async () => (await import("@bluenoise/vector-mask")).vectorMask,
  colouredMask: async () => (await import("@bluenoise/coloured-mask")).colouredMask,
  poissonDisk: async () => (await import("@bluenoise/poisson-disk")).poissonDisk,
  bestCandidate: async () => (await import("@bluenoise/best-candidate")).bestCandidate,
  sequence: async () => (await import("@bluenoise/sequence")).sequence,
  progressive: async () => (await import("@bluenoise/progressive")).progressive,
  makeProgressive: async () => (await import("@bluenoise/progressive")).makeProgressive,
  spectrumMatching: async () => (await import("@bluenoise/spectrum-matching")).spectrumMatching,
  spectrumMatchingAsync: async () => (await import("@bluenoise/spectrum-matching")).spectrumMatchingAsync,
  stipple: async () => (await import("@bluenoise/spectrum-matching")).stipple,
  relax: async () => (await import("@bluenoise/spectrum-matching/relax")).relax,
  surface: async () => (await import("@bluenoise/surface")).surface,
  insideMesh: async () => (await import("@bluenoise/surface/inside")).insideMesh,
  thin: async () => (await import("@bluenoise/thin")).thin,
  dither: async () => (await import("@bluenoise/dither")).dither,
  ditherRgb565: async () => (await import("@bluenoise/dither")).ditherRgb565,
  choosePalette: async () => (await import("@bluenoise/dither")).choosePalette,
  decodePhoto: async () => (await import("@bluenoise/photo")).decodePhoto,
  adjustPhoto: async () => (await import("@bluenoise/photo")).adjustPhoto,
  analyzeMask: async () => (await import("@bluenoise/analysis")).analyzeMask,
  analyzePoints: async () => (await import("@bluenoise/analysis")).analyzePoints,
  analyzeProgressive: async () => (await import("@bluenoise/analysis")).analyzeProgressive,
  analyzeAdaptive: async () => (await import("@bluenoise/analysis")).analyzeAdaptive,
  analyzeSurface: async () => (await import("@bluenoise/analysis")).analyzeSurface,
  analyzeFrames: async () => (await import("@bluenoise/analysis")).analyzeFrames,
  analyzeDither: async () => (await import("@bluenoise/analysis")).analyzeDither,
  ditherPhoto: async () => (await import("../calls/dither-photo.js")).ditherPhoto,
  stipplePhoto: async () => (await import("../calls/stipple-photo.js")).stipplePhoto,
  sampleMesh: async () => (await import("../calls/sample-mesh.js")).sampleMesh,
  thinCloud: async () => (await import("../calls/thin-cloud.js")).thinCloud,
  scatterObjects: async () => (await import("../calls/scatter-objects.js")).scatterObjects,
  thresholdMask: async () => (await import("../calls/threshold-mask.js")).thresholdMask,
  analyzeFile: async () => (await import("../calls/analyze-file.js")).analyzeFile,
};

export type Calls = { [Name in keyof typeof LOADERS]: Awaited<ReturnType<(typeof LOADERS)[Name]>> };

export const answer: Handler<News> = async ({ name, args }, send) => {
  const call = (await LOADERS[name as keyof Calls]()) as (...args: unknown[]) => unknown;
  return call(...args, relayTo(send));
};

function relayTo(send: (news: News) => void): RunOptions {
  let next = 0;
  return {
    onMessage: (message) => send({ message }),
    onProgress({ fraction, error }) {
      if (fraction < 1 && performance.now() < next) return;
      next = performance.now() + PROGRESS_PAUSE;
      send({ progress: { fraction, ...(error !== undefined && { error }) } });
    },
  };
}
