import { defineTool, InputError, option, threshold, withHints, type Image } from "@bluenoise/core";
import { isImage, withProgress } from "@bluenoise/core/kit";
import type { Entry } from "../entry.js";
import { readMask, sampleMask } from "../inputs/mask.js";

const USUAL_LEVEL = 0.1;

export const thresholdOptions = withHints(
  {
    level: option.number(`The share of the pixels that become points (default: ${USUAL_LEVEL})`, {
      min: 0,
      max: 1,
      default: undefined,
    }),
    density: option.checked("An image over which the mask is tiled: black keeps every pixel, and white none", {
      isValid: (value): value is Image => isImage(value),
      form: "image",
      expected: "an image",
    }),
  },
  { level: { range: [0, 0.5], replaces: ["density"] }, density: { replaces: ["level"] } },
);

export const thresholdTool: Entry = {
  ...defineTool({
    name: "threshold",
    summary: "Turn a mask into points, at one level or following an image",
    input: { name: "mask", help: "A mask in any texture format", read: ({ bytes }) => readMask(bytes) },
    options: thresholdOptions,
    examples: [
      { about: "A tenth of the texels", input: "mask.png", output: "points.csv" },
      { about: "A picture of a quarter of them", input: "mask.png", options: { level: "0.25" }, output: "points.svg" },
    ],
    gives: "points",
    apply(mask, { level, density }, run) {
      if (density && level !== undefined) throw new InputError("Give `level` or `density`, not both.", "level");
      return withProgress(run, () => threshold(mask, density ?? level ?? USUAL_LEVEL));
    },
  }),
  samples: [sampleMask],
  isProgressive: true,
  call: "thresholdMask",
  page: {
    card: "poisson-disk",
    title: "Points from a texture",
    label: "From a texture",
    about: "The darkest pixels of a noise texture, as points.",
    manual: "void-and-cluster#points-from-a-mask",
    example: "level=0.08",
    groups: { Points: ["level", "density"] },
    takes: { file: ["noise", "table", "other"], density: ["photo"] },
    ranks: { noise: 2 },
  },
};
