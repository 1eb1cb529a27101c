// libwebp decodes still pictures. The chunks round them (RFC 9649) are read here, for metadata and for animations.

import type { Image } from "@bluenoise/core";
import { checkImageSize } from "@bluenoise/core/kit";
import { concat, textAt, utf8, viewOf } from "@bluenoise/internal/bytes";
import { exifOrientation } from "@bluenoise/internal/images/exif";
import webp from "@jsquash/webp/codec/dec/webp_dec.js";
import wasm from "@jsquash/webp/codec/dec/webp_dec.wasm";
import { damaged, dataOf, fromRgba, warnOfFrames, type Chunk, type Stored, type Warn } from "./stored.js";
import { emscriptenSettings } from "@bluenoise/internal/emscripten";

const FILE_HEADER_BYTES = 12;
/** A frame starts with five numbers of 3 bytes (x, y, width, height and duration), and a byte of flags. */
const FRAME_HEADER_BYTES = 16;
const HAS_ALPHA = 0x10;

export async function decode(bytes: Uint8Array, warn: Warn): Promise<Stored> {
  const chunks = chunksIn(bytes.subarray(FILE_HEADER_BYTES, 8 + viewOf(bytes).getUint32(4, true)));
  const frames = chunks.filter(({ type }) => type === "ANMF");
  const header = dataOf(chunks, "VP8X");
  const image = header && frames[0] ? await decodeFrame(frames[0].data, header) : fromRgba(await decodeRgba(bytes));
  warnOfFrames("WebP", frames.length, warn);
  return { image, profile: dataOf(chunks, "ICCP"), orientation: exifOrientation(dataOf(chunks, "EXIF")) };
}

/** The first frame may cover only a part of the canvas. The rest is transparent, as browsers show it. */
async function decodeFrame(frame: Uint8Array, header: Uint8Array): Promise<Image> {
  const [width, height] = [uint24At(header, 4) + 1, uint24At(header, 7) + 1];
  checkImageSize("WebP", width, height);
  const [left, top] = [2 * uint24At(frame, 0), 2 * uint24At(frame, 3)];
  const rgba = await decodeRgba(asStillFile(frame));
  if (!(left + rgba.width <= width && top + rgba.height <= height))
    throw damaged("WebP", "its first frame lies outside its canvas");
  if (rgba.width === width && rgba.height === height) return fromRgba(rgba);
  const data = new Uint8Array(4 * width * height);
  for (let y = 0; y < rgba.height; y++)
    data.set(rgba.data.subarray(4 * y * rgba.width, 4 * (y + 1) * rgba.width), 4 * ((top + y) * width + left));
  return { width, height, channels: 4, data };
}

/** A frame holds the same chunks as a still picture does, so it only needs a header of its own size. */
function asStillFile(frame: Uint8Array): Uint8Array {
  const header = chunkOf("VP8X", concat([Uint8Array.of(HAS_ALPHA, 0, 0, 0), frame.subarray(6, 12)]));
  return chunkOf("RIFF", concat([utf8("WEBP"), header, frame.subarray(FRAME_HEADER_BYTES)]));
}

async function decodeRgba(file: Uint8Array): Promise<Omit<Image, "channels">> {
  checkImageSize("WebP", ...sizeOf(chunksIn(file.subarray(FILE_HEADER_BYTES))));
  const rgba = (await webp(await emscriptenSettings(wasm))).decode(file as Uint8Array<ArrayBuffer>);
  if (!rgba) throw damaged("WebP");
  return rgba;
}

/** Both kinds of pixel data store each side in 14 bits. The lossless kind stores one less than the side. */
function sizeOf(chunks: Chunk[]): [width: number, height: number] {
  const pixels = chunks.find(({ type }) => type === "VP8 " || type === "VP8L");
  if (!pixels) throw damaged("WebP");
  const view = viewOf(pixels.data);
  if (pixels.type === "VP8 ") return [view.getUint16(6, true) & 0x3fff, view.getUint16(8, true) & 0x3fff];
  const sides = view.getUint32(1, true);
  return [(sides & 0x3fff) + 1, ((sides >> 14) & 0x3fff) + 1];
}

function chunksIn(bytes: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const length = viewOf(bytes).getUint32(at + 4, true);
    chunks.push({ type: textAt(bytes, at, 4), data: bytes.subarray(at + 8, at + 8 + length) });
    // A chunk of odd length is padded.
    at += 8 + length + (length & 1);
  }
  return chunks;
}

function chunkOf(type: string, data: Uint8Array): Uint8Array {
  const chunk = concat([utf8(type), new Uint8Array(4), data]);
  viewOf(chunk).setUint32(4, data.length, true);
  return chunk;
}

function uint24At(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
}
