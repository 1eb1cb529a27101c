import { InputError } from "../../errors.js";
import { concat, latin1, startsWith, viewOf } from "../bytes.js";
import { checkImageSize } from "./limits.js";

const ORIENTATION_TAG = 0x0112;
const PROFILE_START = "ICC_PROFILE\0";

export interface JpegHeader {
  orientation: number;
  components: number;
  /** It stores red, green and blue, and not brightness and two colour differences. */
  isRgb: boolean;
  profile?: Uint8Array;
}

/** What precedes the pixels. It refuses a JPEG that is too large, or of a kind that is not read. */
export function inspectJpeg(bytes: Uint8Array): JpegHeader {
  let [orientation, names, isJfif] = [1, "", false];
  let transform: number | undefined;
  const parts: Uint8Array[] = [];
  for (const { marker, data } of headerSegments(bytes)) {
    if (marker === 0xe0 && startsWith(data, "JFIF\0")) isJfif = true;
    if (marker === 0xe1 && startsWith(data, "Exif\0\0")) orientation = orientationIn(viewOf(data.subarray(6)));
    if (marker === 0xe2 && startsWith(data, PROFILE_START)) parts.push(data.subarray(PROFILE_START.length));
    if (marker === 0xee && startsWith(data, "Adobe")) transform = data[11];
    const isFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (!isFrame || data.length < 5) continue;
    checkImageSize("JPEG", viewOf(data).getUint16(3), viewOf(data).getUint16(1));
    if (marker > 0xc2 || data[0] !== 8) {
      throw new InputError("The JPEG is lossless, arithmetic or over 8 bits, which is not read; save it as PNG.");
    }
    // A block of 64 samples takes at least a bit.
    if (viewOf(data).getUint16(3) * viewOf(data).getUint16(1) > 512 * bytes.length)
      throw new InputError("The JPEG is cut short.");
    names = latin1(data.subarray(6).filter((_, at) => at % 3 === 0));
  }
  // Each part starts with its number and the count of them all.
  const profile =
    parts.length > 0 ? concat(parts.sort((a, b) => a[0] - b[0]).map((part) => part.subarray(2))) : undefined;
  const isRgb = names.length === 3 && !isJfif && (transform === undefined ? names === "RGB" : transform === 0);
  return { orientation, components: names.length, isRgb, profile };
}

/** The same bytes, unless no end marker follows the first scan. */
export function withEndMarker(bytes: Uint8Array): Uint8Array {
  const start = [...headerSegments(bytes)].at(-1)?.data.byteOffset ?? bytes.byteOffset;
  for (let at = bytes.length - 1; at > start - bytes.byteOffset; at--)
    if (bytes[at] === 0xd9 && bytes[at - 1] === 0xff) return bytes;
  return concat([bytes, Uint8Array.from(bytes.at(-1) === 0xff ? [0xd9] : [0xff, 0xd9])]);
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
