// Cuts a line of a table into its cells.

import type { Line } from "./lines.js";
import { numbersIn } from "./numbers.js";

/** In the order in which they are tried. A space stands for any run of white space. */
export const DELIMITERS = ["\t", ";", "|", ",", " "];

/** Between spaces, these are each one cell: quoted text, a WKT geometry, and a name with its unit. */
const WORD =
  /"(?:[^"]|"")*"|\S*POINT(?: ?[ZM]{1,2})? ?\([^)]*\)+|[a-z\u00c0-\u052f][\w\u00c0-\u052f]* [([][^\s\d)\]]{1,20}[)\]]|\S+/gi;

/** A quote opens a cell only if another closes it. Spaces round a quoted cell are no part of it. */
const CELL = Object.fromEntries(
  DELIMITERS.map((mark) => [mark, new RegExp(` *"([^"]*(?:""[^"]*)*)" *(?=[${mark}]|$)|[^${mark}]*`, "y")]),
);

/** The cells, without the spaces at their ends. */
export function split(text: string, delimiter: string): string[] {
  return splitAsWritten(text, delimiter).map((cell) => cell.trim());
}

export function splitAsWritten(text: string, delimiter: string): string[] {
  if (delimiter === " ") {
    if (!/["([]/.test(text)) return text.trim().split(/\s+/);
    return (text.match(WORD) ?? []).map((word) => word.replace(/^"|"$/g, "").replaceAll('""', '"').trim());
  }
  if (!text.includes('"')) return text.split(delimiter);
  const cells: string[] = [];
  const pattern = CELL[delimiter];
  for (pattern.lastIndex = 0; pattern.lastIndex <= text.length; pattern.lastIndex++) {
    const [whole, quoted] = pattern.exec(text) as RegExpExecArray;
    cells.push(quoted?.replaceAll('""', '"') ?? whole);
  }
  return cells;
}

/** The first delimiter that cuts the usual row into several numbers. */
export function findDelimiter(rows: Line[]): string {
  const yields = (delimiter: string): number =>
    mostCommon(rows.map(({ text }) => numbersIn(split(text, delimiter))).filter(Boolean)) ?? 0;
  // In "0,5 0,25" the commas are decimal.
  const last = rows.at(-1)?.text ?? "";
  if (/^\s*([-+]?\d+(,[\de+-]+)? +)+[-+]?\d+(,[\de+-]+)?\s*$/i.test(last)) return " ";
  return (
    DELIMITERS.find((delimiter) => yields(delimiter) > 1) ?? DELIMITERS.find((x) => last.trim().includes(x)) ?? ","
  );
}

export function mostCommon(counts: number[]): number | undefined {
  const times = (count: number): number => counts.filter((other) => other === count).length;
  return [...new Set(counts)].sort((a, b) => times(b) - times(a) || b - a)[0];
}

/** Without the empty cells that a spreadsheet leaves at the end. */
export function widthOf(cells: string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}
