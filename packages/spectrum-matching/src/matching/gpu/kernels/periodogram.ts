// The error of the periodogram and its gradient, as in spectral-error.ts, by the non-uniform FFT of core's PointTransform.
//
// The grid has `gridColumns` by `gridRows` real numbers. The FFT reads each two in a row as one complex number, which
// halves its work, and `SPECTRUM` and `PACK` convert. `turnsX` and `turnsY` hold a cosine and a sine for each step round
// the circle along an axis, since a GPU's own are not precise enough.

import { POWER_FLOOR, SPIKE_COST, SPIKE_RATIO } from "../../finish/frequency-bins.js";
import { CORE_COST } from "../../finish/match-periodogram.js";
import { CELLS, forCopiesNear, INDEX_AND_AXIS } from "./shared.js";

/** The spreading kernel of core's gridding-kernel.ts is exp(β (√(1 − z²) − 1)), where z is 1 at this many cells. */
export const KERNEL_RADIUS = 4;
const BETA = 0.97 * Math.PI * 2 * KERNEL_RADIUS * (1 - 0.5 / 1.3);
/** How many threads share the sum over a bin's frequencies. */
export const BIN_PARTS = 32;

/** Each cell of the grid gathers the points near it. */
export const SPREAD = `function (${CELLS}, gridColumns, gridRows, width, height, drift) {
  const row = largeQuotient(this.thread.x + 0.0, gridColumns);
  const x = ((this.thread.x - row * gridColumns) * width) / gridColumns;
  const y = (row * height) / gridRows;
  const perX = gridColumns / (${KERNEL_RADIUS} * width);
  const perY = gridRows / (${KERNEL_RADIUS} * height);
  const searchX = 1 / perX + drift;
  const searchY = 1 / perY + drift;
  let sum = 0;
  ${forCopiesNear(
    ["x", "y"],
    ["searchX", "searchY"],
    `const zx = (copies[at] - x) * perX;
    const zy = (copies[at + 1] - y) * perY;
    if (zx * zx < 1 && zy * zy < 1) sum += Math.exp(${BETA} * (Math.sqrt(1 - zx * zx) + Math.sqrt(1 - zy * zy) - 2));`,
  )}
  return sum;
}`;

/**
 * One pass of Stockham's FFT along x or y, on lines of `length`. It joins `radix` transforms of length `done` into one.
 * `direction` is −1 forwards and 1 backwards. The sum over the parts is taken by Horner's rule.
 */
export const FFT_PASS = `function (grid, turns, gridColumns, isAlongY, length, radix, done, turnsPerStep, direction) {
  ${INDEX_AND_AXIS}
  const row = largeQuotient(index + 0.0, 0.5 * gridColumns);
  const column = index - 0.5 * gridColumns * row;
  const place = column + isAlongY * (row - column);
  const stride = 2 + isAlongY * (gridColumns - 2);
  const block = quotient(place, done * radix);
  const frequency = place - block * done * radix;
  const jump = quotient(length, radix) * stride;
  let at = 2 * index + (block * done + remainder(frequency, done) - place) * stride + radix * jump;
  const cosine = turns[2 * frequency * turnsPerStep];
  const sine = direction * turns[2 * frequency * turnsPerStep + 1];
  let real = 0;
  let imaginary = 0;
  for (let part = 0; part < radix; part++) {
    at -= jump;
    const turned = real * cosine - imaginary * sine;
    imaginary = real * sine + imaginary * cosine + grid[at + 1];
    real = turned + grid[at];
  }
  if (axis < 0.5) return real;
  return imaginary;
}`;

/** The real grid's transform at ky ≥ 0, laid out as in PointTransform. It joins those of the even and the odd columns. */
export const SPECTRUM = `function (grid, turnsX, gridColumns, gridRows) {
  ${INDEX_AND_AXIS}
  const ky = largeQuotient(index + 0.0, gridColumns);
  const kx = index - ky * gridColumns;
  const own = ky * gridColumns + remainder(2 * kx, gridColumns);
  const opposite = remainder(gridRows - ky, gridRows) * gridColumns + remainder(2 * (gridColumns - kx), gridColumns);
  const oddReal = grid[own + 1] + grid[opposite + 1];
  const oddImaginary = grid[opposite] - grid[own];
  const cosine = turnsX[2 * kx];
  const sine = turnsX[2 * kx + 1];
  if (axis < 0.5) return 0.5 * (grid[own] + grid[opposite] + cosine * oddReal + sine * oddImaginary);
  return 0.5 * (grid[own + 1] - grid[opposite + 1] + cosine * oddImaginary - sine * oddReal);
}`;

const powerAt = (index: string): string =>
  `gains[${index}] * (spectrum[2 * ${index}] * spectrum[2 * ${index}] + spectrum[2 * ${index} + 1] * spectrum[2 * ${index} + 1]) / count`;

