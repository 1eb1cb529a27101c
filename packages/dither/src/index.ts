// The options of `dither`, and the choice of a method. The methods are in levels.ts, to-palette.ts and
// search/search.ts.

import {
  InputError,
  option,
  parseOptions,
  withHints,
  type OptionsInput,
  type ParsedOptions,
  type RunOptions,
  type Texture,
} from "@bluenoise/core";
import { checkImage, withProgress, type ImageInput } from "@bluenoise/core/kit";
import { partOfRun } from "@bluenoise/internal/part-of-run";
import { maskToLevels } from "./levels.js";
import { NAMED_PALETTES, parsePalette, type Colour } from "./palette/colours.js";
import { FEWEST_INKS, MOST_INKS } from "./panel/hue-keeper.js";
import { warnOfOrder } from "./panel/inks.js";
import { withSolidText } from "./panel/solid-text.js";
import { samplesOf, toGrey, type Samples } from "./samples.js";
import { checkSearchSize } from "./search/search.js";
import { pixelsOf, searchLevels, toPalette } from "./to-palette.js";

export { choosePalette, type ChoosePaletteOptions } from "./choose/choose-palette.js";
export { encodePalette } from "./palette/encode-palette.js";
export { readPalette } from "./palette/palette-file.js";

const colourList = {
  isValid: (value: unknown): value is string | readonly Colour[] => typeof value === "string" || Array.isArray(value),
  form: "text",
  expected: "a list of colours",
} as const;

/** The schema of the options, for apps that offer them. */
export const ditherOptions = withHints(
  {
    mask: option.checked("The thresholds, which are tiled over the image", {
      isValid: (value): value is Texture => (value as Partial<Texture> | null)?.ranks instanceof Uint32Array,
      form: "code",
      expected: "a texture, as voidAndCluster or decodeTexture gives",
    }),
    levels: option.number(
      "How many shades each of red, green and blue may have (default: 2, unless there is a palette)",
      {
        integer: true,
        min: 2,
        max: 256,
        default: undefined,
      },
    ),
    palette: option.checked("The colours to use, with commas between, or the name of a palette", colourList),
    method: option.choice("search looks best. mask is quicker, and holds still in an animation", ["mask", "search"], {
      default: "mask",
    }),
    mixing: option.choice(
      "exact keeps the colours true. near makes greys from the palette's greys. brightness uses the palette as a scale from dark to light",
      ["exact", "near", "brightness"],
      { default: "exact" },
    ),
    mapping: option.choice(
      "clip gives each colour the nearest mix. panel fits the picture to dull inks: white is the paper, and pure colours are the inks",
      ["clip", "panel"],
      { default: "clip" },
    ),
    keepHue: option.flag("On a panel, make a colour that the inks cannot mix greyer, and keep its hue", {
      default: false,
    }),
    devicePalette: option.checked("The colours to write in place of the palette's, in the same order", colourList),
    solidText: option.flag("Draw text and thin lines on white or black solid, and not as dots", { default: false }),
    grey: option.flag("Turn the image grey first", { default: false }),
    linear: option.flag("Whether colours are mixed as light mixes, which keeps the picture's brightness", {
      default: true,
    }),
    distribution: option.choice(
      "The kind of noise. triangular has the same grain at every grey, which suits hiding bands",
      ["uniform", "triangular"],
      {
        default: "uniform",
      },
    ),
    frame: option.number("The frame's number in an animation. Each frame gets other noise", {
      integer: true,
      min: 0,
      max: 2 ** 32,
      default: 0,
    }),
  },
  {
    levels: { range: [2, 16], replaces: ["palette"] },
    palette: { replaces: ["levels"], examples: ["black,#f80,white", ...NAMED_PALETTES.keys()] },
    mixing: { advanced: true, when: { palette: true } },
    mapping: { advanced: true, when: { palette: true } },
    keepHue: { advanced: true, when: { mapping: ["panel"] } },
    solidText: { advanced: true },
    devicePalette: { advanced: true, when: { palette: true } },
    linear: {
      label: "Linear light",
      advanced: true,
      whenOff: "Mix the stored values and not light, which makes mid-tones lighter",
    },
    distribution: { label: "Noise", advanced: true, unless: { palette: true, method: ["search"] } },
    frame: { advanced: true },
  },
);

/**
 * The options of `dither`.
 *
 * @interface
 */
export type DitherOptions = OptionsInput<typeof ditherOptions> & { mask: Texture };

/** The result of `dither`. Its `data` fits `new ImageData`. */
export interface DitheredImage {
  width: number;
  height: number;
  /** RGBA. */
  data: Uint8ClampedArray<ArrayBuffer>;
  /**
   * Where a palette was given: its colours as 0xrrggbb, and each pixel's place among them. It is not enumerable, so
   * two results with the same pixels are equal.
   */
  palette?: { colours: number[]; indices: Uint8Array };
}

