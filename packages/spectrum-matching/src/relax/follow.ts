// Points that follow a density. They repel each other and are drawn to the density, as charges would be, but softly at
// short range. An edge that does not wrap gets an empty margin, which holds the points in as white does in a picture.

import type { Random } from "@bluenoise/core";
import { exponential } from "@bluenoise/core/kit";
import { ClosePairs } from "../close-pairs.js";
import { meansAround } from "../density.js";
import { pixelAt, wrapped, type Raster } from "../field.js";
import { minimise } from "../lbfgs.js";
import type { Box } from "../pairs.js";
import { BlurredError } from "./blurred-error.js";
import type { OnStep } from "./even.js";

// Lengths are in the spacing that a usual point has round it.
const MARGIN = 2;
const REACH = 1.1;
const SOFTNESS = 2.5;
/** The grid's frequencies for each point, and in all, beyond which it gets coarser. A line drawing is mostly empty. */
const [MOST_FOR_A_POINT, ALWAYS_ALLOWED, MOST_FREQUENCIES] = [3, 40_000, 2_400_000];
const LARGEST_SPACING = 6;

export interface Following {
  evaluations: number;
  /** From 0, where flat areas form hexagonal patches, to 1, where they are random. */
  grain: number;
  random: Random;
}

/** Moves the points in place. They may end a little outside the box or the density; `ontoInk` mends that. */
export function followDensity(
  points: Float64Array,
  box: Box,
  density: Raster,
  { evaluations, grain, random }: Following,
  onStep: OnStep,
): void {
  const count = points.length / 2;
  let [sum, squares] = [0, 0];
  for (let pixel = 0; pixel < density.values.length; pixel++) {
    sum += density.values[pixel];
    squares += density.values[pixel] * density.values[pixel];
  }
  const unit = Math.sqrt((((sum * sum) / squares / density.values.length) * box.size[0] * box.size[1]) / count);
  const extent = box.size.map((length) => length / unit);
  const size = extent.map((length, axis) => length + (box.wrap[axis] ? 0 : MARGIN));
  const allowed = Math.min(MOST_FREQUENCIES, Math.max(ALWAYS_ALLOWED, MOST_FOR_A_POINT * count));
  const reach = Math.min(REACH, Math.sqrt(allowed / size[0] / size[1]), 500_000 / Math.max(...size));
  const blurred = new BlurredError(size, count, reach, 1);
  blurred.setDensity(density, extent);

  const places = points.map((x) => x / unit);
  const around = meansAround(density, extent, 1.5, true);
  const run = (steps: number, from: number, to: number, cutoff: number, apart: number, jitter: number): void => {
    const spacings = new Float64Array(count).map((_, index) =>
      Math.min(
        LARGEST_SPACING,
        Math.sqrt(squares / sum / (around(places[2 * index], places[2 * index + 1]) || squares / sum)),
      ),
    );
    blurred.setFilter(
      (square) =>
        exponential((-SOFTNESS * square * REACH * REACH) / (cutoff * cutoff)) * Number(square <= cutoff * cutoff),
    );
    const pairs =
      apart > 0
        ? new ClosePairs(
            size,
            spacings.map((spacing) => apart * spacing),
          )
        : undefined;
    const start = places.map(
      (x, at) => x + (jitter && jitter * spacings[at >> 1] * (random.float() + random.float() - 1)),
    );
    // Each point moves in its own spacings, so that light areas settle as fast as dark ones.
    const place = (moves: Float64Array): Float64Array => {
      for (let at = 0; at < places.length; at++) places[at] = start[at] + spacings[at >> 1] * moves[at];
      return places;
    };
    const objective = (moves: Float64Array, gradient: Float64Array): number => {
      const value = blurred.evaluate(place(moves), gradient) + (pairs?.add(places, gradient, 1) ?? 0);
      for (let at = 0; at < gradient.length; at++) gradient[at] *= spacings[at >> 1];
      return value;
    };
    const moves = new Float64Array(places.length);
    const keep = (): void => {
      for (let at = 0; at < points.length; at++) points[at] = unit * places[at];
    };
    minimise(moves, objective, Math.round(steps), 0.15, (used, value) => {
      keep();
      onStep(from + ((to - from) * used) / steps, value / count);
      return false;
    });
    place(moves);
    keep();
  };

  // Where the grid is too coarse to part neighbours, a cost for close pairs does.
  const apart = reach < 0.8 * REACH ? 0.9 : 0;
  if (grain === 0) return run(evaluations, 0, 1, reach, apart, 0);
  run(0.4 * evaluations, 0, 0.4, reach, apart, 0);
  run(
    0.45 * evaluations * (1.2 - 0.5 * grain),
    0.4,
    1,
    Math.min(reach, REACH - 0.3 * Math.sqrt(grain)),
    0.9 - 0.12 * grain,
    0.8 * Math.sqrt(grain),
  );
}

/** A copy with each point inside the box, and on the nearest pixel that is not 0. One far from any goes back to its start. */
export function ontoInk(points: Float64Array, start: Float64Array, { size, wrap }: Box, density: Raster): Float64Array {
  const { width, height, values } = density;
  const [across, down] = [size[0] / width, size[1] / height];
  const edges = [across, down].map((pixel) => 0.02 * Math.min(pixel, 1));
  const inside = points.map((x, at) => {
    const axis = at & 1;
    return wrap[axis] ? wrapped(x, size[axis]) : Math.min(size[axis] - edges[axis], Math.max(edges[axis], x));
  });
  const furthest = Math.ceil(8 / Math.max(across, down)) + 1;
  for (let at = 0; at < inside.length; at += 2) {
    const [x, y] = [inside[at], inside[at + 1]];
    if (pixelAt(density, size, x, y) > 0) continue;
    const [column, row] = [Math.floor(x / across), Math.floor(y / down)];
    let least = Infinity;
    inside.set(start.subarray(at, at + 2), at);
    for (let ring = 1; ring <= furthest && (ring - 1) * Math.min(across, down) < least; ring++) {
      for (let j = Math.max(0, row - ring); j <= Math.min(height - 1, row + ring); j++) {
        for (let i = column - ring; i <= column + ring; i += Math.abs(j - row) === ring ? 1 : 2 * ring) {
          if (i < 0 || i >= width || !(values[j * width + i] > 0)) continue;
          const nearX = Math.max(i * across + edges[0], Math.min((i + 1) * across - edges[0], x));
          const nearY = Math.max(j * down + edges[1], Math.min((j + 1) * down - edges[1], y));
          const distance = Math.sqrt((nearX - x) * (nearX - x) + (nearY - y) * (nearY - y));
          if (distance < least) [least, inside[at], inside[at + 1]] = [distance, nearX, nearY];
        }
      }
    }
  }
  return inside;
}
