import { colouredMask } from "@bluenoise/coloured-mask";
import {
  defineTool,
  describeOptions,
  InputError,
  option,
  withHints,
  type ImageResult,
  type OptionHints,
  type Packing,
  type Texture,
} from "@bluenoise/core";
import { dither, ditherOptions, ditherRgb565, type DitheredImage, type DitherOptions } from "@bluenoise/dither";
import { partOfRun } from "@bluenoise/internal/part-of-run";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import type { Entry } from "../entry.js";
import { readMask } from "../inputs/mask.js";
import { paletteFile } from "../inputs/palette.js";
import { photoInput, samplePhotos } from "../inputs/photo.js";
import { suitPhoto } from "../suits.js";
import { ditherPresets } from "./dither-presets.js";
import { inkPreviewOf } from "./ink-preview.js";
import { chosenPalette, coloursHints, coloursOption, sharedPalette } from "./chosen-palette.js";
import { packingHints, packingOf, packingOptions } from "./packing.js";

const mask = option.checked("A noise texture of your own to dither with (default: a generated one of 256x256)", {
  isValid: (value): value is Texture => (value as Partial<Texture> | null)?.ranks instanceof Uint32Array,
  form: "code",
  expected: "a texture",
});

const clusters = option.number("For printers that lose lone dots: gather the dots in clusters this far apart", {
  min: 3,
  max: 32,
  default: undefined,
});

/** The options of the mask that is made when none is given. Triangular noise takes a channel for each colour. */
const maskOptions = (distribution: unknown): { size: number; channels?: number } => ({
  size: 256,
  ...(distribution === "triangular" && { channels: 3 }),
});

function maskFor(options: { mask?: Texture; method?: string; distribution?: string }, period?: number): Texture {
  if (period === undefined) return options.mask ?? voidAndCluster(maskOptions(options.distribution));
  if (options.mask) throw new InputError("Give `clusters` or `mask`, not both.", "clusters");
  if (options.method === "search")
    throw new InputError('The search would break `clusters` up; set `method` to "mask".', "clusters");
  return colouredMask({ ...maskOptions(options.distribution), period });
}

/** The part of the progress bar that choosing a palette takes. */
const CHOOSING = 0.5;

function hintsOf(name: keyof typeof ditherOptions): OptionHints<never> {
  return describeOptions(ditherOptions).find((info) => info.name === name)?.hints as OptionHints<never>;
}

function orFromFile(name: "palette" | "devicePalette"): OptionHints<never> {
  return { ...hintsOf(name), placeholder: "colours|file", file: paletteFile };
}

/** What a small depth stands for, where no palette says what its values mean. */
function greysFor({ depth = 8, indexed, palette, levels }: Packing & { palette?: unknown; levels?: number }): {
  grey?: true;
  levels?: number;
} {
  return depth < 8 && !indexed && palette === undefined ? { grey: true, levels: levels ?? 1 << depth } : {};
}

export const ditherToolOptions = withHints(
  { colours: coloursOption, ...ditherOptions, clusters, mask, ...packingOptions },
  {
    clusters: {
      advanced: true,
      unit: "pixels",
      range: [3, 16],
      replaces: ["mask"],
      unless: { method: ["search"] },
    },
    mask: { advanced: true, file: { read: readMask }, replaces: ["clusters"] },
    colours: coloursHints,
    levels: { ...hintsOf("levels"), replaces: ["palette", "colours"] },
    palette: { ...orFromFile("palette"), replaces: ["levels", "colours"] },
    distribution: { ...hintsOf("distribution"), unless: { palette: true, colours: true, method: ["search"] } },
    devicePalette: orFromFile("devicePalette"),
    ...packingHints,
  },
);

