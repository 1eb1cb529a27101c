import * as v from "valibot";
import { InputError, quote } from "@bluenoise/internal/errors";
import { latin1, utf8 } from "@bluenoise/internal/bytes";
import { legacyNote } from "@bluenoise/internal/text";
import { attempt } from "@bluenoise/internal/attempt";
import type { Domain } from "../../domain.js";
import { asBytes, type Bytes } from "../../arguments.js";
import { pointCount } from "../../points/point-set.js";
import type { PointAttribute, PointSet } from "../../results.js";
import { checkJson, parseJson, parseJsonLiterals, parseJsonText } from "../json.js";
import {
  asPointSet,
  type PointsInput,
  checkPointSet,
  coordinateText,
  pointsFromColumns,
  textChunks,
  withAxes,
  type DecodedPoints,
} from "./columns.js";
import { asciiJson, sourceFrom } from "../record.js";
import { inWords, withNotes, type Notes, type ReadOptions } from "../reading.js";
import { namedAxes, rivalAxesNote } from "../tables/names.js";
import { isGap } from "../tables/numbers.js";
import {
  attributeFromJson,
  attributeFromRecords,
  MAX_ATTRIBUTES,
  namesIn,
  type JsonRecord,
} from "./attributes/read.js";
import { jsonAt } from "./attributes/write.js";
import { isGeoJson, pointsFromGeoJson } from "./geojson.js";
import { storedDomain } from "./stored-domain.js";
import { columnsOf, rowText, SURFACE_COLUMNS, surfaceFrom, type SurfacePart } from "./surface-columns.js";

const FORMAT = "bluenoise-points";

/** The domain, the generator and its options, and `points` as a list of coordinate lists. */
export function* encodePointsJson(given: PointsInput): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { domain, source, spacing, classes, crs } = points;
  const count = pointCount(points);
  function* list(key: string, itemOf: (index: number) => string | number): Generator<Uint8Array> {
    yield utf8(`,"${key}":[\n`);
    yield* textChunks(count, (index) => `${itemOf(index)}${index < count - 1 ? "," : ""}\n`);
    yield utf8("]");
  }
  yield utf8(
    asciiJson({ format: FORMAT, version: 1, domain, crs, ...source, count, classNames: classes?.names }).slice(0, -1),
  );
  yield* list("points", (index) => `[${coordinateText(points, index, ",")}]`);
  if (spacing) yield* list("spacing", (index) => spacing[index]);
  if (classes) yield* list("classes", (index) => classes.indices[index]);
  for (const columns of columnsOf(points.surface))
    yield* list(columns.part, (index) =>
      columns.names.length > 1 ? `[${rowText(columns, index)}]` : rowText(columns, index),
    );
  for (const [at, attribute] of (points.attributes ?? []).entries()) {
    yield utf8(`${at === 0 ? ',"attributes":[' : ","}{"name":${asciiJson(attribute.name)}`);
    yield* list("values", (index) => jsonAt(attribute, index) ?? "null");
    yield utf8(at + 1 === points.attributes?.length ? "}]" : "}");
  }
  yield utf8("}\n");
}

/** Ours, GeoJSON, or a bare list of points such as `[[x, y], ...]` or `[{ "x": x, "y": y }, ...]`. */
export function decodePointsJson(bytes: Bytes, options: ReadOptions): DecodedPoints;
export function decodePointsJson(bytes: Bytes): DecodedPoints;
export function decodePointsJson(bytes: Bytes, options?: ReadOptions): DecodedPoints {
  return withNotes(options, (notes, wanted) => pointsFromJson(asBytes(bytes), notes, wanted));
}

