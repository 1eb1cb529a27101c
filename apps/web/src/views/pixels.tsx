import type { Image } from "@bluenoise/core";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Camera } from "./camera.js";
import { rgbaOf } from "./rgba.js";

/** A small picture. */
export function Pixels({ image, label }: { image: Image; label: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => canvas.current?.getContext("2d")?.putImageData(rgbaOf(image), 0, 0), [image]);
  return <canvas ref={canvas} width={image.width} height={image.height} role="img" aria-label={label} />;
}

/** Lets `fill` write every pixel as little-endian RGBA. */
export function drawPixels(canvas: HTMLCanvasElement, fill: (pixels: Int32Array) => void): void {
  const image = new ImageData(canvas.width, canvas.height);
  fill(new Int32Array(image.data.buffer));
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

export const packed = (red: number, green = red, blue = red): number => red | (green << 8) | (blue << 16) | (255 << 24);

/** Draws a picture of this size, asking for each texel that is in sight. It is clear outside, unless it is tiled. */
export function drawTexels(
  canvas: HTMLCanvasElement,
  { left, top, scale }: Camera,
  [width, height]: number[],
  isTiled: boolean,
  colourAt: (x: number, y: number) => number,
): void {
  const texelsAlong = (pixels: number, start: number, length: number): Int32Array =>
    new Int32Array(pixels).map((_, pixel) => {
      const at = Math.floor(start + (pixel + 0.5) / scale);
      return isTiled ? ((at % length) + length) % length : at >= 0 && at < length ? at : -1;
    });
  const columns = texelsAlong(canvas.width, left, width);
  drawPixels(canvas, (pixels) =>
    texelsAlong(canvas.height, top, height).forEach((row, y, rows) => {
      const start = y * columns.length;
      if (row === rows[y - 1]) return void pixels.copyWithin(start, start - columns.length, start);
      for (let x = 0; x < columns.length && row >= 0; x++)
        if (columns[x] >= 0) pixels[start + x] = colourAt(columns[x], row);
    }),
  );
}
