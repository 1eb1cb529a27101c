// When the backend auto takes a GPU. It must never be the slower way, and cards differ a hundredfold in speed.

import type { Backend } from "../descent/backend.js";
import type { Problem } from "../problem.js";
import { gpuFailure } from "./device.js";

/** About what a step of the descent costs the CPU for each pair of neighbours. */
const CPU_MILLISECONDS_PER_PAIR = 25e-6;
/**
 * Starting a GPU and compiling its kernels takes up to half a second. On a card, that lost to the CPU at 4,000 points and
 * won at 20,000. With the default options, the descent of 12,000 points takes the CPU this long.
 */
const LEAST_CPU_MILLISECONDS = 450;

function cpuMillisecondsPerStep({ start, context: { model } }: Problem): number {
  const pairsPerPoint = (Math.PI * model.reach * model.reach) / 2;
  return (CPU_MILLISECONDS_PER_PAIR * pairsPerPoint * start.length) / 2;
}

export function isWorthAGpu(problem: Problem): boolean {
  // The paper's method usually stops long before its limit, but not within this many steps.
  const steps = Math.min(problem.descent.iterations, problem.descent.method === "paper" ? 400 : Infinity);
  return steps * cpuMillisecondsPerStep(problem) >= LEAST_CPU_MILLISECONDS;
}

/** Gives up if the card is slower than the CPU would be. The first run compiles the kernels, so the second is timed. */
export function unlessSlow(backend: Backend, problem: Problem): Backend {
  let runs = 0;
  return {
    async run(points, moves) {
      const start = performance.now();
      const error = await backend.run(points, moves);
      if (++runs === 2 && performance.now() - start > moves.length * cpuMillisecondsPerStep(problem))
        throw gpuFailure("is slower than the CPU");
      return error;
    },
  };
}
