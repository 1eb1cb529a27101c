// The kernels that place the points and move them. Both stages use them.

import { INDEX_AND_AXIS } from "./shared.js";

/** How many partial sums a sum over all points is made of. */
export const PARTS = 512;

/** Where each point is now. An axis whose period is not 0 is wrapped into it. */
export const POINTS = `function (anchors, shifts, periodX, periodY) {
  ${INDEX_AND_AXIS}
  const period = (1 - axis) * periodX + axis * periodY;
  const x = anchors[this.thread.x] + shifts[this.thread.x];
  if (period > 0) return wrapped(x, period);
  return x;
}`;

/** r, ∂r/∂x and ∂r/∂y for each point, as in `sampleRadii`. */
export const RADII = `function (points, field, fieldColumns, perX, perY, width, height) {
  const index = largeQuotient(this.thread.x + 0.0, 3);
  const part = this.thread.x - 3 * index;
  const u = wrapped(points[2 * index], width) * perX + 0.5;
  const v = wrapped(points[2 * index + 1], height) * perY + 0.5;
  const at = Math.floor(v) * fieldColumns + Math.floor(u);
  const topSlope = field[at + 1] - field[at];
  const bottomSlope = field[at + fieldColumns + 1] - field[at + fieldColumns];
  const top = field[at] + (u - Math.floor(u)) * topSlope;
  const fall = field[at + fieldColumns] + (u - Math.floor(u)) * bottomSlope - top;
  if (part < 0.5) return top + (v - Math.floor(v)) * fall;
  if (part < 1.5) return (topSlope + (v - Math.floor(v)) * (bottomSlope - topSlope)) * perX;
  return fall * perY;
}`;

/** Four numbers for each copy, in the order of the cells: x, y, its radius, and −1 if it is reflected or else 1. */
export const COPIES = `function (points, radii, partners, copyTable) {
  const place = Math.floor(0.25 * this.thread.x);
  const part = this.thread.x - 4 * place;
  const index = Math.floor(0.0625 * partners[place]);
  const entry = 4 * (partners[place] - 16 * index);
  if (part < 1.5) return copyTable[entry + 2 * part] * points[2 * index + part] + copyTable[entry + 2 * part + 1];
  if (part < 2.5) return radii[3 * index];
  return copyTable[entry] * copyTable[entry + 2];
}`;

/** For each part of the points: the sum of their gradients' lengths, and the longest. */
export const LENGTHS = `function (gradient, radii, count) {
  ${INDEX_AND_AXIS}
  const rounds = Math.ceil((count - index) / ${PARTS});
  let sum = 0;
  let largest = 0;
  for (let n = 0; n < rounds; n++) {
    const point = index + n * ${PARTS};
    const gx = gradient[2 * point];
    const gy = gradient[2 * point + 1];
    const size = radii[3 * point] * Math.sqrt(gx * gx + gy * gy);
    sum += size;
    largest = Math.max(largest, size);
  }
  if (axis < 0.5) return sum;
  return largest;
}`;

/** The length that a step is measured by: the mean one, or the longest. */
export const NORM = `function (lengths, count, isByLargest, least) {
  let sum = 0;
  let largest = 0;
  for (let n = 0; n < ${PARTS}; n++) {
    sum += lengths[2 * n];
    largest = Math.max(largest, lengths[2 * n + 1]);
  }
  if (isByLargest > 0.5) return Math.max(least, largest);
  return Math.max(least, sum / count);
}`;

/** Each point's move in its own spacings, with momentum, and no longer than `limit`. */
export const VELOCITY = `function (velocity, gradient, radii, norm, momentum, size, limit) {
  ${INDEX_AND_AXIS}
  const factor = (size * radii[3 * index]) / norm[0];
  const vx = momentum * velocity[2 * index] - factor * gradient[2 * index];
  const vy = momentum * velocity[2 * index + 1] - factor * gradient[2 * index + 1];
  return ((vx + axis * (vy - vx)) * limit) / Math.max(limit, Math.sqrt(vx * vx + vy * vy));
}`;

/**
 * Adds each point's move to its shift, unless it would cross a wall or land where the density is 0. A wall is taken to be
 * a millionth of the box further in, so that no point is beyond it in the CPU's more precise numbers.
 */
export const SHIFTS = `function (shifts, points, velocity, radii, allowed, allowedColumns, allowedRows, width, height, wrapsX, wrapsY) {
  ${INDEX_AND_AXIS}
  const u = (points[2 * index] + velocity[2 * index] * radii[3 * index]) / width;
  const v = (points[2 * index + 1] + velocity[2 * index + 1] * radii[3 * index]) / height;
  const column = Math.min(allowedColumns - 1, Math.floor(wrapped(u, 1) * allowedColumns));
  const row = Math.min(allowedRows - 1, Math.floor(wrapped(v, 1) * allowedRows));
  let moves = allowed[row * allowedColumns + column];
  if (wrapsX < 0.5 && Math.abs(u - 0.5) > 0.499999) moves = 0;
  if (wrapsY < 0.5 && Math.abs(v - 0.5) > 0.499999) moves = 0;
  return shifts[this.thread.x] + moves * velocity[this.thread.x] * radii[3 * index];
}`;
