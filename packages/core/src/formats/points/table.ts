// Reads points from a table: which columns are their coordinates, and what else they carry.

import { InputError } from "@bluenoise/internal/errors";
import { latin1 } from "@bluenoise/internal/bytes";
import { asBytes, type Bytes } from "../../arguments.js";
import { LONGITUDE_LATITUDE } from "../../points/crs.js";
import { MAX_POINTS } from "../../points/point-set.js";
import { withNotes, type Notes, type ReadOptions } from "../reading.js";
import { namedAxes, plainName, rivalAxesNote } from "../tables/names.js";
import { looksNumeric } from "../tables/numbers.js";
import { readRows, type Row } from "../tables/rows.js";
import { Table } from "../tables/table.js";
import { copyRows } from "../tables/verbatim.js";
import { CellColumn, columnName, withGuessedNames, withoutFormulaGuard } from "./attributes/read.js";
import { ClassColumn } from "./classes.js";
import { pointsFromColumns, type DecodedPoints } from "./columns.js";
import { verticesOfMesh } from "./mesh-files.js";
import { SURFACE_COLUMNS, surfaceFrom } from "./surface-columns.js";

/** CSV or plain text. The header, or `columns`, says which are the coordinates; without either, all the numbers are. */
export function decodePointsTable(bytes: Bytes, options: ReadOptions): DecodedPoints;
export function decodePointsTable(bytes: Bytes): DecodedPoints;
export function decodePointsTable(bytes: Bytes, options?: ReadOptions): DecodedPoints {
  return withNotes(options, (notes, wanted) => {
    const content = asBytes(bytes);
    return verticesOfMesh(content, notes, wanted) ?? pointsFromTable(content, notes, wanted);
  });
}

