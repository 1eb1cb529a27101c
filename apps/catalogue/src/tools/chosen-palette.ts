// `colours`: the palette is chosen from the picture, or from all the pictures together.

import { InputError, option, type Image, type RunOptions } from "@bluenoise/core";
import { choosePalette } from "@bluenoise/dither";
import { pixelSample } from "@bluenoise/internal/images/pixel-sample";
import type { Sharing } from "../entry.js";
import { RGB565 } from "./packing.js";

const MAX_COLOURS = 256;
const CLEAR_PIXEL = { width: 1, height: 1, channels: 4, data: new Uint8Array(4) };
const REPLACED = ["palette", "levels", "devicePalette"] as const;

export const coloursOption = option.number("Choose a palette of this many colours from the picture", {
  integer: true,
  min: 2,
  max: MAX_COLOURS,
  default: undefined,
});

export const coloursHints = { label: "Colours from the photo", range: [2, MAX_COLOURS], replaces: REPLACED } as const;

interface Options extends Partial<Record<(typeof REPLACED)[number], unknown>> {
  colours: number;
  grey?: boolean;
  linear?: boolean;
  distribution?: string;
  indexed?: boolean;
  depth?: number;
}

export function chosenPalette(picture: Image, options: Options, run: RunOptions): string[] {
  return paletteFor([picture], options, () => hasTransparency(picture), run);
}

function paletteFor(pictures: Image[], options: Options, isTransparent: () => boolean, run?: RunOptions): string[] {
  const { colours, grey, linear, distribution, indexed, depth } = options;
  const rival = REPLACED.find((name) => options[name] !== undefined);
  if (rival) throw new InputError(`Give \`colours\` or \`${rival}\`, not both.`, "colours");
  if (depth === RGB565) throw new InputError("Give `colours` or `depth` 565, not both.", "colours");
  if (distribution === "triangular")
    throw new InputError("`distribution` triangular needs `levels`, not `colours`.", "distribution");
  if (depth !== undefined && depth < 8 && colours > 1 << depth)
    throw new InputError(`\`depth\` ${depth} holds ${1 << depth} colours, and \`colours\` is ${colours}.`, "depth");

  const palette = choosePalette(pictures, { colours, grey, linear }, run);
  const needsFreeIndex = indexed && palette.length === MAX_COLOURS && isTransparent();
  if (!needsFreeIndex) return palette;
  run?.onMessage?.(`The palette has ${MAX_COLOURS - 1} colours, since transparent pixels need the last index.`);
  return choosePalette(pictures, { colours: MAX_COLOURS - 1, grey, linear });
}

export const sharedPalette: Sharing = {
  name: "sharedPalette",
  help: "With --colours, choose one palette for all the inputs",
  async optionsFor(inputs, count, options) {
    if (options.colours === undefined)
      throw new InputError("Several inputs can share a palette only if `colours` chooses it.", "colours");
    // Only a sample of each picture is kept, so that the frames of a film fit in memory.
    const pictures: Image[] = [];
    let isTransparent = false;
    for await (const input of inputs) {
      const sample = pixelSample(input as Image, count);
      pictures.push(sample.width > 0 ? { ...sample, channels: 4 } : CLEAR_PIXEL);
      isTransparent ||= hasTransparency(input as Image);
    }
    if (pictures.length === 0) return options;
    const palette = paletteFor(pictures, options as unknown as Options, () => isTransparent);
    return { ...options, colours: undefined, palette };
  },
};

function hasTransparency({ channels, data }: Image): boolean {
  const opaque = data.BYTES_PER_ELEMENT === 2 ? 65535 : 255;
  return channels % 2 === 0 && data.some((value, at) => at % channels === channels - 1 && value < opaque);
}
