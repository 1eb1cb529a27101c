import { unzlibSync } from "fflate";
import { reversed } from "@bluenoise/internal/reversed-bits";
import { decodeFax } from "./fax.js";
import { decodeJpeg } from "./jpeg.js";
import type { Layout, Wanted } from "./layout.js";
import { decodeLzw } from "./lzw.js";

/** The rows of a strip or tile. The result is too short where the data ends early. */
export function decompress(stored: Uint8Array, layout: Layout, wanted: Wanted): Uint8Array {
  const data = layout.hasReversedBits ? stored.map((byte) => reversed(byte) >>> 24) : stored;
  const { rows, rowBytes } = wanted;
  switch (layout.compression) {
    case "none":
      return data;
    case "packBits":
      return decodePackBits(data, rows * rowBytes);
    case "lzw":
      return decodeLzw(data, rows * rowBytes);
    case "deflate":
      // It cannot stop early, so it gets room for the rows below the picture's edge too.
      return unzlibSync(data, { out: new Uint8Array(layout.chunkHeight * rowBytes) });
    case "jpeg":
      return decodeJpeg(data, layout, rows);
    case "huffman":
    case "group3":
    case "group4":
      return decodeFax(data, layout, wanted);
  }
}

/** A signed byte n is followed by n + 1 bytes to copy, or by one byte to repeat 1 - n times. -128 means nothing. */
function decodePackBits(data: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  let written = 0;
  for (let at = 0; at + 1 < data.length && written < length;) {
    const header = (data[at++] << 24) >> 24;
    if (header >= 0) {
      for (const end = Math.min(at + header + 1, data.length); at < end && written < length;)
        output[written++] = data[at++];
    } else if (header !== -128) {
      output.fill(data[at++], written, written + 1 - header);
      written += 1 - header;
    }
  }
  return output.subarray(0, written);
}
