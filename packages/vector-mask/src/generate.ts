// A mask of vectors, after Georgiev and Fajardo, "Blue-noise Dithered Sampling" (2016): texels that lie near each other
// should hold values that lie far apart. Wolfe, Morrical, Akenine-Möller and Ramamoorthi, "Spatiotemporal Blue Noise
// Masks" (2022), ask the same of each texel's values over time.
//
// 1. Give each texel a random place in the unit square, or a random direction.
// 2. Let the values of nearby texels repel each other.
// 3. Equalize the values, since step 2 leaves their distribution a little uneven.
// 4. Make each frame by shifting or rotating all values alike.
//
// Where we differ: both papers swap fixed values between texels, by simulated annealing. We move the values themselves
// by gradient descent, and optimize only one frame. Steps 3 and 4 are our additions.

import type { Helper, Random, Report, VectorTexture } from "@bluenoise/core";
import { orAlone } from "@bluenoise/internal/shared-module";
import { ALMOST_ONE } from "@bluenoise/internal/vector-values";
import { equalize } from "./equalize.js";
import { rotationsFor, SQUARE_STEP } from "./frames.js";
import { repel } from "./repel.js";
import { randomDirection, writeDirections } from "./sphere.js";

/** Gives the `data` of a mask with this layout. */
export function generate(
  layout: Omit<VectorTexture, "data">,
  random: Random,
  report: Report,
  helpers?: readonly Helper[],
): Float32Array {
  const { shape, values: kind, channels, layers } = layout;
  const texels = shape[0] * shape[1];
  const isSphere = kind !== "square";

  const values = whiteNoise(texels, isSphere, random);
  orAlone(helpers, (helping) => repel(values, shape, isSphere, (fraction) => report(0.9 * fraction), helping));
  equalize(values, isSphere);

  const frameLength = texels * channels;
  const data = new Float32Array(layers * frameLength);
  const rotations = isSphere ? rotationsFor(layers) : [];
  for (let frame = 0; frame < layers; frame++) {
    const target = data.subarray(frame * frameLength, (frame + 1) * frameLength);
    if (isSphere) writeDirections(values, rotations[frame], kind, target);
    else writeShifted(values, frame, target);
    report(0.9 + (0.1 * frame) / layers);
  }
  return data;
}

/** Each texel has three numbers: a unit vector, or a place in the unit square and a 0. */
function whiteNoise(texels: number, isSphere: boolean, random: Random): Float32Array {
  const values = new Float32Array(3 * texels);
  for (let texel = 0; texel < texels; texel++)
    values.set(isSphere ? randomDirection(random) : [random.float(), random.float()], 3 * texel);
  return values;
}

/** Shifts all places in the square by the frame's offset, wrapping round at the edges. */
function writeShifted(places: Float32Array, frame: number, target: Float32Array): void {
  for (let from = 0, to = 0; from < places.length; from += 3) {
    for (let axis = 0; axis < 2; axis++)
      target[to++] = Math.min(ALMOST_ONE, (places[from + axis] + frame * SQUARE_STEP[axis]) % 1);
  }
}
