import type { PointSet } from "../results.js";
import { dotsOf, pictureSize, type DotOptions } from "./dots.js";
import { encodePng } from "./png.js";

/** A picture of the points, 1024 to 4096 pixels on its long side: grey, or RGB where there are classes. */
export function encodePointsPng(points: PointSet, options: DotOptions = {}): Uint8Array {
  const dots = dotsOf(points, options);
  const [width, height] = pictureSize(dots);
  const channels = points.classes ? 3 : 1;
  const data = new Uint8ClampedArray(width * height * channels).fill(dots.paper & 255);
  const scale = Math.max(width, height) / Math.max(dots.width, dots.height);
  for (let index = 0; index < dots.count; index++) {
    const { colour, diameter } = dots.styles[dots.styleOf(index)];
    const centreX = (dots.x(index) - dots.left) * scale - 0.5;
    const centreY = (dots.y(index) - dots.top) * scale - 0.5;
    // The edge fades over one pixel, and a dot smaller than that gets paler instead.
    const radius = (diameter * scale) / 2;
    const reach = Math.max(radius, 0.5) + 0.5;
    const strength = Math.min(1, 4 * radius * radius);
    for (let y = Math.max(0, Math.ceil(centreY - reach)); y <= Math.min(height - 1, centreY + reach); y++) {
      for (let x = Math.max(0, Math.ceil(centreX - reach)); x <= Math.min(width - 1, centreX + reach); x++) {
        const cover =
          strength * Math.min(1, reach - Math.sqrt((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY)));
        for (let channel = 0; channel < channels && cover > 0; channel++) {
          const at = (y * width + x) * channels + channel;
          data[at] += cover * (((colour >> (16 - 8 * channel)) & 255) - data[at]);
        }
      }
    }
  }
  return encodePng({ width, height, channels, data, source: points.source });
}
