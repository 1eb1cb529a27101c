import type { Image } from "@bluenoise/core";
import type { UnitDensity } from "./distances.js";

/** The first two axes, or the corner of them that has about 1,500 points. */
export function dotPicture({ size, coordinates }: UnitDensity): Image {
  const [across, down = across / 16] = size;
  const shown = size.length === 2 ? Math.min(Math.max(across, down), 40) : Math.max(across, down);
  const scale = 384 / shown;
  const [width, height] = [across, down].map((length) => Math.max(1, Math.round(Math.min(length, shown) * scale)));
  const data = new Uint8ClampedArray(width * height).fill(255);
  for (
    let at = 0;
    at < (size.length === 2 ? coordinates.length : Math.min(coordinates.length, 1500 * size.length));
    at += size.length
  ) {
    const [x, y] = [coordinates[at] * scale - 0.5, size.length > 1 ? coordinates[at + 1] * scale - 0.5 : height / 2];
    for (let row = Math.max(0, Math.ceil(y - 2.5)); row < Math.min(height, y + 2.5) && x < width + 3; row++) {
      for (let column = Math.max(0, Math.ceil(x - 2.5)); column < Math.min(width, x + 2.5); column++) {
        data[row * width + column] -= 255 * Math.max(0, 2.5 - Math.hypot(column - x, row - y));
      }
    }
  }
  return { width, height, channels: 1, data };
}
