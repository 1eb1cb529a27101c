import type { Image } from "../../results.js";

/** Turns and mirrors a picture as its EXIF orientation, from 1 to 8, says. */
export function upright(stored: Image, orientation: number): Image {
  if (!(orientation >= 2 && orientation <= 8)) return stored;
  const { channels, data: source } = stored;
  const swaps = orientation >= 5;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const [width, height] = swaps ? [stored.height, stored.width] : [stored.width, stored.height];
  const steps = [flipsX ? -channels : channels, (flipsY ? -channels : channels) * stored.width];
  const [across, down] = swaps ? steps.reverse() : steps;
  const first = channels * ((flipsX ? stored.width - 1 : 0) + (flipsY ? (stored.height - 1) * stored.width : 0));
  const data = new (source.BYTES_PER_ELEMENT === 2 ? Uint16Array : Uint8Array)(source.length);
  // In strips, so that a quarter turn reads what is still in the cache.
  for (let left = 0; left < width; left += 64) {
    for (let y = 0; y < height; y++) {
      const end = channels * (y * width + Math.min(width, left + 64));
      for (let to = channels * (y * width + left), from = first + y * down + left * across; to < end; from += across)
        for (let channel = 0; channel < channels; channel++) data[to++] = source[from + channel];
    }
  }
  return { width, height, channels, data };
}
