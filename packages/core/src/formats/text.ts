import { InputError } from "../errors.js";

/** Just under the longest string that V8 holds. */
const MAX_TEXT_BYTES = 500_000_000;

/** UTF-8, or UTF-16 as Windows saves it, with or without a byte-order mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_TEXT_BYTES) {
    throw new InputError(`The file has ${bytes.length} bytes, and the limit for JSON is ${MAX_TEXT_BYTES}; use .npy.`);
  }
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** The first character after any white space, comment lines or Markdown fence. */
export function firstCharacter(bytes: Uint8Array): string {
  return decodeText(bytes.subarray(0, 1024))
    .replace(/^(\s*(\/\/|```).*)*\s*/, "")
    .charAt(0);
}
