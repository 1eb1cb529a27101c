// Stores a picture's resolution in its file, so that it is printed or engraved at the size that was meant.

import { viewOf } from "@bluenoise/internal/bytes";
import { MILLIMETRES_PER_INCH } from "@bluenoise/internal/images/resolution";
import { withChunk } from "./png-chunks.js";

const PNG_UNIT_METRE = 1;
/** Where a BMP holds its resolutions across and down. */
const BMP_RESOLUTION_OFFSETS = [38, 42];

export function pngWithDpi(png: Uint8Array, dpi: number): Uint8Array {
  const physical = new Uint8Array(9);
  viewOf(physical).setUint32(0, pixelsPerMetre(dpi));
  viewOf(physical).setUint32(4, pixelsPerMetre(dpi));
  physical[8] = PNG_UNIT_METRE;
  return withChunk(png, "pHYs", physical);
}

export function setBmpDpi(bmp: Uint8Array, dpi: number): void {
  for (const offset of BMP_RESOLUTION_OFFSETS) viewOf(bmp).setUint32(offset, pixelsPerMetre(dpi), true);
}

function pixelsPerMetre(dpi: number): number {
  return Math.round((1000 * dpi) / MILLIMETRES_PER_INCH);
}
