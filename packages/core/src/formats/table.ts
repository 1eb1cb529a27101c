// Reads tables of numbers as people and spreadsheets save them. A guess that could change a value is an error instead.

import Papa from "papaparse";
import { InputError, quote } from "../errors.js";
import { encodingOf } from "./text.js";

const BLOCK_BYTES = 1 << 20;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** But "#N/A" and its kind are what a spreadsheet leaves in place of a number. */
const COMMENT = /^\s*"?\s*(#(?![A-Z][A-Z/0]+[!?]|N\/A)|\/\/|%)/;
/** In the order in which they are tried. A space stands for any run of white space. */
const DELIMITERS = ["\t", ";", "|", ",", " "];

export interface TableHead {
  /** Lower case, without spaces or units. */
  header?: string[];
  /** The first row of numbers. */
  first: string[];
  /** Whether a column of that row holds a number. */
  isNumeric(column: number): boolean;
}

export interface TableRow {
  cells: string[];
  line: number;
  /** Throws unless the column holds a finite number. */
  number(column: number): number;
}

export interface Table extends TableHead {
  /** A whole number that stands alone above rows of several. */
  leadingCount?: number;
  rows: Iterable<TableRow>;
}

interface Line {
  text: string;
  number: number;
}

export function readTable(bytes: Uint8Array): Table {
  const sample: Line[] = [];
  for (const line of linesOf(bytes)) if (sample.push(line) === 200) break;
  if (sample.some(({ text }) => text.includes("\0"))) throw new InputError("The file is not a table: it is not text.");
  const delimiter = findDelimiter(sample);
  const cellsOf = ({ text }: Line): string[] => split(text, delimiter);
  const filled = (line: Line): number => cellsOf(line).filter(Boolean).length;
  const numbersIn = (line: Line): number => cellsOf(line).filter(looksNumeric).length;

  // Titles, a header and a count may stand above the data, which starts where the rows take their usual form.
  const usual = mostCommon(sample.map(numbersIn).filter((count) => count > 0));
  const isData = (line: Line): boolean =>
    numbersIn(line) >= usual ||
    startsLikeNumbers(line) ||
    (numbersIn(line) > 0 && filled(line) > 1 && !isCaption(line));
  const startsLikeNumbers = (line: Line): boolean =>
    filled(line) >= Math.max(2, usual) && cellsOf(line).every((cell) => /^[+-]?[.,]?\d/.test(cell));
  const isCaption = (line: Line): boolean => !looksNumeric(cellsOf(line)[0]) && filled(line) !== usual;
  const start = sample.findIndex(isData);
  if (usual === undefined || start < 0) {
    throw new InputError(
      sample.length ? `The table has no numbers; it starts ${quote(sample[0].text)}.` : "The file is empty.",
    );
  }
  const above = sample[Math.max(0, start - 1)];
  const first = cellsOf(sample[start]);
  // The line before a row of units, such as "(m)", is the header.
  const heading = cellsOf(above).some(columnName) ? above : sample[Math.max(0, start - 2)];
  const hasHeader = start > 0 && numbersIn(heading) === 0 && filled(heading) >= Math.min(usual, 2);
  const isCount = start > 0 && numbersIn(above) === 1 && filled(above) === 1;
  const leadingCount = isCount ? Number(cellsOf(above).find(Boolean)) : undefined;
  const isUnderHeader = start > 1 && filled(sample[start - 2]) === usual && cellsOf(above).length > 1;
  if (isCount && (isUnderHeader || !Number.isInteger(leadingCount)))
    throw new InputError(`Line ${above.number} has only one of ${usual} values.`);

  const parse = numberParser(sample.slice(start).flatMap(cellsOf));
  const header = hasHeader ? cellsOf(heading).map(columnName) : undefined;
  const width = (header ?? first).findLastIndex(Boolean) + 1;
  return {
    header,
    first,
    isNumeric: (column) => looksNumeric(first[column] ?? ""),
    leadingCount,
    rows: (function* () {
      for (const line of linesOf(bytes)) {
        if (line.number < sample[start].number) continue;
        const cells = cellsOf(line);
        if (
          cells.length > Math.max(width, header?.length ?? 0) &&
          cells.slice(width).some((cell) => /^\d/.test(cell))
        ) {
          throw new InputError(
            `Line ${line.number} has ${cells.length} values where ${width} are expected; check its separators.`,
          );
        }
        yield { cells, line: line.number, number: (column) => parse(cells[column] ?? "", line.number, column) };
      }
    })(),
  };
}

