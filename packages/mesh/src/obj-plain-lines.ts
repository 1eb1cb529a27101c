// Reads the lines that make up nearly all of a large OBJ, straight from its bytes. Any line that is at all unusual is
// left to obj-statements.ts, which is the plain twin of this file.

import type { ObjContents } from "./obj-contents.js";
import { Byte, type PlainWords } from "./plain-words.js";

const enum Letter {
  F = 0x66,
  N = 0x6e,
  T = 0x74,
  V = 0x76,
}
/** A vertex may have a colour. */
const MOST_NUMBERS = 6;
const MOST_CORNERS = 64;
/** A larger index is an error, whose message needs all its digits. */
const LARGEST_INDEX = 2 ** 31 - 1;

/** What a line holds is kept here until the whole line is known to be plain. */
const numbers = new Float64Array(MOST_NUMBERS);
/** For each corner, the index of its vertex, its UV and its normal as the file gives them, or 0 for none. */
const given = new Int32Array(3 * MOST_CORNERS);

/** Returns false, and adds nothing, unless the next line is a plain vertex, UV, normal or face. */
export function readPlainLine(contents: ObjContents, words: PlainWords): boolean {
  if (words.skip(Letter.F)) return readFace(contents, words);
  if (!words.skip(Letter.V)) return false;
  const list = words.skip(Letter.N) ? contents.normals : words.skip(Letter.T) ? contents.uvs : contents.vertices;
  const count = readNumbers(words);
  if (count < list.width) return false;
  for (let at = 0; at < list.width; at++) list.values.push(numbers[at]);
  if (list === contents.vertices && count === MOST_NUMBERS) contents.addColour(numbers, 3);
  return true;
}

/** Fills `numbers` from the rest of the line, and returns how many there are, or 0 if anything else is there. */
function readNumbers(words: PlainWords): number {
  for (let count = 0; ; count++) {
    const isParted = words.skipSpaces();
    if (words.skipLineEnd()) return count;
    if (!isParted || count === MOST_NUMBERS) return 0;
    numbers[count] = words.number();
    if (!Number.isFinite(numbers[count])) return 0;
  }
}

function readFace(contents: ObjContents, words: PlainWords): boolean {
  const { vertices, uvs, normals } = contents;
  const size = readCorners(words);
  if (size < 3) return false;
  for (let at = 0; at < 3 * size; at += 3) if (vertices.indexFor(given[at]) < 0) return false;
  contents.startFace(size);
  for (let at = 0; at < 3 * size; at += 3) {
    const corner = contents.addCorner(vertices.indexFor(given[at]));
    if (given[at + 1]) uvs.setCorner(corner, given[at + 1]);
    if (given[at + 2]) normals.setCorner(corner, given[at + 2]);
  }
  return true;
}

/** Fills `given` from the rest of the line, and returns how many corners there are, or 0 if they are not plain and alike. */
function readCorners(words: PlainWords): number {
  for (let size = 0, firstFields = 0; ; size++) {
    const isParted = words.skipSpaces();
    if (words.skipLineEnd()) return size;
    if (!isParted || size === MOST_CORNERS) return 0;
    given[3 * size + 1] = given[3 * size + 2] = 0;
    let fields = 0;
    do {
      const start = words.at;
      const index = words.integer();
      // An empty field is allowed, and a written 0 is not.
      if (Math.abs(index) > LARGEST_INDEX || (index === 0 && words.at > start)) return 0;
      given[3 * size + fields++] = index;
    } while (fields < 3 && words.skip(Byte.Slash));
    if (size === 0) firstFields = fields;
    else if (fields !== firstFields) return 0;
  }
}
