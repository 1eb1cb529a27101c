// Figures as text that fits a terminal of 80 columns.

import type { SummaryRow } from "@bluenoise/analysis";

const WIDTH = 80;
const GAP = "  ";

/** Where names are too long to head their columns, numbers do. Columns and hints that do not fit go below. */
export function tableText(fileNames: string[], rows: SummaryRow[]): string {
  const names = fileNames.map((name) => name.replace(/\p{Cc}/gu, " "));
  const labels = ["", ...rows.map(({ label }) => label)];
  const hints = ["", ...rows.map(({ hint }) => hint)];
  const columnsUnder = (heads: string[]): string[][] =>
    heads.map((head, at) => [head, ...rows.map(({ values }) => values[at])]);
  const named = [labels, ...columnsUnder(names), hints];
  if (fits(named)) return joined(named);

  const isNumbered = !fits([labels, ...columnsUnder(names)]);
  const columns = columnsUnder(isNumbered ? names.map((_, at) => `[${at + 1}]`) : names);
  const key = isNumbered ? [names.map((name, at) => wrapped(`[${at + 1}] ${name}`)).join("\n")] : [];
  if (fits([labels, ...columns, hints])) return [...key, joined([labels, ...columns, hints])].join("\n\n");

  const blocks = [[labels]];
  for (const column of columns) {
    const last = blocks[blocks.length - 1];
    if (last.length === 1 || fits([...last, column])) last.push(column);
    else blocks.push([labels, column]);
  }
  const notes = rows.filter(({ hint }) => hint).map(({ label, hint }) => wrapped(`${label.trim()}: ${hint}`));
  return [...key, ...blocks.map(joined), notes.join("\n")].filter(Boolean).join("\n\n");
}

/** Breaks after a space or a slash, and elsewhere only in a word that is longer than a line. */
export function wrapped(text: string): string {
  const line = new RegExp(`.{1,${WIDTH}}$|.{20,${WIDTH - 1}}[ /\\\\]|.{1,${WIDTH}}`, "gs");
  return (text.match(line) ?? []).map((part) => part.trimEnd()).join("\n");
}

const widthOf = (column: string[]): number => Math.max(...column.map((cell) => cell.length));

function fits(columns: string[][]): boolean {
  return columns.reduce((sum, column) => sum + widthOf(column) + GAP.length, -GAP.length) <= WIDTH;
}

function joined(columns: string[][]): string {
  const widths = columns.map(widthOf);
  const lineAt = (row: number): string => columns.map((column, at) => column[row].padEnd(widths[at])).join(GAP);
  return columns[0].map((_, row) => lineAt(row).trimEnd()).join("\n");
}
