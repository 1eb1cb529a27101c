// A step of the paper's descent, as in cpu-backend.ts. Offsets are in bins from the middle of the histogram, which has
// `side` bins along an axis, and pairs count up to `reach` bins. No point has moved more than `drift` of its own
// spacings since it was put into its cell.
//
// With a density, a pair belongs to its point of larger radius, as in `findPairs`. That point need not look beyond its
// own radius, and the other point's neighbours do not pay for a wide search.

import { CELLS, forCopiesNear, INDEX_AND_AXIS } from "./shared.js";

/** The least radius among each point's neighbours, which says where along an offset a neighbour can lie. */
export const LEAST_RADII = `function (points, radii, ${CELLS}, binWidth, reach, drift) {
  const x = points[2 * this.thread.x];
  const y = points[2 * this.thread.x + 1];
  let least = radii[3 * this.thread.x];
  const search = (reach * binWidth + drift) * least;
  ${forCopiesNear(["x", "y"], ["search", "search"], "least = Math.min(least, copies[at + 2]);")}
  return least;
}`;

/** Adds the neighbours of the point at x, y to a bin. `scale` turns a distance into bins, and `share` is the pair's weight. */
const countInBin = (scale: string, share: string): string => `
  const scale = ${scale};
  const dx = (x - copies[at]) * scale;
  const across = 1 - Math.abs(dx - binX);
  if (across > 0) {
    const dy = (y - copies[at + 1]) * scale;
    const squared = dx * dx + dy * dy;
    if (squared < reach * reach && squared > 0) sum += ${share} * across * Math.max(0, 1 - Math.abs(dy - binY));
  }`;

/**
 * Equation 4. A thread has one bin and `each` of the points, and looks for neighbours at that bin's offset from them.
 * A pair stands for two opposite offsets, so only the first `bins`, which are half of the histogram, are counted.
 */
const histogram = (arrays: string, countNeighbours: string): string =>
  `function (${arrays}, ${CELLS}, count, each, bins, side, binWidth, reach, drift) {
  const chunk = quotient(this.thread.x + 0.0, bins);
  const bin = this.thread.x - chunk * bins;
  let binX = remainder(bin, side) - (side - 1) / 2;
  let binY = quotient(bin, side) - (side - 1) / 2;
  let pointCount = Math.min(each, count - chunk * each);
  if (Math.sqrt(binX * binX + binY * binY) > reach + 1.5) pointCount = 0;
  const perUnit = 1 / binWidth;
  let sum = 0;
  for (let n = 0; n < pointCount; n++) {
    const index = chunk * each + n;
    const x = points[2 * index];
    const y = points[2 * index + 1];
    ${countNeighbours}
  }
  return sum;
}`;

export const UNIFORM_HISTOGRAM = histogram(
  "points",
  `const nearX = x - binX * binWidth;
  const nearY = y - binY * binWidth;
  const search = binWidth + drift;
  ${forCopiesNear(["nearX", "nearY"], ["search", "search"], countInBin("perUnit", "1.0"))}`,
);

/** Only one point of a pair counts it, so that point looks both ways. Points of equal radius each count a half. */
export const ADAPTIVE_HISTOGRAM = histogram(
  "points, radii, leastRadii",
  `const radius = radii[3 * index];
  const doubt = 0.25 * (radius - leastRadii[index]);
  const searchX = Math.abs(binX) * binWidth * doubt + (binWidth + drift) * radius;
  const searchY = Math.abs(binY) * binWidth * doubt + (binWidth + drift) * radius;
  for (let way = 0; way < 2; way++) {
    binX = -binX;
    binY = -binY;
    const nearX = x - binX * binWidth * (radius - doubt);
    const nearY = y - binY * binWidth * (radius - doubt);
    ${forCopiesNear(
      ["nearX", "nearY"],
      ["searchX", "searchY"],
      countInBin("2 * perUnit / (radius + copies[at + 2])", "0.5 * (1 + Math.sign(radius - copies[at + 2]))"),
    )}
  }`,
);

/** The whole histogram, from each chunk's half. White noise has 1. */
export const DISTRIBUTION = `function (counts, chunks, bins, side, binWidth, count) {
  const bin = Math.min(this.thread.x + 0.0, side * side - 1 - this.thread.x);
  let sum = 0;
  for (let chunk = 0; chunk < chunks; chunk++) sum += counts[chunk * bins + bin];
  return sum / (count * binWidth * binWidth);
}`;

/** A table blurred by the Gaussian kernel, and then scaled and raised bin by bin. */
export const BLUR = `function (table, taps, factors, terms, side, tapCount) {
  const row = quotient(this.thread.x + 0.0, side);
  const column = this.thread.x - row * side;
  let sum = 0;
  for (let j = 0; j < tapCount; j++) {
    for (let i = 0; i < tapCount; i++) {
      const x = column - (tapCount - 1) / 2 + i;
      const y = row - (tapCount - 1) / 2 + j;
      if (x >= 0 && y >= 0 && x < side && y < side) sum += taps[i] * taps[j] * table[y * side + x];
    }
  }
  return factors[this.thread.x] * sum + terms[this.thread.x];
}`;

/**
 * Equation 16: each point sums the potential's slope over its neighbours. Where the neighbour is a mirror image and owns
 * the pair, the histogram holds the reflection of the offset. A point's own mirror image pushes it only off the wall.
 */
export const GRADIENT = `function (points, radii, potential, ${CELLS}, side, binWidth, reach, drift, largestRadius) {
  ${INDEX_AND_AXIS}
  const x = points[2 * index];
  const y = points[2 * index + 1];
  const radius = radii[3 * index];
  const radiusSlope = radii[3 * index + 1 + axis];
  const search = 0.5 * reach * binWidth * (radius + largestRadius) + drift * largestRadius;
  let sum = 0;
  ${forCopiesNear(
    ["x", "y"],
    ["search", "search"],
    `const scale = 2 / (binWidth * (radius + copies[at + 2]));
    let dx = (x - copies[at]) * scale;
    const dy = (y - copies[at + 1]) * scale;
    if (dx * dx + dy * dy < reach * reach) {
      let flip = 1.0;
      if (copies[at + 2] > radius) flip = copies[at + 3];
      dx = dx * flip;
      const u = dx + (side - 1) / 2;
      const v = dy + (side - 1) / 2;
      const bin = Math.floor(v) * side + Math.floor(u);
      const toRight = potential[bin + 1] - potential[bin];
      const toBelow = potential[bin + side] - potential[bin];
      const twist = potential[bin + side + 1] - potential[bin] - toRight - toBelow;
      const slopeX = Math.abs(Math.sign(dx)) * (toRight + twist * (v - Math.floor(v)));
      const slopeY = Math.abs(Math.sign(dy)) * (toBelow + twist * (u - Math.floor(u)));
      const slope = (1 - axis) * flip * slopeX + axis * slopeY;
      sum += scale * (slope - 0.5 * binWidth * (slopeX * dx + slopeY * dy) * radiusSlope);
    }`,
  )}
  return sum;
}`;
