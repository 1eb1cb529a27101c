// Reads the numbers of a table's rows, and passes over the lines that are no data: titles, comments and totals.

import { InputError } from "@bluenoise/internal/errors";
import { grown } from "@bluenoise/internal/grown";
import { legacyNote } from "@bluenoise/internal/text";
import { counted } from "../reading.js";
import { splitAsWritten, widthOf } from "./cells.js";
import { linesOf } from "./lines.js";
import { badCell, isGap, looksNumeric, mayGroupByDots, numberParser, stepOf, wktCoordinates } from "./numbers.js";
import type { NumberParser } from "./numbers.js";
import { plainColumns } from "./plain-columns.js";
import { isLabel, labelForm } from "./row-labels.js";
import { MAX_SUMMARY_ROWS, statisticsOf, summaryLength, type LabelledRow } from "./summary-rows.js";
import type { Source, Table } from "./table.js";

/** What a spreadsheet calls a row of sums, which may also stand between the groups of a table. */
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;
/** A shorter table is read before the quick reader has warmed up. */
const MIN_PLAIN_BYTES = 1e5;

export interface Rows {
  /** The numbers, row by row. */
  values: Float64Array;
  notes: (string | false)[];
  /** The lines that `skipsGaps` passed over. */
  gaps: number[];
}

export interface RowOptions {
  maxRows: number;
  /** Passes over the rows that lack one of the numbers, and counts them as having no position. */
  skipsGaps?: boolean;
  /** Is given each row of data in turn. Without it, a table of plain numbers is read several times sooner. */
  visit?(row: Row): void;
}

export interface Row {
  cells: string[];
  /** With the spaces at their ends. */
  cellsAsWritten: string[];
  /** Of the columns that are read, with NaN where there is none. */
  numbers: number[];
  line: number;
  lastLine: number;
}

/** A row that fits the table is data, even if it starts as a comment does. */
export function readRows(table: Table, sources: Source[], options: RowOptions): Rows {
  return new RowReader(table, sources, options).read();
}

class RowReader {
  private readonly columns: number[];
  private readonly parse: NumberParser;
  private readonly notes: Rows["notes"] = [];
  private values: Float64Array = new Float64Array(1024);
  private length = 0;
  /** Where in `values` the rows since the last total start. */
  private groupStart = 0;
  private readonly skipped: number[] = [];
  private readonly gaps: number[] = [];

  constructor(
    private readonly table: Table,
    private readonly sources: Source[],
    private readonly options: RowOptions,
  ) {
    const { sample, layout } = table;
    this.columns = sources.map(({ column }) => column);
    const isRead = new Set(this.columns);
    const [read, others] = [true, false].map((wanted) =>
      sample.flatMap((cells) => cells.filter((_, column) => isRead.has(column) === wanted)),
    );
    this.parse = numberParser(read, others, layout.delimiter);
    const dotted = mayGroupByDots(read, others, layout.delimiter);
    if (dotted)
      this.notes.push(`took the dots as decimal points, but in numbers like ${dotted} they may mark thousands`);
  }

  read(): Rows {
    const values = this.plainNumbers() ?? this.readLines();
    if (values.length > this.options.maxRows * this.sources.length) throw this.tooManyRows();
    const { gaps, table } = this;
    const skipped = this.skipped.sort((a, b) => a - b);
    if (gaps.length > 0 && values.length === 0)
      throw new InputError(`No row has a position in ${table.describe(this.columns)}; \`columns\` picks others.`);
    const notes = [
      skipped.length > 0 && `passed over ${counted("line", skipped)}`,
      gaps.length > 0 && `passed over ${gaps.length} row(s) with no position, on ${counted("line", gaps)}`,
    ];
    return { values, gaps, notes: [...notes, ...this.notes, legacyNote(table.encoding)] };
  }

  /** Nothing unless the table is long, and has only plain numbers under at most one line of header. */
  private plainNumbers(): Float64Array | undefined {
    const { bytes, encoding, firstLine, width, layout } = this.table;
    const { delimiter, header, start, count } = layout;
    const isSimple = encoding === "utf-8" && !count && firstLine === (header ? 2 : 1) && start <= firstLine;
    const areCells = this.sources.every(({ column, part }) => part === undefined && column < width);
    if (this.options.visit || !isSimple || !areCells) return undefined;
    const bodyStart = header ? bytes.indexOf(10) + 1 : 0;
    const headerHasReturn = bytes.subarray(0, Math.max(0, bodyStart - 2)).includes(13);
    if (bytes.length - bodyStart <= MIN_PLAIN_BYTES || headerHasReturn) return undefined;
    return plainColumns(bytes.subarray(bodyStart), delimiter, width, this.columns);
  }

  private readLines(): Float64Array {
    const { table } = this;
    const { delimiter, header, start, count } = table.layout;
    // The latest rows are accepted only when they are known to be no summary.
    const waiting: Row[] = [];
    for (const { text, number: line, lastNumber: lastLine, isMarked } of linesOf(table.bytes, table.encoding)) {
      if (line === header?.line || line === count?.line) continue;
      const cellsAsWritten = splitAsWritten(text, delimiter);
      const cells = delimiter === " " ? cellsAsWritten : cellsAsWritten.map((cell) => cell.trim());
      const row = { cells, cellsAsWritten, numbers: this.numbersOf(cells), line, lastLine };
      if (isMarked && !(row.numbers.every(Number.isFinite) && this.fits(cells))) this.skipped.push(line);
      else if (line > (header?.line ?? start - 1) && this.lacksPosition(row)) this.gaps.push(line);
      else if (line < start) this.skipped.push(line);
      else if (waiting.push(row) > MAX_SUMMARY_ROWS) this.accept(waiting.shift() as Row);
    }
    this.acceptLastRows(waiting);
    return this.values.slice(0, this.length);
  }

