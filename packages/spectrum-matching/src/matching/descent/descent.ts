// The paper's gradient descent (section 4.1): when neighbours are looked for, how long the steps are, and when it stops.
// A backend takes the steps themselves.

import { wrapAll } from "../../shared/box.js";
import type { OnStep } from "../../shared/frame.js";
import { SKIN, type Backend, type DescentContext, type Move } from "./backend.js";

/** Progress is reported after each run of a backend, so even a run of very short steps ends after this many. */
const MOST_STEPS_PER_RUN = 25;

/** The method "fast", whose numbers were found by trial. More momentum crosses flat stretches sooner, and overshoots. */
const MOMENTUM = 0.8;
/** A usual gradient moves a point by this share of the option `step` at first. */
const FIRST_STEP_SHARE = 0.4;
/** The limit of a move shrinks by this share over the run, so that the points come to rest. */
const COOLING = 0.9;

/** The paper's rule: stop when a pass of 200 steps is not 2% better than the last. A target with a core takes 1000. */
const PASS = 200;
const PASS_WITH_CORE = 1000;
const LEAST_GAIN = 0.02;

export interface DescentSettings {
  method: "fast" | "paper";
  iterations: number;
  step: number;
  hasCore: boolean;
}

/** Work that yields what it may have to wait for, and is given back its value. So the CPU and the GPU share one loop. */
export type Work<Result> = Generator<unknown, Result, number>;

/** Moves the points in place. */
export function* descend(
  points: Float64Array,
  context: DescentContext,
  backend: Backend,
  settings: DescentSettings,
  onStep: OnStep,
): Work<void> {
  const { method, iterations, hasCore } = settings;
  const passLength = hasCore ? PASS_WITH_CORE : PASS;
  const hasConverged = convergenceTest(passLength);
  let done = 0;
  while (done < iterations) {
    const moves = movesForOneRun(done, settings);
    const error = yield backend.run(points, moves);
    wrapAll(points, context.size, points);
    done += moves.length;

    // The paper's method may stop after any pass, so its progress supposes that two more are to come.
    const expected = method === "paper" ? Math.min(iterations, done + 2 * passLength) : iterations;
    onStep(done / expected, error);
    if (method === "paper" && hasConverged(error, moves.length)) return;
  }
}

function movesForOneRun(first: number, settings: DescentSettings): Move[] {
  const moves: Move[] = [];
  let closing = 0;
  while (closing <= SKIN && first + moves.length < settings.iterations && moves.length < MOST_STEPS_PER_RUN) {
    const move = moveAt(first + moves.length, settings);
    moves.push(move);
    closing += 2 * move.limit;
  }
  return moves;
}

function moveAt(iteration: number, { method, iterations, step }: DescentSettings): Move {
  if (method === "paper") return { momentum: 0, size: step, isByLargest: true, limit: step };
  const left = 1 - (COOLING * iteration) / iterations;
  return { momentum: MOMENTUM, size: FIRST_STEP_SHARE * step * left * left, isByLargest: false, limit: step * left };
}

/** The returned function is told the error over some steps, and says whether they end a pass that gained too little. */
function convergenceTest(passLength: number): (error: number, steps: number) => boolean {
  let lastMean = Infinity;
  let sum = 0;
  let stepsInPass = 0;
  return (error, steps) => {
    sum += error * steps;
    stepsInPass += steps;
    if (stepsInPass < passLength) return false;
    const mean = sum / stepsInPass;
    const hasGained = mean < (1 - LEAST_GAIN) * lastMean;
    lastMean = mean;
    sum = 0;
    stepsInPass = 0;
    return !hasGained;
  };
}
