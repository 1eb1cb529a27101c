// Relaxation to a density. The points repel each other and are drawn to the density, as the charges are in Schmaltz,
// Gwosdek, Bruhn and Weickert, "Electrostatic Halftoning" (2010).
//
// 1. Lay the density on a torus. An axis that does not wrap gets an empty margin, which holds the points in.
// 2. Take as the error the difference between the points and the density, when both are blurred.
// 3. Move the points by L-BFGS to lessen it.
// 4. For a `grain`, shake the points, and repeat 3 under a wider blur, which does not see how neighbours are arranged.
//
// Where we differ: the forces are summed by frequency and are soft at short range, L-BFGS takes the place of steps in
// time, and step 4 is ours. The numbers here and in stages.ts were found by trial, and a seed's points depend on them.
//
// The figures for them are from 2,000 dots on a light disk in a dark square. "Tone error" is the drawing's difference from
// that image under a blur of 1.5 spacings.
//
// Lengths here are in typical spacings: the spacing of the points where most of them lie. In a line drawing that is far
// less than the mean spacing.

import type { Helper, Random } from "@bluenoise/core";
import { exponential } from "@bluenoise/core/kit";
import type { Box } from "../shared/box.js";
import type { OnStep } from "../shared/frame.js";
import { minimise, type Objective } from "../shared/lbfgs.js";
import { OverlapPenalty } from "../shared/overlap-penalty.js";
import { localMeans, type Raster } from "../shared/raster.js";
import { triangularNoise } from "../shared/start.js";
import { BlurredError } from "./blurred-error.js";
import { FULL_REACH, stagesFor, type Stage } from "./stages.js";

/** The gap between opposite walls. At 0.5 points feel each other across it, and the tone error triples. 4 gains a tenth. */
const MARGIN = 2;
/**
 * The blur weighs a frequency f by exp(−SOFTNESS f²), which shifts the effort from neighbours to the tone. 1 has four
 * times the tone error. 5 has a third of it, and leaves neighbours slightly less regular.
 */
const SOFTNESS = 2.5;
/** Time and memory go by the number of frequencies, and a mostly empty picture would need many for each point. */
const FREQUENCY_BUDGET = { perPoint: 3, atLeast: 40_000, atMost: 2_400_000, alongAnAxis: 500_000 };
/** The side of the square over which the density round a point is averaged, to find that point's own spacing. */
const SPACING_WINDOW = 1.5;
/** A point's own spacing stops here, or one in an almost white area would leap across the picture. */
const LARGEST_SPACING = 6;
/** In each point's own spacings. */
const LONGEST_STEP = 0.15;

export interface FollowSettings {
  evaluations: number;
  /** From 0, where flat areas form hexagonal patches, to 1, where they are random. */
  grain: number;
  random: Random;
  helpers?: readonly Helper[];
}

interface Torus {
  /** A typical spacing, in mean spacings. */
  unit: number;
  size: number[];
  /** The highest frequency that the budget allows. */
  reach: number;
  error: BlurredError;
  spacingAt(x: number, y: number): number;
}

/** Moves the points in place. They may end a little outside the box or the density, which `snapToDensity` mends. */
export function followDensity(
  points: Float64Array,
  box: Box,
  density: Raster,
  { evaluations, grain, random, helpers }: FollowSettings,
  onStep: OnStep,
): void {
  const torus = layOnTorus(density, box, points.length / 2, helpers);
  const positions = points.map((x) => x / torus.unit);
  const updatePoints = (): void => {
    for (let at = 0; at < points.length; at++) points[at] = torus.unit * positions[at];
  };
  try {
    for (const stage of stagesFor(evaluations, grain, torus.reach))
      runStage(positions, torus, stage, random, (fraction, error) => onStep(fraction, error, updatePoints));
  } finally {
    torus.error.close();
  }
  updatePoints();
}

function layOnTorus(density: Raster, box: Box, count: number, helpers?: readonly Helper[]): Torus {
  const { values } = density;
  let sum = 0;
  let sumOfSquares = 0;
  for (let pixel = 0; pixel < values.length; pixel++) {
    sum += values[pixel];
    sumOfSquares += values[pixel] * values[pixel];
  }
  // This is the density's mean over the points, and the share of the box that they would fill at that density.
  const typicalDensity = sumOfSquares / sum;
  const filledShare = (sum * sum) / sumOfSquares / values.length;
  const unit = Math.sqrt((filledShare * box.size[0] * box.size[1]) / count);

  const extent = box.size.map((length) => length / unit);
  const size = extent.map((length, axis) => length + (box.wrap[axis] ? 0 : MARGIN));
  const reach = affordableReach(size, count);
  const error = new BlurredError(size, count, { reach, oversampling: 1, helpers });
  error.setDensity(density, extent);

  const densityAt = localMeans(density, extent, { side: SPACING_WINDOW, isSelfWeighted: true });
  const spacingAt = (x: number, y: number): number =>
    Math.min(LARGEST_SPACING, Math.sqrt(typicalDensity / (densityAt(x, y) || typicalDensity)));
  return { unit, size, reach, error, spacingAt };
}

function affordableReach(size: readonly number[], count: number): number {
  const { perPoint, atLeast, atMost, alongAnAxis } = FREQUENCY_BUDGET;
  const frequencies = Math.min(atMost, Math.max(atLeast, perPoint * count));
  return Math.min(FULL_REACH, Math.sqrt(frequencies / size[0] / size[1]), alongAnAxis / Math.max(...size));
}

/** One descent, in place. It solves for each point's move in its own spacings, so light areas settle as fast as dark. */
function runStage(positions: Float64Array, torus: Torus, stage: Stage, random: Random, onStep: OnStep): void {
  const { evaluations, cutoff, leastDistance, shake, progress } = stage;
  const count = positions.length / 2;
  const spacings = new Float64Array(count).map((_, i) => torus.spacingAt(positions[2 * i], positions[2 * i + 1]));
  const distances = spacings.map((spacing) => leastDistance * spacing);
  const overlaps = leastDistance > 0 ? new OverlapPenalty(torus.size, distances) : undefined;
  torus.error.setBlur(gaussianBlur(cutoff));

  const start = positions.map((x, at) => (shake > 0 ? x + shake * spacings[at >> 1] * triangularNoise(random) : x));
  const applyMoves = (moves: Float64Array): void => {
    for (let at = 0; at < positions.length; at++) positions[at] = start[at] + spacings[at >> 1] * moves[at];
  };
  const objective: Objective = (moves, gradient) => {
    applyMoves(moves);
    const error = torus.error.evaluate(positions, gradient) + (overlaps?.addTo(gradient, positions) ?? 0);
    for (let at = 0; at < gradient.length; at++) gradient[at] *= spacings[at >> 1];
    return error;
  };

  const moves = new Float64Array(positions.length);
  minimise(moves, objective, { evaluations: Math.round(evaluations), longestStep: LONGEST_STEP }, (used, error) => {
    onStep(progress.from + ((progress.to - progress.from) * used) / evaluations, error / count);
    return false;
  });
  // The last evaluation may have been of a step that was then taken back.
  applyMoves(moves);
}

/** A lower cut-off widens the blur in proportion, so that the weight at the cut-off is always the same. */
function gaussianBlur(cutoff: number): (squaredFrequency: number) => number {
  return (squared) =>
    squared <= cutoff * cutoff ? exponential((-SOFTNESS * squared * FULL_REACH * FULL_REACH) / (cutoff * cutoff)) : 0;
}