  private numbersOf(cells: string[]): number[] {
    return this.sources.map(({ column, part }) =>
      part === undefined ? this.parse(cells[column] ?? "") : Number(wktCoordinates(cells[column])?.[part]),
    );
  }

  /** A word in place of a number is a slip, and no gap. So is a row whose cells have shifted to the right. */
  private lacksPosition({ cells, numbers }: Row): boolean {
    if (!this.options.skipsGaps || numbers.every(Number.isFinite) || widthOf(cells) > this.table.width) return false;
    return this.columns.every((column, at) => Number.isFinite(numbers[at]) || isGap(cells[column]));
  }

  /** Whether a row is a total. In a list of names, one that is called so may be a place of that name. */
  private closesGroup({ cells, numbers }: Row): boolean {
    if (!TOTAL.test(cells[0]) || this.columns.includes(0) || this.table.names?.[0] === "class") return false;
    const group = this.values.subarray(this.groupStart, this.length);
    const followsTotal = this.length > 0 && group.length === 0;
    const holdsSums = statisticsOf(group, numbers.length)(this.labelled(cells));
    this.groupStart = this.length;
    if (holdsSums || followsTotal || numbers.some(Number.isNaN) || /^(sub|grand)/i.test(cells[0])) return true;
    const others = this.table.sample.map(([label]) => label).filter((label) => label !== cells[0]);
    return others.length >= this.table.sample.length - 1 && 2 * new Set(others.map(labelForm)).size <= others.length;
  }

  private acceptLastRows(waiting: Row[]): void {
    const width = this.sources.length;
    const above = this.table.sample.slice(0, this.length / width).map((cells) => this.labelled(cells));
    while (waiting.length > 0) {
      const rows = waiting.map(({ cells }) => this.labelled(cells));
      const values = this.values.subarray(0, this.length);
      const summary = waiting
        .splice(0, above.length > 1 ? summaryLength(rows, above, values) : 0)
        .map(({ line }) => line);
      if (summary.length > 0) {
        this.notes.push(`passed over ${counted("line", summary)}, the summary of the rows above`);
        this.groupStart = this.length;
        continue;
      }
      const row = waiting.shift() as Row;
      const mayBeSummary = rows[0].labels.some(isLabel) || (waiting.length === 0 && width > 1);
      const statistic = mayBeSummary && above.length > 2 && statisticsOf(values, width)(rows[0]);
      if (!this.accept(row)) continue;
      above.push(rows[0]);
      if (statistic && statistic !== "small sum")
        this.notes.push(`kept line ${row.line}, which may be the ${statistic} of the rows above`);
    }
  }

  /** A label that has no column of its own, or that spaces cut in two, pushes the numbers to the right. */
  private labelled(given: string[]): LabelledRow {
    const surplus = given.slice(0, Math.max(0, widthOf(given) - this.table.width));
    const isPushed = surplus.every(isLabel) && this.columns.some((column) => !looksNumeric(given[column]));
    const cells = isPushed ? given.slice(surplus.length) : given;
    const texts = this.sources.map(({ column, part = 0 }) => wktCoordinates(cells[column])?.[part] ?? cells[column]);
    return {
      labels: [isPushed ? surplus.join(" ") : "", ...cells.filter((_, column) => !this.columns.includes(column))],
      numbers: this.numbersOf(cells).map((value, at) => ({ value, step: stepOf(texts[at]) })),
    };
  }

  /** Returns false for a total, which is passed over. */
  private accept(row: Row): boolean {
    const { cells, numbers, line } = row;
    if (this.closesGroup(row)) {
      this.skipped.push(line);
      return false;
    }
    this.checkWidth(cells, line);
    if (this.length + numbers.length > this.values.length)
      this.values = grown(this.values, 2 * (this.length + numbers.length));
    for (let at = 0; at < numbers.length; at++) {
      if (!Number.isFinite(numbers[at])) throw badCell(cells[this.columns[at]] ?? "", line, this.columns[at]);
      this.values[this.length++] = numbers[at];
    }
    if (this.length > this.options.maxRows * numbers.length) throw this.tooManyRows();
    this.options.visit?.(row);
    return true;
  }

  private fits(cells: string[]): boolean {
    const { width, names } = this.table;
    return cells.length >= width && widthOf(cells) <= Math.max(width, names?.length ?? 0);
  }

  private checkWidth(cells: string[], line: number): void {
    const { width, names, layout, sample } = this.table;
    const isLong =
      cells.length > Math.max(width, names?.length ?? 0) && cells.slice(width).some((x) => /^[+-]?\d/.test(x));
    // Spaces leave no trace of an empty cell, so the ones after it would move up.
    const isShort =
      layout.delimiter === " " && cells.length < width && sample[0].slice(cells.length).some(looksNumeric);
    if (isLong || isShort)
      throw new InputError(
        `Line ${line} has ${cells.length} values where ${width} are expected; check its separators.`,
      );
  }

  private tooManyRows(): InputError {
    return new InputError(`The table has over ${this.options.maxRows} rows, the limit.`);
  }
}
