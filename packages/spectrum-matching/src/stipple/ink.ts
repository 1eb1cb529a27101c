import { linearFromSrgb, type ImageInput } from "@bluenoise/core/kit";
import type { Raster } from "../field.js";

/** How much of each pixel is to be covered, from 0 to 1. */
export function inkOf({ width, height, data }: ImageInput, invert: boolean, linear: boolean): Raster {
  const channels = data.length / (width * height);
  const white = data.BYTES_PER_ELEMENT === 2 ? 65535 : 255;
  const inks = Float64Array.from({ length: white + 1 }, (_, value) => {
    const light = linear ? linearFromSrgb(value / white) : value / white;
    return invert ? light : 1 - light;
  });
  const values = new Float32Array(width * height);
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += channels) {
    const ink =
      channels < 3
        ? inks[data[at]]
        : 0.2126 * inks[data[at]] + 0.7152 * inks[data[at + 1]] + 0.0722 * inks[data[at + 2]];
    values[pixel] = channels % 2 ? ink : (ink * data[at + channels - 1]) / white;
  }
  return { width, height, values };
}
