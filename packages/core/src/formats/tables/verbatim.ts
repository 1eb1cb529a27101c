// Copies the header and some rows of a table, byte for byte.

import { concat } from "@bluenoise/internal/bytes";
import type { Table } from "./table.js";

const [LINE_FEED, RETURN] = [10, 13];

/** Everything above `bodyLine`, and then each row's lines, from its first to its last. A count in the header is corrected. */
export function copyRows({ bytes, encoding, layout }: Table, bodyLine: number, rows: number[][]): Uint8Array {
  const unit = encoding.startsWith("utf-16") ? 2 : 1;
  const low = Number(encoding === "utf-16be");
  const codeAt = (at: number): number => (unit === 1 ? bytes[at] : bytes[at + low] + 256 * bytes[at + 1 - low]);
  const skip = (at: number, characters: RegExp): number => {
    while (at < bytes.length && characters.test(String.fromCharCode(codeAt(at)))) at += unit;
    return at;
  };
  // A byte-order mark belongs to the file, and not to its first row.
  let at = skip(0, encoding === "utf-8" && bytes[1] === 0xbb ? /[\xef\xbb\xbf]/ : /\ufeff/);
  let line = 1;
  const startOf = (wanted: number): number => {
    for (; line < wanted && at < bytes.length; at += unit) {
      const code = codeAt(at);
      if (code === LINE_FEED || (code === RETURN && codeAt(at + unit) !== LINE_FEED)) line++;
    }
    return at;
  };

  const countStart = layout.count ? skip(startOf(layout.count.line), /\D/) : 0;
  const countEnd = layout.count ? skip(countStart, /\d/) : 0;
  const digits = [...(layout.count ? String(rows.length) : "")].map((digit) => digit.charCodeAt(0));
  const count = Uint8Array.from(digits.flatMap((code) => (unit === 1 ? [code] : low ? [0, code] : [code, 0])));
  const header = [bytes.subarray(0, countStart), count, bytes.subarray(countEnd, startOf(bodyLine))];
  // Empty lines go with the row above them, since some programs end every row in two returns and a line feed.
  const body = rows.map(([first, last]) => bytes.subarray(startOf(first), skip(startOf(last + 1), /[\r\n]/)));
  return concat([...header, ...body]);
}
