import type { Image } from "../../results.js";

/** Draws on an 8-bit grey or RGB image. The edge fades over one pixel, and a dot smaller than that gets paler instead. */
export function drawDot(
  { width, height, channels, data }: Image,
  x: number,
  y: number,
  radius: number,
  colour = 0,
): void {
  const reach = Math.max(radius, 0.5) + 0.5;
  const strength = Math.min(1, 4 * radius * radius);
  const [centreX, centreY] = [x - 0.5, y - 0.5];
  for (let row = Math.max(0, Math.ceil(centreY - reach)); row <= Math.min(height - 1, centreY + reach); row++) {
    for (
      let column = Math.max(0, Math.ceil(centreX - reach));
      column <= Math.min(width - 1, centreX + reach);
      column++
    ) {
      const apart = Math.sqrt((column - centreX) * (column - centreX) + (row - centreY) * (row - centreY));
      const cover = strength * Math.min(1, reach - apart);
      for (let channel = 0; channel < channels && cover > 0; channel++) {
        const at = (row * width + column) * channels + channel;
        data[at] += cover * (((colour >> (16 - 8 * channel)) & 255) - data[at]);
      }
    }
  }
}
