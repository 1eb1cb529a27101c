// Finds the delimiter of a table, the line that is its header, and where its rows start.

import { InputError, quote } from "@bluenoise/internal/errors";
import { DELIMITERS, findDelimiter, mostCommon, split, widthOf } from "./cells.js";
import { COMMENT_MARK, type Line } from "./lines.js";
import { isIndexName, plainName } from "./names.js";
import { isGap, looksNumeric, numbersIn, wktCoordinates } from "./numbers.js";

/** Finds the columns that a reader wants among the names of a possible header. */
export type Recognise = (names: string[]) => number[] | undefined;

export interface Layout {
  delimiter: string;
  /** The header's cells, as they are written, and its line. */
  header?: { names: string[]; line: number };
  /** The first line that may be a row. */
  start: number;
  /** A whole number that stands alone above rows of several, as psa and CloudCompare write it. */
  count?: { value: number; line: number };
}

/** Such words show that a line which mentions x and y is a sentence. */
const PROSE = /^(and|or|of|the|in|are|is|for|with|by|to|as|vs)$/i;

/** `knownDelimiter` is for a caller that has worked it out already. */
export function findLayout(sample: Line[], recognise: Recognise, knownDelimiter?: string): Layout {
  for (const delimiter of knownDelimiter ? [knownDelimiter] : DELIMITERS) {
    const layout = underKnownNames(sample, delimiter, recognise);
    if (layout) return layout;
  }
  // Where every line starts as a comment does, those are the rows: a colour such as #ff8800 starts so.
  const plain = sample.filter(({ isMarked }) => !isMarked);
  const hasPlainRows = plain.length < 2 ? plain.some(({ text }) => /\d/.test(text)) : true;
  const lines = hasPlainRows ? plain : sample;
  return byShapeOfRows(sample, lines, knownDelimiter ?? findDelimiter(lines));
}

/** The last line above the rows that has names which are looked for, with numbers under them. */
function underKnownNames(sample: Line[], delimiter: string, recognise: Recognise): Layout | undefined {
  const rows = sample.map(({ text }) => split(text, delimiter));
  const usual = mostCommon(rows.map(numbersIn).filter(Boolean)) ?? 0;
  const width = mostCommon(rows.filter((cells) => numbersIn(cells) >= usual).map(widthOf)) ?? 0;
  let found: Layout | undefined;
  let isRow = (cells: string[]): boolean => numbersIn(cells) >= Math.max(2, usual) && numbersIn(cells) >= cells.length;
  for (const [index, line] of sample.entries()) {
    if (found && line.number < found.start) continue;
    const names = namesIn(line, delimiter, width).find((reading) => recognise(reading));
    const columns = names && !(found && isRow(rows[index])) ? recognise(names) : undefined;
    if (!names || !columns) {
      if (!line.isMarked && isRow(rows[index])) break;
      continue;
    }
    const shift = hasRowNames(names, sample.slice(index + 1), delimiter) ? 1 : 0;
    // A list of records may start with hundreds that have no position.
    const mayHaveGaps = (cells: string[]): boolean => cells.length === names.length && names.length > columns.length;
    const fits = (cells: string[]): boolean =>
      columns.every((column) => holdsNumber(cells[column + shift]) || (mayHaveGaps(cells) && isGap(cells[column])));
    const isUnder = (cells: string[], at: number): boolean => at > index && fits(cells);
    // A comment does not outrank a header that has been found.
    if (!rows.some(isUnder) || (found && line.isMarked)) continue;
    const header = { names: shift ? ["", ...names] : names, line: line.number };
    found = { delimiter, header, ...underHeader(sample, index, delimiter, names.length) };
    isRow = fits;
  }
  return found;
}

function holdsNumber(cell: string): boolean {
  return looksNumeric(cell) || wktCoordinates(cell) !== undefined;
}

