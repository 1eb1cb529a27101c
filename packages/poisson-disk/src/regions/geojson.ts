import { InputError } from "@bluenoise/core";

/** Rings of [x, y]: the outline, then the holes. */
export type Polygon = readonly (readonly (readonly number[])[])[];

export type Ring = Polygon[number];

/** GeoJSON with Polygon or MultiPolygon geometries, or bare coordinates: a ring, a polygon, or a list of polygons. */
export type PolygonInput = { type: string; [member: string]: unknown } | Polygon[number] | Polygon | readonly Polygon[];

export function isPolygonInput(value: unknown): value is PolygonInput {
  return Array.isArray(value) || typeof (value as { type?: unknown } | null)?.type === "string";
}

export function polygonsIn(input: PolygonInput): Polygon[] {
  const polygons = collect(input, 0).filter((polygon) => !Array.isArray(polygon) || polygon.length > 0);
  if (polygons.length === 0)
    throw new InputError("`polygon` has no area: it holds no Polygon or MultiPolygon.", "polygon");
  const isPosition = (value: unknown): boolean =>
    Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
  const faulty = polygons.findIndex(
    (polygon) => !Array.isArray(polygon) || !polygon.every((ring) => Array.isArray(ring) && ring.every(isPosition)),
  );
  if (faulty >= 0) {
    throw new InputError(`Polygon ${faulty + 1} of \`polygon\` must be a list of rings of finite [x, y].`, "polygon");
  }
  return polygons as Polygon[];
}

/** Far more than real files have. It ends the walk through an object that holds itself. */
const DEEPEST_NESTING = 32;

/** The polygons in a piece of GeoJSON, not yet checked. Points and lines have no area, and are passed over. */
function collect(node: unknown, depth: number): unknown[] {
  if (Array.isArray(node)) {
    const isRing = !Array.isArray(node[0]?.[0]);
    if (isRing) return [[node]];
    const isPolygon = !Array.isArray(node[0][0][0]);
    return isPolygon ? [node] : node;
  }
  const { type, coordinates, geometry, geometries, features } = (node ?? {}) as Record<string, unknown>;
  if (type === "Polygon") return [coordinates];
  if (type === "MultiPolygon") return Array.isArray(coordinates) ? coordinates : [coordinates];
  const children = [geometry ?? geometries ?? features ?? []].flat();
  return depth < DEEPEST_NESTING ? children.flatMap((child) => collect(child, depth + 1)) : [];
}

/** The smallest box that holds the polygons. */
export function boundsOf(polygons: Polygon[]): { origin: number[]; size: number[] } {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => rangeOf(polygons.flat(2), axis));
  return { origin: [left, bottom], size: [right - left, top - bottom] };
}

/** The least and the greatest coordinate along an axis. */
export function rangeOf(positions: Ring, axis: number): number[] {
  const values = positions.map((position) => position[axis]);
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}
