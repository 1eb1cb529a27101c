// The quick way through a table as programs write it, with nothing but numbers and as many in each line.

import { grown } from "@bluenoise/internal/grown";
import { attempt } from "@bluenoise/internal/attempt";

const BLOCK_BYTES = 1 << 16;
const [LINE_END, RETURN, COMMA] = [10, 13, 44];
const IS_IN_NUMBER = new Uint8Array(256).map((_, code) => Number(/[\d.eE+-]/.test(String.fromCharCode(code))));

/** The wanted columns, row by row; or nothing, where anything is unusual. JSON reads the numbers, and is strict. */
export function plainColumns(
  bytes: Uint8Array,
  delimiter: string,
  width: number,
  wanted: number[],
): Float64Array | undefined {
  const [decoder, list] = [new TextDecoder(), new Uint8Array(BLOCK_BYTES)];
  let values = new Float64Array(Math.ceil(bytes.length / 16));
  let length = 0;
  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    const isLast = start + BLOCK_BYTES >= bytes.length;
    end = isLast ? bytes.length - Number(bytes.at(-1) === LINE_END) : bytes.lastIndexOf(LINE_END, start + BLOCK_BYTES);
    const cells = end > start ? withCommas(bytes.subarray(start, end), list, delimiter.charCodeAt(0), width) : 0;
    if (cells === 0) return undefined;
    const numbers = attempt((): number[] => JSON.parse(`[${decoder.decode(list.subarray(0, end - start))}]`));
    if (numbers?.length !== cells) return undefined;
    if (length + cells * wanted.length > values.length) values = grown(values, 2 * (length + cells * wanted.length));
    for (let row = 0; row < cells; row += width) {
      for (const column of wanted) if (!Number.isFinite((values[length++] = numbers[row + column]))) return undefined;
    }
  }
  return values.subarray(0, length);
}

/** Copies whole lines with commas between all cells. Returns how many cells there are, or 0. */
function withCommas(lines: Uint8Array, list: Uint8Array, delimiter: number, width: number): number {
  let [cells, inLine] = [1, 1];
  for (let at = 0; at < lines.length; at++) {
    const code = (list[at] = lines[at]);
    if (IS_IN_NUMBER[code] || (code === RETURN && (at + 1 === lines.length || lines[at + 1] === LINE_END))) continue;
    if (code === LINE_END ? inLine !== width : code !== delimiter) return 0;
    inLine = code === LINE_END ? 1 : inLine + 1;
    list[at] = COMMA;
    cells++;
  }
  return inLine === width ? cells : 0;
}
