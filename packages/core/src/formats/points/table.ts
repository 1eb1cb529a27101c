import Papa from "papaparse";
import { asBytes, optionsOf, type Bytes } from "../../arguments.js";
import { InputError } from "../../errors.js";
import { grown } from "../../points/neighbour-grid.js";
import { MAX_POINTS, pointCount } from "../../points/point-set.js";
import { latin1, utf8 } from "../bytes.js";
import {
  axisNames,
  asPointSet,
  type PointsInput,
  coordinateLines,
  coordinateText,
  pointsFromColumns,
  textChunks,
  type DecodedPoints,
} from "./columns.js";
import { withNotes, type Notes, type ReadOptions } from "../reading.js";
import { namedAxes, plainName } from "../tables/names.js";
import { Table } from "../tables/table.js";
import { ClassColumn } from "./classes.js";
import { columnsOf, rowText, SURFACE_COLUMNS, surfaceFrom } from "./surface-columns.js";

/** A header, then a row for each point: its coordinates, and its spacing and class where it has them. */
export function* encodePointsCsv(given: PointsInput): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { spacing, classes, domain } = points;
  const header = [...axisNames(domain.size.length), ...(spacing ? ["spacing"] : []), ...(classes ? ["class"] : [])];
  const names = classes?.names.map((name) => Papa.unparse([[name]], { escapeFormulae: /^['=+\-@\t\r]/ })) ?? [];
  const fromMesh = columnsOf(points.surface);
  header.push(...fromMesh.flatMap((columns) => columns.names));
  yield utf8(`${header.join(",")}\n`);
  if (header.length === domain.size.length) return yield* coordinateLines(points, ",");
  yield* textChunks(pointCount(points), (index) => {
    let further = (spacing ? `,${spacing[index]}` : "") + (classes ? `,${names[classes.indices[index]]}` : "");
    for (const columns of fromMesh) further += `,${rowText(columns, index)}`;
    return `${coordinateText(points, index, ",")}${further}\n`;
  });
}

/** A line for each point: its coordinates, and its spacing where it has one. `withCount` gives the psa tool's form. */
export function* encodePointsText(given: PointsInput, options?: { withCount?: boolean }): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { withCount } = optionsOf(options, ["withCount"]);
  const spacing = withCount ? undefined : points.spacing;
  if (withCount) yield utf8(`${pointCount(points)}\n`);
  if (!spacing) return yield* coordinateLines(points, " ");
  yield* textChunks(pointCount(points), (index) => `${coordinateText(points, index, " ")} ${spacing[index]}\n`);
}

/** CSV or plain text. The header, or `columns`, says which are the coordinates; without either, all the numbers are. */
export function decodePointsTable(bytes: Bytes, options: ReadOptions): DecodedPoints;
export function decodePointsTable(bytes: Bytes): DecodedPoints;
export function decodePointsTable(bytes: Bytes, options?: ReadOptions): DecodedPoints {
  return withNotes(options, (notes, wanted) => pointsFromTable(asBytes(bytes), notes, wanted));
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
  const axes = table.named ?? (wkt >= 0 ? [wkt] : unnamedAxes(table, [spacingColumn, classColumn]));
  const sources = table.sourcesOf(spacingColumn < 0 ? axes : [...axes, spacingColumn]);
  const width = sources.length;

  const classes = new ClassColumn();
  const fromMesh = surfaceColumnsIn(table.names);
  const plain = classColumn < 0 && fromMesh.length === 0 ? table.plainNumbers(sources) : undefined;
  if (plain && plain.length > MAX_POINTS * width) throw tooManyPoints();
  let values = plain ?? new Float64Array(1024 * width);
  let length = plain?.length ?? 0;
  const rowNotes = plain
    ? []
    : table.forEachRow(sources, (numbers, cells) => {
        if (length === MAX_POINTS * width) throw tooManyPoints();
        if (length === values.length) values = grown(values, 2 * length);
        for (let axis = 0; axis < width; axis++) values[length++] = numbers[axis];
        for (const { columns, found } of fromMesh) for (const column of columns) found.push(Number(cells[column]));
        if (classColumn >= 0) classes.add((cells[classColumn] ?? "").replace(/^'(?=['=+\-@\t\r])/, ""));
      });
  const count = length / width;
  const promised = table.layout.count?.value ?? count;
  if (promised !== count) throw new InputError(`The file starts with the count ${promised}, but has ${count} points.`);
  const startsWithCount = width === 1 && !table.names && values[0] === count - 1 && count > 1;
  const lastIsSpacing = table.names || wanted || wkt >= 0 ? spacingColumn >= 0 : undefined;
  const points = pointsFromColumns(values.slice(startsWithCount ? 1 : 0, length), width, lastIsSpacing);

  const passedOver =
    !wanted && table.passesOver([...axes, spacingColumn, classColumn, ...fromMesh.flatMap(({ columns }) => columns)]);
  const isGuess = !table.named && wkt < 0;
  const read = `${table.describe(axes)} as ${points.domain.size.length}D points`;
  const andSpacing = points.spacing && lastIsSpacing === undefined ? " and their spacing" : "";
  if (isGuess) notes.add(`no header names the coordinates, so read ${read}${andSpacing}`);
  else notes.add(passedOver && `read ${read}`);
  notes.add(passedOver);
  notes.add(startsWithCount && "took the first number as the count");
  notes.add(table.mayStartWithNumberedHeader && table.numberedHeaderNote("a point"));
  for (const note of rowNotes) notes.add(note);
  const more = classColumn >= 0 && classes.finish(notes);
  notes.add((isGuess ? axes.length > 2 || passedOver : false) && "`columns` picks others");
  const surface = surfaceFrom((part) => {
    const found = fromMesh.find((each) => each.part === part)?.found;
    return found?.length === count * SURFACE_COLUMNS[part].length && found.every(Number.isFinite)
      ? Float64Array.from(found)
      : undefined;
  });
  notes.add(fromMesh.length > 0 && !surface.surface && "passed over the faces and normals, which are not all numbers");
  return { ...points, ...more, ...surface };
}

function tooManyPoints(): InputError {
  return new InputError(`The table has over ${MAX_POINTS} points, the limit.`);
}

/** Only in a table that has the face and its weights, as ours of points on a mesh do. */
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
      `The header does not say which of ${table.describe(columns)} are coordinates; name them x, y and z, or pick them with \`columns\`.`,
    );
  }
  return columns;
}
