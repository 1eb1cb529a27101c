import type { Analysis, DitherAnalysis, Frames } from "@bluenoise/analysis";
import { defineTool, InputError, option, withHints, type Image } from "@bluenoise/core";
import { isImage, isLongitudeLatitude } from "@bluenoise/core/kit";
import type { Entry } from "../entry.js";
import { analysedInput } from "../inputs/analysed.js";
import { rivalMasks, sampleMask } from "../inputs/mask.js";
import { meshFrom, meshHints, meshOption } from "../inputs/mesh.js";

export interface AnalysisResult {
  kind: "analysis";
  analysis?: Analysis | DitherAnalysis;
  /** Left for the app to measure, since several files may be the frames of one texture. */
  frames?: Frames;
}

export const analyzeOptions = withHints(
  {
    channel: option.number("The channel of a mask to measure", { integer: true, min: 0, max: 3, default: 0 }),
    density: option.checked("The image that the points follow, so that distances count in the local spacing", {
      isValid: (value): value is Image => isImage(value),
      form: "image",
      expected: "an image",
    }),
    mesh: meshOption("The mesh that the points lie on, so that distances count against its area"),
    layer: option.number("The layer of an array to measure", { integer: true, min: 0, default: 0 }),
  },
  {
    channel: { advanced: true },
    layer: { advanced: true },
    mesh: { ...meshHints, advanced: true, replaces: ["density"] },
  },
);

export const analyzeTool: Entry = {
  ...defineTool({
    name: "analyze",
    summary: "Measure masks, point sets and progressive images, ours or anyone's",
    input: analysedInput,
    options: analyzeOptions,
    examples: [
      { about: "Print the figures of a mask", input: "mask.png" },
      { about: "Write a report on some points", input: "points.csv", options: { size: "200" }, output: "report.html" },
    ],
    gives: "analysis",
    async apply(noise, { density, mesh, ...plane }, run): Promise<AnalysisResult> {
      const { analyzeAdaptive, analyzeDither, analyzeMask, analyzePoints, analyzeProgressive, analyzeSurface } =
        await import("@bluenoise/analysis");
      if (noise.kind === "dither")
        return { kind: "analysis", analysis: analyzeDither(noise.image, noise.original, run) };
      if (noise.isOnlyFrames) return { kind: "analysis", frames: noise.frames };
      if (noise.kind !== "mask" && isLongitudeLatitude(noise.points.crs))
        run.onMessage?.(`${noise.name}: The points are on the Earth, and are measured flat, in degrees.`);
      if (density && noise.kind === "mask")
        throw new InputError(`${noise.name}: This is a mask, and \`density\` is for points.`, "density");
      if (mesh && (density || noise.kind === "mask"))
        throw new InputError(`${noise.name}: \`mesh\` is for points, and does not go with \`density\`.`, "mesh");
      if (!mesh && noise.kind === "points" && noise.points.surface)
        run.onMessage?.(
          `${noise.name}: The points lie on a mesh. Without \`mesh\`, they are measured as if they filled a box.`,
        );
      try {
        if (mesh && noise.kind !== "mask")
          return { kind: "analysis", analysis: analyzeSurface(noise.points, meshFrom(mesh), run) };
        if (density && noise.kind !== "mask")
          return { kind: "analysis", analysis: analyzeAdaptive(noise.points, density, run) };
        const analysis =
          noise.kind === "mask"
            ? analyzeMask(noise.texture, { values: noise.values, ...plane }, run)
            : (noise.kind === "points" ? analyzePoints : analyzeProgressive)(noise.points, run);
        return { kind: "analysis", analysis, frames: noise.frames };
      } catch (error) {
        throw error instanceof InputError ? new InputError(`${noise.name}: ${error.message}`) : error;
      }
    },
  }),
  samples: [sampleMask, ...rivalMasks],
  call: "analyzeFile",
  page: {
    card: {
      title: "Check a file",
      short: "Check",
      blurb: "Is that texture really blue noise? Measure it, or compare several.",
      picture: "check.png",
    },
    about: "Measures noise textures and point sets, ours or anyone's, and says what they are.",
    manual: "analysis",
    example: "",
    groups: { "Your files": ["file"] },
    takes: { file: ["photo", "noise", "model", "cloud", "table", "other"] },
    ranks: { photo: 3, noise: 1, cloud: 2, table: 1, other: 1 },
  },
};
