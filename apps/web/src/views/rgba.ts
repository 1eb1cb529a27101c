import type { Image } from "@bluenoise/core";

/** An image of any channels and depth. Only for looking at: data never passes through a canvas. */
export function rgbaOf({ width, height, channels, data }: Image): ImageData {
  const pixels = new ImageData(width, height);
  const rgba = pixels.data;
  const shift = data.BYTES_PER_ELEMENT === 2 ? 8 : 0;
  const step = channels < 3 ? 0 : 1;
  for (let from = 0, to = 0; from < data.length; from += channels, to += 4) {
    for (let colour = 0; colour < 3; colour++) rgba[to + colour] = data[from + colour * step] >> shift;
    rgba[to + 3] = channels % 2 ? 255 : data[from + channels - 1] >> shift;
  }
  return pixels;
}
