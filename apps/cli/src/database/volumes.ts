import { getPlane } from "@bluenoise/core";
import { decodeTexture, encodeTextureFiles } from "@bluenoise/core/files";
import { voidAndClusterPlugin } from "@bluenoise/void-and-cluster";
import { filesOf, HDR_NAMES, recipeFor, type DatabaseFile, type Recipe } from "./textures.js";

export const VOLUME_SHAPES = [
  [16, 16, 16],
  [32, 32, 32],
  [64, 64, 64],
  [8, 8, 8, 8],
  [16, 16, 16, 16],
];

/** One `.raw` file, and in 3D the numbered slices at 8 and 16 bits. */
export function volumeOf(seed: number, shape: number[], channels: number): { recipe: Recipe; files: DatabaseFile[] } {
  const [side] = shape;
  // No 2D texture has so high an index.
  const flat = recipeFor(seed, side, channels, 65536 + shape.length);
  const recipe = { ...flat, size: shape };
  const raw: DatabaseFile = {
    name: `HDR_${HDR_NAMES[channels - 1]}.raw`,
    bytes: 4 * channels * side ** shape.length,
    encode: (texture) => [...encodeTextureFiles(texture, "raw")][0].bytes,
    // The format records no seed, so one channel is made again.
    isHeldBy(bytes) {
      const [found, plane] = [decodeTexture(bytes), { layer: 0, channel: 0 }];
      if (found.shape.join() !== shape.join() || found.channels !== channels) return false;
      const wanted = voidAndClusterPlugin.generatePlane(recipe, plane);
      return getPlane(found, plane).every((rank, at) => rank === wanted[at]);
    },
  };
  const slices = Array.from({ length: shape.length === 3 ? side : 0 }, (_, slice) => filesOf(flat, slice, slice));
  return { recipe, files: [raw, ...slices.flat()] };
}
