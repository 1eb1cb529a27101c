import type { Analysis, DitherAnalysis } from "@bluenoise/analysis";
import { defineTool, InputError, option, withHints } from "@bluenoise/core";
import { isLongitudeLatitude } from "@bluenoise/core/kit";
import type { Entry } from "../entry.js";
import { analysedInput } from "../inputs/analysed.js";
import { importing } from "../library-call.js";

export interface AnalysisResult {
  kind: "analysis";
  analysis: Analysis | DitherAnalysis;
}

const options = withHints(
  {
    channel: option.number("The channel of a mask to measure", { integer: true, min: 0, max: 3, default: 0 }),
    layer: option.number("The layer of an array to measure", { integer: true, min: 0, default: 0 }),
  },
  { channel: { advanced: true }, layer: { advanced: true } },
);

export const analyzeTool: Entry = {
  ...defineTool({
    name: "analyze",
    summary: "Measure masks, point sets and progressive images, ours or anyone's",
    input: analysedInput,
    options,
    examples: [
      { about: "Print the figures of a mask", input: "mask.png" },
      { about: "Write a report on some points", input: "points.csv", options: { size: "200" }, output: "report.html" },
      {
        about: "Compare a dithered picture with its original",
        input: "dithered.png",
        options: { against: "photo.png" },
      },
    ],
    gives: "analysis",
    async apply(noise, plane, run): Promise<AnalysisResult> {
      const { analyzeDither, analyzeMask, analyzePoints, analyzeProgressive } = await import("@bluenoise/analysis");
      if (noise.kind === "dither")
        return { kind: "analysis", analysis: analyzeDither(noise.image, noise.original, run) };
      if (noise.kind !== "mask" && isLongitudeLatitude(noise.points.crs))
        run.onMessage?.(`${noise.name}: The points are on the Earth, and are measured flat, in degrees.`);
      try {
        const analysis =
          noise.kind === "mask"
            ? analyzeMask(noise.texture, { values: noise.values, ...plane }, run)
            : (noise.kind === "points" ? analyzePoints : analyzeProgressive)(noise.points, run);
        return { kind: "analysis", analysis };
      } catch (error) {
        throw error instanceof InputError ? new InputError(`${noise.name}: ${error.message}`) : error;
      }
    },
  }),
  code({ sources: { as, columns } }) {
    const more = columns ? `, ${as}, { columns: ${columns} }` : as ? `, ${as}` : "";
    return `${importing("decodeFile", "core/files")}\nconst result = decodeFile(bytes${more});`;
  },
};
