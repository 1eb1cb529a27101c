import Papa from "papaparse";
import type { Line } from "./lines.js";
import { looksNumeric } from "./numbers.js";

/** In the order in which they are tried. A space stands for any run of white space. */
const DELIMITERS = ["\t", ";", "|", ",", " "];

export function split(text: string, delimiter: string): string[] {
  const cells =
    delimiter === " "
      ? text.trim().replaceAll('"', "").split(/\s+/)
      : text.includes('"')
        ? Papa.parse<string[]>(text.replace(/ *("(?:[^"]|"")*")/g, "$1"), { delimiter }).data[0]
        : text.split(delimiter);
  return cells.map((cell) => cell.trim());
}

/** The first delimiter that cuts the usual row into several numbers. */
export function findDelimiter(sample: Line[]): string {
  const yields = (delimiter: string): number =>
    mostCommon(sample.map(({ text }) => split(text, delimiter).filter(looksNumeric).length).filter(Boolean)) ?? 0;
  // In "0,5 0,25" the commas are decimal.
  const last = sample.at(-1)?.text ?? "";
  if (/^\s*([-+]?\d+(,[\de+-]+)? +)+[-+]?\d+(,[\de+-]+)?\s*$/i.test(last)) return " ";
  return (
    DELIMITERS.find((delimiter) => yields(delimiter) > 1) ?? DELIMITERS.find((x) => last.trim().includes(x)) ?? ","
  );
}

export function mostCommon(counts: number[]): number {
  const times = (count: number): number => counts.filter((other) => other === count).length;
  return [...new Set(counts)].sort((a, b) => times(b) - times(a) || b - a)[0];
}