/**
 * Dithers an `ImageData`, or an image of 1 to 4 channels at 8 or 16 bits, so that each area keeps its mean colour.
 *
 * - `mask`: a blue noise texture.
 * - `levels`: 2 for each channel. Or `palette`, a list of colours.
 * - `method`: "mask", or "search" for the best still picture.
 * - `mixing`: "exact", "near" or "brightness". `devicePalette`: what is written for each of the palette's colours.
 * - `mapping`: "clip", or "panel" for the measured inks of e-paper. `keepHue`: false. `solidText`: false.
 * - `grey`: false. `linear`: true, which keeps the light and not the stored value.
 * - `distribution`: "uniform". "triangular" also gives each colour its own channel of the mask.
 * - `frame`: 0.
 *
 * @example
 * const { data, width } = dither(context.getImageData(0, 0, 640, 480), { mask: voidAndCluster(), levels: 4 });
 * context.putImageData(new ImageData(data, width), 0, 0);
 */
export function dither(image: ImageInput, input: DitherOptions, run: RunOptions = {}): DitheredImage {
  const options = parseOptions(ditherOptions, input);
  const { mask, levels = 2, mixing, mapping, keepHue, grey, linear, frame } = options;
  checkImage(image);
  if (!mask) throw new InputError("`mask` is required: a texture, as voidAndCluster or decodeTexture gives.", "mask");
  const palettes = palettesOf(options, run?.onMessage);
  const { width, height } = image;
  const searches = options.method === "search";
  if (searches) checkSearchSize(width, height);

  const given = samplesOf(image);
  const toned = grey && given.colourStep ? toGrey(given, linear) : given;
  const samples = options.solidText ? withSolidText(toned, width, height) : toned;
  return withProgress(run, (report) => {
    const job = { width, height, samples, mask, frame, linear, report, helpers: run.helpers };
    const imageOf = ({ buffer }: Int32Array<ArrayBuffer>): DitheredImage => {
      const hasAlpha = given.stride % 2 === 0;
      if (hasAlpha) copyAlpha(given, new Uint8Array(buffer));
      return { width, height, data: new Uint8ClampedArray(buffer) };
    };
    if (palettes) {
      const indices = toPalette(job, palettes.mixed, { mixing, mapping, keepHue, searches });
      const result = imageOf(pixelsOf(indices, palettes.written));
      return Object.defineProperty(result, "palette", { value: { colours: palettes.written, indices } });
    }
    if (searches) return imageOf(searchLevels(job, levels));
    return imageOf(maskToLevels(job, levels, options.distribution === "triangular"));
  });
}

/**
 * Dithers to the 32 reds, 64 greens and 32 blues of RGB565, which small colour displays take. It has the options of
 * `dither`, but for `levels` and `palette`.
 *
 * @example
 * const frame = encodeImage(ditherRgb565(photo, { mask }), "bin", { rgb565: true, byteOrder: "big" });
 */
export function ditherRgb565(
  image: ImageInput,
  input: Omit<DitherOptions, "levels" | "palette">,
  run: RunOptions = {},
): DitheredImage {
  const options = parseOptions(ditherOptions, input);
  const rival = (["levels", "palette"] as const).find((name) => options[name] !== undefined);
  if (rival) throw new InputError(`RGB565 has its own levels, so it takes no \`${rival}\`.`, rival);
  // With this many levels each channel is dithered alone, so the green of one result fits into the other.
  const result = dither(image, { ...input, levels: 32 }, partOfRun(run, 0, 0.5));
  const finer = dither(image, { ...input, levels: 64 }, partOfRun(run, 0.5, 1));
  for (let green = 1; green < result.data.length; green += 4) result.data[green] = finer.data[green];
  return result;
}

/** The palette that is mixed and the one that is written, if there are any. Options that do not go together are refused. */
function palettesOf(
  options: ParsedOptions<typeof ditherOptions>,
  warn: RunOptions["onMessage"],
): { mixed: number[]; written: number[] } | undefined {
  const { levels, palette, method, mixing, mapping, keepHue, devicePalette, distribution } = options;
  if (keepHue && (mapping !== "panel" || palette === undefined))
    throw new InputError("`keepHue` needs a `palette` and `mapping` panel.", "keepHue");
  if (distribution === "triangular" && method === "search")
    throw new InputError("`distribution` triangular is for `method` mask, not search.", "distribution");
  if (palette === undefined) {
    if (devicePalette !== undefined) throw new InputError("`devicePalette` needs a `palette`.", "devicePalette");
    if (mixing !== "exact") throw new InputError("`mixing` needs a `palette`.", "mixing");
    return undefined;
  }
  if (levels !== undefined) throw new InputError("Give `levels` or `palette`, not both.", "levels");
  if (distribution === "triangular")
    throw new InputError("`distribution` triangular needs `levels`, not `palette`.", "distribution");
  const mixed = parsePalette(palette, "palette", warn);
  const written = devicePalette === undefined ? mixed : parsePalette(devicePalette, "devicePalette");
  if (written.length !== mixed.length)
    throw new InputError(
      `\`devicePalette\` has ${written.length} colours, and \`palette\` has ${mixed.length}.`,
      "devicePalette",
    );
  if (keepHue && (mixed.length < FEWEST_INKS || mixed.length > MOST_INKS))
    throw new InputError(`\`keepHue\` takes ${FEWEST_INKS} to ${MOST_INKS} inks, not ${mixed.length}.`, "keepHue");
  if (mapping === "panel" && warn) warnOfOrder(mixed, written, warn);
  return { mixed, written };
}

function copyAlpha({ data, stride, white }: Samples, target: Uint8Array): void {
  for (let to = 3, from = stride - 1; to < target.length; to += 4, from += stride) {
    target[to] = white === 255 ? data[from] : (data[from] + 128) / 257;
  }
}
