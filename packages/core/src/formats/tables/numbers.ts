import { InputError, quote } from "../../errors.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function tidy(cell: string): string {
  return cell.replace(/^'/, "").replaceAll("\u2212", "-");
}

/** Also what is meant as a number but cannot be used, so that it is reported and not taken for a title. */
export function looksNumeric(cell: string): boolean {
  return /^[+-]?([\d.,]*\d[\d.,]*(e[+-]?\d+)?|nan|inf(inity)?)$/i.test(tidy(cell));
}

export function numberParser(sample: string[]): (cell: string, line: number, column: number) => number {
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
