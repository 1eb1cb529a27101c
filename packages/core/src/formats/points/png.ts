import { asPointSet, type PointsInput } from "./columns.js";
import { dotsOf, pictureSize, type DotOptions } from "./dots.js";
import { drawDot } from "../images/draw-dot.js";
import { encodePng } from "../images/png.js";

/** A picture of the points, 1024 to 4096 pixels on its long side: grey, or RGB where there are classes. */
export function encodePointsPng(given: PointsInput, options?: DotOptions): Uint8Array {
  const points = asPointSet(given);
  const dots = dotsOf(points, options);
  const [width, height] = pictureSize(dots);
  const channels = points.classes ? 3 : 1;
  const data = new Uint8ClampedArray(width * height * channels).fill(dots.paper & 255);
  const image = { width, height, channels, data };
  const scale = Math.max(width, height) / Math.max(dots.width, dots.height);
  for (let index = 0; index < dots.count; index++) {
    const { colour } = dots.styles[dots.styleOf(index)];
    drawDot(
      image,
      (dots.x(index) - dots.left) * scale,
      (dots.y(index) - dots.top) * scale,
      (dots.diameterOf(index) * scale) / 2,
      colour,
    );
  }
  return encodePng({ ...image, source: points.source });
}
