/// <reference types="node" />
import pngjs from "#pngjs";
import type { ColorType, PNG, PNGWithMetadata } from "pngjs";
import { InputError } from "@bluenoise/internal/errors";
import { utf8 } from "@bluenoise/internal/bytes";
import { asBytes, type Bytes } from "../../arguments.js";
import { checkImage } from "../../points/image-map.js";
import type { Image, Source } from "../../results.js";
import { damaged, findText, readChunks, withChunk } from "./png-chunks.js";
import { checkPixelData } from "./png-pixel-data.js";
import { asciiJson, RECORD_KEY, sourceFromRecord } from "../record.js";

const COLOUR_TYPE_BY_CHANNELS: ColorType[] = [0, 4, 2, 6];
const RGBA_SAMPLES_BY_CHANNELS = [[0], [0, 3], [0, 1, 2], [0, 1, 2, 3]];

/** A picture of 1 to 4 channels as a PNG, at 8 or 16 bits as its `data` has. */
export function encodePng(image: Image & { source?: Source }): Uint8Array {
  checkImage(image);
  const { width, height, data, source, channels = data.length / (width * height) } = image;
  if (channels !== data.length / (width * height)) {
    throw new InputError(
      `${data.length} values are not a ${width}x${height} image with ${channels} of 1 to 4 channels.`,
    );
  }
  return pack({ width, height, channels, data }, 1, source && asciiJson(source));
}

/** Any PNG, with its samples as stored: no gamma or profile is applied. Palettes and depths under 8 become 8 bits. */
export function decodePng(content: Bytes): Image & { source?: Source } {
  const bytes = asBytes(content);
  const { chunks, file } = readChunks(bytes);
  checkPixelData(chunks);
  const isDeep = chunks[0].data[8] === 16;
  const { width, height, color, alpha, data: rgba } = unpack(file, isDeep);
  const channels = (color ? 3 : 1) + (alpha ? 1 : 0);
  const data = new (isDeep ? Uint16Array : Uint8Array)(width * height * channels);
  RGBA_SAMPLES_BY_CHANNELS[channels - 1].forEach((sample, channel) => {
    for (let pixel = 0; pixel < width * height; pixel++) data[pixel * channels + channel] = rgba[pixel * 4 + sample];
  });
  return { width, height, channels, data, ...sourceFromRecord(findText(chunks, RECORD_KEY)) };
}

/** The `record` must be ASCII. */
export function pack({ width, height, channels, data }: Image, deflateLevel: number, record?: string): Uint8Array {
  const colorType = COLOUR_TYPE_BY_CHANNELS[channels - 1];
  // pngjs reads 16-bit samples from the start of the buffer, whatever the view's offset.
  const samples = data.BYTES_PER_ELEMENT === 2 && data.byteOffset > 0 ? data.slice() : data;
  const file = pngjs.PNG.sync.write({ width, height, data: samples } as unknown as PNG, {
    colorType,
    inputColorType: colorType,
    inputHasAlpha: channels % 2 === 0,
    bitDepth: data.BYTES_PER_ELEMENT === 2 ? 16 : 8,
    filterType: 0,
    deflateLevel,
    deflateStrategy: 0,
    // A buffer that holds all the output saves a copy. Without compression the buffer's size shows in the file's bytes,
    // so there it stays at pngjs's default.
    deflateChunkSize: deflateLevel > 0 ? data.byteLength + 2 * height + 65536 : undefined,
  });
  return record ? withChunk(file, "tEXt", utf8(`${RECORD_KEY}\0${record}`)) : file;
}

function unpack(file: Uint8Array, skipRescale: boolean): PNGWithMetadata {
  // pngjs wants a Buffer, and in a browser its own is the only one.
  const PngBuffer = new pngjs.PNG({ width: 1, height: 1 }).data.constructor as BufferConstructor;
  try {
    return pngjs.PNG.sync.read(PngBuffer.from(file.buffer, file.byteOffset, file.length), { skipRescale });
  } catch (error) {
    const { message } = error as Error;
    // After a bad checksum pngjs stops, and then complains of the bytes that it left.
    throw damaged(/content at end|waiting|crc/i.test(message) ? "a chunk is invalid or fails its checksum" : message);
  }
}
