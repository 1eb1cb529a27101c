// JPEG inside TIFF, as in TIFF Technical Note 2. Each strip or tile is a JPEG, whose tables may stand in a tag of their
// own. UTIF's decoder is used since it gives any number of components as they are, where MozJPEG's build gives only RGB.

import { concat, startsWith, utf8, viewOf } from "@bluenoise/internal/bytes";
import { jpegHeaderSegments } from "@bluenoise/internal/images/jpeg-segments";
import UTIF from "utif2";
import { damaged } from "../stored.js";
import { PHOTOMETRIC, unread, type Layout } from "./layout.js";

interface JpegDecoder {
  parse(jpeg: Uint8Array): void;
  /** Without `isSourcePDF`, four components are inverted. */
  getData(wanted: { width: number; height: number; isSourcePDF: boolean }): Uint8ClampedArray;
}
const { JpegDecoder } = UTIF as unknown as { JpegDecoder: new () => JpegDecoder };

const [START, END] = [Uint8Array.of(0xff, 0xd8), Uint8Array.of(0xff, 0xd9)];
const [JFIF, ADOBE] = [0xe0, 0xee];
/** Baseline, extended and progressive. */
const FRAMES = [0xc0, 0xc1, 0xc2];
/** Lossless, and the arithmetic forms of the others. */
const UNREAD_FRAMES = [0xc3, 0xc9, 0xca, 0xcb];
/** The side of the largest block, to a multiple of which a writer may round a JPEG up. */
const LARGEST_BLOCK = 32;

/** The components of a strip or tile. Where they are YCbCr in one plane, they come as RGB. */
export function decodeJpeg(data: Uint8Array, layout: Layout, rows: number): Uint8Array {
  const { chunkWidth, chunkHeight, jpegTables = new Uint8Array(0) } = layout;
  const segments = concat([withoutEnds(jpegTables), withoutEnds(data)]);
  const { width, height, components, looksLikeYCbCr } = headerOf(concat([START, segments]));
  const fits = (side: number, least: number, most: number): boolean => side >= least && side < most + LARGEST_BLOCK;
  if (!fits(width, chunkWidth, chunkWidth) || !fits(height, rows, Math.max(chunkHeight, layout.height)))
    throw damaged("TIFF", "a JPEG in it has the wrong size");
  if (components !== layout.samplesPerPixel / layout.planes)
    throw damaged("TIFF", "a JPEG in it has the wrong number of components");

  // A JPEG decoder would guess the colour model from the components' numbers, unless Adobe's segment states it.
  const isYCbCr = components === 3 && (layout.photometric === PHOTOMETRIC.yCbCr || looksLikeYCbCr);
  const decoder = new JpegDecoder();
  decoder.parse(concat([START, adobeSegment(isYCbCr), segments, END]));
  const pixels = new Uint8Array(decoder.getData({ width, height, isSourcePDF: true }).buffer);
  for (let y = 1; y < rows && width > chunkWidth; y++)
    pixels.copyWithin(y * chunkWidth * components, y * width * components, (y * width + chunkWidth) * components);
  return pixels;
}

function withoutEnds(jpeg: Uint8Array): Uint8Array {
  const has = (marker: Uint8Array, at: number): boolean => jpeg[at] === marker[0] && jpeg[at + 1] === marker[1];
  return jpeg.subarray(has(START, 0) ? 2 : 0, has(END, jpeg.length - 2) ? -2 : undefined);
}

/** Its length, its name, version 100, two words of flags, and the colour transform. */
function adobeSegment(isYCbCr: boolean): Uint8Array {
  return Uint8Array.of(0xff, ADOBE, 0, 14, ...utf8("Adobe"), 0, 100, 0, 0, 0, 0, isYCbCr ? 1 : 0);
}

function headerOf(jpeg: Uint8Array): { width: number; height: number; components: number; looksLikeYCbCr: boolean } {
  let isJfif = false;
  for (const { marker, data } of jpegHeaderSegments(jpeg)) {
    if (UNREAD_FRAMES.includes(marker)) throw unread("lossless or arithmetic JPEG");
    isJfif ||= marker === JFIF && startsWith(data, "JFIF");
    if (!FRAMES.includes(marker)) continue;
    const isSubsampled = data[7] !== data[10];
    return {
      height: viewOf(data).getUint16(1),
      width: viewOf(data).getUint16(3),
      components: data[5],
      // Some writers put an ordinary JPEG into a TIFF that they call RGB. True RGB is neither of these.
      looksLikeYCbCr: isJfif || isSubsampled,
    };
  }
  throw damaged("TIFF", "a JPEG in it has no header");
}
