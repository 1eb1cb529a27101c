// Fills the voids of a tile from the largest to the smallest. A void is a corner of a Voronoi cell, and the only new
// corners are those of the newest point's cell. So each is queued once, and checked when its turn comes.

import { random } from "./host";
import { expectSpacing } from "./neighbour-order";
import { clearanceAt, height, width } from "./pixels";
import { addToTile, isPixelFree, roundInto } from "./tile";
import { distanceOf, levelCount, push, take, taken, xOfVoid, yOfVoid } from "./void-queue";
import { corners, cornersEnd } from "./voronoi-cell";

/** What rounding a void's centre and radius can take from its distance to a point. */
const ROUNDING = 2;
const DARTS = 8;
/** Early points miss the centres of their voids by up to this share, or all later ones would form a lattice. */
const EARLY_SCATTER = 0.2;

let least: i32 = 0;
let most: i32 = 0;
let isBarrett = false;

export function setSchedule(leastSpacing: i32, mostSpacing: i32, barrett: bool): void {
  least = leastSpacing;
  most = mostSpacing;
  isBarrett = barrett;
}

export function placeFirst(x: i32, y: i32): void {
  add(x, y, most, 0);
}

export function fillLevel(level: i32): void {
  expectSpacing(distanceOf(level));
  for (let end = take(level); end > taken; end = take(level)) {
    for (let at = taken; at < end; at += 8) {
      const packed = load<u64>(at);
      fillVoid(xOfVoid(packed), yOfVoid(packed), <i32>(packed >> 40), level);
    }
  }
}

function add(x: i32, y: i32, spacing: i32, level: i32): void {
  addToTile(x, y, min(spacing, most), distanceOf(max(0, level - 1)) + 2 * ROUNDING);
  for (let at = corners; at < cornersEnd; at += 16) {
    const dx = load<f64>(at);
    const dy = load<f64>(at, 8);
    const radius = <i32>sqrt(dx * dx + dy * dy);
    if (radius >= least) push(roundInto(x + dx, width), roundInto(y + dy, height), radius, level);
  }
}

/** Adds a point up to `reach` from a void's centre, unless every dart is under `needed` from the others. */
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
  if (clearance < radius - ROUNDING) return;
  if (isBarrett) {
    // His points are darts, which land anywhere that is far enough from the others.
    const needed = min(distanceOf(level), most);
    if (clearance < needed) {
      if (level + 1 < levelCount) push(x, y, clearance, level + 1);
    } else if (!addNear(x, y, min(0.6 * radius, 1.5 * (radius - needed)), needed, level) && isPixelFree(x, y)) {
      add(x, y, needed, level);
    }
    return;
  }
  const isEarly = 3.5 * radius > min(width, height) || 0.7 * radius > most;
  if (isEarly && addNear(x, y, EARLY_SCATTER * radius, least, level)) return;
  if (clearance >= least && isPixelFree(x, y)) add(x, y, clearance, level);
}
