import type { Image } from "../../results.js";
import { bytesOf, viewOf } from "@bluenoise/internal/bytes";
import { packRows, type Packed } from "./packed.js";
import { RGB565_MASKS } from "./rgb565.js";

/** The file's header and the picture's, together. */
const HEADER_BYTES = 54;
/** 72 dots an inch. */
const PIXELS_PER_METRE = 2835;

/** The header's codes for plain pixels, and for pixels whose channels are given by three bit masks. */
const BI_RGB = 0;
const BI_BITFIELDS = 3;

export function indexedBmp(packed: Packed): Uint8Array {
  const { width, depth: givenDepth, colours } = packed;
  // Few programs read a BMP of 2 bits.
  const depth = givenDepth === 2 ? 4 : givenDepth;
  const table =
    colours ?? Array.from({ length: 1 << givenDepth }, (_, value) => (0xffffff / ((1 << givenDepth) - 1)) * value);
  return bmpOf({ ...packed, depth }, table, packRows({ ...packed, depth }, strideOf(width, depth)));
}

/** A BMP of 24 bits. It has no alpha, so white shows through transparent pixels. */
export function colourBmp({ width, height, channels, data }: Image): Uint8Array {
  const stride = strideOf(width, 24);
  const rows = new Uint8Array(stride * height);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = y * stride; x < width; x++, from += channels) {
      const opacity = channels % 2 ? 1 : data[from + channels - 1] / 255;
      for (let colour = 2; colour >= 0; colour--)
        rows[to++] = 255.5 + opacity * (data[from + (channels > 2 ? colour : 0)] - 255);
    }
  }
  return bmpOf({ width, height, depth: 24 }, [], rows);
}

export function rgb565Bmp(pixels: Uint16Array, width: number): Uint8Array {
  const height = pixels.length / width;
  const rows = packRows({ width: 2 * width, height, depth: 8, values: bytesOf(pixels) }, strideOf(width, 16));
  return bmpOf({ width, height, depth: 16 }, RGB565_MASKS, rows);
}

function strideOf(width: number, depth: number): number {
  return 4 * Math.ceil((width * depth) / 32);
}

/** `table` follows the header: the palette, or at 16 bits the channels' masks. */
function bmpOf(
  { width, height, depth }: Omit<Packed, "values">,
  table: readonly number[],
  rows: Uint8Array,
): Uint8Array {
  const start = HEADER_BYTES + 4 * table.length;
  const file = new Uint8Array(start + rows.length);
  const planesAndDepth = 1 + (depth << 16);
  const hasMasks = depth === 16;
  const words = [
    file.length,
    0,
    start,
    40,
    width,
    height,
    planesAndDepth,
    hasMasks ? BI_BITFIELDS : BI_RGB,
    rows.length,
    PIXELS_PER_METRE,
    PIXELS_PER_METRE,
    hasMasks ? 0 : table.length,
    0,
    ...table,
  ];
  file.set([0x42, 0x4d]);
  words.forEach((word, at) => viewOf(file).setUint32(2 + 4 * at, word, true));
  // The bottom row comes first.
  const stride = rows.length / height;
  for (let y = 0; y < height; y++)
    file.set(rows.subarray(y * stride, (y + 1) * stride), start + (height - 1 - y) * stride);
  return file;
}
