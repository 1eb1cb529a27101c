import { InputError, quote } from "@bluenoise/internal/errors";
import { utf8, viewOf } from "@bluenoise/internal/bytes";
import { attempt } from "@bluenoise/internal/attempt";
import { pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import { plyColours, plyColumns, readPly } from "../ply.js";
import { inWords, type Notes } from "../reading.js";
import { asciiJson, RECORD_KEY, sourceFromRecord } from "../record.js";
import { attributeFromPly, plyAttributes } from "./attributes/ply.js";
import { pointsFromColumns, type DecodedPoints } from "./columns.js";
import { CLASS_PROPERTY, classComments, classesFromPly } from "./ply-classes.js";
import { storedDomain } from "./stored-domain.js";
import { columnsOf, SURFACE_COLUMNS, surfaceFrom } from "./surface-columns.js";

const POINTS_PER_CHUNK = 16384;

/** Binary, with x, y and z as doubles, what the points have from a mesh, their classes and their numeric attributes. Points in 2D get a z of 0. */
export function encodePointsPly(points: PointSet): Iterable<Uint8Array> {
  const axes = points.domain.size.length;
  if (axes > 3 || points.spacing)
    throw new InputError("PLY holds points of up to three axes, without spacings; use CSV or JSON.");
  return chunksOf(points, axes);
}

function* chunksOf(points: PointSet, axes: number): Generator<Uint8Array> {
  const { domain, source, coordinates, classes } = points;
  const [count, columns] = [pointCount(points), columnsOf(points.surface)];
  const typeOf = (part: string): string => (part === "faces" ? "int" : part === "colours" ? "uchar" : "float");
  const classColumn = classes ? [{ name: CLASS_PROPERTY, values: classes.indices }] : [];
  const attributes = plyAttributes(
    [...classColumn, ...(points.attributes ?? [])],
    [..."xyz", ...columns.flatMap(({ names }) => names)],
  );
  const properties = [..."xyz"]
    .map((name) => `double ${name}`)
    .concat(columns.flatMap(({ part, names }) => names.map((name) => `${typeOf(part)} ${name}`)))
    .concat(attributes.map(({ type, name }) => `${type.name} ${name}`));
  yield utf8(
    `ply\nformat binary_little_endian 1.0\ncomment ${RECORD_KEY} ${asciiJson({ ...source, domain })}\n` +
      `${classComments(classes)}element vertex ${count}\n` +
      `${properties.map((property) => `property ${property}\n`).join("")}end_header\n`,
  );
  for (let start = 0; start < count; start += POINTS_PER_CHUNK) {
    const chunk = new Uint8Array(8 * properties.length * POINTS_PER_CHUNK);
    const view = viewOf(chunk);
    let offset = 0;
    for (let index = start; index < Math.min(count, start + POINTS_PER_CHUNK); index++) {
      for (let axis = 0; axis < 3; axis++, offset += 8)
        view.setFloat64(offset, axis < axes ? coordinates[index * axes + axis] : 0, true);
      for (const { part, names, values } of columns) {
        for (
          let at = index * names.length;
          at < (index + 1) * names.length;
          at++, offset += part === "colours" ? 1 : 4
        ) {
          if (part === "colours") chunk[offset] = Math.max(0, Math.min(255, Math.round(255 * values[at])));
          else if (part === "faces") view.setInt32(offset, values[at], true);
          else view.setFloat32(offset, values[at], true);
        }
      }
      for (const { type, values } of attributes) {
        view[type.setter](offset, values[index], true);
        offset += type.bytes;
      }
    }
    yield chunk.subarray(0, offset);
  }
}

export function pointsFromPly(bytes: Uint8Array, notes: Notes): DecodedPoints {
  const { elements, comments } = readPly(bytes);
  const vertices = elements.get("vertex");
  const record = comments.find((comment) => comment.startsWith(`${RECORD_KEY} `))?.slice(RECORD_KEY.length);
  // A damaged record is ignored, since the points are still good.
  const stored = attempt(() => storedDomain(JSON.parse(record ?? "").domain));
  const domain = stored && stored.size.length <= 3 ? stored : undefined;
  const axes = [..."xyz"].slice(0, domain?.size.length ?? (vertices?.has("z") ? 3 : 2));
  const coordinates = plyColumns(vertices, axes);
  if (!coordinates) throw new InputError("The PLY has no vertices with x and y.");
  notes.add(
    [...(elements.get("face")?.values() ?? [])].some(({ values }) => values.length > 0) &&
      "read the vertices as points, and passed over the faces",
  );
  const points = pointsFromColumns(coordinates, axes.length, false);
  const surface = surfaceFrom((part) =>
    part === "colours" ? plyColours(vertices) : plyColumns(vertices, SURFACE_COLUMNS[part]),
  );
  const read = [..."xyz", ...columnsOf(surface.surface).flatMap(({ names }) => names)];
  const classified = classesFromPly(vertices?.get(CLASS_PROPERTY), comments);
  if (classified.classes) read.push(CLASS_PROPERTY);
  const others = [...(vertices ?? [])].filter(([name]) => !read.includes(name));
  const kept = others.filter(([name, { sizes }]) => notes.keepsAttributes && name && !sizes);
  const attributes = kept.length > 0 && {
    attributes: kept.map(([name, property]) => attributeFromPly(name, property)),
  };
  const unread = others.filter((other) => !kept.includes(other)).map(([name]) => quote(name));
  notes.add(unread.length > 0 && `passed over the vertices' ${inWords(unread)}`);
  return {
    ...(domain ? { kind: "points", domain, coordinates } : points),
    ...surface,
    ...classified,
    ...attributes,
    ...sourceFromRecord(record),
  };
}
