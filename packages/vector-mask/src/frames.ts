// Each frame shifts or rotates all values alike, so it keeps the first frame's pattern in space. The shifts and rotations
// are chosen so that each texel's values in nearby frames lie far apart.
//
// The square's shifts are the R2 sequence of Roberts, "The Unreasonable Effectiveness of Quasirandom Sequences" (2018).
// The way to the sphere's rotations is ours:
//
// 1. Start each frame with a random rotation. Every other frame also mirrors.
// 2. Rotate a set of probe directions by each frame's matrix.
// 3. Let each probe's images in nearby frames repel each other, and turn each matrix by the torque on its images.
// 4. Go back to 2, with ever smaller turns.

import { createRandom } from "@bluenoise/core";
import { dot } from "@bluenoise/internal/dot";
import { fibonacciDirection } from "./sphere.js";

/** What each frame adds to a place in the square: the inverse of the plastic number, and the square of that. */
export const SQUARE_STEP = [0.7548777, 0.5698403];

// The numbers below were found by trial, and seeds' results depend on them.

/** The time grows with each of these. */
const STEPS = 300;
const PROBES = 48;
/** A frame repels this many later ones, or fewer in a long animation, to bound the time. */
const REACH = 16;
const LONG_REACH = 8;
const LONG_ANIMATION = 256;
/**
 * The repulsion fades by this factor for each frame between two. At 0.5, the error of a mean of 16 frames is a tenth
 * higher. At 0.9, that of a mean of 4 is 3% higher.
 */
const FADE = 0.7;
/** Frames within a run of four repel more, by this much for each frame that they are nearer. That favours short averages. */
const SHORT_RUN = 4;
const SHORT_RUN_BONUS = 0.15;
/** It scales all torques, and so the size of a step. */
const STRENGTH = 0.7;

/** A 3 × 3 matrix, row by row. */
type Matrix = Float64Array;

/** An orthogonal matrix for each frame. The first is the identity, and the last frame leads back to the first. */
export function rotationsFor(frames: number): Matrix[] {
  const random = createRandom(0);
  // Opposite directions feel the same torque, so the probes cover only half of the sphere.
  const probes = Float64Array.from(
    Array.from({ length: PROBES }, (_, index) => fibonacciDirection(index, 2 * PROBES)).flat(),
  );
  const randomMatrix = (): Matrix => new Float64Array(9).map(() => random.float() - 0.5);
  let rotations = Array.from({ length: frames }, (_, frame) => orthonormalize(randomMatrix(), frame));
  const images = new Float64Array(frames * probes.length);
  for (let step = 0; step < STEPS && frames > 1; step++) {
    rotations.forEach((rotation, frame) => rotateProbes(probes, rotation, images, frame));
    const torques = torquesOn(images, frames);
    const rate = (1 - step / STEPS) / PROBES;
    rotations = rotations.map((rotation, frame) => {
      const spin = [0, 1, 2].map((axis) => rate * torques[3 * frame + axis]);
      return orthonormalize(turned(rotation, spin), frame);
    });
  }
  const identity = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  return rotations.map((rotation, frame) => (frame === 0 ? identity : timesTranspose(rotation, rotations[0])));
}

function rotateProbes(probes: Float64Array, rotation: Matrix, images: Float64Array, frame: number): void {
  const start = frame * probes.length;
  for (let row = 0; row < 3; row++) {
    const x = rotation[3 * row];
    const y = rotation[3 * row + 1];
    const z = rotation[3 * row + 2];
    for (let at = 0; at < probes.length; at += 3)
      images[start + at + row] = x * probes[at] + y * probes[at + 1] + z * probes[at + 2];
  }
}

/** The x, y and z of the torque on each frame. */
function torquesOn(images: Float64Array, frames: number): Float64Array {
  const reach = Math.min(frames - 1, frames > LONG_ANIMATION ? LONG_REACH : REACH);
  const torques = new Float64Array(3 * frames);
  for (let frame = 0; frame < frames; frame++) {
    for (let later = 1, faded = FADE; later <= reach; later++, faded *= FADE) {
      const weight = STRENGTH * (faded + SHORT_RUN_BONUS * Math.max(0, SHORT_RUN - later));
      addTorque(images, torques, frame, (frame + later) % frames, weight);
    }
  }
  return torques;
}

/** Adds the equal and opposite torques of two frames on each other: the cross product of two images, over their distance. */
function addTorque(images: Float64Array, torques: Float64Array, one: number, other: number, weight: number): void {
  let [x, y, z] = [0, 0, 0];
  for (let a = 3 * PROBES * one, b = 3 * PROBES * other, end = a + 3 * PROBES; a < end; a += 3, b += 3) {
    // Unit vectors are √(2 − 2 a·b) apart. A little more keeps equal ones from dividing by 0.
    const scale = weight / Math.sqrt(2.0001 - 2 * dot(images, images, a, b));
    x += scale * (images[b + 1] * images[a + 2] - images[b + 2] * images[a + 1]);
    y += scale * (images[b + 2] * images[a] - images[b] * images[a + 2]);
    z += scale * (images[b] * images[a + 1] - images[b + 1] * images[a]);
  }
  [x, y, z].forEach((value, axis) => {
    torques[3 * one + axis] += value;
    torques[3 * other + axis] -= value;
  });
}

/** Turns a matrix by a small angle, to first order: each column c becomes c + spin × c. */
function turned(matrix: Matrix, spin: number[]): Matrix {
  return matrix.map((value, at) => {
    const [row, column] = [Math.floor(at / 3), at % 3];
    const [next, last] = [(row + 1) % 3, (row + 2) % 3];
    return value + spin[next] * matrix[3 * last + column] - spin[last] * matrix[3 * next + column];
  });
}

/** Gram-Schmidt in place on the first two rows. The third is their cross product, negated in odd frames to mirror them. */
function orthonormalize(matrix: Matrix, frame: number): Matrix {
  normalizeRow(matrix, 0);
  const overlap = dot(matrix, matrix, 0, 3);
  for (let axis = 0; axis < 3; axis++) matrix[3 + axis] -= overlap * matrix[axis];
  normalizeRow(matrix, 1);
  const sign = frame % 2 ? -1 : 1;
  for (let axis = 0; axis < 3; axis++) {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    matrix[6 + axis] = sign * (matrix[next] * matrix[3 + last] - matrix[last] * matrix[3 + next]);
  }
  return matrix;
}

function normalizeRow(matrix: Matrix, row: number): void {
  const length = Math.sqrt(dot(matrix, matrix, 3 * row, 3 * row));
  for (let axis = 0; axis < 3; axis++) matrix[3 * row + axis] /= length;
}

/** The transpose of an orthogonal matrix is its inverse, so this is `a` relative to `b`. */
function timesTranspose(a: Matrix, b: Matrix): Matrix {
  return a.map((_, at) => dot(a, b, 3 * Math.floor(at / 3), 3 * (at % 3)));
}
