// Keeps an exact number of points. The method is ours.
//
// 1. If the cloud has no more distinct points than that, keep each of them, and make up the number with duplicates.
// 2. Search for a radius at which dart throwing keeps that many, or a few less.
// 3. Go on throwing darts at ever smaller radii, which fills the widest gaps first, and stop at the count.
//
// Topping up leaves every dropped point within the radius of step 2 of a kept one. Dropping a surplus would open holes.

import type { Report } from "@bluenoise/core";
import { LEAST_DISTANCE, type Cloud } from "./cloud.js";
import { Selection } from "./selection.js";

// These trade passes over the cloud against the least distance in the result. They are round figures, not tuned ones,
// and the result of a seed depends on them.

/** The search ends when it is short of the count by this share at most, and aims at half of that. */
const SHORTFALL = 0.03;
/** It also ends when a radius that keeps too many is this near. On a grid, the count jumps from one radius to the next. */
const NARROWEST_BRACKET = 1.02;
/** The least factor between one radius and the next. It is squared at each step, so that any scale is reached in a few. */
const FIRST_STEP = 1.03;
/** The search for a radius steps no farther than this, so that it stays among the finite numbers. */
const LARGEST_STEP = 1e10;
/** A trial stops at this many times the count, since its radius is clearly too small by then. */
const TRIAL_LIMIT = 4;
/** Dart throwing leaves about 0.7 / radius² points in a unit square, so this over the root of a count is their radius. */
const RADIUS_IN_SQUARE = 0.83;
/** The share of the remaining progress that each pass over the cloud stands for. */
const PASS_SHARE = 0.25;

interface Trial {
  radius: number;
  selection: Selection;
}

type ThrowDarts = (selection: Selection, radius: number, limit: number) => void;

/** `count` is at most the size of the cloud. */
export function selectCount(
  cloud: Cloud,
  order: Uint32Array,
  count: number,
  report: Report,
  warn: (message: string) => void,
): Selection {
  let remaining = 1;
  const throwDarts: ThrowDarts = (selection, radius, limit) => {
    selection.throwDarts(radius, limit, (fraction) => report(1 - remaining * (1 - PASS_SHARE * fraction)));
    remaining *= 1 - PASS_SHARE;
  };
  const tryRadius = (radius: number, limit = TRIAL_LIMIT * count): Trial => {
    const selection = new Selection(cloud, order, Math.min(limit, cloud.count));
    throwDarts(selection, radius, limit);
    return { radius, selection };
  };

  const distinct = tryRadius(LEAST_DISTANCE, count + 1).selection;
  if (distinct.count <= count) {
    if (distinct.count < count) warn(`Only ${distinct.count} of the points are distinct, so some duplicates are kept.`);
    distinct.keepAny(count);
    return distinct;
  }
  const guess = (RADIUS_IN_SQUARE * (cloud.usualExtent || cloud.fineDistance || 1)) / Math.sqrt(count);
  return toppedUp(searchRadius(guess, count, tryRadius), count, throwDarts);
}

/** Gives a trial that kept `count` points at most. */
function searchRadius(guess: number, count: number, tryRadius: (radius: number) => Trial): Trial {
  const target = (1 - SHORTFALL / 2) * count;
  let dense: { radius: number; count: number } | undefined;
  let sparse: Trial | undefined;
  for (let radius = guess, step = FIRST_STEP; ; step = Math.min(step * step, LARGEST_STEP)) {
    const trial = tryRadius(Math.max(radius, LEAST_DISTANCE));
    const kept = trial.selection.count;
    if (kept > count) dense = { radius: trial.radius, count: kept };
    else sparse = trial;
    if (sparse && sparse.selection.count >= (1 - SHORTFALL) * count) return sparse;
    if (sparse && dense && sparse.radius <= NARROWEST_BRACKET * dense.radius) return sparse;

    // On a surface, which most clouds are, the count falls with the square of the radius.
    const factor = Math.sqrt(kept / target);
    if (sparse && dense) radius = between(dense, { radius: sparse.radius, count: sparse.selection.count }, target);
    else radius = trial.radius * (dense ? Math.max(factor, step) : Math.min(factor, 1 / step));
  }
}

/** The next radius to try in a bracket. A wide one is halved on a scale of ratios, and a narrow one is interpolated. */
function between(dense: { radius: number; count: number }, sparse: typeof dense, target: number): number {
  if (sparse.radius > 4 * dense.radius) return Math.sqrt(dense.radius) * Math.sqrt(sparse.radius);
  const spacingOf = (count: number): number => 1 / Math.sqrt(count);
  const share = (spacingOf(target) - spacingOf(dense.count)) / (spacingOf(sparse.count) - spacingOf(dense.count));
  // Staying clear of both ends makes the bracket shrink even where the count jumps.
  return dense.radius + Math.min(0.85, Math.max(0.15, share)) * (sparse.radius - dense.radius);
}

/** It ends at the least distance if not before, since the cloud has more than `count` distinct points. */
function toppedUp({ radius, selection }: Trial, count: number, throwDarts: ThrowDarts): Selection {
  for (let step = FIRST_STEP; selection.count < count; step *= step)
    throwDarts(selection, Math.max(radius / step, LEAST_DISTANCE), count);
  return selection;
}
