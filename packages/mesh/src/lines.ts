// Reads the text formats, which all have one statement on a line.

import { InputError } from "@bluenoise/core";
import { decodeText } from "@bluenoise/core/kit";
import { blockDecoder, encodingOf } from "@bluenoise/internal/text";
import { PlainWords } from "./plain-words.js";

/** Just under the longest string that V8 holds. */
const LONGEST_LINE = 500_000_000;

/** Throws an error that names the line. `cause` ends the sentence "Line 7 of the OBJ ...". */
export type Fail = (cause: string) => never;

/** Gets the words of a statement, the first in lower case, and without comments. */
export type Visit = (words: string[], fail: Fail, line: string) => void;
type ReadPlain = (words: PlainWords) => boolean;

/**
 * Turns lines into statements. A backslash joins a line to the next.
 *
 * Each line is first offered to `readPlain`, as bytes. That either reads the whole line and returns true, or changes
 * nothing. The file then never becomes one text, which saves much time and memory.
 */
export function forEachLine(bytes: Uint8Array, label: string, visit: Visit, readPlain?: ReadPlain): void {
  let lineNumber = 0;
  // The start of a statement that goes on in the next line.
  let held = "";
  const fail: Fail = (cause) => {
    throw new InputError(`Line ${lineNumber} of the ${label} ${cause}.`);
  };
  const read = (line: string): void => {
    const statement = (line.includes("#") ? line.slice(0, line.indexOf("#")) : line).trim();
    if (statement.endsWith("\\")) held += `${statement.slice(0, -1)} `;
    else if (held || statement) {
      const words = (held ? (held + statement).trim() : statement).split(/\s+/);
      words[0] = words[0].toLowerCase();
      visit(words, fail, held + line);
      held = "";
    }
  };

  const encoding = readPlain && encodingOf(bytes);
  if (!encoding || encoding.startsWith("utf-16")) {
    const text = decodeText(bytes);
    const end = text.includes("\n") ? "\n" : "\r";
    for (let start = 0; start < text.length;) {
      const found = text.indexOf(end, start);
      lineNumber++;
      read(text.slice(start, found < 0 ? undefined : found));
      start = found < 0 ? text.length : found + 1;
    }
    return;
  }
  const decode = blockDecoder(encoding);
  for (const words = new PlainWords(bytes); words.at < bytes.length;) {
    const start = words.at;
    lineNumber++;
    if (!held && readPlain(words)) continue;
    const found = bytes.indexOf(words.lineEnd, start);
    const end = found < 0 ? bytes.length : found;
    if (end - start > LONGEST_LINE) fail(`has over ${LONGEST_LINE} bytes`);
    read(decode(bytes.subarray(start, end), true));
    words.at = end + 1;
  }
}

/** All that follows a line's keyword. A name may have spaces, and 3ds Max writes ones like "Material #25". */
export function nameIn(line: string): string {
  return line
    .trim()
    .replace(/^\S+/, "")
    .replace(/\s#\s.*/, "")
    .trim();
}

export function numberIn(words: string[], at: number, fail: Fail): number {
  const value = Number(words[at]);
  if (Number.isFinite(value)) return value;
  if (words[at] === undefined) return fail("is cut short");
  return fail(`has ${JSON.stringify(words[at].slice(0, 20))}, which is no finite number`);
}
