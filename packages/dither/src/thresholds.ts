import { getPlane, type Texture } from "@bluenoise/core";
import { goldenShift } from "@bluenoise/core/kit";

/** Positions between levels, and the noise added to them, count in this many parts of a level. */
export const BITS = 22;
export const ONE = 1 << BITS;

/** One 2D slice of a mask: each texel's threshold, in the middle of its step of [0, ONE). */
export interface Thresholds {
  width: number;
  height: number;
  values: Int32Array;
}

/**
 * The frame is a layer or a slice where the mask has several, and else a golden-ratio shift. A channel that the mask
 * lacks is its first, moved so far that the two are independent.
 */
export function thresholdsOf(mask: Texture, frame: number, channel: number): Thresholds {
  const [width, height = 1] = mask.shape;
  const texels = mask.ranks.length / mask.channels / mask.layers;
  const slices = texels / (width * height);
  const ranks = getPlane(mask, {
    layer: Math.floor(frame / slices) % mask.layers,
    channel: channel < mask.channels ? channel : 0,
  });
  const start = (frame % slices) * width * height;
  const shift = goldenShift(Math.floor(frame / slices / mask.layers), texels);
  const [right, down] =
    channel < mask.channels ? [0, 0] : [Math.floor((channel * width) / 3), Math.floor(((3 - channel) * height) / 3)];
  const values = new Int32Array(width * height).map((_, i) => {
    const rank = ranks[start + ((Math.floor(i / width) + down) % height) * width + (((i % width) + right) % width)];
    return ((((rank + shift) % texels) + 0.5) / texels) * ONE;
  });
  return { width, height, values };
}
