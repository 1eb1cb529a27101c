// TIFF 6.0 and BigTIFF: the first picture of the file.
//
// 1. Read the directory of tags, and refuse by name what is not read (directory.ts, layout.ts).
// 2. Decompress each strip or tile (decompress.ts), and put its samples in their places (samples.ts).
// 3. Turn the samples into grey or RGB, with an alpha that is not multiplied in (colours.ts).
//
// The container is read here because no small library is right on ordinary files. geotiff and tiff lack fax compression
// and FillOrder, UTIF passes over what it does not know and can loop for ever on damaged data, and ImageMagick's
// WebAssembly is over 10 MB. Deflate comes from fflate, and JPEG and the fax codes from UTIF.

import type { Stored, Warn } from "./stored.js";
import { toGreyOrRgb } from "./tiff/colours.js";
import { readDirectory, TAG } from "./tiff/directory.js";
import { layoutOf, PHOTOMETRIC } from "./tiff/layout.js";
import { readSamples } from "./tiff/samples.js";

/** The bit of NewSubfileType that marks a smaller copy of another picture. */
const REDUCED = 1;

export function decode(bytes: Uint8Array, warn: Warn): Stored {
  const directory = readDirectory(bytes);
  const layout = layoutOf(directory, warn);
  const image = toGreyOrRgb(readSamples(bytes, layout, warn), layout, directory, warn);
  const isCmyk = layout.photometric === PHOTOMETRIC.cmyk;
  if ((directory.first(TAG.newSubfileType) ?? 0) & REDUCED)
    warn("The TIFF starts with a small preview, as a camera's raw file does, and only that was read.");
  else if (directory.hasNext) warn("The TIFF has several pages, and the first was read.");
  if (isCmyk) warn("The TIFF is CMYK, and its colours are only estimated; save it as RGB for true ones.");
  return {
    image,
    profile: isCmyk ? undefined : directory.bytes(TAG.iccProfile),
    orientation: directory.first(TAG.orientation),
  };
}
