import { badOption, InputError } from "@bluenoise/internal/errors";
import { bytesOf, concat, viewOf } from "@bluenoise/internal/bytes";
import { checkDpi } from "@bluenoise/internal/images/resolution";
import { optionsOf } from "../../arguments.js";
import { checkImage, type ImageInput } from "../../points/image-map.js";
import type { Image } from "../../results.js";
import type { ImageResult, Packing } from "../../tool.js";
import { identifier } from "../textures/source-code.js";
import { packedHeader, rgb565Header, type HeaderOptions } from "./c-header.js";
import { colourBmp, indexedBmp, rgb565Bmp } from "./encode-bmp.js";
import { packedOf, packPlanes, packRows, rowBytesOf, type Packed } from "./packed.js";
import { chunkOf, END_OF_HEADER } from "./png-chunks.js";
import { encodePng, pack } from "./png.js";
import { rgb565Of } from "./rgb565.js";
import { pngWithDpi, setBmpDpi } from "./resolution.js";

/** The formats that `encodeImage` writes. */
export const imageFormats = ["png", "bmp", "bin", "h"] as const;
/** A format that `encodeImage` writes, named by its file extension. */
export type ImageFormat = (typeof imageFormats)[number];

/** How `encodeImage` stores a picture. */
export interface ImageEncodeOptions extends Packing {
  /** What a C header's names start with. */
  name?: string;
  /** The pixels to the inch that a PNG or a BMP states. */
  dpi?: number;
  /** Hears what a user should know about the file. */
  onMessage?(message: string): void;
}

/**
 * A picture as a file. `depth` packs greys into 1, 2 or 4 bits, and `indexed` stores a palette in its own order.
 * "bin" and "h" hold the pixels alone, always packed: row by row from the top, with the first pixel in the highest bits.
 * `rgb565` stores the result of `ditherRgb565` in 16 bits a pixel. A PNG has no such form, and is written plain.
 *
 * @example
 * const file = encodeImage(dither(photo, { mask, palette: "pico-8" }), "png", { indexed: true });
 */
export function encodeImage(
  given: ImageInput & Pick<ImageResult, "palette" | "packing" | "dpi">,
  format: ImageFormat,
  options?: ImageEncodeOptions,
): Uint8Array {
  checkImage(given);
  if (!imageFormats.includes(format)) throw badOption("format", `one of ${imageFormats.join(", ")}`, format);
  const { dpi = given.dpi, ...rest } = optionsOf(options, [
    "depth",
    "indexed",
    "rgb565",
    "byteOrder",
    "codes",
    "planes",
    "progmem",
    "byFormat",
    "name",
    "dpi",
    "onMessage",
  ]);
  if (dpi !== undefined) checkDpi(dpi);
  const { name, onMessage, byFormat, ...packing } = { ...given.packing, ...rest };
  const file = fileOf(given, format, { ...(byFormat?.[format] ?? packing), name, onMessage });
  if (dpi && format === "bmp") setBmpDpi(file, dpi);
  return dpi && format === "png" ? pngWithDpi(file, dpi) : file;
}

function fileOf(
  given: ImageInput & Pick<ImageResult, "palette">,
  format: ImageFormat,
  { name, onMessage = (): void => {}, codes, planes, progmem = codes !== undefined, ...rest }: ImageEncodeOptions,
): Uint8Array {
  const { depth, rgb565, byteOrder } = rest;
  const indexed = rest.indexed || codes !== undefined;
  const header = { name: identifier(name ?? "picture"), progmem };
  const { width, height, data, palette } = given;
  const image = { width, height, data, palette, channels: data.length / (width * height) };
  const isPlain = !indexed && (depth ?? 8) === 8;
  checkRgb565({ depth, indexed, rgb565, byteOrder });
  if (format === "png" && isPlain) return encodePng({ ...given, ...image });
  if (data.BYTES_PER_ELEMENT !== 1) throw new InputError("A picture of 16 bits can only be written as a plain PNG.");
  if (rgb565) return rgb565File(image, format, byteOrder === "big", header, onMessage);
  if (format === "bmp" && isPlain && image.channels !== 1) return colourBmp(image);

  const isPixelsOnly = format === "bin" || format === "h";
  const hasColour = (): boolean =>
    image.channels > 2 && data.some((value, at) => at % image.channels < 2 && value !== data[at + 1]);
  const packing = { depth, indexed: indexed || (palette ? isPixelsOnly || !isPlain : isPixelsOnly && hasColour()) };
  const packed = packedOf(image, { ...packing, codes }, format === "png", onMessage);
  if (format === "png") return packedPng(packed);
  if (format === "bmp") return indexedBmp(packed);
  const bytes = planes ? packPlanes(packed) : packRows(packed, rowBytesOf(packed));
  return format === "bin" ? bytes : packedHeader(packed, bytes, { ...header, planes });
}

function checkRgb565({ depth, indexed, rgb565, byteOrder }: Packing): void {
  if (rgb565 !== undefined && typeof rgb565 !== "boolean") throw badOption("rgb565", "true or false", rgb565);
  if (rgb565 && (indexed || depth !== undefined))
    throw new InputError("`rgb565` takes the place of `depth` and `indexed`.", "rgb565");
  if (byteOrder === undefined) return;
  if (byteOrder !== "little" && byteOrder !== "big") throw badOption("byteOrder", "little or big", byteOrder);
  if (!rgb565) throw new InputError("`byteOrder` needs `rgb565`.", "byteOrder");
}

function rgb565File(
  image: Image,
  format: ImageFormat,
  isBigEndian: boolean,
  header: HeaderOptions,
  warn: (message: string) => void,
): Uint8Array {
  const pixels = rgb565Of(image, warn);
  // Microcontrollers store the low byte first. So for a display that wants the high byte first, the two are swapped.
  const ordered = isBigEndian ? pixels.map((pixel) => (pixel << 8) | (pixel >> 8)) : pixels;
  if (format === "h") return rgb565Header(ordered, image.width, isBigEndian, header);
  if (format === "bin") return bytesOf(ordered);
  if (isBigEndian) warn("A BMP always has the low byte first, whatever the `byteOrder`.");
  return rgb565Bmp(pixels, image.width);
}

function packedPng(packed: Packed): Uint8Array {
  const { width, height, depth, colours, transparent } = packed;
  // pngjs writes only whole bytes. So it gets the packed rows as a narrower grey picture, whose header is then replaced.
  const rows = { width: rowBytesOf(packed), height, channels: 1, data: packRows(packed, rowBytesOf(packed)) };
  const greyPng = pack(rows, rows.data.length > 2 ** 20 ? 1 : 9);
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, depth, colours ? 3 : 0, 0, 0, 0);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  return concat([
    greyPng.subarray(0, 8),
    chunkOf("IHDR", header),
    ...(colours
      ? [chunkOf("PLTE", Uint8Array.from(colours.flatMap((colour) => [colour >> 16, colour >> 8, colour])))]
      : []),
    ...(transparent === undefined ? [] : [chunkOf("tRNS", new Uint8Array(transparent + 1).fill(255, 0, transparent))]),
    greyPng.subarray(END_OF_HEADER),
  ]);
}
