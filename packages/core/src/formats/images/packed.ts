// Packs a picture into 1, 2, 4 or 8 bits a pixel, as greys or as indices into a palette. Small displays take it so.

import { concat } from "@bluenoise/internal/bytes";
import { badOption, InputError } from "@bluenoise/internal/errors";
import type { Image } from "../../results.js";
import type { ImageResult, Packing } from "../../tool.js";

export interface Packed {
  width: number;
  height: number;
  depth: number;
  /** One for each pixel, below 2 to the `depth`. */
  values: Uint8Array;
  /** What each value stands for, as 0xrrggbb. Without it they are greys, from black to white. */
  colours?: readonly number[];
  /** The value of transparent pixels. */
  transparent?: number;
}

type Picture = Image & Pick<ImageResult, "palette">;
type Palette = NonNullable<Picture["palette"]>;
const DEPTHS = [1, 2, 4, 8];

/** Transparent pixels get a value of their own if the format `hasTransparency` and one is free, and else the lightest. */
export function packedOf(
  image: Picture,
  { depth, indexed, codes }: Packing,
  hasTransparency: boolean,
  warn: (message: string) => void,
): Packed {
  const { width, height, channels, data } = image;
  if (depth !== undefined && !DEPTHS.includes(depth))
    throw new InputError(`\`depth\` must be 1, 2, 4 or 8, not ${depth}.`, "depth");
  const { colours: given, indices } = indexed
    ? recoded(image.palette ?? paletteOf(image), codes)
    : { colours: undefined, indices: greysOf(image, depth ?? 8) };
  const colours = given && [...given];
  if (indices.length !== width * height)
    throw new InputError(`The palette has ${indices.length} indices for ${width}x${height} pixels.`);
  const needed = DEPTHS.find((bits) => (colours?.length ?? 0) <= 1 << bits) ?? Infinity;
  if (needed > (depth ?? 8))
    throw new InputError(
      `\`depth\` ${depth ?? 8} holds ${1 << (depth ?? 8)} colours, and there are ${colours?.length}.`,
      "depth",
    );
  const packed = { width, height, depth: depth ?? (colours ? needed : 8), values: indices, colours };

  let isOpaque = true;
  for (let at = channels - 1; channels % 2 === 0 && at < data.length && isOpaque; at += channels)
    isOpaque = data[at] === 255;
  if (isOpaque) return packed;
  const hasRoom = hasTransparency && colours && colours.length < 1 << (depth ?? 8);
  const lightness = colours?.map((colour) => 2 * (colour >> 16) + 7 * ((colour >> 8) & 255) + (colour & 255));
  const lightest = lightness ? lightness.indexOf(Math.max(...lightness)) : (1 << packed.depth) - 1;
  const substitute = hasRoom ? colours.push(0) - 1 : lightest;
  const becomes = hasRoom ? "wholly transparent, and the others opaque" : "the lightest colour";
  warn(`Pixels that are less than half opaque become ${becomes}. For smooth edges give a \`background\`.`);
  const values = indices.map((value, pixel) => (data[(pixel + 1) * channels - 1] < 128 ? substitute : value));
  if (!hasRoom) return { ...packed, values };
  const fitsDepth = substitute < 1 << packed.depth;
  return { ...packed, values, transparent: substitute, depth: fitsDepth ? packed.depth : 2 * packed.depth };
}

/** Each row takes `stride` bytes, and its first pixel is in the highest bits of the first. */
export function packRows({ width, height, depth, values }: Packed, stride: number): Uint8Array {
  const bytes = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    const row = y * stride;
    if (depth === 8) bytes.set(values.subarray(y * width, (y + 1) * width), row);
    else
      for (let x = 0, bit = 0; x < width; x++, bit += depth)
        bytes[row + (bit >> 3)] |= values[y * width + x] << (8 - depth - (bit & 7));
  }
  return bytes;
}

/** The rows of each pixel's lowest bit, then those of the next bit, and so on. */
export function packPlanes(packed: Packed): Uint8Array {
  const planes = Array.from({ length: packed.depth }, (_, bit) => {
    const plane = { ...packed, depth: 1, values: packed.values.map((value) => (value >> bit) & 1) };
    return packRows(plane, rowBytesOf(plane));
  });
  return concat(planes);
}

export function rowBytesOf({ width, depth }: Packed): number {
  return Math.ceil((width * depth) / 8);
}

/** The palette with each colour at the index that `codes` gives it. An index that no colour has is black. */
function recoded(palette: Palette, codes: Packing["codes"]): Palette {
  if (codes === undefined) return palette;
  const entries = Object.entries(codes ?? {});
  if (!entries.every(([hex, code]) => /^#[0-9a-f]{6}$/i.test(hex) && code === (code & 255)))
    throw badOption("codes", 'colours with indices from 0 to 255, as in { "#ffffff": 0 }', codes);
  const codeOf = new Map(entries.map(([hex, code]) => [parseInt(hex.slice(1), 16), code]));
  const stranger = palette.colours.find((colour) => !codeOf.has(colour));
  if (stranger !== undefined) {
    const hex = stranger.toString(16).padStart(6, "0");
    throw new InputError(
      `The picture has the colour #${hex}, and there are codes only for ${Object.keys(codes).join(", ")}.`,
    );
  }
  const colours = new Array<number>(Math.max(...codeOf.values()) + 1).fill(0);
  codeOf.forEach((code, colour) => (colours[code] = colour));
  const table = Uint8Array.from(palette.colours, (colour) => codeOf.get(colour) as number);
  return { colours, indices: palette.indices.map((index) => table[index]) };
}

function greysOf({ width, height, channels, data }: Image, depth: number): Uint8Array {
  const step = 255 / ((1 << depth) - 1);
  const valueOf = new Int16Array(256).map((_, grey) => (grey % step ? -1 : grey / step));
  const values = new Uint8Array(width * height);
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += channels) {
    if (valueOf[data[at]] < 0 || (channels > 2 && (data[at] !== data[at + 1] || data[at] !== data[at + 2])))
      throw new InputError(
        `The picture has more than the ${1 << depth} even greys of \`depth\` ${depth}; add \`indexed\`.`,
        "depth",
      );
    values[pixel] = valueOf[data[at]];
  }
  return values;
}

/** The colours that a picture has, in rising order. */
function paletteOf({ width, height, channels, data }: Image): Palette {
  const step = channels > 2 ? 1 : 0;
  const colourAt = (at: number): number => (data[at] << 16) | (data[at + step] << 8) | data[at + 2 * step];
  const places = new Uint8Array(1 << 24);
  const colours: number[] = [];
  for (let at = 0; at < data.length; at += channels) {
    if (places[colourAt(at)]) continue;
    places[colourAt(at)] = 1;
    if (colours.push(colourAt(at)) > 256)
      throw new InputError(
        "The picture has over 256 colours, which no index holds; use fewer `levels`, or a `palette`.",
        "indexed",
      );
  }
  colours.sort((a, b) => a - b).forEach((colour, place) => (places[colour] = place));
  return { colours, indices: new Uint8Array(width * height).map((_, pixel) => places[colourAt(pixel * channels)]) };
}
