import { InputError } from "@bluenoise/internal/errors";
import type { Texture, TextureLayout, VectorTexture } from "../../results.js";
import { checkTexture, checkTextureOrVectors, rankCount } from "../../texture/layout.js";
import { quantize, type QuantizeOptions } from "../../texture/quantize.js";
import { checkFits, type Capacity } from "./capacity.js";
import { textureRecord } from "../record.js";
import { textureFromValues } from "../../texture/from-values.js";

/** How one file stores a texture's values. */
export interface TextureEncodeOptions extends QuantizeOptions {
  /** What C, GLSL and WGSL identifiers start with. Other characters become underscores. Default: "blue_noise". */
  name?: string;
}

/** The quantized contents of one file. */
export interface ValueFile extends TextureLayout {
  values: Uint8Array | Uint16Array;
  record: string;
  name?: string;
}

/** A texture with the values that its file stores, in the order of the ranks. */
export interface StoredTexture {
  texture: Texture;
  values: Uint8Array | Uint8ClampedArray | Uint16Array | Uint32Array | Float64Array;
}

/** A format that stores values at 8 or 16 bits. */
export interface ValueFormat extends Capacity {
  writeValues(file: ValueFile): Uint8Array;
}

/** A format that stores the ranks themselves. */
export interface RankFormat extends Capacity {
  writeRanks(layout: TextureLayout, ranks: Uint32Array): Uint8Array;
}

export function encodeValues(
  format: ValueFormat,
  texture: Texture | VectorTexture,
  options: TextureEncodeOptions,
): Uint8Array {
  checkTextureOrVectors(texture);
  checkFits(texture, format);
  const values = quantize(texture, options);
  return format.writeValues({ ...texture, values, record: textureRecord(texture, options), name: options.name });
}

export function encodeRanks(format: RankFormat, texture: Texture): Uint8Array {
  checkTexture(texture);
  checkFits(texture, format);
  return format.writeRanks(texture, ranksOf(texture));
}

/** The ranks as a Uint32Array, which a caller may not have used. */
export function ranksOf({ ranks }: Texture): Uint32Array {
  return ranks instanceof Uint32Array ? ranks : Uint32Array.from(ranks);
}

/** `format` counts through 1 to 4 channels at 8 bits, and then the same at 16, as the lists of KTX2 and DDS do. */
export function readTexels(
  label: string,
  bytes: Uint8Array,
  format: number,
  shape: number[],
  layers: number,
): StoredTexture {
  const layout = { shape, channels: (format % 4) + 1, layers: layers || 1 };
  const needed = rankCount(layout) * (format < 4 ? 1 : 2);
  if (bytes.length !== needed)
    throw new InputError(`The ${label} file has ${bytes.length} bytes of texels where its header needs ${needed}.`);
  const values = new (format < 4 ? Uint8Array : Uint16Array)(new Uint8Array(bytes).buffer);
  return { texture: textureFromValues(layout, values), values };
}
