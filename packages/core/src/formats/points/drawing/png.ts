import { InputError } from "@bluenoise/internal/errors";
import { MILLIMETRES_PER_INCH } from "@bluenoise/internal/images/resolution";
import { asPointSet, type PointsInput } from "../columns.js";
import { dotsOf, pictureSize, type DotOptions, type Dots } from "./dots.js";
import { drawDot } from "../../images/draw-dot.js";
import { MAX_PIXELS } from "../../images/limits.js";
import { encodePng } from "../../images/png.js";
import { pngWithDpi } from "../../images/resolution.js";

/** A picture of the points, 1024 to 4096 pixels on its long side unless it has a `dpi`: grey, or RGB where there are classes. */
export function encodePointsPng(given: PointsInput, options?: DotOptions): Uint8Array {
  const points = asPointSet(given);
  const dots = dotsOf(points, options);
  const { dpi } = dots;
  const [width, height] = dpi ? printedSize(dots, dpi) : pictureSize(dots);
  const channels = points.classes ? 3 : 1;
  const data = new Uint8ClampedArray(width * height * channels).fill(dots.paper & 255);
  const image = { width, height, channels, data };
  const scale = Math.max(width, height) / Math.max(dots.width, dots.height);
  // A disk that crosses an edge of a tile comes in again at the opposite one, so that the picture tiles too.
  const [across, down] = [dots.width, dots.height].map((length, axis) =>
    dots.isExact && points.domain.wrap[axis] ? [-length, 0, length] : [0],
  );
  for (let index = 0; index < dots.count; index++) {
    const { colour } = dots.styles[dots.styleOf(index)];
    const [x, y] = [dots.x(index) - dots.left, dots.y(index) - dots.top];
    const radius = (dots.diameterOf(index) * scale) / 2;
    for (const dy of down) for (const dx of across) drawDot(image, (x + dx) * scale, (y + dy) * scale, radius, colour);
  }
  const file = encodePng({ ...image, source: points.source });
  return dpi ? pngWithDpi(file, dpi) : file;
}

/** The pixels that the picture covers on its sheet, or else one for each of its units. */
function printedSize({ width, height, sheet }: Dots, dpi: number): number[] {
  const scale = sheet ? (sheet.scale * dpi) / MILLIMETRES_PER_INCH : 1;
  const size = [width, height].map((length) => Math.max(1, Math.round(length * scale)));
  if (size[0] * size[1] > MAX_PIXELS)
    throw new InputError(
      `At \`dpi\` ${dpi} the PNG would be ${size.join("x")}, and the limit is ${MAX_PIXELS} pixels.`,
      "dpi",
    );
  return size;
}
