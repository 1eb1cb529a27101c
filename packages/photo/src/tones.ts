import type { Image } from "@bluenoise/core";
import { power } from "@bluenoise/internal/power";
import { mapColours, whiteOf } from "./colour/light.js";

/** The share of pixels at each end that `autoLevels` lets go to black or white. */
const CLIPPED = 0.005;

export interface Tones {
  autoLevels: boolean;
  contrast: number;
  gamma: number;
}

/** Applies levels, then contrast, then gamma. One curve maps the stored values of red, green and blue. */
export function withTones(image: Image, { autoLevels, contrast, gamma }: Tones): Image {
  if (!autoLevels && contrast === 1 && gamma === 1) return image;
  const white = whiteOf(image);
  const [low, high] = autoLevels ? rangeOf(image) : [0, white];
  const table = Uint16Array.from({ length: white + 1 }, (_, value) => {
    const stretched = 0.5 + contrast * ((value - low) / (high - low) - 0.5);
    return Math.round(white * power(Math.max(0, Math.min(1, stretched)), 1 / gamma));
  });
  // The `slice` of a Node Buffer does not copy.
  const changed = {
    ...image,
    data: image.data instanceof Uint8Array ? new Uint8Array(image.data) : image.data.slice(),
  };
  mapColours(changed, table);
  return changed;
}

/** The lowest and highest luma, leaving out transparent pixels and the `CLIPPED` share at each end. */
function rangeOf(image: Image): [number, number] {
  const { channels, data } = image;
  const counts = new Uint32Array(whiteOf(image) + 1);
  let total = 0;
  for (let at = 0; at < data.length; at += channels) {
    if (channels % 2 === 0 && data[at + channels - 1] === 0) continue;
    counts[channels < 3 ? data[at] : Math.round(0.2126 * data[at] + 0.7152 * data[at + 1] + 0.0722 * data[at + 2])]++;
    total++;
  }
  let [darker, lighter] = [0, 0];
  const low = counts.findIndex((count) => (darker += count) > CLIPPED * total);
  const high = counts.findLastIndex((count) => (lighter += count) > CLIPPED * total);
  return high > low ? [low, high] : [0, counts.length - 1];
}
