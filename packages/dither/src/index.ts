import {
  InputError,
  option,
  parseOptions,
  withHints,
  type OptionsInput,
  type RunOptions,
  type Texture,
} from "@bluenoise/core";
import { checkImage, withProgress, type ImageInput } from "@bluenoise/core/kit";
import { parsePalette, type Colour } from "./colours.js";
import { ditherToLevels, LevelTables, triangularOffsets } from "./levels.js";
import { PaletteDither } from "./palette.js";
import { samplesOf, toGrey, type Samples } from "./samples.js";
import { thresholdsOf, type Thresholds } from "./thresholds.js";

/** The schema of the options, for apps that offer them. */
export const ditherOptions = withHints(
  {
    mask: option.checked("The thresholds, which are tiled over the image", {
      isValid: (value): value is Texture => (value as Partial<Texture> | null)?.ranks instanceof Uint32Array,
      form: "code",
      expected: "a texture, as voidAndCluster or decodeTexture gives",
    }),
    levels: option.number("Levels for each channel (default: 2, unless there is a palette)", {
      integer: true,
      min: 2,
      max: 256,
      default: undefined,
    }),
    palette: option.checked("The colours to use", {
      isValid: (value): value is string | readonly Colour[] => typeof value === "string" || Array.isArray(value),
      form: "text",
      expected: "a list of colours",
    }),
    grey: option.flag("Turn the image grey first", { default: false }),
    linear: option.flag("Whether means are kept in linear light, and not in stored values", { default: true }),
    distribution: option.choice(
      "Of the noise; triangular has the same grain at every grey, and suits debanding",
      ["uniform", "triangular"],
      {
        default: "uniform",
      },
    ),
    frame: option.number("The frame of an animation, which gets other noise", {
      integer: true,
      min: 0,
      max: 2 ** 32,
      default: 0,
    }),
  },
  {
    levels: { range: [2, 16], replaces: ["palette"] },
    palette: { replaces: ["levels"], examples: ["black,#f80,white"] },
    linear: { label: "Linear light", advanced: true },
    distribution: { label: "Noise", advanced: true, unless: { palette: true } },
    frame: { advanced: true },
  },
);

export type DitherOptions = OptionsInput<typeof ditherOptions> & { mask: Texture };

export interface DitheredImage {
  width: number;
  height: number;
  /** RGBA. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

/**
 * Dithers an `ImageData`, or an image of 1 to 4 channels at 8 or 16 bits, so that each area keeps its mean colour.
 *
 * - `mask`: a blue noise texture.
 * - `levels`: 2 for each channel. Or `palette`, a list of colours.
 * - `grey`: false. `linear`: true, which keeps the light and not the stored value.
 * - `distribution`: "uniform". "triangular" also gives each colour its own channel of the mask.
 * - `frame`: 0.
 *
 * @example
 * const { data, width } = dither(context.getImageData(0, 0, 640, 480), { mask: voidAndCluster(), levels: 4 });
 * context.putImageData(new ImageData(data, width), 0, 0);
 */
export function dither(image: ImageInput, input: DitherOptions, run: RunOptions = {}): DitheredImage {
  const { mask, levels, palette, grey, linear, distribution, frame } = parseOptions(ditherOptions, input);
  checkImage(image);
  if (!mask) throw new InputError("`mask` is required: a texture, as voidAndCluster or decodeTexture gives.", "mask");
  if (palette !== undefined && levels !== undefined)
    throw new InputError("Give `levels` or `palette`, not both.", "levels");
  const isTriangular = distribution === "triangular";
  if (palette !== undefined && isTriangular)
    throw new InputError("`distribution` triangular needs `levels`, not `palette`.", "distribution");

  const { width, height } = image;
  const given = samplesOf(image);
  const samples = grey && given.colourStep ? toGrey(given, linear) : given;
  const output = { width, pixels: new Int32Array(width * height) };
  const first = thresholdsOf(mask, frame, 0);
  let ditherRows: (top: number, bottom: number) => void;
  if (palette === undefined) {
    const tables = new LevelTables(levels ?? 2, samples.white, linear, isTriangular);
    // With one threshold for all colours, a grey stays grey.
    const ownOf = (colour: number): Thresholds => (samples.colourStep ? thresholdsOf(mask, frame, colour) : first);
    const offsets = isTriangular ? [0, 1, 2].map((colour) => triangularOffsets(ownOf(colour), first)) : undefined;
    ditherRows = (top, bottom) => ditherToLevels(samples, tables, first, offsets, output, top, bottom);
  } else {
    const toPalette = new PaletteDither(parsePalette(palette), samples, linear);
    ditherRows = (top, bottom) => toPalette.ditherRows(first, output, top, bottom);
  }

  withProgress(run, (report) => {
    const rowsAtOnce = Math.ceil(32768 / width);
    for (let top = 0; top < height; top += rowsAtOnce) {
      const bottom = Math.min(height, top + rowsAtOnce);
      ditherRows(top, bottom);
      if (given.stride % 2 === 0) copyAlpha(given, new Uint8Array(output.pixels.buffer), top * width, bottom * width);
      report(bottom / height);
    }
  });
  return { width, height, data: new Uint8ClampedArray(output.pixels.buffer) };
}

function copyAlpha({ data, stride, white }: Samples, target: Uint8Array, start: number, end: number): void {
  for (let to = 4 * start + 3, from = (start + 1) * stride - 1; to < 4 * end; to += 4, from += stride) {
    target[to] = white === 255 ? data[from] : (data[from] + 128) / 257;
  }
}
