// Makes the distribution of the values uniform by sliced optimal transport, after Pitié, Kokaram and Dahyot,
// "N-Dimensional Probability Density Function Transfer and its Application to Colour Transfer" (2005).
//
// 1. Project all values onto an axis, and make a cumulative histogram of the projections.
// 2. Move each value along the axis to where a uniform distribution has the same share below it.
// 3. Repeat with other axes.
//
// Where we differ: the axes are spread evenly instead of at random, and each move ends on the sphere or in the square.

import { direction } from "@bluenoise/core/kit";
import { fibonacciDirection, GOLDEN } from "./sphere.js";

/**
 * More axes leave less unevenness, and each costs two passes over the values. Seeds' results depend on these counts.
 * The square needs more, since its frames wrap round, which lays any unevenness at its edges across the middle.
 */
const AXES_ON_SPHERE = 48;
const AXES_ON_SQUARE = 160;
/** The sphere's axes are taken in steps of this many. It shares no factor with their count, so each has its turn. */
const AXIS_STRIDE = 29;
const MOST_BINS = 1024;

/** `values` has three numbers for each texel: a unit vector, or a place in the unit square and a 0. */
export function equalize(values: Float32Array, isSphere: boolean): void {
  const projections = new Float64Array(values.length / 3);
  const axes = isSphere ? AXES_ON_SPHERE : AXES_ON_SQUARE;
  for (let index = axes - 1; index >= 0; index--) {
    if (isSphere) equalizeOnSphere(values, sphereAxis(index), projections);
    else equalizeOnSquare(values, squareAxis(index), projections);
  }
}

/** Opposite axes would do the same work, so all lie above the equator. */
function sphereAxis(index: number): number[] {
  return fibonacciDirection((index * AXIS_STRIDE) % AXES_ON_SPHERE, 2 * AXES_ON_SPHERE);
}

/** The axes come in pairs at right angles. Those with the indices 0 and 1, which are used last, are x and y. */
function squareAxis(index: number): number[] {
  const pair = Math.floor(index / 2);
  return [...direction(((index % 2) / 4 + pair * GOLDEN) % 1), 0];
}

/** Uniform directions have uniform projections, so each belongs at its own share. */
function equalizeOnSphere(values: Float32Array, axis: number[], projections: Float64Array): void {
  const [axisX, axisY, axisZ] = axis;
  const span = 2;
  const histogram = project(values, axis, -1, span, projections);
  for (let index = 0, at = 0; at < values.length; index++, at += 3) {
    const move = span * (shareBelow(histogram, projections[index], projections.length) - projections[index]);
    const x = values[at] + move * axisX;
    const y = values[at + 1] + move * axisY;
    const z = values[at + 2] + move * axisZ;
    const shrink = 1 / Math.sqrt(x * x + y * y + z * z);
    values[at] = x * shrink;
    values[at + 1] = y * shrink;
    values[at + 2] = z * shrink;
  }
}

/** The projections of a uniform square have a density in the shape of a trapezoid. */
function equalizeOnSquare(values: Float32Array, axis: number[], projections: Float64Array): void {
  const [axisX, axisY] = axis;
  const span = Math.abs(axisX) + Math.abs(axisY);
  const rampWidth = Math.min(Math.abs(axisX), Math.abs(axisY)) / span;
  const histogram = project(values, axis, Math.min(0, axisX) + Math.min(0, axisY), span, projections);
  for (let index = 0, at = 0; at < values.length; index++, at += 3) {
    const share = shareBelow(histogram, projections[index], projections.length);
    const move = span * (trapezoidQuantile(share, rampWidth) - projections[index]);
    values[at] = reflected(values[at] + move * axisX);
    values[at + 1] = reflected(values[at + 1] + move * axisY);
  }
}

/** A coordinate that has left the unit square bounces back from its edge. */
export function reflected(coordinate: number): number {
  return 1 - Math.abs(1 - Math.abs(coordinate));
}

/**
 * Projections lie from `low` to `low + span`, and are stored as a share of that range, always under 1. Returns their
 * cumulative histogram: how many lie below each edge of the bins.
 */
function project(values: Float32Array, axis: number[], low: number, span: number, shares: Float64Array): Float64Array {
  const [x, y, z] = axis;
  const bins = Math.min(shares.length, MOST_BINS);
  const below = new Float64Array(bins + 1);
  for (let index = 0, at = 0; at < values.length; index++, at += 3) {
    const along = values[at] * x + values[at + 1] * y + values[at + 2] * z;
    shares[index] = Math.max(0, Math.min(1 - 1e-9, (along - low) / span));
    below[1 + Math.floor(bins * shares[index])]++;
  }
  for (let bin = 0; bin < bins; bin++) below[bin + 1] += below[bin];
  return below;
}

function shareBelow(histogram: Float64Array, projection: number, count: number): number {
  const place = (histogram.length - 1) * projection;
  const bin = place | 0;
  return (histogram[bin] + (place - bin) * (histogram[bin + 1] - histogram[bin])) / count;
}

/** The place that has this share of a trapezoid's area to its left. The trapezoid stands on 0 to 1, and is symmetric. */
function trapezoidQuantile(share: number, rampWidth: number): number {
  const area = Math.min(share, 1 - share) * (1 - rampWidth);
  const fromEnd = 2 * area < rampWidth ? Math.sqrt(2 * area * rampWidth) : area + rampWidth / 2;
  return share > 0.5 ? 1 - fromEnd : fromEnd;
}