export function pointsFromJson(bytes: Uint8Array, notes: Notes, wanted?: string[]): DecodedPoints {
  const inBlocks = bytes.length > 1 << 16 && attempt(() => parseInBlocks(bytes));
  const document = inBlocks || parseJson(bytes, () => notes.add(legacyNote()));
  const exactDocument = (): unknown => (notes.keepsAttributes && parseJsonLiterals(bytes)) || document;
  if (isGeoJson(document))
    return withAxes(pointsFromGeoJson(document, exactDocument(), notes, Boolean(wanted)), wanted);
  const listIn = (whole: unknown): unknown => (Array.isArray(whole) ? whole : (whole as JsonRecord)?.points);
  const list = listIn(document);
  const isRecord = (item: unknown): boolean => typeof item === "object" && item !== null && !Array.isArray(item);
  if (!Array.isArray(list) || !isRecord(list[0]))
    return withAxes(withStoredAttributes(pointsFromLists(document), document, notes), wanted);
  const { points, attributes } = listsFromRecords(list, listIn(exactDocument()) as JsonRecord[], notes, wanted);
  return {
    ...pointsFromLists(list === document ? points : { ...(document as object), points }),
    ...(attributes.length > 0 && { attributes }),
  };
}

/** Adds the attributes that one of our own files holds. */
function withStoredAttributes(points: DecodedPoints, document: unknown, notes: Notes): DecodedPoints {
  const { format, attributes: given } = document as Record<string, unknown>;
  if (format !== FORMAT || given === undefined) return points;
  const schema = v.array(v.object({ name: v.string(), values: v.custom<unknown[]>(Array.isArray) }));
  const stored = checkJson("a point set", v.object({ attributes: schema }), { attributes: given }).attributes;
  if (!notes.keepsAttributes) {
    notes.leaveUnread(stored.map(({ name }) => quote(name)));
    return points;
  }
  const whole = { ...points, attributes: stored.map(({ name, values }) => attributeFromJson(name, values)) };
  checkPointSet(whole);
  return whole;
}

/** Records are read as the rows of a table are, by the names of their members. */
function listsFromRecords(
  records: JsonRecord[],
  exactRecords: JsonRecord[],
  notes: Notes,
  wanted?: string[],
): { points: unknown[][]; attributes: PointAttribute[] } {
  const names = Object.keys(records[0] ?? {});
  const keys =
    wanted?.map((text) => (names.includes(text) ? text : (names[Number(text) - 1] ?? text))) ??
    namedAxes(names)?.map((column) => names[column]) ??
    names.filter((name) => name === "x");
  if (keys.length === 0 || !keys.every((key) => names.includes(key))) {
    throw new InputError(
      `The JSON's records have ${inWords(names.map(quote)) || "nothing"}; pick the coordinates with \`columns\`.`,
      "columns",
    );
  }
  const members = notes.keepsAttributes ? namesIn(records) : names;
  const further = [...members].filter((name) => !keys.includes(name));
  const kept = notes.keepsAttributes ? further.slice(0, MAX_ATTRIBUTES) : [];
  const others = further.slice(kept.length);
  if (wanted) notes.leaveUnread(others.map(quote));
  notes.add(
    !wanted && others.length > 0 && `read ${inWords(keys.map(quote))}, and passed over ${inWords(others.map(quote))}`,
  );
  const axes = keys.map((key) => names.indexOf(key));
  notes.add(!wanted && rivalAxesNote(names, axes));
  const isPlaced = (_: JsonRecord, at: number): boolean =>
    !notes.keepsAttributes ||
    keys.every((key) => Number.isFinite(records[at]?.[key]) || !isGap(`${records[at]?.[key] ?? ""}`));
  const [placed, exact] = [records, exactRecords].map((list) => list.filter(isPlaced));
  notes.add(
    placed.length < records.length && `passed over ${records.length - placed.length} record(s) with no position`,
  );
  return {
    points: placed.map((record) => keys.map((key) => record?.[key])),
    attributes: kept.map((name) => attributeFromRecords(name, placed, exact)),
  };
}

