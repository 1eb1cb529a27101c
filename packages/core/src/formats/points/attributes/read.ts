// Makes attributes of the columns of a file that are no coordinates.

import type { WrittenAttribute } from "@bluenoise/internal/attributes";
import { grown } from "@bluenoise/internal/grown";
import { quote } from "@bluenoise/internal/errors";
import type { PointAttribute } from "../../../results.js";
import { literalOf } from "../../json.js";
import { inWords, type Notes } from "../../reading.js";
import { isGap } from "../../tables/numbers.js";

/** A number, and not a code such as 007 or 37E7, nor an identifier of more than 15 digits. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d{0,40})?(e[+-]?\d{1,2}|E[+-]\d{1,2}|(?<=\.\d*)E\d{1,2})?$/;
/** Most numbers are of this form, in which JavaScript writes them too, if they have at most 15 digits. */
const USUAL_NUMBER = /^(?:0|-?[1-9]\d*|-?(?:0(?!\.0{6})|[1-9]\d*)\.\d*[1-9])$/;
/** Thousands that are set off as they are beside decimal commas. */
const GROUPED = /^-?[1-9]\d{0,2}([. \u00a0\u202f]\d{3})+(,\d+)?$/;
const MISSING_NUMBER = /^(-?nan)?$/i;
/** Of JSON, in which every record could bring a new name, and so a new column as long as the file. */
export const MAX_ATTRIBUTES = 256;
const CELLS_PER_BLOCK = 16384;
/** How far from 1 the squared length of a normal may be. It allows for files that round to two decimals. */
const NORMAL_TOLERANCE = 0.03;

/** Gathers one column of a table. It gives numbers if every cell is one, and else each cell's text as it stands. */
export class CellColumn {
  /** Whether the numbers had decimal commas or marks for thousands, which they lose. */
  isConverted = false;
  private numbers: Float64Array | undefined = new Float64Array(16);
  private count = 0;
  /** As in `WrittenAttribute`, with `width` bytes for each row. */
  private digits = new Uint8Array(0);
  private width = 0;
  /** The text of earlier cells, as JSON. A string for each would fill the heap when a scan has millions of rows. */
  private readonly blocks: string[] = [];
  private latest: string[] = [];

  constructor(private readonly hasDecimalCommas: boolean) {}

  add(cell: string, cellAsWritten: string): void {
    if (this.numbers) this.addNumber(this.numbers, cell);
    this.count++;
    if (this.latest.push(cellAsWritten) < CELLS_PER_BLOCK) return;
    this.blocks.push(JSON.stringify(this.latest));
    this.latest = [];
  }

  finish(): Omit<WrittenAttribute, "name"> {
    const { numbers, count, width } = this;
    if (numbers) return { values: numbers.slice(0, count), ...(width > 0 && { digits: this.digitsIn(count, width) }) };
    const cells = ([] as string[]).concat(...this.blocks.map((block) => JSON.parse(block)), this.latest);
    return { values: cells.map(withoutFormulaGuard) };
  }

  private addNumber(numbers: Float64Array, cell: string): void {
    const text = this.withDecimalPoint(cell);
    const isUsual = text.length <= 15 && USUAL_NUMBER.test(text);
    const isNumber = isUsual || PLAIN_NUMBER.test(text);
    if (!isNumber && !(this.hasDecimalCommas ? isGap(cell) : MISSING_NUMBER.test(cell))) {
      this.numbers = undefined;
      this.isConverted = false;
      return;
    }
    if (numbers.length === this.count) numbers = this.numbers = grown(numbers, 2 * this.count);
    const value = (numbers[this.count] = isNumber ? Number(text) : NaN);
    this.isConverted ||= text !== cell;
    if (isUsual || text === (isNumber ? String(value) : "")) return;
    const width = Math.max(this.width, text.length);
    if (this.digits.length < numbers.length * width)
      [this.digits, this.width] = [this.digitsIn(numbers.length, width), width];
    for (let at = 0; at < text.length; at++) this.digits[this.count * width + at] = text.charCodeAt(at);
  }

  /** A copy of the digits with room for so many rows of this width. */
  private digitsIn(rows: number, width: number): Uint8Array<ArrayBuffer> {
    const copy = new Uint8Array(rows * width);
    for (let row = 0; row < this.count; row++) {
      for (let at = 0; at < this.width; at++) copy[row * width + at] = this.digits[row * this.width + at];
    }
    return copy;
  }

  /** Beside decimal commas, a dot that marks no thousands becomes a comma, so that a code such as 1.10 is no number. */
  private withDecimalPoint(cell: string): string {
    if (!this.hasDecimalCommas) return cell;
    const ungrouped = GROUPED.test(cell) ? cell.replace(/[^\d,-]/g, "") : cell;
    return ungrouped.replace(/[.,]/g, (mark) => (mark === "," ? "." : ","));
  }
}

