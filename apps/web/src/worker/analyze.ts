import {
  analyzeAdaptive,
  analyzeDither,
  analyzeFrames,
  analyzeMask,
  analyzePoints,
  analyzeProgressive,
  analyzeSurface,
  type Analysis,
  type DitherAnalysis,
  type FramesAnalysis,
} from "@bluenoise/analysis";
import type { AnalysisResult } from "@bluenoise/catalogue";
import { bayerMask, whiteNoiseMask } from "@bluenoise/catalogue/reference-masks";
import type { DrawnPoints, PointSet, SamplerPlugin, Tool } from "@bluenoise/core";
import { isCloud } from "../clouds.js";
import { inputsOf, prepare } from "./inputs.js";
import type { Jobs, Made, Report, Request } from "./protocol.js";
import { reportOf, type Measured } from "./report.js";

const SIDE = 64;
let references: Measured[] | undefined;

export async function analyze(job: Jobs["analyze"][0]): Promise<Report> {
  const { request, target, errors } = job;
  const isMapped = request.described.isForIntegration && (request.texts.values ?? "square") !== "square";
  const result = isMapped ? await inTheSquare(request) : job.result;
  if (result?.kind === "points" && hasNoSpectrum(result, job)) {
    const isOnEarth = request.texts.geographic === "true" || /[a-z]$/i.test(request.texts.radius ?? "");
    return (await import("./spacing-report.js")).spacingReport(result, isOnEarth);
  }
  const own = result
    ? [analyzeResult(result, job)].flatMap((analysis) =>
        analysis ? [{ name: target ? "Achieved" : "This one", analysis }] : [],
      )
    : await analyzeFiles(request);
  const [{ analysis } = { analysis: undefined }] = own;
  const hasRivals = own.length === 1 && analysis?.kind === "mask" && !analysis.isPicture && !analysis.colour;
  if (hasRivals) {
    references ??= [
      { name: "White noise", analysis: analyzeMask(whiteNoiseMask(SIDE)) },
      { name: "Bayer", analysis: analyzeMask(bayerMask(SIDE)) },
    ];
  }
  return reportOf(own, (hasRivals && references) || [], errors, target);
}

/** A sequence of disks or directions is a map of its points in the square, and those are what can be measured. */
async function inTheSquare(request: Request): Promise<PointSet> {
  const { entry, options } = await prepare(request);
  return (entry as SamplerPlugin).generate({ ...options, values: "square" });
}

/** Its points fill no box and no whole mesh, or follow a picture that was too large to keep. */
function hasNoSpectrum(points: DrawnPoints, { request, image, mesh }: Jobs["analyze"][0]): boolean {
  if (points.look) return !image;
  if (isCloud(points)) return !mesh || !coversMesh(points, request);
  return points.crs !== undefined || request.files.has("polygon") || Boolean(request.described.isEndless);
}

/** Only points that are spread evenly over all of a mesh can be measured against its area. */
function coversMesh({ surface }: PointSet, { texts, files }: Request): boolean {
  const isUneven = ["density", "weights", "maxSlope", "part"].some((name) => texts[name] || files.has(name));
  return surface !== undefined && !isUneven;
}

/** Gives nothing for a result whose quality no figure measures. */
function analyzeResult(
  result: Made["result"],
  { image, mesh, plane }: Jobs["analyze"][0],
): Analysis | DitherAnalysis | FramesAnalysis | undefined {
  if (result.kind === "vectors") return analyzeFrames(result);
  if (result.kind === "image") return image && analyzeDither(result, image);
  if (result.kind === "texture") return analyzeMask(result, plane);
  if (result.coordinates.length < 2 * result.domain.size.length) return undefined;
  if (result.surface) return mesh && analyzeSurface(result, mesh);
  if (image) return analyzeAdaptive(result, image);
  return result.spacing ? analyzeProgressive(result) : analyzePoints(result);
}

/** Measures each file as the command would. A file that cannot be read is reported, and the others go on. */
export async function analyzeFiles(request: Request): Promise<Measured[]> {
  const { entry, options } = await prepare(request);
  const all: Measured[] = [];
  for (const file of inputsOf(entry, request).filter(({ name }) => !request.faulty?.includes(name))) {
    try {
      const { analysis, frames } = (await (entry as Tool).run(await file.load(), options)) as AnalysisResult;
      all.push({ name: file.name, analysis: analysis ?? (frames && analyzeFrames(frames)) });
    } catch (error) {
      const message = (error as Error).message.replace(`${file.name}: `, "");
      const fault = message.replace(/^`(channel|layer)` must .*/, "It does not have the $1 that is chosen.");
      all.push({ name: file.name, fault });
    }
  }
  return all;
}
