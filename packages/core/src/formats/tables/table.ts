// Reads tables as people and programs save them. It reads right, or says what it assumed, or refuses with the cause.

import { InputError, quote } from "../../errors.js";
import { counted, type Notes } from "../reading.js";
import { encodingOf, LEGACY_NOTE, type Encoding } from "../text.js";
import { split, widthOf } from "./cells.js";
import { findLayout, type Layout, type Recognise } from "./header.js";
import { linesOf, sampleOf } from "./lines.js";
import { isIndexName, plainName } from "./names.js";
import { plainColumns } from "./plain-columns.js";
import { badCell, looksNumeric, numberParser, numbersIn, wktCoordinates } from "./numbers.js";

/** What a spreadsheet calls a row of sums. */
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;

/** Where a number comes from: a column, or one coordinate of the WKT point in a column. */
export interface Source {
  column: number;
  part?: number;
}

export class Table {
  /** The header's cells, if there is one. */
  readonly names?: string[];
  /** The first rows. */
  readonly sample: string[][];
  /** The columns that were asked for, or that the header calls by names which are looked for. */
  readonly named?: number[];
  readonly layout: Layout;
  private readonly firstLine: number;
  private readonly encoding: Encoding;
  private readonly width: number;

  constructor(
    private readonly bytes: Uint8Array,
    recognise: Recognise,
    wanted: string[] | undefined,
    private readonly notes: Notes,
  ) {
    this.encoding = encodingOf(bytes);
    const lines = sampleOf(linesOf(bytes, this.encoding));
    const arePlaces = wanted?.every((text) => /^[1-9]\d{0,2}$/.test(text));
    const byName = (names: string[]): number[] | undefined => {
      const columns = wanted?.map((text) => columnCalled(text, names));
      return columns?.includes(-1) ? undefined : columns;
    };
    const leniently: Recognise = (names) => {
      try {
        return (arePlaces ? undefined : byName(names)) ?? recognise(names);
      } catch {
        // Names that repeat still show which line is the header.
        return [];
      }
    };
    const { delimiter, header, start } = (this.layout = findLayout(lines, wanted ? leniently : recognise));
    this.names = header?.names;

    const below = lines.filter(({ number }) => number >= start);
    const plain = below.filter(({ isMarked }) => !isMarked);
    const rows = plain.length > 0 ? plain : below.filter(({ text }) => numbersIn(split(text, delimiter)) > 0);
    if (rows.length === 0) throw new InputError(`The table has no numbers; it starts ${quote(lines[0].text)}.`);
    this.sample = rows.map(({ text }) => split(text, delimiter));
    this.firstLine = rows[0].number;
    this.width = widthOf(this.names ?? this.sample[0]);
    this.named = wanted ? this.columnsCalled(wanted) : this.names && recognise(this.names);
  }

  /** The columns that hold numbers and are no index. `taken` are left out too. */
  numericColumns(taken: number[] = []): number[] {
    const { names, sample } = this;
    const numeric = [...sample[0].keys()].filter((column) => {
      const isIndex = names && column < names.length && isIndexName(names[column]);
      // A gap or a slip in the first row must not hide a column.
      const isNumeric = 2 * sample.filter((cells) => looksNumeric(cells[column])).length > sample.length;
      return (isNumeric || looksNumeric(sample[0][column])) && !isIndex && !taken.includes(column);
    });
    const start = Number(sample[0][numeric[0]]);
    const countsUp =
      Number.isInteger(start) &&
      sample.length > 2 &&
      sample.every((cells, row) => Number(cells[numeric[0]]) === start + row);
    return countsUp && numeric.length > 2 ? numeric.slice(1) : numeric;
  }

  /** The first WKT point in a column. */
  wktIn(column: number): string[] | undefined {
    return wktCoordinates(this.sample.find((cells) => wktCoordinates(cells[column]))?.[column]);
  }

  /** A column of WKT points stands for each of their coordinates. */
  sourcesOf(columns: number[]): Source[] {
    return columns.flatMap(
      (column): Source[] => this.wktIn(column)?.map((_, part) => ({ column, part })) ?? [{ column }],
    );
  }

  /** As in `columns "x" and "y"`, or `columns 1 and 2`. */
  describe(columns: number[]): string {
    const labels = columns.map((column) =>
      plainName(this.names?.[column] ?? "") ? quote(this.names?.[column]) : column + 1,
    );
    return counted("column", labels);
  }

  /** pandas calls its columns 0, 1, 2 and so on, which could as well be a row. */
  get mayStartWithNumberedHeader(): boolean {
    const [first] = this.sample;
    return !this.names && !this.layout.count && first.length > 1 && first.every((cell, column) => cell === `${column}`);
  }

  numberedHeaderNote(takenAs: string): string {
    return `line ${this.firstLine} (${this.sample[0].join(", ")}) may be a header of pandas, and was taken as ${takenAs}`;
  }

  /** A note on the columns that hold something and are not used, if there are any. */
  passesOver(used: number[]): string | undefined {
    const width = Math.max(...this.sample.map(widthOf));
    const others = Array.from({ length: width }, (_, column) => column).filter(
      (column) => !used.includes(column) && this.sample.some((cells) => cells[column]),
    );
    return others.length > 0 ? `passed over ${this.describe(others)}` : undefined;
  }