/** The lines that are neither blank nor comments, decoded a block at a time. A quoted cell may span several. */
function* linesOf(bytes: Uint8Array): Generator<Line> {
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

function split(text: string, delimiter: string): string[] {
  const cells =
    delimiter === " "
      ? text.trim().replaceAll('"', "").split(/\s+/)
      : text.includes('"')
        ? Papa.parse<string[]>(text.replace(/ *("(?:[^"]|"")*")/g, "$1"), { delimiter }).data[0]
        : text.split(delimiter);
  return cells.map((cell) => cell.trim());
}

/** The first delimiter that cuts the usual row into several numbers. */
function findDelimiter(sample: Line[]): string {
  const yields = (delimiter: string): number =>
    mostCommon(sample.map(({ text }) => split(text, delimiter).filter(looksNumeric).length).filter(Boolean)) ?? 0;
  // In "0,5 0,25" the commas are decimal.
  const last = sample.at(-1)?.text ?? "";
  if (/^\s*([-+]?\d+(,[\de+-]+)? +)+[-+]?\d+(,[\de+-]+)?\s*$/i.test(last)) return " ";
  return (
    DELIMITERS.find((delimiter) => yields(delimiter) > 1) ?? DELIMITERS.find((x) => last.trim().includes(x)) ?? ","
  );
}

function mostCommon(counts: number[]): number {
  const times = (count: number): number => counts.filter((other) => other === count).length;
  return [...new Set(counts)].sort((a, b) => times(b) - times(a) || b - a)[0];
}

function tidy(cell: string): string {
  return cell.replace(/^'/, "").replaceAll("\u2212", "-");
}

/** Also what is meant as a number but cannot be used, so that it is reported and not taken for a title. */
function looksNumeric(cell: string): boolean {
  return /^[+-]?([\d.,]*\d[\d.,]*(e[+-]?\d+)?|nan|inf(inity)?)$/i.test(tidy(cell));
}

function columnName(cell: string): string {
  return cell.toLowerCase().replace(/[([].*|[^a-z0-9]/g, "");
}

function numberParser(sample: string[]): (cell: string, line: number, column: number) => number {
  const numeric = sample.filter(looksNumeric).map(tidy);
  const couldGroup = (cell: string): boolean => /^[+-]?[1-9]\d{0,2}(,\d{3})+$/.test(cell);
  const hasPoint = numeric.some((cell) => cell.includes("."));
  const hasDecimalComma = !hasPoint && numeric.some((cell) => cell.includes(",") && !couldGroup(cell));
  return (cell, line, column) => {
    const text = NUMBER.test(cell) ? cell : hasDecimalComma ? tidy(cell).replace(",", ".") : tidy(cell);
    const isMixed = hasDecimalComma && cell.includes(".");
    const value = NUMBER.test(text) && !isMixed ? Number(text) : NaN;
    if (Number.isFinite(value)) return value;
    const problem =
      cell === ""
        ? "is empty"
        : looksNumeric(cell) && (isMixed || cell.includes(","))
          ? `is ${quote(cell)}, which could be read in two ways; use one decimal mark, and no thousands separator`
          : `is ${quote(cell)}, which is not a finite number`;
    throw new InputError(`Line ${line}, column ${column + 1} ${problem}.`);
  };
}
