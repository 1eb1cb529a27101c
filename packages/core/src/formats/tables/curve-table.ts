import { InputError } from "../../errors.js";
import { utf8 } from "../bytes.js";
import { readTable } from "./table.js";

/** Pairs of a frequency and a power, or of a distance and a density, by rising first value. */
export type Curve = [number, number][];

const MAX_ROWS = 1_000_000;

export function encodeSpectrumCsv(curve: Curve): Uint8Array {
  return utf8(
    `frequency,power\n${curve.map((row) => `${row.map((value) => Number(value.toPrecision(6)))}\n`).join("")}`,
  );
}

/** The columns `frequency` and `power`, or `distance` and `density`; or else the only two columns of numbers. */
export function decodeCurveTable(bytes: Uint8Array): Curve {
  const { header = [], first, isNumeric, rows } = readTable(bytes);
  const named = [/^(f$|freq|dist|radius)/, /^(p$|power|dens)/].map((name) =>
    header.findIndex((column) => name.test(column)),
  );
  const columns = named.includes(-1) ? [...first.keys()].filter(isNumeric) : named;
  if (columns.length !== 2) {
    throw new InputError(
      `The table has ${columns.length} column(s) of numbers; name the two to read frequency and power.`,
    );
  }
  const curve: Curve = [];
  for (const row of rows) {
    const [x, y] = columns.map(row.number);
    if (x < 0 || y < 0)
      throw new InputError(`Line ${row.line} has ${Math.min(x, y)}, and neither value can be negative.`);
    if (curve.push([x, y]) > MAX_ROWS) throw new InputError(`The table has over ${MAX_ROWS} rows, the limit.`);
  }
  return curve.sort((a, b) => a[0] - b[0]);
}
