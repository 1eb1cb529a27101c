// Points as GeoJSON (RFC 7946).

import { namesInFile, type WrittenAttribute } from "@bluenoise/internal/attributes";
import { InputError, quote } from "@bluenoise/internal/errors";
import { utf8 } from "@bluenoise/internal/bytes";
import { crsNamedIn, LONGITUDE_LATITUDE } from "../../points/crs.js";
import { pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import type { Notes } from "../reading.js";
import { asciiJson, RECORD_KEY, sourceFrom } from "../record.js";
import { attributeFromRecords, MAX_ATTRIBUTES, namesIn } from "./attributes/read.js";
import { jsonAt } from "./attributes/write.js";
import { ClassColumn } from "./classes.js";
import {
  asPointSet,
  coordinateText,
  pointsFromColumns,
  textChunks,
  type DecodedPoints,
  type PointsInput,
} from "./columns.js";
import { storedDomain } from "./stored-domain.js";

type Members = Record<string, unknown>;

const GEOJSON_TYPE = /^(Feature|Geometry)?Collection$|^Feature$|Point$|Polygon$|String$/;

/** A Feature for each point, with its spacing, class and attributes as properties. The domain and the source are a member of their own. */
export function* encodePointsGeoJson(given: PointsInput): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { domain, source, spacing, classes, crs, attributes = [] } = points;
  if (domain.size.length !== 2 && domain.size.length !== 3)
    throw new InputError(`GeoJSON holds 2 or 3 coordinates, and these points have ${domain.size.length}; use .json.`);
  const count = pointCount(points);
  const opening = {
    type: "FeatureCollection",
    // The RFC has dropped this member, but GIS programs still go by it, and would else take metres for degrees.
    crs: crs === undefined || crs === LONGITUDE_LATITUDE ? undefined : { type: "name", properties: { name: crs } },
    [RECORD_KEY]: { version: 1, domain, crs, ...source },
  };
  yield utf8(`${asciiJson(opening).slice(0, -1)},"features":[\n`);
  const taken = [...(spacing ? ["spacing"] : []), ...(classes ? ["class"] : [])];
  const featureId = attributes.find((attribute: WrittenAttribute) => attribute.isFeatureId);
  const others = attributes.filter((attribute) => attribute !== featureId);
  const keys = [...taken, ...namesInFile("geojson", others, taken)].map(asciiJson);
  yield* textChunks(count, (index) => {
    const values = [
      ...(spacing ? [asciiJson(spacing[index])] : []),
      ...(classes ? [asciiJson(classes.names[classes.indices[index]])] : []),
      ...others.map((attribute) => jsonAt(attribute, index)),
    ];
    const properties = values.map((json, at) => json && `${keys[at]}:${json}`).filter(Boolean);
    const id = featureId && jsonAt(featureId, index);
    const geometry = `{"type":"Point","coordinates":[${coordinateText(points, index, ",")}]}`;
    const members = `${id ? `"id":${id},` : ""}"properties":{${properties}},"geometry":${geometry}`;
    return `{"type":"Feature",${members}}${index < count - 1 ? "," : ""}\n`;
  });
  yield utf8("]}\n");
}

export function isGeoJson(document: unknown): document is Members {
  const { type, points } = ((Array.isArray(document) ? document[0] : document) ?? {}) as Members;
  return points === undefined && typeof type === "string" && GEOJSON_TYPE.test(type);
}

