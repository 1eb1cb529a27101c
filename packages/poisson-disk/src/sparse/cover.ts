// Boxes that cover the polygons and little else.

import { createRandom } from "@bluenoise/core";
import { grown } from "@bluenoise/core/kit";
import type { Outline } from "../regions/outline.js";
import type { Ground } from "./ground.js";

/** Where points may go. */
export interface Land {
  ground: Ground;
  /** Without it, all of the domain. */
  outline?: Outline;
  /** The caller's own test of a place. */
  allows?(place: Float64Array): boolean;
  /** Its 3 × 3 probes of a box. */
  mayAllow?(centre: Float64Array, halfWidth: number, halfHeight: number): boolean;
}

/** Left, bottom, right and top, and then 1 where the box lies wholly inside the polygons. */
export const BOX = 5;

export class Boxes {
  count = 0;
  values = new Float64Array(64 * BOX);

  add(left: number, bottom: number, right: number, top: number, isInside: boolean): void {
    const at = BOX * this.count++;
    if (at === this.values.length) this.values = grown(this.values, 2 * at);
    const { values } = this;
    values[at] = left;
    values[at + 1] = bottom;
    values[at + 2] = right;
    values[at + 3] = top;
    values[at + 4] = Number(isInside);
  }
}

/** True for a box inside the polygons, false for one on an edge, and nothing for one outside. */
export function isBoxInside(
  { outline, ground }: Land,
  left: number,
  bottom: number,
  right: number,
  top: number,
): boolean | undefined {
  const [x, y, { unit }] = [(left + right) / 2, (bottom + top) / 2, ground.frame];
  if (!outline) return true;
  if (outline.touches(x, y, (right - left) / 2, (top - bottom) / 2, unit)) return false;
  return outline.contains(x, y, unit) || undefined;
}

/** Cuts the domain into boxes no longer than `side` at their centres, and keeps up to `most` that reach the polygons. */
export function coverOf(land: Land, side: number | ((centre: Float64Array) => number), most: number): Boxes {
  const { ground } = land;
  const boxes = new Boxes();
  const centre = new Float64Array(2);
  const cut = (left: number, bottom: number, right: number, top: number, wasInside: boolean): void => {
    const isInside = wasInside || isBoxInside(land, left, bottom, right, top);
    if (isInside === undefined || boxes.count >= most) return;
    centre[0] = (left + right) / 2;
    centre[1] = (bottom + top) / 2;
    // A hair longer, so that rounding does not cut again what has been cut to size.
    const length = 1.001 * (typeof side === "number" ? side : side(centre));
    const columns = Math.ceil(((right - left) * ground.xLength(bottom, top)) / length);
    const rows = Math.ceil(((top - bottom) * ground.yLength) / length);
    if (columns <= 1 && rows <= 1) {
      boxes.add(left, bottom, right, top, isInside);
    } else if (columns > rows) {
      const middle = left + ((right - left) * Math.floor(columns / 2)) / columns;
      cut(left, bottom, middle, top, isInside);
      cut(middle, bottom, right, top, isInside);
    } else {
      const middle = bottom + ((top - bottom) * Math.floor(rows / 2)) / rows;
      cut(left, bottom, right, middle, isInside);
      cut(left, middle, right, top, isInside);
    }
  };
  cut(0, 0, ground.frame.size[0], ground.frame.size[1], false);
  return boxes;
}

export function isOnLand({ outline, allows, ground }: Land, place: Float64Array, isKnownInside = false): boolean {
  const { size, unit } = ground.frame;
  if (!(place[0] >= 0 && place[0] < size[0] && place[1] >= 0 && place[1] < size[1])) return false;
  return (isKnownInside || !outline || outline.contains(place[0], place[1], unit)) && (!allows || allows(place));
}

/** The length of the domain's longer side. */
export function extentOf({ frame: { size }, xLength, yLength }: Ground): number {
  return Math.max(size[0] * xLength(0, size[1]), size[1] * yLength);
}

/** About the sum of `density` over the land, from a dart in each box of a close cover. */
export function integrate(land: Land, density: (place: Float64Array) => number): number {
  const { ground } = land;
  const extent = extentOf(ground);
  let boxes = new Boxes();
  for (let side = extent / 64; boxes.count < 8192 && side > 1e-12 * extent; side /= boxes.count < 512 ? 4 : 2)
    boxes = coverOf(land, side, Infinity);
  const random = createRandom(0);
  const place = new Float64Array(2);
  let sum = 0;
  for (let at = 0; at < BOX * boxes.count; at += BOX) {
    const [left, bottom, right, top, isInside] = boxes.values.subarray(at, at + BOX);
    place.set([left + random.float() * (right - left), bottom + random.float() * (top - bottom)]);
    if (!isOnLand(land, place, isInside === 1)) continue;
    sum += density(place) * (right - left) * ground.xLength(place[1], place[1]) * (top - bottom) * ground.yLength;
  }
  return sum;
}
