import { InputError, quote } from "@bluenoise/internal/errors";
import { utf8 } from "@bluenoise/internal/bytes";
import { asBytes, type Bytes } from "../../arguments.js";
import { withNotes, type Notes, type ReadOptions } from "../reading.js";
import { namedCurve } from "./names.js";
import { readRows } from "./rows.js";
import { Table } from "./table.js";

/** Pairs of a frequency and a power, or of a distance and a density, by rising first value. */
export type Curve = [number, number][];

const MAX_ROWS = 1_000_000;

/** A radial spectrum as a table of frequency and power, which spectrum matching reads as a target. */
export function encodeSpectrumCsv(curve: Curve): Uint8Array {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length === 2 && row.every((x) => typeof x === "number");
  if (!Array.isArray(curve) || !curve.every(isRow))
    throw new InputError(`A spectrum is a list of [frequency, power], not ${quote(curve)}.`);
  return utf8(
    `frequency,power\n${curve.map((row) => `${row.map((value) => Number(value.toPrecision(6)))}\n`).join("")}`,
  );
}

/** The columns `frequency` and `power`, or `distance` and `density`; or else the only two columns of numbers. */
export function decodeCurveTable(bytes: Bytes, options: ReadOptions): Curve;
export function decodeCurveTable(bytes: Bytes): Curve;
export function decodeCurveTable(bytes: Bytes, options?: ReadOptions): Curve {
  return withNotes(options, (notes, wanted) => readCurve(asBytes(bytes), notes, wanted));
}

function readCurve(bytes: Uint8Array, notes: Notes, wanted?: string[]): Curve {
  const table = new Table(bytes, namedCurve, wanted, notes);
  const columns = table.named ?? table.numericColumns();
  const sources = table.sourcesOf(columns);
  if (sources.length !== 2) {
    throw new InputError(
      `The table has ${sources.length} column(s) of numbers; name two frequency and power, or pick two with \`columns\`.`,
    );
  }
  notes.add(!table.named && `no header names frequency and power, so read ${table.describe(columns)}`);
  notes.add(!wanted && table.passesOver(columns));
  const lines: number[] = [];
  const { values, notes: rowNotes } = readRows(table, sources, {
    maxRows: MAX_ROWS,
    visit: ({ line }) => lines.push(line),
  });
  const curve: Curve = lines.map((line, row) => {
    const [x, y] = [values[2 * row], values[2 * row + 1]];
    if (x < 0 || y < 0) throw new InputError(`Line ${line} has ${Math.min(x, y)}, and neither value can be negative.`);
    return [x, y];
  });
  for (const note of rowNotes) notes.add(note);
  if (table.mayStartWithNumberedHeader) {
    // No curve has two values at one frequency.
    const isHeader = curve.slice(1).some(([x]) => x === curve[0][0]);
    if (isHeader) curve.shift();
    notes.add(table.numberedHeaderNote(isHeader ? "the header" : "a row"));
  }
  return curve.sort((a, b) => a[0] - b[0]);
}
