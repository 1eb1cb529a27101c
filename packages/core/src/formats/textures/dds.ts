import { InputError } from "@bluenoise/internal/errors";
import { bytesOf, concat, viewOf } from "@bluenoise/internal/bytes";
import { readTexels, type StoredTexture, type ValueFormat } from "./format.js";

export const DDS_SIGNATURE = "DDS |\0\0\0";
/** DXGI's UNORM formats of 1 to 4 channels, at 8 bits and then at 16. There is none of 3. */
const FORMATS = [61, 49, NaN, 28, 56, 35, NaN, 11];
const HEADER_WORDS = 37;
const [MAGIC, DX10] = [0x20534444, 0x30315844];
// Caps, height, width, pitch and pixel format; and depth.
const [USUAL_FIELDS, HAS_DEPTH] = [0x100f, 0x800000];
const [TEXTURE, COMPLEX, VOLUME, HAS_FOURCC] = [0x1000, 8, 0x200000, 4];
/** Where each field is, in words. */
const AT = { height: 3, width: 4, depth: 6, levels: 7, fourCc: 21, format: 32, dimension: 33, layers: 35 };

export const dds: ValueFormat = {
  label: "DDS",
  axes: 3,
  // No graphics API has arrays of volumes.
  layeredAxes: 2,
  writeValues({ shape: [width, height = 1, depth = 0], channels, layers, values }) {
    const bytes = values.BYTES_PER_ELEMENT;
    const header = new Uint32Array(HEADER_WORDS);
    header.set([MAGIC, 124, USUAL_FIELDS | (depth && HAS_DEPTH), height, width, width * channels * bytes, depth, 1]);
    header.set([32, HAS_FOURCC, DX10], AT.fourCc - 2);
    header.set([TEXTURE | (depth || layers > 1 ? COMPLEX : 0), depth && VOLUME], AT.fourCc + 6);
    header.set([FORMATS[4 * (bytes - 1) + channels - 1], depth ? 4 : 3, 0, layers], AT.format);
    return concat([bytesOf(header), bytesOf(values)]);
  },
};

/** Reads the kinds that are written. */
export function readDds(bytes: Uint8Array): StoredTexture {
  if (bytes.length < 4 * HEADER_WORDS) throw new InputError("The DDS file is cut short.");
  const word = (at: number): number => viewOf(bytes).getUint32(4 * at, true);
  const index = word(AT.fourCc) === DX10 ? FORMATS.indexOf(word(AT.format)) : -1;
  if (index < 0 || word(AT.levels) > 1)
    throw new InputError(
      "Of DDS files, only uncompressed 8- and 16-bit UNORM with a DX10 header and no mipmaps is read.",
    );
  const shape = [word(AT.width), word(AT.height), ...(word(AT.dimension) === 4 ? [word(AT.depth)] : [])];
  return readTexels("DDS", bytes.subarray(4 * HEADER_WORDS), index, shape, word(AT.layers));
}
