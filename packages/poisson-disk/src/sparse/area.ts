// Where the points of a sparse run may go, and cells that cover that and little else.

import { createRandom } from "@bluenoise/core";
import { grown } from "@bluenoise/core/kit";
import type { Outline } from "../regions/outline.js";
import type { Region } from "../regions/region.js";
import { extentOf, type Geometry } from "./geometry.js";

export interface Area {
  geometry: Geometry;
  /** The polygons. Without them, the area is all of the domain. */
  outline?: Outline;
  /** What narrows the area further, such as a mask or the caller's `region` function. */
  predicate?: Region;
}

/** How a cell lies to the polygons. */
export const ON_AN_EDGE = 0;
export const INSIDE = 1;
export const OUTSIDE = 2;

/** A list of rectangles on the map. */
export class CellList {
  count = 0;
  lefts = new Float64Array(64);
  bottoms = new Float64Array(64);
  rights = new Float64Array(64);
  tops = new Float64Array(64);
  /** `INSIDE` or `ON_AN_EDGE`. */
  overlaps = new Int32Array(64);

  add(left: number, bottom: number, right: number, top: number, overlap: number): void {
    const cell = this.count++;
    if (cell === this.lefts.length) this.grow(2 * cell);
    this.lefts[cell] = left;
    this.bottoms[cell] = bottom;
    this.rights[cell] = right;
    this.tops[cell] = top;
    this.overlaps[cell] = overlap;
  }

  private grow(length: number): void {
    this.lefts = grown(this.lefts, length);
    this.bottoms = grown(this.bottoms, length);
    this.rights = grown(this.rights, length);
    this.tops = grown(this.tops, length);
    this.overlaps = grown(this.overlaps, length);
  }
}

export function overlapOf(
  { outline, geometry }: Area,
  left: number,
  bottom: number,
  right: number,
  top: number,
): number {
  if (!outline) return INSIDE;
  const { unit } = geometry.frame;
  const x = (left + right) / 2;
  const y = (bottom + top) / 2;
  if (outline.touches(x, y, (right - left) / 2, (top - bottom) / 2, unit)) return ON_AN_EDGE;
  return outline.contains(x, y, unit) ? INSIDE : OUTSIDE;
}

/** `isInPolygons` spares the test of the outline, where its answer is known. */
export function isInArea({ outline, predicate, geometry }: Area, place: Float64Array, isInPolygons = false): boolean {
  const { size, unit } = geometry.frame;
  if (!(place[0] >= 0 && place[0] < size[0] && place[1] >= 0 && place[1] < size[1])) return false;
  if (outline && !isInPolygons && !outline.contains(place[0], place[1], unit)) return false;
  return !predicate || predicate.contains(place);
}

/** A cell may be this much longer than asked, so that rounding does not cut again what has been cut to size. */
const TOLERANCE = 1.001;

/**
 * Halves the domain again and again, until each cell is no longer than `side` at its centre. Halves outside the polygons
 * are dropped at once, so the cost follows the polygons and not the domain. It stops at `most` cells.
 */
export function coverOf(area: Area, side: number | ((centre: Float64Array) => number), most: number): CellList {
  const { geometry } = area;
  const cells = new CellList();
  const centre = new Float64Array(2);
  const cut = (left: number, bottom: number, right: number, top: number, parentOverlap: number): void => {
    const overlap = parentOverlap === INSIDE ? INSIDE : overlapOf(area, left, bottom, right, top);
    if (overlap === OUTSIDE || cells.count >= most) return;
    centre[0] = (left + right) / 2;
    centre[1] = (bottom + top) / 2;
    const length = TOLERANCE * (typeof side === "number" ? side : side(centre));
    const columns = Math.ceil(((right - left) * geometry.xLength(bottom, top)) / length);
    const rows = Math.ceil(((top - bottom) * geometry.yLength) / length);
    if (columns <= 1 && rows <= 1) {
      cells.add(left, bottom, right, top, overlap);
    } else if (columns > rows) {
      const middle = left + ((right - left) * Math.floor(columns / 2)) / columns;
      cut(left, bottom, middle, top, overlap);
      cut(middle, bottom, right, top, overlap);
    } else {
      const middle = bottom + ((top - bottom) * Math.floor(rows / 2)) / rows;
      cut(left, bottom, right, middle, overlap);
      cut(left, middle, right, top, overlap);
    }
  };
  cut(0, 0, geometry.frame.size[0], geometry.frame.size[1], ON_AN_EDGE);
  return cells;
}

/** More make an estimate closer and slower. Counts start from the estimate, so the points of a seed depend on this. */
const LEAST_SAMPLES = 8192;

/** Estimates the integral of `density` over the area, from one random place in each cell of a close cover. */
export function integrate(area: Area, density: (place: Float64Array) => number): number {
  const { geometry } = area;
  const extent = extentOf(geometry);
  let cells = new CellList();
  for (let side = extent / 64; cells.count < LEAST_SAMPLES && side > 1e-12 * extent;) {
    cells = coverOf(area, side, Infinity);
    // A quarter of the side gives up to 16 times the cells, so that step is taken only while there are few.
    side /= 16 * cells.count < LEAST_SAMPLES ? 4 : 2;
  }
  const random = createRandom(0);
  const place = new Float64Array(2);
  let sum = 0;
  for (let cell = 0; cell < cells.count; cell++) {
    const width = cells.rights[cell] - cells.lefts[cell];
    const height = cells.tops[cell] - cells.bottoms[cell];
    place[0] = cells.lefts[cell] + random.float() * width;
    place[1] = cells.bottoms[cell] + random.float() * height;
    if (!isInArea(area, place, cells.overlaps[cell] === INSIDE)) continue;
    sum += density(place) * width * geometry.xLength(place[1], place[1]) * height * geometry.yLength;
  }
  return sum;
}

/** Places in parts of the polygons that are too small for darts to find. */
export function seedsOf({ outline, geometry: { frame } }: Area): Float64Array[] {
  return outline?.seeds(frame, { alsoAtHoles: false }) ?? [];
}
