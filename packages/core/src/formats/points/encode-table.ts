import { bareAttributes, namesInFile } from "@bluenoise/internal/attributes";
import Papa from "papaparse";
import { utf8 } from "@bluenoise/internal/bytes";
import { optionsOf } from "../../arguments.js";
import { pointCount } from "../../points/point-set.js";
import { cellAt, textAsRead, valueAt } from "./attributes/write.js";
import { asPointSet, axisNames, coordinateLines, coordinateText, textChunks, type PointsInput } from "./columns.js";
import { columnsOf, rowText } from "./surface-columns.js";

/** Text that a spreadsheet would run as a formula, or whose apostrophe it would hide. */
const FORMULA = /^['=+\-@\t\r]/;

/** Quoted where CSV needs that. A negative number is no formula. */
function csvCell(text: string): string {
  if (/^(-?[\d.]*([eE][+-]?\d+)?|-nan|\w([\w .:-]*\w)?)$/.test(text)) return text;
  return Papa.unparse([[text]], { escapeFormulae: FORMULA });
}

/** A header, then a row for each point: its coordinates, and its spacing, class and attributes where it has them. */
export function* encodePointsCsv(given: PointsInput): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { spacing, classes, domain, attributes = [] } = points;
  const header = [...axisNames(domain.size.length), ...(spacing ? ["spacing"] : []), ...(classes ? ["class"] : [])];
  const names = classes?.names.map((name) => Papa.unparse([[name]], { escapeFormulae: FORMULA })) ?? [];
  const fromMesh = columnsOf(points.surface);
  header.push(...fromMesh.flatMap((columns) => columns.names));
  header.push(...namesInFile("csv", attributes, header).map(csvCell));
  yield utf8(`${header.join(",")}\n`);
  if (header.length === domain.size.length) return yield* coordinateLines(points, ",");
  yield* textChunks(pointCount(points), (index) => {
    let further = (spacing ? `,${spacing[index]}` : "") + (classes ? `,${names[classes.indices[index]]}` : "");
    for (const columns of fromMesh) further += `,${rowText(columns, index)}`;
    for (const attribute of attributes) further += `,${csvCell(cellAt(attribute, index))}`;
    return `${coordinateText(points, index, ",")}${further}\n`;
  });
}

/** A line for each point: its coordinates, then its spacing, and in 3D its numeric attributes. `withCount` gives the psa tool's form. */
export function* encodePointsText(
  given: PointsInput,
  options?: {
    /** Start with a line that holds the number of points. */
    withCount?: boolean;
  },
): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { withCount } = optionsOf(options, ["withCount"]);
  const spacing = points.spacing ? [{ name: "spacing", values: points.spacing }] : [];
  const further = withCount ? [] : [...spacing, ...bareAttributes(points)];
  if (withCount) yield utf8(`${pointCount(points)}\n`);
  if (further.length === 0) return yield* coordinateLines(points, " ");
  yield* textChunks(pointCount(points), (index) => {
    const cells = further.map((column) => textAsRead(column, index) ?? valueAt(column, index));
    return `${coordinateText(points, index, " ")} ${cells.join(" ")}\n`;
  });
}
