// The main loop of farthest-point sampling, which src/fill-tile.ts explains. Adding a point makes new voids only at the
// corners of its own Voronoi cell. So each void is queued once, and checked when its turn comes.

import { random } from "./host";
import { expectSpacing } from "./neighbour-order";
import { clearanceAt, height, pointCount, width } from "./pixels";
import { addToTile, isPixelFree, roundInto } from "./tile";
import { distanceOf, levelCount, push, radiusOfVoid, take, taken, xOfVoid, yOfVoid } from "./void-queue";
import { corners, cornersEnd } from "./voronoi-cell";

/** Rounding a void's centre and radius to whole steps can shorten its distance to a point by up to this. */
const ROUNDING = 2;

// The rest were found by trial, and a seed's points depend on them.
/** How many random places near a void's centre are tried. */
const DARTS = 8;
/** An early point misses its void's centre by up to this share of the radius. Less leaves more of a lattice. */
const EARLY_JITTER = 0.2;
/** A void is early while so many of its radii exceed the tile's shorter side, or this share of one the largest spacing. */
const EARLY_RADII_PER_TILE = 3.5;
const EARLY_SHARE_OF_RADIUS = 0.7;
/** Barrett's darts land within this share of a void's radius, and within this many times its room to spare. */
const DART_REACH_OF_RADIUS = 0.6;
const DART_REACH_OF_SLACK = 1.5;

let minSpacing: i32 = 0;
let maxSpacing: i32 = 0;
let isBarrett = false;

export function setSchedule(leastSpacing: i32, mostSpacing: i32, barrett: bool): void {
  minSpacing = leastSpacing;
  maxSpacing = mostSpacing;
  isBarrett = barrett;
}

export function placeFirst(x: i32, y: i32): void {
  add(x, y, maxSpacing, 0);
}

/** Fills every void of a level, also those that filling it makes. Returns the number of points so far. */
export function fillLevel(level: i32): i32 {
  expectSpacing(distanceOf(level));
  for (let end = take(level); end > taken; end = take(level)) {
    for (let at = taken; at < end; at += 8) {
      const packed = load<u64>(at);
      fillVoid(xOfVoid(packed), yOfVoid(packed), radiusOfVoid(packed), level);
    }
  }
  return pointCount;
}

/** Adds a point, and queues the corners of its Voronoi cell as voids. */
function add(x: i32, y: i32, spacing: i32, level: i32): void {
  addToTile(x, y, min(spacing, maxSpacing), distanceOf(max(0, level - 1)) + 2 * ROUNDING);
  for (let at = corners; at < cornersEnd; at += 16) {
    const dx = load<f64>(at);
    const dy = load<f64>(at, 8);
    const radius = <i32>sqrt(dx * dx + dy * dy);
    if (radius >= minSpacing) push(roundInto(x + dx, width), roundInto(y + dy, height), radius, level);
  }
}

/** Throws darts up to `reach` from a centre, and adds the first that is `needed` from all points. Tells if one was. */
function addNear(x: i32, y: i32, reach: f64, needed: i32, level: i32): bool {
  for (let dart = 0; dart < DARTS; dart++) {
    const dartX = roundInto(x + ((reach * (2 * random() - 1)) % width), width);
    const dartY = roundInto(y + ((reach * (2 * random() - 1)) % height), height);
    const clearance = clearanceAt(dartX, dartY, 2 * needed);
    if (clearance < needed || !isPixelFree(dartX, dartY)) continue;
    add(dartX, dartY, isBarrett ? needed : clearance, level);
    return true;
  }
  return false;
}

// @inline
function fillVoid(x: i32, y: i32, radius: i32, level: i32): void {
  const clearance = clearanceAt(x, y, radius + ROUNDING + 1);
  // A newer point lies in this void.
  if (clearance < radius - ROUNDING) return;
  if (isBarrett) fillByDart(x, y, radius, clearance, level);
  else fillAtCentre(x, y, radius, clearance, level);
}

// @inline
function fillAtCentre(x: i32, y: i32, radius: i32, clearance: i32, level: i32): void {
  const isEarly = EARLY_RADII_PER_TILE * radius > min(width, height) || EARLY_SHARE_OF_RADIUS * radius > maxSpacing;
  if (isEarly && addNear(x, y, EARLY_JITTER * radius, minSpacing, level)) return;
  if (clearance >= minSpacing && isPixelFree(x, y)) add(x, y, clearance, level);
}

/** A dart may land anywhere that is the level's spacing from all points. If every dart misses, the centre is taken. */
// @inline
function fillByDart(x: i32, y: i32, radius: i32, clearance: i32, level: i32): void {
  const needed = min(distanceOf(level), maxSpacing);
  if (clearance < needed) {
    if (level + 1 < levelCount) push(x, y, clearance, level + 1);
    return;
  }
  const reach = min(DART_REACH_OF_RADIUS * radius, DART_REACH_OF_SLACK * (radius - needed));
  if (!addNear(x, y, reach, needed, level) && isPixelFree(x, y)) add(x, y, needed, level);
}
