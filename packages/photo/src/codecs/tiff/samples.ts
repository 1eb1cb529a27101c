import { viewOf } from "@bluenoise/internal/bytes";
import { damaged, type Warn } from "../stored.js";
import { decompress } from "./decompress.js";
import type { Layout } from "./layout.js";

export type Samples = Uint8Array | Uint16Array;

/** Every sample, pixel by pixel. Of one that has more than 16 bits, the highest 16 are kept. */
export function readSamples(file: Uint8Array, layout: Layout, warn: Warn): Samples {
  const { width, height, samplesPerPixel, bitsPerSample, planes, chunkWidth, chunkHeight } = layout;
  const samples = new (bitsPerSample > 8 ? Uint16Array : Uint8Array)(width * height * samplesPerPixel);
  const together = samplesPerPixel / planes;
  const rowBytes = Math.ceil((chunkWidth * together * bitsPerSample) / 8);
  const unpackRow = rowUnpacker(layout, Math.min(width, chunkWidth) * together);
  const droppedBits = Math.max(0, bitsPerSample - 16);
  let [index, lostRows] = [0, 0];

  for (let plane = 0; plane < planes; plane++) {
    for (let top = 0; top < height; top += chunkHeight) {
      for (let left = 0; left < width; left += chunkWidth) {
        const stored = storedChunk(file, layout, index++);
        if (!stored) continue;
        const rows = Math.min(chunkHeight, height - top);
        const bytes = decompress(stored, layout, { rows, rowBytes, onLostRow: () => lostRows++ });
        if (bytes.length < rows * rowBytes) throw damaged("TIFF", "it lacks some pixels");
        const count = Math.min(chunkWidth, width - left) * together;
        for (let y = 0; y < rows; y++) {
          const row = unpackRow(bytes.subarray(y * rowBytes, (y + 1) * rowBytes));
          if (layout.hasDifferences) for (let at = together; at < count; at++) row[at] += row[at - together];
          const start = ((top + y) * width + left) * samplesPerPixel + plane;
          if (planes === 1 && droppedBits === 0) samples.set(row.subarray(0, count), start);
          else for (let at = 0; at < count; at++) samples[start + at * planes] = row[at] >>> droppedBits;
        }
      }
    }
  }
  if (lostRows >= height) throw damaged("TIFF", "no row of the fax can be read");
  if (lostRows > 0) warn(`The TIFF is a fax with damage in ${lostRows} of its rows, which are left blank.`);
  return samples;
}

/** Undefined for a chunk that was left out because it is all zeros, as GDAL does. */
function storedChunk(file: Uint8Array, layout: Layout, index: number): Uint8Array | undefined {
  const { offsets, byteCounts, compression } = layout;
  const start = offsets[index];
  if (start === 0 && byteCounts[index] === 0) return undefined;
  // Some writers give a lone strip no length, or a wrong one where it is not compressed.
  if (offsets.length === 1 && (compression === "none" || !byteCounts[0])) return file.subarray(start);
  if (!(start + byteCounts[index] <= file.length)) throw damaged("TIFF", "its pixels reach past its end");
  return file.subarray(start, start + byteCounts[index]);
}

/** Gives the first `count` samples of a row, in an array whose sums wrap round as the predictor's do. */
function rowUnpacker(
  { bitsPerSample: bits, isLittleEndian }: Layout,
  count: number,
): (bytes: Uint8Array) => Samples | Uint32Array {
  const row = new (bits > 16 ? Uint32Array : bits > 8 ? Uint16Array : Uint8Array)(count);
  return (bytes) => {
    const view = viewOf(bytes);
    if (bits === 8) row.set(bytes.subarray(0, count));
    else if (bits === 16) for (let at = 0; at < count; at++) row[at] = view.getUint16(2 * at, isLittleEndian);
    else if (bits === 32) for (let at = 0; at < count; at++) row[at] = view.getUint32(4 * at, isLittleEndian);
    else {
      // Other depths are packed from the highest bit down, whatever the file's byte order.
      for (let at = 0, from = 0, held = 0, heldBits = 0; at < count; at++) {
        for (; heldBits < bits; heldBits += 8) held = (held << 8) | bytes[from++];
        heldBits -= bits;
        row[at] = (held >>> heldBits) & ((1 << bits) - 1);
      }
    }
    return row;
  };
}