export function pointsFromTable(bytes: Uint8Array, notes: Notes, wanted?: string[]): DecodedPoints {
  // What the encoders write for a rectangle in which nothing was placed.
  if (bytes.length < 16 && /^(x,y(,class)?|0)\n$/.test(latin1(bytes))) return pointsFromColumns(new Float64Array(0), 2);
  const table = new Table(bytes, namedAxes, wanted, notes);
  const [spacingColumn, classColumn] = ["spacing", "class"].map((name) => {
    const column = table.names?.map(plainName).indexOf(name) ?? -1;
    return table.named?.includes(column) ? -1 : column;
  });
  const wkt = table.sample[0].findIndex((_, column) => table.wktIn(column));
  const mostUnnamed = notes.keepsAttributes ? 3 : Infinity;
  const axes =
    table.named ?? (wkt >= 0 ? [wkt] : unnamedAxes(table, [spacingColumn, classColumn]).slice(0, mostUnnamed));
  // Beside other attributes the spacings are gathered as one, since a user's column of that name may hold anything.
  const readsSpacing = spacingColumn >= 0 && !notes.keepsAttributes;
  const sources = table.sourcesOf(readsSpacing ? [...axes, spacingColumn] : axes);
  const width = sources.length;

  const classes = new ClassColumn();
  const fromMesh = surfaceColumnsIn(table.names);
  const meshColumns = fromMesh.flatMap(({ columns }) => columns);
  // The classes are gathered here too, in case there are too many to be classes.
  const others = notes.keepsAttributes ? otherColumnsOf(table, axes, meshColumns) : [];
  // Rows that are copied as they stand need no attributes.
  const gathering = notes.onTable ? [] : others;
  let isPadded: boolean | undefined;
  const lines: number[] = [];
  const visit = ({ cells, cellsAsWritten, line, lastLine }: Row): void => {
    if (notes.onTable) lines.push(line, lastLine);
    // Spaces are part of the text, unless the coordinates show that they only line up the columns.
    isPadded ??= axes.some((axis) => cells[axis] !== cellsAsWritten[axis]);
    const texts = isPadded ? cells : cellsAsWritten;
    for (const { column, gathered } of gathering) gathered.add(cells[column] ?? "", texts[column] ?? "");
    for (const { columns, found } of fromMesh) for (const column of columns) found.push(Number(cells[column]));
    if (classColumn >= 0) classes.add(withoutFormulaGuard((notes.keepsAttributes ? texts : cells)[classColumn] ?? ""));
  };
  const rows = readRows(table, sources, {
    maxRows: MAX_POINTS,
    skipsGaps: notes.keepsAttributes,
    visit: classColumn >= 0 || fromMesh.length > 0 || others.length > 0 || notes.onTable ? visit : undefined,
  });
  const { values } = rows;
  const count = values.length / width;
  const promised = table.layout.count?.value ?? count;
  if (promised !== count) throw new InputError(`The file starts with the count ${promised}, but has ${count} points.`);
  const startsWithCount = width === 1 && !table.names && values[0] === count - 1 && count > 1;
  if (startsWithCount) table.layout.count = { value: count - 1, line: lines.splice(0, 2)[0] };
  const lastIsSpacing = table.names || wanted || wkt >= 0 || others.length > 0 ? readsSpacing : undefined;
  const points = pointsFromColumns(startsWithCount ? values.slice(1) : values, width, lastIsSpacing);

  const used = [...axes, spacingColumn, classColumn, ...meshColumns, ...others.map(({ column }) => column)];
  if (wanted) notes.leaveUnread(table.unusedColumns(used).map((column) => table.labelOf(column)));
  const passedOver = !wanted && table.passesOver(used);
  const isGuess = !table.named && wkt < 0;
  const read = `${table.describe(axes)} as ${points.domain.size.length}D points`;
  const andSpacing = points.spacing && lastIsSpacing === undefined ? " and their spacing" : "";
  if (isGuess) notes.add(`no header names the coordinates, so read ${read}${andSpacing}`);
  else notes.add((!wanted && rivalAxesNote(table.names ?? [], axes)) || (passedOver && `read ${read}`));
  notes.add(passedOver);
  notes.add(startsWithCount && "took the first number as the count");
  notes.add(table.mayStartWithNumberedHeader && table.numberedHeaderNote("a point"));
  for (const note of rows.notes) notes.add(note);
  const more = classColumn >= 0 && classes.finish(notes);
  notes.add(isGuess && otherChoice(table, axes, used));
  const surface = surfaceFrom((part) => {
    const found = fromMesh.find((each) => each.part === part)?.found;
    return found?.length === count * SURFACE_COLUMNS[part].length && found.every(Number.isFinite)
      ? Float64Array.from(found)
      : undefined;
  });
  notes.add(fromMesh.length > 0 && !surface.surface && "passed over the faces and normals, which are not all numbers");
  if (!notes.keepsAttributes) return { ...points, ...more, ...surface };

  const bodyLine = Math.min(lines[0], rows.gaps[0] ?? Infinity);
  const linesOf = (row: number): number[] => lines.slice(2 * row, 2 * row + 2);
  notes.onTable?.((kept) => copyRows(table, bodyLine, Array.from(kept, linesOf)));

  const converted = gathering.filter(({ gathered }) => gathered.isConverted).map(({ column }) => column);
  notes.add(converted.length > 0 && `read ${table.describe(converted)} as numbers with decimal commas`);
  const kept = [];
  for (const { column, gathered } of gathering) {
    const attribute = { name: table.names?.[column] || columnName(column), ...gathered.finish() };
    const { name, values, digits } = attribute;
    const isSpacing = column === spacingColumn && values instanceof Float64Array && !digits && !values.includes(NaN);
    const ownName = isSpacing ? "spacing" : column === classColumn && more && more.classes && "class";
    if (isSpacing) points.spacing = values;
    if (ownName) notes.add(name !== ownName && `took ${table.describe([column])} as "${ownName}"`);
    else kept.push(attribute);
  }
  const attributes = table.names ? kept : withGuessedNames(kept, notes);
  const crs = namesLongitudeLatitude(table, axes) && { crs: LONGITUDE_LATITUDE };
  return { ...points, ...more, ...surface, ...crs, ...(attributes.length > 0 && { attributes }) };
}

