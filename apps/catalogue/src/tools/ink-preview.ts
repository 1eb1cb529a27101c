// A panel's file holds its driver's pure colours, which look garish on a screen. A preview shows the inks in their place.

import type { Image, ImageResult } from "@bluenoise/core";

/** A plain picture of how the result will look, with or without measured inks. */
export function previewOf(result: ImageResult): ImageResult {
  const { width, height, channels, data } = inkPreviewOf(result) ?? result;
  return { kind: "image", width, height, channels, data, dpi: result.dpi };
}

/** The result as it will look on its device. Nothing where its own colours show that. */
export function inkPreviewOf({ width, height, channels, data: own, palette, inks }: ImageResult): Image | undefined {
  if (!palette || !inks) return undefined;
  const colours = inks.map((ink) => Uint8Array.of(ink >> 16, ink >> 8, ink));
  const hasAlpha = channels % 2 === 0;
  const data = new Uint8Array(4 * width * height);
  palette.indices.forEach((index, pixel) => {
    data.set(colours[index], 4 * pixel);
    data[4 * pixel + 3] = hasAlpha ? own[channels * (pixel + 1) - 1] : 255;
  });
  return { width, height, channels: 4, data };
}
