import { defineTool, InputError, option, withHints, type DrawnPoints, type ParsedOptions } from "@bluenoise/core";
import type { DotOptions } from "@bluenoise/core/formats";
import { millimetresOf, sheetFor } from "@bluenoise/core/kit";
import { MILLIMETRES_PER_INCH } from "@bluenoise/internal/images/resolution";
import { stippleAsync, stippleOptions } from "@bluenoise/spectrum-matching";
import type { Entry } from "../entry.js";
import { photoInput, samplePhotos, type Photo } from "../inputs/photo.js";
import { lookOf, lookOptions, unitNote } from "../look.js";
import { suitPhoto } from "../suits.js";
import { advice, presets } from "./stipple-presets.js";

// In the apps, the width of a plotter's pen is given as the `dotSize` on paper.
const shared = Object.fromEntries(Object.entries(stippleOptions).filter(([name]) => name !== "pen")) as Omit<
  typeof stippleOptions,
  "pen"
>;
const count = option.number("How many dots (default: as many as suit a dot size in mm, or else 20000)", {
  integer: true,
  min: 1,
  max: 1e6,
  default: undefined,
});

// The command reads the shared `lookOptions` again when it writes points, and there it would not see a preset's paper.
// Copies make these flags the tool's alone.
const ownLookOptions = {
  dotSize: { ...lookOptions.dotSize },
  paper: { ...lookOptions.paper },
  margin: { ...lookOptions.margin },
  strokes: { ...lookOptions.strokes },
};

/** How the dots are drawn, and the pen's width in the photo's pixels if there is one. */
function lookAndPen(
  { width, height, dpi }: Photo,
  given: ParsedOptions<typeof lookOptions>,
): { look: DotOptions; pen?: number } {
  // Without a paper, a pen in millimetres draws on a sheet that has the photo's own size at its `dpi`.
  if (dpi && typeof given.dotSize === "string" && (given.paper ?? given.margin) === undefined) {
    const sides = [width, height].map((pixels) => ((pixels * MILLIMETRES_PER_INCH) / dpi).toFixed(3));
    const look = lookOf({ ...given, margin: 0, paper: `${sides.join("x")}mm` });
    return { look, pen: (millimetresOf(given.dotSize) * dpi) / MILLIMETRES_PER_INCH };
  }
  const look = lookOf(given);
  return { look, pen: look.pen && look.pen / sheetFor(width, height, look).scale };
}

export const stippleToolOptions = withHints(
  { ...shared, count, ...ownLookOptions },
  { count: { label: "Dots", range: [1000, 100_000] } },
);

export const stippleTool: Entry = {
  ...defineTool({
    name: "stipple",
    summary: "Draw an image in dots, which are denser where it is dark",
    input: photoInput(true),
    options: stippleToolOptions,
    presets,
    examples: [
      {
        about: "A picture for a screen",
        input: "photo.png",
        options: { preset: "screen" },
        output: "dots.svg",
      },
      {
        about: "For a plotter with a thick pen",
        input: "photo.png",
        options: { preset: "plotter", dotSize: "1mm" },
        output: "plot.svg",
      },
    ],
    gives: "points",
    async apply(image, { dotSize: given, paper, margin, strokes, ...options }, run): Promise<DrawnPoints> {
      const { look, pen } = lookAndPen(image, { dotSize: given, paper, margin, strokes });
      if (strokes && options.varySize > 0) throw new InputError("Give `strokes` or `varySize`, not both.", "strokes");
      const note = unitNote(look);
      if (note) run.onMessage?.(note);
      const { dotSize, dotScales, ...points } = await stippleAsync(image, { ...options, pen }, run).catch(
        (error: InputError) => {
          throw error.option === "pen" ? new InputError(error.message, "dotSize") : error;
        },
      );
      return { ...points, look: { dotSize, dotScales, invert: options.invert, dpi: image.dpi, ...look } };
    },
  }),
  samples: samplePhotos,
  advice,
  call: "stipplePhoto",
  usesHelpers: true,
  page: {
    card: {
      title: "Stipple a photo",
      short: "Stipple",
      blurb: "A drawing in dots, for a print, a pen plotter or a laser.",
      picture: "stipple.svg",
    },
    about: "Draws a picture in dots of ink, which lie closer together where it is dark.",
    example: "preset=screen&width=720&_sample=lake.png",
    groups: {
      "Your photo": ["file"],
      "Paper and pen": ["paper", "dotSize", "margin", "strokes"],
      Drawing: ["count", "varySize", "invert"],
      Pattern: ["method", "grain", "target", "seed"],
      Tones: ["autoLevels", "contrast", "gamma"],
    },
    folded: { Pattern: [], Tones: [] },
    labels: { dotSize: "Pen or dot size", strokes: "Strokes for a pen" },
    starters: [
      ["Screen", "preset=screen", "", "count=1500"],
      ["Print", "preset=print", "", "count=3000"],
      ["Plotter", "preset=plotter", "", "dotSize=3mm"],
    ],
    takes: { file: ["photo", "noise", "other"] },
    ranks: { photo: 2 },
    suits: { file: suitPhoto },
  },
};
