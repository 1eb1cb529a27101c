import { InputError } from "@bluenoise/internal/errors";
import type { TextureLayout } from "../../results.js";
import { rankCount, texelCount } from "../../texture/layout.js";

/** How much of a texture one file of a format holds. */
export interface Capacity {
  label: string;
  axes: number;
  /** The most axes that a texture may have for its layers to share a file. */
  layeredAxes: number;
  channels?: number;
  values?: number;
}

export function checkFits(texture: TextureLayout, capacity: Capacity): void {
  const file = fileLayout(texture, capacity);
  if (rankCount(file) !== rankCount(texture)) {
    throw new InputError(
      `One ${capacity.label} file cannot hold ${texture.layers} layer(s) of ${texture.shape.join("x")}; ` +
        `encodeTextureFiles writes them as numbered files.`,
    );
  }
}

/** The part of a texture that goes into each file. Throws where the format can hold no such part. */
export function fileLayout({ shape, channels, layers }: TextureLayout, capacity: Capacity): TextureLayout {
  const file = {
    shape: shape.slice(0, capacity.axes),
    channels,
    layers: shape.length <= capacity.layeredAxes ? layers : 1,
  };
  if (channels > (capacity.channels ?? 4)) {
    throw new InputError(
      `${capacity.label} holds ${capacity.channels} channel, and \`channels\` is ${channels}; use PNG.`,
      "channels",
    );
  }
  if (rankCount(file) > (capacity.values ?? Infinity)) {
    throw new InputError(
      `${capacity.label} is limited to ${capacity.values} values, and this has ${rankCount(file)}; use KTX2 or .npy.`,
    );
  }
  return file;
}

/** `_layer_slice` for each file, leaving out a number that never changes, padded so that the names sort in order. */
export function fileSuffixes(layout: TextureLayout, file: TextureLayout): string[] {
  const layers = layout.layers / file.layers;
  const slices = texelCount(layout.shape) / texelCount(file.shape);
  const number = (index: number, count: number): string =>
    count === 1 ? "" : `_${String(index).padStart(String(count - 1).length, "0")}`;
  return Array.from(
    { length: layers * slices },
    (_, index) => number(Math.floor(index / slices), layers) + number(index % slices, slices),
  );
}
