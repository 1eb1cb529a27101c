import decode from "jpeg-js/lib/decoder.js";
import { InputError } from "../../errors.js";
import type { Image } from "../../results.js";
import { startsWith, viewOf } from "../bytes.js";
import { checkImageSize } from "./limits.js";

const ORIENTATION_TAG = 0x0112;

/** Baseline or progressive, as RGB, turned upright as its EXIF orientation says. */
export function decodeJpeg(bytes: Uint8Array): Image {
  let orientation = 1;
  for (const { marker, data } of headerSegments(bytes)) {
    if (marker === 0xe1 && startsWith(data, "Exif\0\0")) orientation = orientationIn(viewOf(data.subarray(6)));
    const isFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (!isFrame || data.length < 5) continue;
    checkImageSize("JPEG", viewOf(data).getUint16(3), viewOf(data).getUint16(1));
    if (marker > 0xc2 || data[0] !== 8) {
      throw new InputError("The JPEG is lossless, arithmetic or over 8 bits, which is not read; save it as PNG.");
    }
    // A block of 64 samples takes at least a bit.
    if (viewOf(data).getUint16(3) * viewOf(data).getUint16(1) > 512 * bytes.length)
      throw new InputError("The JPEG is cut short.");
  }
  try {
    const options = { useTArray: true, formatAsRGBA: false, maxResolutionInMP: 135, maxMemoryUsageInMB: 4096 };
    const { width, height, data } = decode(bytes, { ...options, tolerantDecoding: true });
    return upright({ width, height, channels: 3, data }, orientation);
  } catch (error) {
    throw new InputError(`The JPEG is damaged or cut short (${(error as Error).message}).`);
  }
}

function* headerSegments(bytes: Uint8Array): Generator<{ marker: number; data: Uint8Array }> {
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda;) {
    if (bytes[at + 1] === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + viewOf(bytes).getUint16(at + 2);
    yield { marker: bytes[at + 1], data: bytes.subarray(at + 4, end) };
    at = end;
  }
}

/** Damaged metadata leaves the picture as it is stored. */
function orientationIn(tiff: DataView): number {
  try {
    const isLittle = tiff.getUint8(0) === 0x49;
    const directory = tiff.getUint32(4, isLittle);
    for (let entry = 0; entry < tiff.getUint16(directory, isLittle); entry++) {
      const at = directory + 2 + 12 * entry;
      if (tiff.getUint16(at, isLittle) === ORIENTATION_TAG) return tiff.getUint16(at + 8, isLittle);
    }
    return 1;
  } catch {
    return 1;
  }
}

function upright(stored: Image, orientation: number): Image {
  if (orientation < 2 || orientation > 8) return stored;
  const swaps = orientation >= 5;
  const flipsX = [2, 3, 7, 8].includes(orientation);
  const flipsY = [3, 4, 6, 7].includes(orientation);
  const [width, height] = swaps ? [stored.height, stored.width] : [stored.width, stored.height];
  const data = new Uint8Array(stored.data.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = swaps ? y : x;
      const row = swaps ? x : y;
      const from =
        (flipsY ? stored.height - 1 - row : row) * stored.width + (flipsX ? stored.width - 1 - column : column);
      for (let channel = 0; channel < 3; channel++) data[to++] = stored.data[3 * from + channel];
    }
  }
  return { width, height, channels: 3, data };
}