/** Altitudes are read only if they are wanted, or the file is ours. `exactDocument` is from `parseJsonLiterals`. */
export function pointsFromGeoJson(
  document: Members,
  exactDocument: unknown,
  notes: Notes,
  wantsAltitude: boolean,
): DecodedPoints {
  const own = document[RECORD_KEY] as Partial<PointSet & PointSet["source"]> | undefined;
  const domain = own?.domain ? storedDomain(own.domain) : undefined;
  const { positions, others } = positionsIn(document);
  if (positions.length === 0 && !(domain && others.length === 0)) {
    throw new InputError(
      `The GeoJSON has no points${others.length > 0 ? `, only ${[...new Set(others)].join(" and ")}` : ""}.`,
    );
  }
  const hasAltitude = positions.some(({ position }) => (position as unknown[] | undefined)?.[2] !== undefined);
  const dimensions = domain?.size.length ?? (wantsAltitude && hasAltitude ? 3 : 2);
  if (dimensions > 3) throw new InputError(`The GeoJSON's domain has ${dimensions} axes, and the format holds 3.`);
  const coordinates = new Float64Array(positions.length * dimensions);
  const classes = new ClassColumn();
  positions.forEach(({ position, properties }, index) => {
    const numbers: unknown[] = Array.isArray(position) ? position.slice(0, dimensions) : [];
    if (numbers.length < dimensions || !numbers.every(Number.isFinite))
      throw new InputError(`Point ${index + 1} of the GeoJSON is ${quote(position)}, not ${dimensions} numbers.`);
    coordinates.set(numbers as number[], index * dimensions);
    classes.add(nameOf(properties?.class ?? ""));
  });
  const exact = exactDocument === document ? positions : positionsIn(exactDocument).positions;
  const spacings = exact.map(({ properties }) => properties?.spacing);
  const hasSpacing = spacings.length > 0 && spacings.every(Number.isFinite);
  // A class is a name. Any other value would come back as text, so it is an attribute if those are kept.
  const hasClasses = notes.keepsAttributes
    ? positions.length > 0 && positions.every(({ properties }) => typeof properties?.class === "string")
    : positions.some(({ properties }) => properties?.class !== undefined);
  notes.add(others.length > 0 && `passed over ${others.length} feature(s) without a point`);
  notes.add(hasAltitude && dimensions === 2 && "passed over the altitudes, which `columns` 1,2,3 reads");
  const [records, exactRecords] = [positions, exact].map((list) => list.map(({ properties }) => properties));
  const unread = namesIn(records);
  const classified = hasClasses ? classes.finish(notes) : {};
  if (classified.classes || !notes.keepsAttributes) unread.delete("class");
  if (hasSpacing) unread.delete("spacing");
  const kept = notes.keepsAttributes ? [...unread].slice(0, MAX_ATTRIBUTES) : [];
  const attributes = kept.map((name) => attributeFromRecords(name, records, exactRecords));
  const [features, exactFeatures] = [positions, exact].map((list) => list.map(({ feature }) => feature));
  const members = namesIn(features);
  if (notes.keepsAttributes && members.delete("id"))
    attributes.push({ ...attributeFromRecords("id", features, exactFeatures), isFeatureId: true });
  const foreign = [...members].filter((name) => !["type", "geometry", "properties", "bbox"].includes(name));
  notes.leaveUnread([...[...unread].slice(kept.length), ...foreign].map(quote));

  const isOnEarth = coordinates.every((value, at) => Math.abs(value) <= ([360, 90][at % dimensions] ?? Infinity));
  const crs = domain ? own?.crs : (crsNamedIn(document) ?? (isOnEarth ? LONGITUDE_LATITUDE : undefined));
  return {
    ...(domain
      ? { kind: "points", domain, coordinates, ...sourceFrom(own) }
      : pointsFromColumns(coordinates, dimensions, false)),
    ...(hasSpacing && { spacing: Float64Array.from(spacings as number[]) }),
    ...classified,
    ...(attributes.length > 0 && { attributes }),
    ...(typeof crs === "string" && { crs }),
  };
}

/** A property may hold any JSON. */
function nameOf(value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => nameOf(item ?? "")).join();
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** `others` are the types of the geometries that are no points. */
function positionsIn(document: unknown): {
  positions: { position: unknown; feature?: Members; properties?: Members }[];
  others: string[];
} {
  const found: ReturnType<typeof positionsIn> = { positions: [], others: [] };
  const visit = (node: unknown, feature?: Members): void => {
    const { type, coordinates, geometry, geometries, features } = (node ?? {}) as Members;
    const children = Array.isArray(node) ? node : (features ?? geometries);
    const properties = feature?.properties as Members | undefined;
    if (geometry !== undefined) visit(geometry, node as Members);
    else if (Array.isArray(children)) for (const child of children) visit(child, feature);
    else if (type === "Point") found.positions.push({ position: coordinates, feature, properties });
    else if (type !== "MultiPoint") found.others.push(typeof type === "string" ? type.slice(0, 20) : "empty features");
    else for (const position of [coordinates].flat()) found.positions.push({ position, feature, properties });
  };
  visit(document);
  return found;
}
