// The one list of what `bluenoise/worker` offers. The worker loads each call from here when it is first needed, and the
// build writes the caller's function for it, with the type and the help of the call of that name in `bluenoise`.

export interface WorkerCalls {
  load(): Promise<Record<string, unknown>>;
  /** By the name of each call, how many arguments come before its `RunOptions`. */
  runAt: Record<string, number | undefined>;
}

function from<Module extends Record<string, unknown>>(
  load: () => Promise<Module>,
  runAt: { [Name in keyof Module]?: number },
): WorkerCalls {
  return { load, runAt };
}

export const WORKER_CALLS = [
  from(() => import("@bluenoise/void-and-cluster"), { voidAndCluster: 1 }),
  from(() => import("@bluenoise/vector-mask"), { vectorMask: 1 }),
  from(() => import("@bluenoise/pixel-sampler"), { pixelSampler: 1 }),
  from(() => import("@bluenoise/coloured-mask"), { colouredMask: 1 }),
  from(() => import("@bluenoise/poisson-disk"), { poissonDisk: 1 }),
  from(() => import("@bluenoise/best-candidate"), { bestCandidate: 1 }),
  from(() => import("@bluenoise/sequence"), { sequence: 1 }),
  from(() => import("@bluenoise/progressive"), { progressive: 1, makeProgressive: 1 }),
  from(() => import("@bluenoise/spectrum-matching"), { spectrumMatching: 1, spectrumMatchingAsync: 1, stipple: 2 }),
  from(() => import("@bluenoise/spectrum-matching/relax"), { relax: 1 }),
  from(() => import("@bluenoise/surface"), { surface: 1 }),
  from(() => import("@bluenoise/surface/inside"), { insideMesh: 1 }),
  from(() => import("@bluenoise/thin"), { thin: 2 }),
  from(() => import("@bluenoise/dither"), { dither: 2, ditherRgb565: 2, choosePalette: 2 }),
  from(() => import("@bluenoise/photo"), { decodePhoto: 2, adjustPhoto: 2 }),
  from(() => import("@bluenoise/analysis"), {
    analyzeMask: 2,
    analyzePoints: 1,
    analyzeProgressive: 1,
    analyzeAdaptive: 2,
    analyzeSurface: 2,
    analyzeFrames: 1,
    analyzeDither: 2,
  }),
  from(() => import("../calls/dither-photo.js"), { ditherPhoto: 2 }),
  from(() => import("../calls/stipple-photo.js"), { stipplePhoto: 2 }),
  from(() => import("../calls/sample-mesh.js"), { sampleMesh: 2 }),
  from(() => import("../calls/thin-cloud.js"), { thinCloud: 2 }),
  from(() => import("../calls/scatter-objects.js"), { scatterObjects: 2 }),
  from(() => import("../calls/threshold-mask.js"), { thresholdMask: 2 }),
  from(() => import("../calls/analyze-file.js"), { analyzeFile: 2 }),
];