function pointsFromLists(document: unknown): DecodedPoints {
  const schema = v.looseObject({
    format: v.optional(v.literal(FORMAT)),
    version: v.optional(v.literal(1)),
    domain: v.optional(v.pipe(v.unknown(), v.transform(storedDomain))),
    points: v.custom<unknown[] | Float64Array>(isList),
    spacing: v.optional(v.custom<unknown[] | Float64Array>(isList)),
    classes: v.optional(v.custom<unknown[] | Float64Array>(isList)),
    crs: v.optional(v.unknown()),
    classNames: v.optional(v.array(v.string())),
  });
  const file = checkJson("a point set", schema, Array.isArray(document) ? { points: document } : document);
  const dimensions = file.domain?.size.length ?? coordinatesOf(file.points[0]).length;
  if (dimensions === 0) throw new InputError(`The JSON has no points: its first is ${quote(file.points[0])}.`);
  const coordinates = flatten("points", file.points, dimensions);
  if (!file.domain) return pointsFromColumns(coordinates, dimensions, false);

  const points: PointSet = {
    kind: "points",
    domain: file.domain,
    coordinates,
    ...sourceFrom(file as object),
  };
  if (typeof file.crs === "string") points.crs = file.crs;
  Object.assign(
    points,
    surfaceFrom((part) =>
      isList(file[part]) ? flatten(part, file[part] as unknown[], SURFACE_COLUMNS[part].length) : undefined,
    ),
  );
  if (file.spacing) points.spacing = flatten("spacing", file.spacing, 1);
  if (file.classes) {
    const indices = flatten("classes", file.classes, 1);
    const names = file.classNames ?? [];
    if (indices.some((index) => !(index in names))) throw new InputError("The JSON has a class that classNames lacks.");
    points.classes = { names, indices: Uint8Array.from(indices) };
  }
  checkPointSet(points);
  return points;
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Float64Array;
}

function coordinatesOf(item: unknown): unknown[] {
  if (item === undefined) return [];
  return Array.isArray(item) ? item : [item];
}

function flatten(key: string, items: unknown[] | Float64Array, width: number): Float64Array {
  if (items instanceof Float64Array) return items;
  // All items are checked before allocating, or one long item among many short ones could claim far too much memory.
  items.forEach((item, index) => {
    const numbers = coordinatesOf(item);
    if (numbers.length !== width || !numbers.every(Number.isFinite)) {
      throw new InputError(`Item ${index + 1} of the JSON's ${key} is ${quote(numbers)}, not ${width} number(s).`);
    }
  });
  const flat = new Float64Array(items.length * width);
  items.forEach((item, index) => flat.set(coordinatesOf(item) as number[], index * width));
  return flat;
}

/**
 * A large set is too long for one string, but as we write it every item has a line to itself. Gives the document with
 * flat lists. For a file that is laid out in any other way, it gives nothing or throws.
 */
function parseInBlocks(bytes: Uint8Array): object | undefined {
  const lineEnd = (from: number): number => bytes.indexOf(10, from) + 1 || bytes.length;
  const decoder = new TextDecoder();
  if (!latin1(bytes.subarray(0, 64)).startsWith(`{"format":"${FORMAT}"`)) return undefined;
  let at = lineEnd(0);
  const document = parseJsonText(`${decoder.decode(bytes.subarray(0, at))}]}`) as Record<string, unknown> & {
    count: number;
    domain: Domain;
  };
  for (let key: string | undefined = "points"; key;) {
    const width = key === "points" ? document.domain.size.length : (SURFACE_COLUMNS[key as SurfacePart]?.length ?? 1);
    if (document.count * width > bytes.length) return undefined;
    const flat = (document[key] = new Float64Array(document.count * width));
    let filled = 0;
    while (filled < flat.length && at < bytes.length) {
      const text = decoder.decode(bytes.subarray(at, lineEnd(at + (1 << 20))));
      const items = text.slice(0, text.indexOf("\n]") + 1 || undefined);
      const block = flatten(key, JSON.parse(`[${items.trimEnd().replace(/,$/, "")}]`), width);
      flat.set(block, filled);
      filled += block.length;
      at += items.length;
    }
    const closing = /^\](?:,"(spacing|classes|faces|barycentrics|normals|uvs|colours)":\[|\})\s*$/.exec(
      decoder.decode(bytes.subarray(at, (at = lineEnd(at)))),
    );
    if (!closing) return undefined;
    key = closing[1];
  }
  return document;
}