export const ditherTool: Entry = {
  ...defineTool({
    name: "dither",
    summary: "Dither an image with blue noise, to a few levels or to a palette",
    input: photoInput(),
    options: ditherToolOptions,
    examples: [
      { about: "Two levels each of red, green and blue", input: "photo.png", output: "dithered.png" },
      {
        about: "The best picture for a small screen",
        input: "photo.png",
        options: { size: "320x200", palette: "pico-8", method: "search", indexed: "true" },
        output: "frame.png",
      },
    ],
    presets: ditherPresets,
    gives: "image",
    apply(image, { colours, clusters, driver, depth, byteOrder, indexed, progmem, ...options }, run): ImageResult {
      const packing = packingOf({ driver, depth, byteOrder, indexed, progmem });
      const mask = maskFor(options, clusters);
      if (colours !== undefined) {
        options.palette = chosenPalette(image, { ...options, colours, depth, indexed }, partOfRun(run, 0, CHOOSING));
        run = partOfRun(run, CHOOSING, 1);
      }
      const method = packing.rgb565 ? ditherRgb565 : dither;
      const dithered = method(image, { ...options, ...greysFor({ ...options, ...packing }), mask }, run);
      const { width, height, data } = dithered;
      const inks = inksOf({ ...options, mask });
      const asItIs = { kind: "image", width, height, channels: 4, data: new Uint8Array(data.buffer) } as const;
      return {
        // Indices need no channels, and a driver's BMP must not depend on whether the picture happens to be grey.
        ...(indexed || driver ? asItIs : withFewestChannels(dithered, image.channels % 2 === 0)),
        palette: dithered.palette,
        dpi: image.dpi,
        packing,
        ...(driver && { driver }),
        ...(inks && { inks }),
      };
    },
  }),
  samples: samplePhotos,
  previewOf: inkPreviewOf,
  sharing: sharedPalette,
  usesHelpers: true,
  call: "ditherPhoto",
  page: {
    card: {
      title: "Dither a photo",
      short: "Dither",
      blurb: "A few colours that look like many, for e-paper and pixel art.",
      picture: "dither.png",
    },
    about: "Draws a picture with only the colours that you allow, so that from afar it looks as it did.",
    example: "palette=pico-8&method=search&width=720&_sample=lake.png",
    groups: {
      "Your photo": ["file", "width"],
      "For a panel or a printer": [
        "driver",
        "size",
        "focus",
        "rotate",
        "dpi",
        "mapping",
        "keepHue",
        "devicePalette",
        "indexed",
        "depth",
        "byteOrder",
      ],
      Colours: ["palette", "colours", "levels", "grey", "method"],
      Tones: ["autoLevels", "contrast", "gamma"],
    },
    folded: {
      "For a panel or a printer": Object.keys(ditherPresets).filter((name) => name !== "pixel-art"),
      Tones: [],
    },
    labels: {
      size: "Exact size",
      focus: "Part to keep",
      devicePalette: "The driver's colours",
      mapping: "Colours out of reach",
    },
    starters: [
      ["Waveshare 6", "preset=waveshare-spectra-6"],
      ["GxEPD2 6", "preset=gxepd2-spectra-6"],
      ["Waveshare 3", "preset=waveshare-red"],
      ["Inky red", "preset=inky-red"],
      ["Waveshare 4", "preset=waveshare-4-grey"],
      ["ESC/POS", "preset=esc-pos"],
      ["Six inks", "preset=spectra-6"],
      ["Three inks", "preset=e-paper-red"],
      ["E-paper", "preset=e-paper"],
      ["Thermal", "preset=thermal"],
      ["Laser", "preset=laser", "", "clusters=3"],
      ["Pixel art", "preset=pixel-art", "", "size=64x32"],
      ["PICO-8", "palette=pico-8&method=search", "The best picture in PICO-8's 16 colours"],
      ["Best 16", "colours=16&method=search", "The 16 colours that suit this photo best"],
    ],
    takes: { file: ["photo", "noise", "other"], palette: ["palette"] },
    ranks: { photo: 1, noise: 3, palette: 1 },
    suits: { file: suitPhoto },
  },
};

/** A panel's measured inks, brightened until its paper is as light as a page. Nothing unless the file has other colours. */
function inksOf({ palette, devicePalette, mapping, mask }: DitherOptions): number[] | undefined {
  if (mapping !== "panel" || devicePalette === undefined) return undefined;
  // Dithering one white pixel parses the palette, and tells which ink is the paper.
  const paper = dither({ width: 1, height: 1, data: Uint8Array.of(255) }, { palette, mapping, mask });
  const gain = 255 / Math.max(1, ...paper.data.subarray(0, 3));
  return paper.palette?.colours.map((ink) => {
    const [red, green, blue] = Uint8ClampedArray.from([16, 8, 0], (shift) => gain * ((ink >> shift) & 255));
    return (red << 16) | (green << 8) | blue;
  });
}

function withFewestChannels({ width, height, data: rgba }: DitheredImage, hasAlpha: boolean): ImageResult {
  let isGrey = true;
  for (let at = 0; at < rgba.length && isGrey; at += 4) isGrey = rgba[at] === rgba[at + 1] && rgba[at] === rgba[at + 2];
  const channels = (isGrey ? 1 : 3) + Number(hasAlpha);
  const data = new Uint8Array(width * height * channels);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    data[to++] = rgba[from];
    if (!isGrey) {
      data[to++] = rgba[from + 1];
      data[to++] = rgba[from + 2];
    }
    if (hasAlpha) data[to++] = rgba[from + 3];
  }
  return { kind: "image", width, height, channels, data };
}
