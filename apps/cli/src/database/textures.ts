// What the database holds: the names and pixels of Christoph Peters' files.

import { createRandom, quantize, type Image, type Texture } from "@bluenoise/core";
import { decodePng, encodePng, encodeTexturePng } from "@bluenoise/core/png";
import { padded } from "@bluenoise/internal/padded";

/** By the number of channels. */
const LDR_NAMES = ["LLL1", "RG01", "RGB1", "RGBA"];
export const HDR_NAMES = ["L", "LA", "RGB", "RGBA"];

/** The options of void-and-cluster for one texture. */
export type Recipe = { size: number | number[]; channels: number; seed: number };

export interface DatabaseFile {
  name: string;
  /** An estimate. */
  bytes: number;
  encode(texture: Texture): Uint8Array;
  /** Whether these are the whole file, of this very texture. */
  isHeldBy(bytes: Uint8Array): boolean;
}

/** As many as Peters made. */
export function usualCount(size: number): number {
  if (size <= 64) return 64;
  if (size <= 128) return 16;
  return size <= 256 ? 8 : 1;
}

/** Each texture has a seed of its own, so that all are independent, and none depends on which others are asked for. */
export function recipeFor(seed: number, size: number, channels: number, index: number): Recipe & { size: number } {
  const random = createRandom(seed, size, channels, index);
  return { size, channels, seed: random.below(2 ** 21) * 2 ** 32 + random.uint32() };
}

/** The 8-bit and 16-bit file of a texture, or of one slice of a volume. */
export function filesOf(
  { size, channels, seed }: Recipe & { size: number },
  index: number,
  slice?: number,
): DatabaseFile[] {
  const file = (kind: string, samples: number, depth: number, encode: DatabaseFile["encode"]): DatabaseFile => ({
    name: `${kind}_${index}.png`,
    bytes: size * size * samples * (depth / 8),
    encode,
    isHeldBy(bytes) {
      const { width, height, channels: found, data, source } = decodePng(bytes);
      const isShaped = width === size && height === size && found === samples && data.BYTES_PER_ELEMENT === depth / 8;
      return isShaped && source?.options.seed === seed;
    },
  });
  const length = size * size * channels;
  const sliceOf = (texture: Texture, depth: 8 | 16): Uint8Array | Uint16Array =>
    valuesOf(texture, depth).subarray((slice ?? 0) * length, ((slice ?? 0) + 1) * length);
  const pngOf = ({ source }: Texture, data: Image["data"]): Uint8Array =>
    encodePng({ width: size, height: size, channels: data.length / size / size, data, source });
  return [
    file(`LDR_${LDR_NAMES[channels - 1]}`, 4, 8, (texture) =>
      channels === 4 && slice === undefined
        ? encodeTexturePng(texture)
        : pngOf(texture, asRgba(sliceOf(texture, 8), channels)),
    ),
    file(`HDR_${HDR_NAMES[channels - 1]}`, channels, 16, (texture) =>
      slice === undefined ? encodeTexturePng(texture, { depth: 16 }) : pngOf(texture, sliceOf(texture, 16)),
    ),
  ];
}

const quantized = new WeakMap<Texture, Partial<Record<number, Uint8Array | Uint16Array>>>();

/** Once for all the slices of a volume. */
function valuesOf(texture: Texture, depth: 8 | 16): Uint8Array | Uint16Array {
  const known = quantized.get(texture) ?? {};
  quantized.set(texture, known);
  return (known[depth] ??= quantize(texture, { depth }));
}

/** One channel is repeated as grey. Otherwise a missing colour is 0, and a missing alpha is opaque. */
function asRgba(values: Uint8Array | Uint16Array, channels: number): Image["data"] {
  const rgba = padded(values, channels);
  if (channels === 1) for (let at = 0; at < rgba.length; at += 4) rgba[at + 1] = rgba[at + 2] = rgba[at];
  return rgba;
}