/** Partial sums of each bin's power. `members` lists the frequencies bin by bin. */
export const POWERS = `function (spectrum, gains, members, binStarts, count) {
  const bin = Math.floor(${1 / BIN_PARTS} * this.thread.x);
  const first = binStarts[bin] + (this.thread.x - bin * ${BIN_PARTS});
  const rounds = Math.ceil((binStarts[bin + 1] - first) * ${1 / BIN_PARTS});
  let sum = 0;
  for (let n = 0; n < rounds; n++) {
    const index = members[first + n * ${BIN_PARTS}];
    sum += ${powerAt("index")};
  }
  return sum;
}`;

/** Each bin's mean power, less its target. */
export const MISSES = `function (powers, binStarts, binTargets) {
  let sum = 0;
  for (let n = 0; n < ${BIN_PARTS}; n++) sum += powers[this.thread.x * ${BIN_PARTS} + n];
  return sum / Math.max(1, binStarts[this.thread.x + 1] - binStarts[this.thread.x]) - binTargets[this.thread.x];
}`;

/** The error's derivative by each Fourier sum. A frequency that is not matched has a gain of 0. */
export const DERIVATIVES = `function (spectrum, gains, binOf, misses, binTargets, binWeights, count) {
  ${INDEX_AND_AXIS}
  const bin = binOf[index];
  const excess = Math.max(0, ${powerAt("index")} - ${SPIKE_RATIO} * (binTargets[bin] + ${POWER_FLOOR}));
  return spectrum[this.thread.x] * gains[index] * binWeights[bin] * (misses[bin] + ${SPIKE_COST} * excess);
}`;

/** The reverse of `SPECTRUM`. The first `matchedRows` of derivatives are given, and the opposite ones are their conjugates. */
export const PACK = `function (derivatives, turnsX, gridColumns, gridRows, matchedRows) {
  ${INDEX_AND_AXIS}
  const ky = largeQuotient(index + 0.0, 0.5 * gridColumns);
  const oppositeY = remainder(gridRows - ky, gridRows);
  let sum = 0;
  for (let side = 0; side < 2; side++) {
    const kx = index + 0.5 * gridColumns * (side - ky);
    let real = 0;
    let imaginary = 0;
    if (ky < matchedRows) {
      real += derivatives[2 * (ky * gridColumns + kx)];
      imaginary += derivatives[2 * (ky * gridColumns + kx) + 1];
    }
    if (oppositeY < matchedRows) {
      const opposite = 2 * (oppositeY * gridColumns + remainder(gridColumns - kx, gridColumns));
      real += derivatives[opposite];
      imaginary -= derivatives[opposite + 1];
    }
    const cosine = turnsX[2 * kx];
    const sine = turnsX[2 * kx + 1];
    sum += (1 - axis) * (real * (1 - sine) - imaginary * cosine) + axis * (imaginary * (1 - sine) + real * cosine);
  }
  return 0.5 * sum;
}`;

/** The gradient: the slope of the grid under each point, through the spreading kernel, and the push of pairs in the core. */
export const SLOPES = `function (points, grid, ${CELLS}, gridColumns, gridRows, width, height, count, core, drift) {
  ${INDEX_AND_AXIS}
  const x = points[2 * index];
  const y = points[2 * index + 1];
  const u = (x * gridColumns) / width;
  const v = (y * gridRows) / height;
  let slope = 0;
  for (let j = 0; j < ${2 * KERNEL_RADIUS}; j++) {
    const gridY = Math.floor(v) + (j - ${KERNEL_RADIUS - 1}.0);
    const zy = (v - gridY) / ${KERNEL_RADIUS};
    const rootY = Math.sqrt(Math.max(0.005, 1 - zy * zy));
    const gridRow = remainder(gridY, gridRows) * gridColumns;
    for (let i = 0; i < ${2 * KERNEL_RADIUS}; i++) {
      const gridX = Math.floor(u) + (i - ${KERNEL_RADIUS - 1}.0);
      const zx = (u - gridX) / ${KERNEL_RADIUS};
      const rootX = Math.sqrt(Math.max(0.005, 1 - zx * zx));
      const steepness = ((1 - axis) * zx + axis * zy) / ((1 - axis) * rootX + axis * rootY);
      slope -= grid[gridRow + remainder(gridX, gridColumns)] * steepness * Math.exp(${BETA} * (rootX + rootY - 2));
    }
  }
  const cellsPerSpacing = (1 - axis) * gridColumns / width + axis * gridRows / height;
  let sum = (${(4 * BETA) / KERNEL_RADIUS} * slope * cellsPerSpacing) / count;
  const search = core + drift;
  ${forCopiesNear(
    ["x", "y"],
    ["search", "search"],
    `const dx = x - copies[at];
    const dy = y - copies[at + 1];
    const apart = Math.sqrt(dx * dx + dy * dy);
    if (apart < core && apart > 0) sum -= (${2 * CORE_COST} * (core - apart) * ((1 - axis) * dx + axis * dy)) / apart;`,
  )}
  return sum;
}`;
