import { InputError } from "@bluenoise/internal/errors";
import { bytesOf, concat } from "@bluenoise/internal/bytes";
import { asBytes, type Bytes } from "../../arguments.js";
import type { Texture, TextureLayout, VectorTexture } from "../../results.js";
import { textureFromValues } from "../../texture/from-values.js";
import { checkTextureOrVectors, texelCount } from "../../texture/layout.js";
import { encodeRanks, type RankFormat } from "./format.js";
import { npyHeader, readNpy, type NpyArray } from "../npy.js";

export const npy: RankFormat = {
  label: ".npy",
  axes: 4,
  layeredAxes: 4,
  writeRanks({ shape, channels, layers }, values) {
    const axes = [...(layers > 1 ? [layers] : []), ...shape.toReversed(), ...(channels > 1 ? [channels] : [])];
    return concat([npyHeader(axes, values), bytesOf(values)]);
  },
};

/**
 * uint32 ranks of shape (layers, depth, height, width, channels), without the axes that the texture lacks. A vector mask
 * is float32 of shape (frames, height, width, channels).
 */
export function encodeTextureNpy(texture: Texture | VectorTexture): Uint8Array {
  if (texture?.kind !== "vectors") return encodeRanks(npy, texture);
  checkTextureOrVectors(texture);
  const {
    shape: [width, height = 1],
    channels,
    layers,
    data,
  } = texture;
  const values = data instanceof Float32Array ? data : Float32Array.from(data);
  return concat([npyHeader([layers, height, width, channels], values), bytesOf(values)]);
}

/** Reads a NumPy array as a texture. */
export function decodeTextureNpy(content: Bytes): Texture {
  return textureFromArray(readNpy(asBytes(content)));
}

/**
 * The file does not name its axes, but ranks do: only in the right reading is each plane a permutation.
 * For other values, a last axis of up to 4 after two others is taken for channels.
 */
export function textureFromArray({ shape: axes, values }: NpyArray): Texture {
  const readings: TextureLayout[] = [];
  for (const hasLayers of [false, true]) {
    for (const hasChannels of [false, true]) {
      const shape = axes.slice(hasLayers ? 1 : 0, hasChannels ? -1 : undefined).reverse();
      const channels = hasChannels ? axes[axes.length - 1] : 1;
      if (shape.length >= 1 && shape.length <= 4 && channels <= 4) {
        readings.push({ shape, channels, layers: hasLayers ? axes[0] : 1 });
      }
    }
  }
  if (readings.length === 0 || values.length === 0) {
    throw new InputError(
      `An array of shape (${axes.join(", ")}) is no texture, which has texels in 1 to 4 dimensions.`,
    );
  }
  const layout =
    readings.find((reading) => holdsRanks(reading, values)) ??
    readings.find(({ shape, layers }) => layers === 1 && shape.length >= 2 && shape.length < axes.length) ??
    readings[0];
  return textureFromValues(layout, values);
}

function holdsRanks({ shape, channels, layers }: TextureLayout, values: NpyArray["values"]): boolean {
  const texels = texelCount(shape);
  const seen = new Uint8Array(texels * channels);
  for (let layer = 0; layer < layers; layer++) {
    seen.fill(0);
    for (let i = 0; i < seen.length; i++) {
      const rank = values[layer * seen.length + i];
      if (!Number.isInteger(rank) || seen[rank * channels + (i % channels)]++ !== 0) return false;
    }
  }
  return true;
}
