// Each frame changes all values alike and rigidly, so it is as even over space as the first.

import { createRandom } from "@bluenoise/core";
import { onSphere } from "./even-out.js";

/** What a frame adds to a place in the square: the plastic number's inverse, and its square. */
export const SQUARE_STEP = [0.7548777, 0.5698403];

const [STEPS, PROBES] = [300, 48];
/** How much two frames count together falls by this for each frame between them. Those in a run of four count more. */
const FADE = 0.7;

/**
 * An orthogonal matrix for each frame, by rows. The first changes nothing, and every other one mirrors. They are turned
 * until frames that are near in time take any direction to places that are far apart, the last and the first included.
 */
export function turnsFor(frames: number): Float64Array[] {
  const random = createRandom(0);
  const probes = Array.from({ length: PROBES }, (_, index) => onSphere(index, 2 * PROBES)).flat();
  const turns = Array.from({ length: frames }, (_, frame) =>
    squared(
      new Float64Array(9).map(() => random.float() - 0.5),
      frame,
    ),
  );
  const places = new Float64Array(frames * probes.length);
  const reach = Math.min(frames - 1, frames > 256 ? 8 : 16);
  for (let step = 0; step < STEPS && frames > 1; step++) {
    turns.forEach((turn, frame) => {
      for (let at = 0; at < probes.length; at += 3)
        for (let row = 0; row < 3; row++)
          places[frame * probes.length + at + row] =
            turn[3 * row] * probes[at] + turn[3 * row + 1] * probes[at + 1] + turn[3 * row + 2] * probes[at + 2];
    });
    const torques = new Float64Array(3 * frames);
    for (let frame = 0; frame < frames; frame++)
      for (let later = 1, weight = FADE; later <= reach; later++, weight *= FADE)
        addTorque(places, torques, frame, (frame + later) % frames, 0.7 * (weight + 0.15 * Math.max(0, 4 - later)));
    const rate = (1 - step / STEPS) / PROBES;
    turns.forEach((turn, frame) => {
      const spin = [...torques.subarray(3 * frame, 3 * frame + 3)].map((value) => rate * value);
      const entry = (row: number, at: number): number => turn[3 * (row % 3) + (at % 3)];
      const spun = turn.map((value, at) => {
        const row = Math.floor(at / 3);
        return value + spin[(row + 1) % 3] * entry(row + 2, at) - spin[(row + 2) % 3] * entry(row + 1, at);
      });
      turns[frame] = squared(spun, frame);
    });
  }
  return turns.map((turn, frame) =>
    turn.map((_, at) => (frame ? dot(turn, at - (at % 3), turns[0], 3 * (at % 3)) : Number(at % 4 === 0))),
  );
}

function addTorque(places: Float64Array, torques: Float64Array, one: number, other: number, weight: number): void {
  let [x, y, z] = [0, 0, 0];
  for (let a = 3 * PROBES * one, b = 3 * PROBES * other, end = a + 3 * PROBES; a < end; a += 3, b += 3) {
    const share = weight / Math.sqrt(2.0001 - 2 * dot(places, a, places, b));
    x += share * (places[b + 1] * places[a + 2] - places[b + 2] * places[a + 1]);
    y += share * (places[b + 2] * places[a] - places[b] * places[a + 2]);
    z += share * (places[b] * places[a + 1] - places[b + 1] * places[a]);
  }
  [x, y, z].forEach((value, axis) => {
    torques[3 * one + axis] += value;
    torques[3 * other + axis] -= value;
  });
}

/** Makes the rows unit vectors at right angles, mirrored for an odd frame. */
function squared(rows: Float64Array, frame: number): Float64Array {
  for (const row of [0, 3]) {
    const along = row && dot(rows, 0, rows, 3);
    for (let axis = 0; axis < 3; axis++) rows[row + axis] -= along * rows[axis];
    const length = Math.sqrt(dot(rows, row, rows, row));
    for (let axis = 0; axis < 3; axis++) rows[row + axis] /= length;
  }
  for (let axis = 0; axis < 3; axis++) {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    rows[6 + axis] = (frame % 2 ? -1 : 1) * (rows[next] * rows[3 + last] - rows[last] * rows[3 + next]);
  }
  return rows;
}

function dot(a: Float64Array, at: number, b: Float64Array, from: number): number {
  return a[at] * b[from] + a[at + 1] * b[from + 1] + a[at + 2] * b[from + 2];
}
