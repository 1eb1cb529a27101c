import { createRandom } from "../random.js";

/** For the mean of 4, 8 and 16 frames: how much its squared error counts. A moving average with α = 0.1 counts 1. */
const MEANS = [
  [4, 1.1],
  [8, 1],
  [16, 0.1],
];
const REACH = 32;

/**
 * An order of 0 to `frames` − 1, from 0, in which any run of steps is spread evenly, also across the end. The squared error
 * of an average is a sum over pairs of frames, so swaps are tried, and kept unless they add more than a falling allowance.
 */
export function loopOrder(frames: number): Int32Array {
  // The golden ratio's order is the start.
  const golden = (frame: number): number => (frame * 0.6180339887498949) % 1;
  const order = new Int32Array(frames);
  Array.from(order.keys())
    .sort((a, b) => golden(a) - golden(b))
    .forEach((frame, rank) => (order[frame] = rank));
  const weights = new Float64Array(Math.min(frames, REACH + 1));
  for (let lag = 1, fading = 0.9; lag <= REACH; lag++, fading *= 0.9)
    weights[lag % frames] += MEANS.reduce(
      (sum, [length, weight]) => sum + weight * Math.max(0, 1 - lag / length),
      fading,
    );
  const costAt = (frame: number): number => {
    let cost = 0;
    for (let lag = 1; lag < weights.length; lag++) {
      const later = Math.abs(order[frame] - order[(frame + lag) % frames]) / frames;
      const earlier = Math.abs(order[frame] - order[(frame - lag + frames) % frames]) / frames;
      cost -= weights[lag] * (later * (1 - later) + earlier * (1 - earlier));
    }
    return cost;
  };
  const random = createRandom(0);
  const tries = frames > 2 ? 150_000 : 0;
  for (let turn = 0; turn < tries; turn++) {
    const [a, b] = [random.below(frames), random.below(frames)];
    const before = costAt(a) + costAt(b);
    [order[a], order[b]] = [order[b], order[a]];
    // A long order has too few tries for each frame to cool down again.
    const allowance = frames > 128 ? 0 : 0.25 * (1 - turn / tries) * random.float();
    if (costAt(a) + costAt(b) > before + allowance) [order[a], order[b]] = [order[b], order[a]];
  }
  return order.map((step) => (step - order[0] + frames) % frames);
}
