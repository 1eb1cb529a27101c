import Papa from "papaparse";
import { InputError } from "../../errors.js";
import { grown } from "../../points/neighbour-grid.js";
import { MAX_POINTS, pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import { latin1, utf8 } from "../bytes.js";
import {
  axisNames,
  checkPointSet,
  coordinateText,
  pointsFromColumns,
  textChunks,
  type DecodedPoints,
} from "./columns.js";
import { readTable, type Table } from "../tables/table.js";

/** A header, then a row for each point: its coordinates, and its spacing and class where it has them. */
export function* encodePointsCsv(points: PointSet): Generator<Uint8Array> {
  checkPointSet(points);
  const { spacing, classes, domain } = points;
  const header = [...axisNames(domain.size.length), ...(spacing ? ["spacing"] : []), ...(classes ? ["class"] : [])];
  const names = classes?.names.map((name) => Papa.unparse([[name]], { escapeFormulae: /^['=+\-@\t\r]/ })) ?? [];
  yield utf8(`${header.join(",")}\n`);
  yield* textChunks(pointCount(points), (index) => {
    const further = (spacing ? `,${spacing[index]}` : "") + (classes ? `,${names[classes.indices[index]]}` : "");
    return `${coordinateText(points, index, ",")}${further}\n`;
  });
}

/** A line for each point: its coordinates, and its spacing where it has one. `withCount` gives the psa tool's form. */
export function* encodePointsText(points: PointSet, { withCount = false } = {}): Generator<Uint8Array> {
  checkPointSet(points);
  const spacing = withCount ? undefined : points.spacing;
  if (withCount) yield utf8(`${pointCount(points)}\n`);
  yield* textChunks(
    pointCount(points),
    (index) => `${coordinateText(points, index, " ")}${spacing ? ` ${spacing[index]}` : ""}\n`,
  );
}

/** CSV or plain text. With a header, the columns x, y, z, w, spacing and class are read; without, all the numbers. */
export function decodePointsTable(bytes: Uint8Array): DecodedPoints {
  // What the encoders write for a rectangle in which nothing was placed.
  if (bytes.length < 16 && /^(x,y(,class)?|0)\n$/.test(latin1(bytes))) return pointsFromColumns(new Float64Array(0), 2);
  const table = readTable(bytes);
  const { header, leadingCount } = table;
  const named = namedAxes(header ?? []);
  const spacingColumn = header?.indexOf("spacing") ?? -1;
  const classColumn = header?.indexOf("class") ?? -1;
  const axes = named ?? unnamedAxes(table, [spacingColumn, classColumn]);
  const columns = spacingColumn < 0 ? axes : [...axes, spacingColumn];

  let values = new Float64Array(1024 * columns.length);
  let length = 0;
  const classNames: string[] = [];
  for (const row of table.rows) {
    if (length === MAX_POINTS * columns.length)
      throw new InputError(`The table has over ${MAX_POINTS} points, the limit.`);
    if (length === values.length) values = grown(values, 2 * length);
    for (const column of columns) values[length++] = row.number(column);
    if (classColumn >= 0) classNames.push(row.cells[classColumn] ?? "");
  }
  const count = length / columns.length;
  if (leadingCount !== undefined && leadingCount !== count) {
    throw new InputError(`The file starts with the count ${leadingCount}, but has ${count} points.`);
  }
  const startsWithCount = columns.length === 1 && !header && values[0] === count - 1 && count > 1;
  const lastIsSpacing = header ? spacingColumn >= 0 : undefined;
  return {
    ...pointsFromColumns(values.slice(startsWithCount ? 1 : 0, length), columns.length, lastIsSpacing),
    ...classesOf(classNames),
  };
}

function namedAxes(header: string[]): number[] | undefined {
  const lists = [axisNames(4), axisNames(64), ["x0", ...axisNames(64)], ["longitude", "latitude"], ["lon", "lat"]].map(
    (names) => {
      const columns = names.map((name) => header.indexOf(name));
      return columns.slice(0, [...columns, -1].indexOf(-1));
    },
  );
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a));
  const repeated = longest.find((column) => header.lastIndexOf(header[column]) !== column);
  if (repeated !== undefined) throw new InputError(`The header has two columns named ${header[repeated]}; rename one.`);
  return longest.length > 1 || (longest.length === 1 && header.length === 1) ? longest : undefined;
}

function unnamedAxes({ header, first, isNumeric }: Table, taken: number[]): number[] {
  const isIndex = (column: number): boolean => /^(|id|index|i|n|no|row|unnamed0)$/.test(header?.[column] ?? "none");
  const columns = [...first.keys()].filter(
    (column) => isNumeric(column) && !isIndex(column) && !taken.includes(column),
  );
  if (columns.length === 0) throw new InputError("The table has no column of coordinates; name them x and y.");
  if (header && columns.length > 2) {
    throw new InputError(
      `The header (${header.join(", ")}) does not say which columns are coordinates; name them x, y and z.`,
    );
  }
  return columns;
}

function classesOf(cells: string[]): Pick<PointSet, "classes"> {
  const distinct = [...new Set(cells)];
  if (distinct.length === 0 || distinct.length > 256) return {};
  const names = distinct.map((name) => name.replace(/^'(?=['=+\-@\t\r])/, ""));
  return { classes: { names, indices: Uint8Array.from(cells, (cell) => distinct.indexOf(cell)) } };
}
