// Reads the number in a cell. A guess that could change a value is an error instead.

import { InputError, quote } from "@bluenoise/internal/errors";

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Thousands set off by spaces of any width, or by the Swiss apostrophe. */
const SPACED = /^[+-]?[1-9]\d{0,2}([ \u00a0\u2009\u202f'’]\d{3})+([.,]\d+)?$/;
/** For each decimal mark, thousands that are set off by the other one. */
const GROUPED = { ".": /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, ",": /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };
const WKT_POINT = /^(?:SRID=\d+;)?(?:MULTI)?POINT ?(Z?M?) ?\({1,2}([^(),]+)\){1,2}$/i;

function tidy(cell: string): string {
  return cell.replace(/^'/, "").replaceAll("\u2212", "-");
}

/** Also what is meant as a number but cannot be used, so that it is reported and not taken for a title. */
export function looksNumeric(cell = ""): boolean {
  const text = tidy(cell);
  return (/^[+-]?([\d.,]+(e[+-]?\d+)?|nan|inf(inity)?)$/i.test(text) && /\d|n/i.test(text)) || SPACED.test(text);
}

/** An empty cell, or what R, pandas, a spreadsheet or a database writes for a missing value. */
export function isGap(cell = ""): boolean {
  return /^(|#?n\/?a|<na>|-?nan|null|none|\\N|-|POINT EMPTY)$/i.test(cell);
}

/** The coordinates of a point in well-known text, as in `POINT (30 10)`, without any measure. */
export function wktCoordinates(cell = ""): string[] | undefined {
  const [, kind, list] = WKT_POINT.exec(cell) ?? [];
  const parts = list?.trim().split(/\s+/);
  return parts?.slice(0, /^m$/i.test(kind) ? 2 : 3);
}

export function numbersIn(cells: string[]): number {
  return cells.reduce((count, cell) => count + (wktCoordinates(cell)?.length ?? Number(looksNumeric(cell))), 0);
}

/** The worth of a number's last digit: 0.01 for "51.65" or "51,65", and 10 for "2.07E+03". */
export function stepOf(cell = ""): number {
  const [, decimals = "", exponent = "0"] = /(?:[.,](\d*))?(?:e([+-]?\d+))?$/i.exec(cell) ?? [];
  return Number(`1e${Number(exponent) - decimals.length}`);
}

const showsComma = (cell: string): boolean => /,\d*(e.*)?$/i.test(cell) && !GROUPED["."].test(cell);
const showsPoint = (cell: string): boolean => cell.includes(".") && !GROUPED[","].test(cell);

/** A cell such as "5.094", if no cell shows that dots are decimal points and the table may come from a spreadsheet. */
export function mayGroupByDots(read: string[], others: string[], delimiter: string): string | undefined {
  const numbers = [...read, ...others].filter(looksNumeric).map(tidy);
  const mayUseCommas = ";\t|".includes(delimiter) || numbers.some(showsComma);
  if (!mayUseCommas || numbers.some(showsPoint) || read.some((cell) => cell.includes(","))) return undefined;
  return read.find((cell) => GROUPED[","].test(tidy(cell)));
}

/** Gives NaN for a cell that is no number in the style of the table. */
export type NumberParser = (cell: string) => number;

/** `read` are sample cells of the columns that are read, and `others` of the rest, which count only where those leave doubt. */
export function numberParser(read: string[], others: string[], delimiter: string): NumberParser {
  const [own, rest] = [read, others].map((cells) => cells.filter(looksNumeric).map(tidy));
  const hasBoth = (cell: string): boolean => cell.includes(".") && cell.includes(",");
  const isGrouped = own.some(hasBoth);
  const hasPoint = own.some(isGrouped ? showsPoint : (cell) => cell.includes("."));
  const mark = !hasPoint && (own.some(showsComma) || (rest.some(showsComma) && !rest.some(showsPoint))) ? "," : ".";
  return (cell) => {
    if (NUMBER.test(cell) && (mark === "." || !cell.includes("."))) return Number(cell);
    let text = tidy(cell);
    // Where commas part the cells, "1 200,1 300" could be one number or two.
    if (SPACED.test(text) && (delimiter !== "," || /[.,]/.test(text) || !text.includes(" ")))
      text = text.replace(/[^\d.,+-]/g, "");
    else if (GROUPED[mark].test(text) && (isGrouped || hasBoth(text)))
      text = text.replaceAll(mark === "." ? "," : ".", "");
    if (mark === ",") text = text.includes(".") ? "" : text.replace(",", ".");
    return NUMBER.test(text) ? Number(text) : NaN;
  };
}

export function badCell(cell: string, line: number, column: number): InputError {
  const problem =
    cell === ""
      ? "is empty"
      : looksNumeric(cell) && /[., ]/.test(cell) && !/e/i.test(cell)
        ? `is ${quote(cell)}, which could be read in two ways; use one decimal mark, and no thousands separator`
        : `is ${quote(cell)}, which is not a finite number`;
  return new InputError(`Line ${line}, column ${column + 1} ${problem}.`);
}