/** The columns that are neither `axes` nor `taken`. One with a name counts even if its first rows are empty. */
function otherColumnsOf(table: Table, axes: number[], taken: number[]): { column: number; gathered: CellColumn }[] {
  const used = [...axes, ...taken];
  const hasDecimalCommas = table.sample.some((cells) =>
    axes.some((axis) => /^[+-]?[\d.]+,\d+$/.test(cells[axis] ?? "")),
  );
  const named = [...Array(table.width).keys()].filter((column) => table.names?.[column] && !used.includes(column));
  const columns = [...new Set([...named, ...table.unusedColumns(used)])].sort((a, b) => a - b);
  return columns.map((column) => ({ column, gathered: new CellColumn(hasDecimalCommas) }));
}

function namesLongitudeLatitude({ names = [] }: Table, axes: number[]): boolean {
  const [first = "", second = ""] = axes.map((column) => plainName(names[column] ?? ""));
  return /^(lon|lng)|(lon|long|lng|longitude)$/.test(first) && /^lat|(lat|latitude)$/.test(second);
}

/** Shows the `columns` for the likeliest other reading of a table whose coordinates were guessed. */
function otherChoice(table: Table, axes: number[], used: number[]): string | undefined {
  const [unused] = table.unusedColumns(used).filter((column) => looksNumeric(table.sample[0][column]));
  if (axes.length > 3) return `\`columns\` ${places(axes.slice(0, 3))} would read only the first three`;
  if (unused !== undefined)
    return `\`columns\` ${places([...axes, unused].sort((a, b) => a - b))} would read ${table.describe([unused])} too`;
  if (axes.length === 3)
    return `\`columns\` ${places(axes.slice(0, 2))} or ${places(axes.slice(1))} would read only two`;
  return axes.length === 2 ? `\`columns\` ${places([axes[1], axes[0]])} would swap them` : undefined;
}

function places(columns: number[]): string {
  return columns.map((column) => column + 1).join(",");
}

/** The columns that points on a mesh have. They count only beside a face and its barycentric weights, as we write them. */
function surfaceColumnsIn(header: string[] = []): { part: string; columns: number[]; found: number[] }[] {
  const all = Object.entries(SURFACE_COLUMNS).map(([part, names]) => ({
    part,
    columns: names.map((name) => header.indexOf(name)),
    found: [],
  }));
  const present = all.filter(({ columns }) => !columns.includes(-1));
  return present[2] === all[2] ? present : [];
}

function unnamedAxes(table: Table, taken: number[]): number[] {
  const shape = table.sample[0]
    .map((cell) => /^(?:SRID=\d+;)?([A-Z]+)(?: ?[ZM]+)? ?(\(|EMPTY)/.exec(cell)?.[1])
    .find(Boolean);
  if (shape && /POINT|POLYGON|STRING|COLLECTION/.test(shape))
    throw new InputError(`The table's geometry is a ${shape}, and only single points are read.`);
  const columns = table.numericColumns(taken);
  if (columns.length === 0) throw new InputError("The table has no column of coordinates; name them x and y.");
  if (columns.length > 64)
    throw new InputError(`The table has ${columns.length} columns of numbers; pick up to 64 with \`columns\`.`);
  // pandas and R number the columns of a bare array.
  const names = columns.map((column) => table.names?.[column]);
  const isArray = [0, "V"].some((kind) => names.every((name, axis) => name === (kind ? `V${axis + 1}` : `${axis}`)));
  if (table.names && columns.length > 2 && !isArray) {
    throw new InputError(
      `The header does not say which of ${table.describe(columns)} are coordinates; name them x, y and z, or pick them, as in \`columns\` ${places(columns.slice(0, 2))} or ${places(columns.slice(-2))}.`,
    );
  }
  return columns;
}