/** A comment is a header only if it has a name for each column. NumPy writes it as typed, so with any delimiter. */
function namesIn({ text, isMarked }: Line, delimiter: string, width: number): string[][] {
  const bare = text.replace(COMMENT_MARK, "");
  const readings = isMarked
    ? [text, bare, bare.replace(/^[\w ]+[:=]\s*/, "")]
        .flatMap((each) => [delimiter, ",", " "].map((other) => split(each, other)))
        .filter((names) => widthOf(names) === width)
    : [split(text, delimiter)];
  // A header such as ",weight" is two names, and only looks like one when it is cut at the wrong delimiter.
  if (readings[0]?.length === 1 && /^[^([]*[,;|]/.test(readings[0][0])) return [];
  return readings.filter((names) => !names.some((name) => PROSE.test(name)) || (delimiter !== " " && !isMarked));
}

/** R names its rows in a first column that the header leaves out. The names are quoted, or words, or rising numbers. */
function hasRowNames(names: string[], below: Line[], delimiter: string): boolean {
  const lines = below.filter(({ isMarked }) => !isMarked);
  const rows = lines.map(({ text }) => split(text, delimiter));
  if (rows.length === 0 || rows.some((cells) => widthOf(cells) !== names.length + 1)) return false;
  const rises = rows.every(([first], row) => /^\d+$/.test(first) && !(Number(first) <= Number(rows[row - 1]?.[0])));
  const countsFromOne = rows.length > 1 && rows.every(([first], row) => first === String(row + 1));
  return (
    lines.every(({ text }) => /^\s*"[^"]*"[^"]*[^"\s]\s*$|^\s*"\d+"/.test(text) && rises) ||
    rows.every(([first]) => !looksNumeric(first)) ||
    countsFromOne ||
    (rises && rows.length > 3 && delimiter !== ",")
  );
}

/** Under the header may stand the number of rows, as CloudCompare writes it, or units such as "(m)" or "degrees_east". */
function underHeader(
  sample: Line[],
  header: number,
  delimiter: string,
  width: number,
): Pick<Layout, "start" | "count"> {
  const next = sample[header + 1];
  if (width > 1 && /^\s*\d+\s*$/.test(next?.text ?? ""))
    return { start: next.number + 1, count: { value: Number(next.text), line: next.number } };
  const cells = split(next?.text ?? "", delimiter);
  const isUnits = /^[^\d]+$/.test(next?.text ?? "") && !cells.some((cell) => /^(n\/?a|nan|null|inf|#.*)$/i.test(cell));
  return { start: (isUnits ? next : sample[header]).number + 1 };
}

/** Titles, a header and a count may stand above the data, which starts where the rows take their usual form. */
function byShapeOfRows(sample: Line[], lines: Line[], delimiter: string): Layout {
  const rows = lines.map(({ text }) => split(text, delimiter));
  const filled = (cells: string[]): number => cells.filter(Boolean).length;
  const usual = mostCommon(rows.map(numbersIn).filter(Boolean));
  if (usual === undefined) throw new InputError(`The table has no numbers; it starts ${quote(sample[0].text)}.`);
  const typical = rows.findLast((cells) => numbersIn(cells) === usual) as string[];
  const isCaption = (cells: string[]): boolean => !looksNumeric(cells[0]) && cells.length !== typical.length;
  const isData = (cells: string[]): boolean =>
    numbersIn(cells) >= usual ||
    (filled(cells) >= Math.max(2, usual) && cells.every((cell) => /^[+-]?[.,]?\d/.test(cell))) ||
    (numbersIn(cells) > 0 && filled(cells) > 1 && !isCaption(cells));
  // A header may have whole numbers, such as years, among its names. Then a word or a gap above numbers gives it away.
  const isMixedHeader = (cells: string[]): boolean =>
    widthOf(cells) === widthOf(typical) &&
    cells.every((cell) => !looksNumeric(cell) || /^\d+$/.test(cell)) &&
    typical.some((cell, column) => holdsNumber(cell) && !holdsNumber(cells[column]) && (cells[column] || !column));
  let first = rows.findIndex(isData);
  const isHeaderItself =
    first + 1 < rows.length && isMixedHeader(rows[first]) && filled(rows[first - 1] ?? []) !== filled(typical);
  if (isHeaderItself) first++;

  const above = rows[first - 1];
  if (above && numbersIn(above) === 1 && filled(above) === 1 && above.join() !== ",0") {
    const [value, line] = [Number(above.find(Boolean)), lines[first - 1].number];
    const isUnderHeader = first > 1 && filled(rows[first - 2]) === usual && above.length > 1;
    if (isUnderHeader || !Number.isInteger(value))
      throw new InputError(`Line ${line} has only one of ${usual} values.`);
    return { delimiter, start: line + 1, count: { value, line } };
  }
  // The line before a row of units, such as "(m)", is the header.
  const at = above?.some(plainName) ? first - 1 : first - 2;
  if (
    at >= 0 &&
    (isMixedHeader(rows[at]) || (numbersIn(rows[at]) === 0 && filled(rows[at]) >= Math.min(usual, 2, filled(typical))))
  ) {
    const names = hasRowNames(rows[at], lines.slice(first), delimiter) ? ["", ...rows[at]] : rows[at];
    return { delimiter, header: { names, line: lines[at].number }, start: lines[first - 1].number + 1 };
  }
  const comment = sample[sample.indexOf(lines[first]) - 1];
  const names = comment?.isMarked ? namesIn(comment, delimiter, widthOf(typical)).at(-1) : undefined;
  if (names && isIndexName(names[0]) && numbersIn(names) === 0 && plainName(names[0]))
    return { delimiter, header: { names, line: comment.number }, start: comment.number + 1 };
  return { delimiter, start: (lines[first - 1]?.number ?? 0) + 1 };
}
