// Cuts the bytes of a table into lines of text.

import { InputError } from "@bluenoise/internal/errors";
import { BLOCK_BYTES, blockDecoder, type Encoding } from "@bluenoise/internal/text";

/** What starts a comment. "#N/A" and "#DIV/0!" do not, since a spreadsheet leaves them in place of a number. */
export const COMMENT_MARK = /^\s*"?\s*(#(?![A-Z][A-Z/0]+[!?]|N\/A)|\/\/|%|```)[#%/]*\s*/;
const SAMPLE_LINES = 200;

export interface Line {
  text: string;
  number: number;
  /** The number of the line that it ends on, since a quoted cell may hold line breaks. */
  lastNumber: number;
  /** It starts as a comment does, though it may be a header or a row. */
  isMarked: boolean;
}

/** The lines that are not blank, decoded a block at a time. A quoted cell may span several. */
export function* linesOf(bytes: Uint8Array, encoding: Encoding): Generator<Line> {
  const decode = blockDecoder(encoding);
  let rest = "";
  let number = 0;
  let open: Line | undefined;
  // The first block is short, since it is often all that is read.
  for (let at = 0, size = BLOCK_BYTES / 32; at < bytes.length; at += size, size = BLOCK_BYTES) {
    const isLast = at + size >= bytes.length;
    const block = rest + decode(bytes.subarray(at, at + size), isLast);
    const texts = block.split(isLast ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/);
    rest = isLast ? "" : (texts.pop() ?? "");
    if (rest.length > BLOCK_BYTES) throw new InputError(`Line ${number + texts.length + 1} is too long for a table.`);
    for (const text of texts) {
      number++;
      if (!open && /^([\s,;|"]*|sep=.)$/.test(text)) continue;
      const line: Line = open
        ? { ...open, text: `${open.text}\n${text}`, lastNumber: number }
        : { text, number, lastNumber: number, isMarked: COMMENT_MARK.test(text) };
      open = !line.isMarked && line.text.includes('"') && endsInsideQuotes(line.text) ? line : undefined;
      if (!open) yield line;
      else if (number - open.number > 100) break;
    }
    if (open && (isLast || number - open.number > 100))
      throw new InputError(`Line ${open.number} opens a quote that is not closed.`);
  }
}

/** The first lines, from which the layout is told. Of a long run of comments at the top, only its end counts. */
export function sampleOf(lines: Iterable<Line>): Line[] {
  const sample: Line[] = [];
  let plain = 0;
  for (const line of lines) {
    if (plain === 0 && sample.length === SAMPLE_LINES) sample.splice(SAMPLE_LINES / 2, 1);
    sample.push(line);
    plain += Number(!line.isMarked);
    if (plain === SAMPLE_LINES || sample.length === 5 * SAMPLE_LINES) break;
  }
  if (sample.length === 0) throw new InputError("The file is empty.");
  if (sample.some(({ text }) => text.includes("\0"))) throw new InputError("The file is not a table: it is not text.");
  return sample;
}

function endsInsideQuotes(text: string): boolean {
  // Most programs that separate by tabs do not quote, so there a lone quote is only a character.
  const last = text.lastIndexOf('"');
  if (text.includes("\t", last) && text.lastIndexOf("\t", last) >= 0 && !text.includes("\n")) return false;
  return /(^|[\t;|,]) *"[^"]*$/.test(text.replaceAll('""', "")) && text.split('"').length % 2 === 0;
}
