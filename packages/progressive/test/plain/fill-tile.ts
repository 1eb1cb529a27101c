// The plain twin of assembly/, on the general neighbour grid.

import type { Image, Random, Report } from "@bluenoise/core";
import { levelsOf, type Schedule } from "../../src/schedule.js";
import { roundInto, STEPS, Tile } from "./tile.js";
import { VoidQueue } from "./void-queue.js";

/** What rounding a void's centre and radius can take from its distance to a point. */
const ROUNDING = 2;
const DARTS = 8;
/** Early points miss the centres of their voids by up to this share, or all later ones would form a lattice. */
const EARLY_SCATTER = 0.2;

export interface TileSettings {
  size: number[];
  minSpacing: number;
  maxSpacing: number;
  schedule: Schedule;
}

export function fillTile(
  { size: [columns, rows], minSpacing, maxSpacing, schedule }: TileSettings,
  random: Random,
  report: Report,
): Image {
  const tile = new Tile({ width: columns, height: rows, channels: 4, data: new Uint8Array(4 * columns * rows) });
  const { width, height, cell } = tile;
  // A point is as far from its own copy as the tile is wide.
  const most = Math.floor(STEPS * Math.min(maxSpacing, columns, rows));
  const least = Math.min(most, Math.ceil(STEPS * minSpacing));
  const levels = levelsOf(schedule, columns + rows, least / STEPS, most / STEPS).map((level) =>
    Math.floor(STEPS * level),
  );
  const queue = new VoidQueue(levels);
  const expected = (0.62 * width * height) / (least * least) + 1;

  function add(x: number, y: number, spacing: number, level: number): void {
    tile.add(x, y, Math.min(spacing, most), levels[Math.max(0, level - 1)] + 2 * ROUNDING);
    for (let at = 0; at < cell.length; at += 2) {
      const dx = cell.corners[at];
      const dy = cell.corners[at + 1];
      queue.push(roundInto(x + dx, width), roundInto(y + dy, height), Math.sqrt(dx * dx + dy * dy) | 0, level);
    }
    if (tile.count % 4096 === 1) report(Math.min(0.99, tile.count / expected));
  }

  /** Adds a point up to `reach` from a void's centre, unless every dart is under `needed` from the others. */
  function addNear(x: number, y: number, reach: number, needed: number, level: number): boolean {
    for (let dart = 0; dart < DARTS; dart++) {
      const dartX = roundInto(x + ((reach * (2 * random.float() - 1)) % width), width);
      const dartY = roundInto(y + ((reach * (2 * random.float() - 1)) % height), height);
      const clearance = tile.clearance(dartX, dartY, needed - 1);
      if (clearance < needed || !tile.isPixelFree(dartX, dartY)) continue;
      add(dartX, dartY, schedule === "barrett" ? needed : clearance, level);
      return true;
    }
    return false;
  }

  function fillVoid(x: number, y: number, radius: number, level: number): void {
    const clearance = tile.clearance(x, y, radius - ROUNDING - 1);
    if (clearance < radius - ROUNDING) return;
    if (schedule === "barrett") {
      // His points are darts, which land anywhere that is far enough from the others.
      const needed = Math.min(levels[level], most);
      if (clearance < needed) return level + 1 < levels.length ? queue.push(x, y, clearance, level + 1) : undefined;
      if (addNear(x, y, Math.min(0.6 * radius, 1.5 * (radius - needed)), needed, level)) return;
      if (tile.isPixelFree(x, y)) add(x, y, needed, level);
      return;
    }
    const isEarly = 3.5 * radius > Math.min(width, height) || 0.7 * radius > most;
    if (isEarly && addNear(x, y, EARLY_SCATTER * radius, least, level)) return;
    if (clearance >= least && tile.isPixelFree(x, y)) add(x, y, clearance, level);
  }

  add(random.below(width), random.below(height), most, 0);
  for (let level = 0; level < levels.length; level++) {
    tile.expectSpacing(levels[level]);
    for (let voids; (voids = queue.take(level, width, height)).length > 0;) {
      for (let at = 0; at < voids.length; at += 3) fillVoid(voids[at], voids[at + 1], voids[at + 2], level);
    }
  }
  return tile.image;
}
