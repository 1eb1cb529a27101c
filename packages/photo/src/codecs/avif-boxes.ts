// An AVIF is a tree of boxes, each with a length and a type of four letters (ISO/IEC 14496-12 and 23008-12).

import { textAt, viewOf } from "@bluenoise/internal/bytes";
import { dataOf, type Chunk } from "./stored.js";

/** Some boxes start with a byte for their version and three for flags. */
const VERSION_AND_FLAGS = 4;

/**
 * The properties of the file's pictures: `all` of them, and those of the `primary` one, which is the one to show.
 * The others may be its alpha, its tiles, a thumbnail or a gain map, each with a size and colours of its own.
 */
export function itemProperties(file: Uint8Array): { all: Chunk[]; primary: Chunk[] } {
  const meta = boxAt(file, "meta")?.subarray(VERSION_AND_FLAGS);
  const all = boxesIn(boxAt(meta, "iprp", "ipco"));
  const [primaryItem, associations] = [boxAt(meta, "pitm"), boxAt(meta, "iprp", "ipma")];
  if (!primaryItem || !associations) return { all, primary: [] };
  const numbers = propertyNumbers(associations, itemIdAt(primaryItem, VERSION_AND_FLAGS));
  return { all, primary: numbers.flatMap((number) => all[number - 1] ?? []) };
}

/** An animation's frames are the samples of its first track. */
export function countFrames(file: Uint8Array): number {
  const sampleSizes = boxAt(file, "moov", "trak", "mdia", "minf", "stbl", "stsz");
  return sampleSizes ? viewOf(sampleSizes).getUint32(VERSION_AND_FLAGS + 4) : 1;
}

/** Which properties an "ipma" box gives to an item, counted from 1. */
function propertyNumbers(associations: Uint8Array, wantedItem: number): number[] {
  const view = viewOf(associations);
  const numberBytes = associations[3] & 1 ? 2 : 1;
  // The highest bit only says whether the property is essential.
  const numberAt = (at: number): number => (numberBytes === 2 ? view.getUint16(at) & 0x7fff : view.getUint8(at) & 0x7f);
  for (let entry = VERSION_AND_FLAGS + 4; entry < associations.length;) {
    const countAt = entry + idBytesIn(associations);
    const count = view.getUint8(countAt);
    if (itemIdAt(associations, entry) === wantedItem)
      return Array.from({ length: count }, (_, index) => numberAt(countAt + 1 + numberBytes * index));
    entry = countAt + 1 + numberBytes * count;
  }
  return [];
}

function idBytesIn([version]: Uint8Array): number {
  return version === 0 ? 2 : 4;
}

function itemIdAt(box: Uint8Array, at: number): number {
  return idBytesIn(box) === 2 ? viewOf(box).getUint16(at) : viewOf(box).getUint32(at);
}

/** The data of the box at the end of a path of types. */
function boxAt(bytes: Uint8Array | undefined, ...path: string[]): Uint8Array | undefined {
  return path.reduce((parent, wanted) => dataOf(boxesIn(parent), wanted), bytes);
}

function boxesIn(bytes: Uint8Array = new Uint8Array(0)): Chunk[] {
  const view = viewOf(bytes);
  const boxes: Chunk[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    // A length of 0 means "to the end", and 1 means that the length follows the type, in 64 bits.
    const stated = view.getUint32(at);
    const isLong = stated === 1 && at + 16 <= bytes.length;
    const length = isLong ? Number(view.getBigUint64(at + 8)) : stated || bytes.length - at;
    if (length < 8) break;
    boxes.push({ type: textAt(bytes, at + 4, 4), data: bytes.subarray(at + (isLong ? 16 : 8), at + length) });
    at += length;
  }
  return boxes;
}
