import { InputError } from "@bluenoise/internal/errors";
import { concat, latin1, startsWith, utf8, viewOf } from "@bluenoise/internal/bytes";
import { PNG_SIGNATURE } from "../signatures.js";

export const END_OF_HEADER = 33;

export interface PngChunk {
  type: string;
  data: Uint8Array;
}

export function damaged(cause: string): InputError {
  return new InputError(`The PNG is damaged: ${cause}.`);
}

/** The chunks up to IEND, and the file without whatever follows them. */
export function readChunks(bytes: Uint8Array): { chunks: PngChunk[]; file: Uint8Array } {
  if (!startsWith(bytes, PNG_SIGNATURE)) throw new InputError("This is not a PNG: its first bytes are not a PNG's.");
  const chunks: PngChunk[] = [];
  let offset = PNG_SIGNATURE.length;
  while (chunks.at(-1)?.type !== "IEND") {
    const end = offset + 12 + (offset + 12 <= bytes.length ? viewOf(bytes).getUint32(offset) : 0);
    if (end > bytes.length) throw damaged(`it is cut short after ${bytes.length} bytes`);
    chunks.push({ type: latin1(bytes.subarray(offset + 4, offset + 8)), data: bytes.subarray(offset + 8, end - 4) });
    offset = end;
  }
  return { chunks, file: bytes.subarray(0, offset) };
}

export function findText(chunks: PngChunk[], keyword: string): string | undefined {
  const chunk = chunks.find(({ type, data }) => type === "tEXt" && startsWith(data, `${keyword}\0`));
  return chunk && latin1(chunk.data.subarray(keyword.length + 1, 1 << 16));
}

/** Puts a chunk after the header. */
export function withChunk(png: Uint8Array, type: string, data: Uint8Array): Uint8Array {
  return concat([png.subarray(0, END_OF_HEADER), chunkOf(type, data), png.subarray(END_OF_HEADER)]);
}

export function chunkOf(type: string, data: Uint8Array): Uint8Array {
  const chunk = concat([new Uint8Array(4), utf8(type), data, new Uint8Array(4)]);
  viewOf(chunk).setUint32(0, data.length);
  viewOf(chunk).setUint32(chunk.length - 4, crc32(chunk.subarray(4, -4)));
  return chunk;
}

function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, crc) => {
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
