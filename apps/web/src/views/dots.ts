import type { PointSet } from "@bluenoise/core";
import type { Camera } from "./camera.js";
import { drawPixels, packed } from "./pixels.js";

export interface DotLook {
  count: number;
  /** In pixels of the canvas, and times each dot's own scale. */
  radius: number;
  scales?: ArrayLike<number>;
  ink: number;
  paper: number;
  isTiled?: boolean;
}

const OTHER_PAPER = packed(230, 238, 252);
/** Beyond this many dots a frame, only the middle tile is drawn, so that the page stays responsive. */
const MOST_DOTS = 3e6;

/** The first two axes. A line of points gets a strip. */
export function boxOf({ domain: { origin, size } }: PointSet): { x: number; y: number; width: number; height: number } {
  return { x: origin[0], y: origin[1] ?? 0, width: size[0], height: size[1] ?? size[0] / 16 };
}

export function drawDots(
  canvas: HTMLCanvasElement,
  { left, top, scale }: Camera,
  points: PointSet,
  look: DotLook,
): void {
  const { count, radius, scales, ink, paper, isTiled } = look;
  const { coordinates } = points;
  const dimensions = points.domain.size.length;
  const { x: originX, y: originY, width, height } = boxOf(points);
  const tilesAlong = (start: number, pixels: number, length: number): number[] => {
    const first = Math.floor(start / length);
    return isTiled
      ? Array.from({ length: Math.min(12, Math.ceil((start + pixels / scale) / length) - first) }, (_, n) => first + n)
      : [0];
  };
  const all = tilesAlong(top - originY, canvas.height, height).flatMap((j) =>
    tilesAlong(left - originX, canvas.width, width).map((i) => [i, j]),
  );
  const tiles = all.length * count > MOST_DOTS ? [all[all.length >> 1]] : all;
  const corner = ([i, j]: number[]): number[] => [
    (originX + i * width - left) * scale,
    (originY + j * height - top) * scale,
  ];
  drawPixels(canvas, (pixels) => {
    for (const tile of tiles) {
      const [x, y] = corner(tile);
      const [from, to] = [x, x + width * scale].map((edge) => Math.max(0, Math.min(canvas.width, Math.round(edge))));
      for (let row = Math.max(0, Math.round(y)); row < Math.min(canvas.height, y + height * scale); row++)
        pixels.fill(tile[0] || tile[1] ? OTHER_PAPER : paper, row * canvas.width + from, row * canvas.width + to);
    }
    for (const tile of tiles) {
      const [x, y] = corner(tile);
      for (let index = 0, at = 0; index < count; index++, at += dimensions) {
        const down = dimensions > 1 ? coordinates[at + 1] - originY : height / 2;
        const own = radius * (scales?.[index] ?? 1);
        drawDot(pixels, canvas.width, x + (coordinates[at] - originX) * scale, y + down * scale, own, ink);
      }
    }
  });
  canvas.dataset.count = String(count);
}

/**
 * Inks each pixel by how much of it the dot covers, so that dots smaller than a pixel add up to a tone.
 * It writes packed pixels, once for a small dot, since it runs for a million points in a frame.
 */
function drawDot(pixels: Int32Array, width: number, x: number, y: number, radius: number, ink: number): void {
  const reach = radius < 0.5 ? 0 : radius + 0.5;
  for (let row = Math.max(0, Math.floor(y - reach)); row <= y + reach && row * width < pixels.length; row++) {
    for (let column = Math.max(0, Math.floor(x - reach)); column <= x + reach && column < width; column++) {
      const cover = reach
        ? Math.min(1, reach - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2))
        : Math.PI * radius * radius;
      if (cover <= 0) continue;
      const old = pixels[row * width + column];
      let mixed = 0;
      for (let shift = 0; shift < 32; shift += 8)
        mixed |= (((old >>> shift) & 255) * (1 - cover) + ((ink >>> shift) & 255) * cover + 0.5) << shift;
      pixels[row * width + column] = mixed;
    }
  }
}
