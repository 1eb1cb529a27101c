// Reads tables of numbers as people and spreadsheets save them. A guess that could change a value is an error instead.

import { InputError } from "../../errors.js";
import { findDelimiter, split } from "./cells.js";
import { findHeader } from "./header.js";
import { linesOf, type Line } from "./lines.js";
import { looksNumeric, numberParser } from "./numbers.js";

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

export function readTable(bytes: Uint8Array): Table {
  const sample: Line[] = [];
  for (const line of linesOf(bytes)) if (sample.push(line) === 200) break;
  if (sample.some(({ text }) => text.includes("\0"))) throw new InputError("The file is not a table: it is not text.");
  const delimiter = findDelimiter(sample);
  const cellsOf = ({ text }: Line): string[] => split(text, delimiter);
  const { start, header, leadingCount } = findHeader(sample, delimiter);
  const first = cellsOf(sample[start]);
  const parse = numberParser(sample.slice(start).flatMap(cellsOf));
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
