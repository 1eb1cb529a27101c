import { InputError, quote } from "../../errors.js";
import { mostCommon, split } from "./cells.js";
import type { Line } from "./lines.js";
import { looksNumeric } from "./numbers.js";

/** Where the data starts among the first lines, and what stands above it. */
export function findHeader(
  sample: Line[],
  delimiter: string,
): { start: number; header?: string[]; leadingCount?: number } {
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
  // The line before a row of units, such as "(m)", is the header.
  const heading = cellsOf(above).some(columnName) ? above : sample[Math.max(0, start - 2)];
  const hasHeader = start > 0 && numbersIn(heading) === 0 && filled(heading) >= Math.min(usual, 2);
  const isCount = start > 0 && numbersIn(above) === 1 && filled(above) === 1;
  const leadingCount = isCount ? Number(cellsOf(above).find(Boolean)) : undefined;
  const isUnderHeader = start > 1 && filled(sample[start - 2]) === usual && cellsOf(above).length > 1;
  if (isCount && (isUnderHeader || !Number.isInteger(leadingCount)))
    throw new InputError(`Line ${above.number} has only one of ${usual} values.`);

  return { start, header: hasHeader ? cellsOf(heading).map(columnName) : undefined, leadingCount };
}

function columnName(cell: string): string {
  return cell.toLowerCase().replace(/[([].*|[^a-z0-9]/g, "");
}