  /** What `forEachRow` would give, several times sooner, for a table of plain numbers under at most one line of header. */
  plainNumbers(sources: Source[]): Float64Array | undefined {
    const { delimiter, header, start, count } = this.layout;
    const isSimple =
      this.encoding === "utf-8" && !count && this.firstLine === (header ? 2 : 1) && start <= this.firstLine;
    if (!isSimple || sources.some(({ column, part }) => part !== undefined || column >= this.width)) return undefined;
    const body = header ? this.bytes.subarray(this.bytes.indexOf(10) + 1) : this.bytes;
    const headerHasReturn =
      header && this.bytes.subarray(0, Math.max(0, this.bytes.length - body.length - 2)).includes(13);
    return body.length > 1e5 && !headerHasReturn
      ? plainColumns(
          body,
          delimiter,
          this.width,
          sources.map(({ column }) => column),
        )
      : undefined;
  }

  /** Visits each row with its numbers. A row that fits is data, whatever it starts with. Returns notes on the rest. */
  forEachRow(
    sources: Source[],
    visit: (numbers: Float64Array, cells: string[], line: number) => void,
  ): (string | false)[] {
    const { delimiter, header, start, count } = this.layout;
    const isRead = (column: number): boolean => sources.some((source) => source.column === column);
    const [read, others] = [true, false].map((wanted) =>
      this.sample.flatMap((cells) => cells.filter((_, column) => isRead(column) === wanted)),
    );
    const parse = numberParser(read, others, delimiter);
    const numbers = new Float64Array(sources.length);
    const passedOver: number[] = [];
    let total = 0;
    for (const { text, number: line, isMarked } of linesOf(this.bytes, this.encoding)) {
      if (line === header?.line || line === count?.line) continue;
      const cells = split(text, delimiter);
      let faulty = -1;
      for (let index = sources.length - 1; index >= 0; index--) {
        const { column, part } = sources[index];
        numbers[index] =
          part === undefined ? parse(cells[column] ?? "") : Number(wktCoordinates(cells[column])?.[part]);
        if (!Number.isFinite(numbers[index])) faulty = column;
      }
      if (
        line < start ||
        (!isRead(0) && this.names?.[0] !== "class" && TOTAL.test(cells[0])) ||
        (isMarked && (faulty >= 0 || !this.fits(cells)))
      ) {
        if (total++ < 6) passedOver.push(line);
        continue;
      }
      if (!isMarked) this.checkWidth(cells, line);
      if (faulty >= 0) throw badCell(cells[faulty] ?? "", line, faulty);
      visit(numbers, cells, line);
    }
    return [
      total > 0 && `passed over ${counted("line", passedOver, total)}`,
      this.encoding === "windows-1252" && LEGACY_NOTE,
    ];
  }

  private fits(cells: string[]): boolean {
    return cells.length >= this.width && widthOf(cells) <= Math.max(this.width, this.names?.length ?? 0);
  }

  private checkWidth(cells: string[], line: number): void {
    const { width, names, layout } = this;
    const isLong =
      cells.length > Math.max(width, names?.length ?? 0) && cells.slice(width).some((x) => /^[+-]?\d/.test(x));
    // Spaces leave no trace of an empty cell, so the ones after it would move up.
    const isShort =
      layout.delimiter === " " && cells.length < width && this.sample[0].slice(cells.length).some(looksNumeric);
    if (isLong || isShort) {
      throw new InputError(
        `Line ${line} has ${cells.length} values where ${width} are expected; check its separators.`,
      );
    }
  }

  /** Numbers are places, unless the table is too narrow for that and has such names. */
  private columnsCalled(wanted: string[]): number[] {
    const { names = [] } = this;
    const width = Math.max(this.width, widthOf(this.sample[0]));
    const isPlace = (text: string): boolean => /^[1-9]\d*$/.test(text) && Number(text) <= width;
    const areNames = !wanted.every(isPlace) && wanted.every((text) => names.includes(text));
    const columns = wanted.map((text) => (isPlace(text) && !areNames ? Number(text) - 1 : columnCalled(text, names)));
    const missing = wanted[columns.indexOf(-1)];
    if (missing !== undefined) {
      const known = this.names ? `, named ${names.slice(0, 20).map(quote).join(", ")}` : ", and no header";
      throw new InputError(
        `\`columns\` names ${quote(missing)}, but the table has ${width} column(s)${known}.`,
        "columns",
      );
    }
    const doubtful =
      !areNames && wanted.some((text, at) => isPlace(text) && names.includes(text) && names[columns[at]] !== text);
    this.notes.add(doubtful && `took \`columns\` as places from 1, and read ${this.describe(columns)}`);
    return columns;
  }
}

function columnCalled(text: string, names: string[]): number {
  const exact = names.indexOf(text);
  return exact >= 0 || !plainName(text) ? exact : names.findIndex((name) => plainName(name) === plainName(text));
}
