// Gathers the polygons of a file, and cuts them into triangles.
//
// A polygon becomes a fan from its first corner, if all the fan's triangles face the way that the polygon does. That is
// so for every convex one. Any other is cut by ear clipping, for which we use Mapbox's earcut.

import { InputError } from "@bluenoise/core";
import { MAX_TRIANGLES } from "@bluenoise/core/kit";
import { readCorners, vectorArea } from "@bluenoise/internal/triangles";
import earcut from "earcut";
import { dot } from "@bluenoise/internal/dot";

const AXES = [0, 1, 2];
/** The share by which the areas of a polygon and its triangles may differ through rounding. */
const AREA_TOLERANCE = 1e-6;

export function checkTriangleCount(count: number): void {
  if (count > MAX_TRIANGLES) throw new InputError(`The mesh has over ${MAX_TRIANGLES} triangles, the limit.`);
}

export interface Triangulation {
  /** For each triangle, the places of its three corners in the list of the polygons' corners. */
  places: Uint32Array;
  /** For each triangle, the polygon that it was cut from. */
  polygons: Uint32Array;
}

/** `corners` lists each polygon's vertices in turn, and `sizes` says how many each has. */
export function triangulate(
  positions: ArrayLike<number>,
  corners: ArrayLike<number>,
  sizes: ArrayLike<number>,
): Triangulation {
  let most = 0;
  for (let polygon = 0; polygon < sizes.length; polygon++) most += Math.max(0, sizes[polygon] - 2);
  checkTriangleCount(most);
  const places = new Uint32Array(3 * most);
  const polygons = new Uint32Array(most);
  let count = 0;
  let start = 0;
  for (let polygon = 0; polygon < sizes.length; start += sizes[polygon++]) {
    const size = sizes[polygon];
    const normal = size > 3 ? normalUnlessFan(positions, corners, start, size) : undefined;
    const ears = normal && earsOf(outlineOf(positions, corners, start, size), normal);
    const triangles = ears ? ears.length / 3 : size - 2;
    for (let triangle = 0; triangle < triangles; triangle++, count++) {
      places[3 * count] = start + (ears ? ears[3 * triangle] : 0);
      places[3 * count + 1] = start + (ears ? ears[3 * triangle + 1] : triangle + 1);
      places[3 * count + 2] = start + (ears ? ears[3 * triangle + 2] : triangle + 2);
      polygons[count] = polygon;
    }
  }
  return { places: places.subarray(0, 3 * count), polygons: polygons.subarray(0, count) };
}

/** Gives each triangle the `width` values of its polygon. */
export function perTriangle(values: ArrayLike<number>, width: number, polygons: Uint32Array): Float64Array {
  return new Float64Array(width * polygons.length).map(
    (_, at) => values[width * polygons[Math.floor(at / width)] + (at % width)],
  );
}

// Most polygons are fans, and finding that out allocates nothing.
const fanTriangle = new Float64Array(9);
const fanArea = new Float64Array(3);
const wholeArea = new Float64Array(3);

/** A polygon's vector area, or nothing if all the triangles of its fan face that way. */
function normalUnlessFan(
  positions: ArrayLike<number>,
  corners: ArrayLike<number>,
  start: number,
  size: number,
): number[] | undefined {
  wholeArea.fill(0);
  for (let corner = start + 1; corner < start + size - 1; corner++) {
    writeFanArea(positions, corners, start, corner);
    for (let axis = 0; axis < 3; axis++) wholeArea[axis] += fanArea[axis];
  }
  for (let corner = start + 1; corner < start + size - 1; corner++) {
    writeFanArea(positions, corners, start, corner);
    if (dot(fanArea, wholeArea) < 0) return [...wholeArea];
  }
  return undefined;
}

/** Of the triangle from a polygon's first corner to this corner and the next. */
function writeFanArea(positions: ArrayLike<number>, corners: ArrayLike<number>, start: number, corner: number): void {
  for (let axis = 0; axis < 3; axis++) {
    fanTriangle[axis] = positions[3 * corners[start] + axis];
    fanTriangle[3 + axis] = positions[3 * corners[corner] + axis];
    fanTriangle[6 + axis] = positions[3 * corners[corner + 1] + axis];
  }
  vectorArea(fanTriangle, fanArea);
}

/** A polygon's corners, as seen from its first. */
function outlineOf(positions: ArrayLike<number>, corners: ArrayLike<number>, start: number, size: number): number[] {
  const first = 3 * corners[start];
  const outline: number[] = [];
  for (let corner = start; corner < start + size; corner++)
    for (const axis of AXES) outline.push(positions[3 * corners[corner] + axis] - positions[first + axis]);
  return outline;
}

/** Three corners for each triangle. */
function earsOf(outline: number[], normal: number[]): number[] {
  const ears = clipEars(outline, normal);
  const squaredArea = dot(normal, normal);
  let covered = 0;
  for (let ear = 0; 3 * ear < ears.length; ear++) {
    readCorners({ positions: outline, indices: ears }, ear, fanTriangle);
    covered += Math.abs(dot(vectorArea(fanTriangle, fanArea), normal));
  }
  if (Math.abs(covered / squaredArea - 1) <= AREA_TOLERANCE) return ears;
  // The triangles overlap or leave a gap: seen along an axis, the edges of a bent polygon can seem to cross. So its
  // corners are first moved along its normal into one plane.
  const flattened = outline.map((x, at) => x - (dot(outline, normal, at - (at % 3)) / squaredArea) * normal[at % 3]);
  return clipEars(flattened, normal);
}

/** Looks along the axis nearest to the normal, from the side that the polygon faces, so that the triangles keep its winding. */
function clipEars(outline: number[], normal: number[]): number[] {
  const facing = AXES.reduce((best, axis) => (Math.abs(normal[axis]) > Math.abs(normal[best]) ? axis : best));
  const side = Math.sign(normal[facing]);
  const seen: number[] = [];
  for (let at = 0; at < outline.length; at += 3)
    seen.push(side * outline[at + ((facing + 1) % 3)], outline[at + ((facing + 2) % 3)]);
  return earcut(seen);
}
