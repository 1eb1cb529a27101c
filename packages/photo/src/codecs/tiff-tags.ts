import { textAt, viewOf } from "./stored.js";

/** By type, for those that hold whole numbers or bytes. */
const SIZES: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1 };
export const ORIENTATION = 274;

/** The first directory of a TIFF, which is also the form of EXIF. It throws a RangeError where that is cut short. */
export function firstDirectory(bytes: Uint8Array): {
  tags: Map<number, number[]>;
  isLittle: boolean;
  hasMore: boolean;
} {
  const view = viewOf(bytes);
  const isLittle = bytes[0] === 0x49;
  const start = view.getUint32(4, isLittle);
  const end = start + 2 + 12 * view.getUint16(start, isLittle);
  const tags = new Map<number, number[]>();
  for (let entry = start + 2, budget = bytes.length; entry < end; entry += 12) {
    const size = SIZES[view.getUint16(entry + 2, isLittle)];
    const count = view.getUint32(entry + 4, isLittle);
    if (!size || count > Math.min(2 ** 22, budget)) continue;
    budget -= count;
    const first = size * count > 4 ? view.getUint32(entry + 8, isLittle) : entry + 8;
    const read = (at: number): number =>
      size === 1 ? view.getUint8(at) : size === 2 ? view.getUint16(at, isLittle) : view.getUint32(at, isLittle);
    tags.set(
      view.getUint16(entry, isLittle),
      Array.from({ length: count }, (_, index) => read(first + size * index)),
    );
  }
  return { tags, isLittle, hasMore: end + 4 <= bytes.length && view.getUint32(end, isLittle) !== 0 };
}

/** Damaged metadata leaves the picture as it is stored. */
export function orientationIn(exif: Uint8Array | undefined): number | undefined {
  try {
    return exif && firstDirectory(exif.subarray(textAt(exif, 0, 4) === "Exif" ? 6 : 0)).tags.get(ORIENTATION)?.[0];
  } catch {
    return undefined;
  }
}
