// Finds the rows of totals and statistics that close a table. Dropping a true point is the worse mistake, so a row is
// passed over only if its label is a word for a statistic, or if it belongs to a block that holds the sums.

import { isAlsoAName, isMinOrMax, labelForm, namesStatistic } from "./row-labels.js";

/** How many rows at the end of a table may be a summary. */
export const MAX_SUMMARY_ROWS = 16;
/** Among fewer points, a sum may be geometry: the fourth corner of a parallelogram is one. */
const FEW_ROWS = 5;

export interface LabelledRow {
  /** The cells of the columns that are not read. The first is any text that stands before the table's columns. */
  labels: string[];
  /** The numbers of the columns that are read, with NaN for a gap. `step` is the worth of the last digit. */
  numbers: { value: number; step: number }[];
}

/** How many of the closing `rows` are a summary, from the first. `values` are the numbers above, and `above` some of their rows. */
export function summaryLength(rows: LabelledRow[], above: LabelledRow[], values: Float64Array): number {
  const width = Math.max(...rows.map(({ labels }) => labels.length));
  const forms = Array.from({ length: width }, (_, at) => new Set(above.map(({ labels }) => labelForm(labels[at]))));
  const newLabels = ({ labels }: LabelledRow): string[] =>
    labels.filter((label, at) => !forms[at].has(labelForm(label)));
  const leading = (test: (row: LabelledRow) => boolean): LabelledRow[] =>
    rows.slice(0, [...rows.map(test), false].indexOf(false));

  const unlike = leading((row) => newLabels(row).length > 0);
  if (unlike.length === 0) return 0;
  const statisticOf = statisticsOf(values, rows[0].numbers.length);
  // A total that counts the first row shows that this is a point.
  const countsFirst = (row: LabelledRow): boolean =>
    statisticOf(row, rows[0]) === "sum" || (statisticOf(row, rows[0]) === "mean" && statisticOf(row) !== "mean");
  if (unlike.slice(1).some(countsFirst)) return 0;

  const wordOf = (row: LabelledRow): string => newLabels(row).find(namesStatistic) ?? "";
  const sumAt = unlike.findIndex((row) => statisticOf(row) === "sum");
  if (sumAt >= 0) {
    // More points may follow: a second group, whose labels repeat, or names in a language whose words we know.
    const repeats = new Set(unlike.map(({ labels }) => labels.map(labelForm).join())).size < unlike.length;
    const areNames = forms.some(({ size }) => 2 * size > above.length);
    return repeats || (areNames && wordOf(unlike[sumAt])) ? sumAt + 1 : unlike.length;
  }

  const named = leading((row) => wordOf(row) !== "" || row.numbers.every(({ value }) => Number.isNaN(value)));
  const closesTable = named.length === rows.length;
  const isNoName = (row: LabelledRow): boolean => {
    const word = wordOf(row);
    if (!word || isMinOrMax(word)) return false;
    const [form, ...others] = forms[row.labels.indexOf(word)];
    const standsAmongNumbers = others.length === 0 && /^$|0/.test(form);
    const isPlainWord = closesTable && !isAlsoAName(word) && row.labels.find(Boolean) === word;
    return standsAmongNumbers || isPlainWord || statisticOf(row) !== undefined;
  };
  const hasSeveralWords = new Set(named.map(wordOf).filter(Boolean)).size > 1;
  return (closesTable && hasSeveralWords) || named.some(isNoName) ? named.length : 0;
}

/** A small sum lies among the points, where a true one could. */
type Statistic = "sum" | "small sum" | "mean";

/** Gives a function that tells which statistic of `values` a row is, with the row `extra` counted among them. */
export function statisticsOf(
  values: Float64Array,
  width: number,
): (row: LabelledRow, extra?: LabelledRow) => Statistic | undefined {
  const [sums, largest] = [new Float64Array(width), new Float64Array(width)];
  for (let at = 0; at < values.length; at++) {
    sums[at % width] += values[at];
    largest[at % width] = Math.max(largest[at % width], Math.abs(values[at]));
  }
  return ({ numbers }, extra) => {
    const count = values.length / width + (extra ? 1 : 0);
    // A spreadsheet adds the values before it rounds them, and their errors grow as the root of their count.
    const equalsSumOver = (divisor: number): boolean =>
      numbers.every(({ value, step }, at) => {
        const sum = sums[at] + (extra?.numbers[at].value ?? 0);
        const drift = step * Math.sqrt(count) + 1e-11 * count * largest[at];
        return Number.isNaN(value) || Math.abs(value - sum / divisor) <= step / 2 + drift / divisor;
      });
    if (count === 0 || numbers.every(({ value }) => Number.isNaN(value))) return undefined;
    const liesBeyond = numbers.some(({ value }, at) => Math.abs(value) > (count < FEW_ROWS ? 2 : 1) * largest[at]);
    if (liesBeyond) return equalsSumOver(1) ? "sum" : undefined;
    return equalsSumOver(count) ? "mean" : equalsSumOver(1) ? "small sum" : undefined;
  };
}