/** Our CSV puts an apostrophe before text that a spreadsheet would run as a formula. */
export function withoutFormulaGuard(cell: string): string {
  return cell[0] !== "'" ? cell : cell.replace(/^'(?=['=+\-@\t\r])/, "");
}

/** From values of JSON, in which a missing number is `null`. */
export function attributeFromJson(name: string, values: readonly unknown[]): PointAttribute {
  const areNumbers = values.every((value) => typeof (value ?? 0) === "number");
  if (areNumbers) return { name, values: Float64Array.from(values, (value) => (value ?? NaN) as number) };
  return { name, values: values.map((value) => value ?? null) };
}

export type JsonRecord = Record<string, unknown> | null | undefined;

/** The names of all members that any record has. */
export function namesIn(records: JsonRecord[]): Set<string> {
  const names = new Set<string>();
  for (const record of records) for (const name in record) names.add(name);
  return names;
}

/** One member of each record. `exactRecords` are the same from `parseJsonLiterals`. */
export function attributeFromRecords(
  name: string,
  records: JsonRecord[],
  exactRecords: JsonRecord[],
): WrittenAttribute {
  // Every object inherits members such as `constructor`.
  const membersOf = (list: JsonRecord[]): unknown[] =>
    list.map((record) => (record && Object.hasOwn(record, name) ? record[name] : undefined));
  const values = membersOf(records);
  const literals = membersOf(exactRecords).map((exact, at) => {
    if (exact === undefined) return "";
    const literal = exact !== values[at] && literalOf(exact);
    return literal && literal !== JSON.stringify(values[at]) ? literal : undefined;
  });
  // A double would round a long identifier, so it is text, as it is in a table.
  const unrounded = values.map((value, at) => (/^-?\d{16,}$/.test(literals[at] ?? "") ? literals[at] : value));
  return { ...attributeFromJson(name, unrounded), ...(literals.some((each) => each !== undefined) && { literals }) };
}

/** The name of a column that has none. */
export function columnName(column: number): string {
  return `column${column + 1}`;
}

/**
 * Names the columns of a scan that has no header, and says so. Three in a row are a normal if they have a length of 1,
 * and a colour if they are all bytes or all fractions. They are sought from the end, since an intensity mostly comes first,
 * but a fourth that is mostly opaque or never changes is an alpha.
 */
export function withGuessedNames(attributes: PointAttribute[], notes: Notes): PointAttribute[] {
  const named = [...attributes];
  const guesses = [
    { names: ["nx", "ny", "nz"], fits: areNormals },
    { names: ["red", "green", "blue", "alpha"], fits: areColoursWithAlpha },
    { names: ["red", "green", "blue"], fits: areColours },
  ];
  for (const { names, fits } of guesses) {
    if (named.some(({ name }) => name === names[0])) continue;
    for (let first = named.length - names.length; first >= 0; first--) {
      const group = named.slice(first, first + names.length);
      const columns = group.flatMap(({ values }) => (values instanceof Float64Array ? [values] : []));
      const areUnnamed = group.every((attribute) => attributes.includes(attribute));
      if (!areUnnamed || columns.length < names.length || !fits(columns)) continue;
      named.splice(first, names.length, ...group.map((attribute, part) => ({ ...attribute, name: names[part] })));
      break;
    }
  }
  notes.add(named.length > 0 && `kept the other columns as ${inWords(named.map(({ name }) => quote(name)))}`);
  return named;
}

/** Scanners write 0, 0, 0 or NaN where they found no normal. */
function areNormals([x, y, z]: Float64Array[]): boolean {
  const squared = (row: number): number => x[row] * x[row] + y[row] * y[row] + z[row] * z[row];
  return (
    x.some((_, row) => squared(row) > 0) &&
    x.every((_, row) => !squared(row) || Math.abs(squared(row) - 1) < NORMAL_TOLERANCE)
  );
}

function areColours(columns: Float64Array[]): boolean {
  const isFraction = (value: number): boolean => value >= 0 && value <= 1;
  return [isByte, isFraction].some((test) => columns.every((values) => values.every(test)));
}

function areColoursWithAlpha(columns: Float64Array[]): boolean {
  const alpha = columns[3];
  const opaque = alpha.reduce((count, value) => count + Number(value === 255 || value === 1), 0);
  const isConstant = alpha.length > 1 && alpha[0] > 0 && alpha.every((value) => value === alpha[0]);
  return areColours(columns) && (2 * opaque > alpha.length || isConstant);
}

export function isByte(value: number): boolean {
  return value === (value & 255);
}
