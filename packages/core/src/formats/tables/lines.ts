import { InputError } from "../../errors.js";
import { encodingOf } from "../text.js";

const BLOCK_BYTES = 1 << 20;
/** But "#N/A" and its kind are what a spreadsheet leaves in place of a number. */
const COMMENT = /^\s*"?\s*(#(?![A-Z][A-Z/0]+[!?]|N\/A)|\/\/|%)/;

export interface Line {
  text: string;
  number: number;
}

/** The lines that are neither blank nor comments, decoded a block at a time. A quoted cell may span several. */
export function* linesOf(bytes: Uint8Array): Generator<Line> {
  const decoder = new TextDecoder(encodingOf(bytes));
  let rest = "";
  let number = 0;
  let open: Line | undefined;
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    const isLast = at + BLOCK_BYTES >= bytes.length;
    const block = rest + decoder.decode(bytes.subarray(at, at + BLOCK_BYTES), { stream: !isLast });
    const texts = block.split(isLast ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/);
    rest = isLast ? "" : (texts.pop() ?? "");
    if (rest.length > BLOCK_BYTES) throw new InputError(`Line ${number + texts.length + 1} is too long for a table.`);
    for (const text of texts) {
      number++;
      if (!open && (COMMENT.test(text) || /^([\s,;|"]*|sep=.)$/.test(text))) continue;
      const line = open ? { text: `${open.text}\n${text}`, number: open.number } : { text, number };
      open = line.text.includes('"') && endsInsideQuotes(line.text) ? line : undefined;
      if (!open) yield line;
      else if (number - open.number > 100) break;
    }
    if (open && (isLast || number - open.number > 100))
      throw new InputError(`Line ${open.number} opens a quote that is not closed.`);
  }
}

function endsInsideQuotes(text: string): boolean {
  return /(^|[\t;|,]) *"[^"]*$/.test(text.replaceAll('""', "")) && text.split('"').length % 2 === 0;
}
