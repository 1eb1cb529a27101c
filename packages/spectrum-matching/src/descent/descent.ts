import type { Backend, Move, Scene } from "./backend.js";
import { Engine } from "../engine.js";
import { sampleRadii, wrapped } from "../field.js";
import { findPairs } from "../pairs.js";

/** Pairs are listed this much beyond the reach, so that one list lasts for several steps. */
const SKIN = 0.8;
const MOMENTUM = 0.8;
/** The paper stops when a pass is not 2% better than the last. A target with a core needs longer passes. */
const [PASS, PASS_WITH_CORE, LEAST_GAIN] = [200, 1000, 0.02];

export interface DescentSettings {
  method: "fast" | "paper";
  iterations: number;
  step: number;
  hasCore: boolean;
}

/** Work that yields whatever it may have to wait for, and is given back its value. So one text serves both backends. */
export type Work<Result> = Generator<number | Promise<number>, Result, number>;

/** Gradient descent on the differential distribution. `onRound` gets the fraction that is done, and the error. */
export function* descend(
  points: Float64Array,
  scene: Scene,
  backend: Backend,
  { method, iterations, step, hasCore }: DescentSettings,
  onRound: (fraction: number, error: number) => void,
): Work<void> {
  const moveAt = (iteration: number): Move => {
    if (method === "paper") return { momentum: 0, size: step, isByLargest: true, limit: step };
    const left = 1 - (0.9 * iteration) / iterations;
    return { momentum: MOMENTUM, size: 0.4 * step * left * left, isByLargest: false, limit: step * left };
  };
  const radii = new Float64Array((3 * points.length) / 2);
  const engine = new Engine();
  const pass = { length: hasCore ? PASS_WITH_CORE : PASS, sum: 0, steps: 0, lastMean: Infinity };
  for (let iteration = 0; iteration < iterations;) {
    sampleRadii(scene.field, scene.size, points, radii);
    const pairs = findPairs(points, radii, scene, scene.model.reach + SKIN / 2, engine);
    // Half the skin is enough: two points seldom run straight at each other, and the rim has little weight.
    const moves = [moveAt(iteration++)];
    for (
      let moved = 2 * moves[0].limit;
      moved <= SKIN && iteration < iterations && moves.length < 25;
      moved += 2 * moves[moves.length - 1].limit
    ) {
      moves.push(moveAt(iteration++));
    }
    const error = yield backend.run(points, pairs, moves, SKIN + 2 * step);
    for (let at = 0; at < points.length; at++) points[at] = wrapped(points[at], scene.size[at & 1]);
    onRound(
      method === "paper"
        ? Math.max(iteration / iterations, iteration / (iteration + 2 * pass.length))
        : iteration / iterations,
      error,
    );

    pass.sum += error * moves.length;
    pass.steps += moves.length;
    if (method === "fast" || pass.steps < pass.length) continue;
    if (!(pass.sum / pass.steps < (1 - LEAST_GAIN) * pass.lastMean)) return;
    Object.assign(pass, { lastMean: pass.sum / pass.steps, sum: 0, steps: 0 });
  }
}
