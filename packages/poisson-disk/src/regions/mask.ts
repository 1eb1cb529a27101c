import { InputError, type Domain } from "@bluenoise/core";
import type { ImageInput } from "@bluenoise/core/kit";
import { withCopies, type IsNear } from "./clearance.js";

/** Laid on white, a pixel is blank unless a channel is darker by more than this. JPEG leaves such faint marks round a shape. */
const FAINTEST_INK = 0.08;

/** The blank parts of a picture that lies over the domain. A summed-area table (Crow 1984) counts the ink in any box at once. */
export function blanksOf({ width, height, data }: ImageInput, domain: Domain, isNorthUp: boolean): IsNear {
  const channels = data.length / (width * height);
  const white = data.BYTES_PER_ELEMENT === 2 ? 65535 : 255;
  const stride = width + 1;
  const sums = new Uint32Array(stride * (height + 1));
  for (let row = 0; row < height; row++) {
    for (let column = 0, inRow = 0; column < width; column++) {
      const at = ((isNorthUp ? height - 1 - row : row) * width + column) * channels;
      const darkest = channels < 3 ? data[at] : Math.min(data[at], data[at + 1], data[at + 2]);
      const opacity = channels % 2 === 0 ? data[at + channels - 1] / white : 1;
      if (opacity * (1 - darkest / white) > FAINTEST_INK) inRow++;
      sums[(row + 1) * stride + column + 1] = sums[row * stride + column + 1] + inRow;
    }
  }
  if (sums.at(-1) === 0) throw new InputError("`mask` is all white or transparent, so no point can go on it.", "mask");

  const [pixelWidth, pixelHeight] = [domain.size[0] / width, domain.size[1] / height];
  const columnAt = (x: number): number => Math.max(0, Math.min(width - 1, Math.floor(x / pixelWidth)));
  const rowAt = (y: number): number => Math.max(0, Math.min(height - 1, Math.floor(y / pixelHeight)));
  const inkedShare = (x: number, y: number, across: number, down: number): number => {
    const [left, right] = [columnAt(x - across), columnAt(x + across) + 1];
    const [top, end] = [rowAt(y - down), rowAt(y + down) + 1];
    const inked =
      sums[end * stride + right] - sums[end * stride + left] - sums[top * stride + right] + sums[top * stride + left];
    return inked / ((right - left) * (end - top));
  };
  const meetsBlank = (x: number, y: number, radius: number): boolean => {
    if (inkedShare(x, y, radius, radius) === 1) return false;
    for (let row = rowAt(y - radius); row <= rowAt(y + radius); row++) {
      const middle = (row + 0.5) * pixelHeight;
      const gap = Math.max(0, Math.abs(y - middle) - pixelHeight / 2);
      if (gap < radius && inkedShare(x, middle, Math.sqrt(radius * radius - gap * gap), 0) < 1) return true;
    }
    return false;
  };
  return (position, distance) =>
    distance > 0
      ? withCopies(domain, position, distance).some((copy) => meetsBlank(copy[0], copy[1], distance))
      : inkedShare(position[0], position[1], -distance, -distance) === 0;
}
