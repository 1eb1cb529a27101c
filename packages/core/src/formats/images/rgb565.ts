// Packs a picture into 16 bits a pixel, as small colour displays take it: from the highest bit, 5 of red, 6 of green
// and 5 of blue.

import { InputError } from "@bluenoise/internal/errors";
import type { Image } from "../../results.js";

export const RGB565_MASKS = [0xf800, 0x07e0, 0x001f];
const CHANNEL_BITS = [5, 6, 5];
const WHITE = 0xffff;

/** One number for each pixel. The picture must have those levels already, since cutting it to them would leave bands. */
export function rgb565Of({ width, height, channels, data }: Image, warn: (message: string) => void): Uint16Array {
  const levelTables = CHANNEL_BITS.map(levelsByValue);
  const colourStep = channels > 2 ? 1 : 0;
  const pixels = new Uint16Array(width * height);
  let isOpaque = true;
  for (let pixel = 0, at = 0; pixel < pixels.length; pixel++, at += channels) {
    const alpha = channels % 2 === 0 ? data[at + channels - 1] : 255;
    isOpaque &&= alpha === 255;
    if (alpha < 128) {
      pixels[pixel] = WHITE;
      continue;
    }
    for (let channel = 0; channel < 3; channel++) {
      const level = levelTables[channel][data[at + channel * colourStep]];
      if (level < 0)
        throw new InputError("The picture has more than the 32, 64 and 32 levels of RGB565; dither it to them first.");
      pixels[pixel] = (pixels[pixel] << CHANNEL_BITS[channel]) | level;
    }
  }
  if (!isOpaque) warn("Pixels that are less than half opaque become white. For smooth edges give a `background`.");
  return pixels;
}

/** The level that each 8-bit value stands for, or −1 if it lies between two. */
function levelsByValue(bits: number): Int8Array {
  const top = (1 << bits) - 1;
  const levels = new Int8Array(256).fill(-1);
  for (let level = 0; level <= top; level++) levels[Math.round((255 * level) / top)] = level;
  return levels;
}
