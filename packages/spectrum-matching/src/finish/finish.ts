import { InputError, type Random } from "@bluenoise/core";
import { Engine } from "../engine.js";
import { wrapped } from "../field.js";
import { minimise } from "../lbfgs.js";
import { copyTable, findPairs, type Box } from "../pairs.js";
import { SpectralError } from "./spectral-error.js";
import type { TargetSpectrum } from "../spectra/spectrum.js";

const EVALUATIONS = 60;
const GOOD_ENOUGH = 2e-4;
const CORE_COST = 20;

/** Visits the pairs that are closer than `reach`, with the offset from the second to the first. */
function forEachClosePair(
  engine: Engine,
  points: Float64Array,
  box: Box,
  reach: number,
  visit: (a: number, b: number, dx: number, dy: number) => void,
): void {
  const inside = points.map((x, at) => wrapped(x, box.size[at & 1]));
  const { starts, partners } = findPairs(inside, new Float64Array((3 * points.length) / 2).fill(1), box, reach, engine);
  const copies = copyTable(box);
  for (let a = 0, pair = 0; a < points.length; a += 2) {
    for (; pair < starts[a / 2 + 1]; pair++) {
      const [b, copy] = [2 * (partners[pair] >> 4), 4 * (partners[pair] & 15)];
      // A mirror image is no point.
      if (a === b || copies[copy] < 0 || copies[copy + 2] < 0) continue;
      visit(a, b, inside[a] - inside[b] - copies[copy + 1], inside[a + 1] - inside[b + 1] - copies[copy + 3]);
    }
  }
}

/** Moves points on a torus until their spectrum itself is the target's, while a penalty keeps them out of the core. */
export function finishOnSpectrum(
  points: Float64Array,
  box: Box,
  target: TargetSpectrum,
  core: number,
  onStep: (fraction: number, error: number) => void,
): void {
  const count = points.length / 2;
  const spectral = new SpectralError(target, box.size, count);
  const engine = new Engine();
  const objective = (at: Float64Array, gradient: Float64Array): number => {
    let value = spectral.evaluate(at, gradient);
    if (core < 0.05) return value;
    forEachClosePair(engine, at, box, core, (a, b, dx, dy) => {
      const distance = Math.sqrt(dx * dx + dy * dy) || 1e-9;
      const push = (2 * CORE_COST * (core - distance)) / distance / count;
      value += (CORE_COST * (core - distance) * (core - distance)) / count;
      gradient[a] -= push * dx;
      gradient[a + 1] -= push * dy;
      gradient[b] += push * dx;
      gradient[b + 1] += push * dy;
    });
    return value;
  };
  minimise(points, objective, EVALUATIONS, 0.05, (used, value) => {
    onStep(used / EVALUATIONS, value);
    return value < GOOD_ENOUGH;
  });
  for (let at = 0; at < points.length; at++) points[at] = wrapped(points[at], box.size[at & 1]);
}

/** Pushes pairs apart until none is closer than `least`. `mayStand` tells where a point may go. */
export function separate(
  points: Float64Array,
  box: Box,
  least: number,
  mayStand: (x: number, y: number) => boolean,
  random: Random,
  tick: () => void,
): void {
  const shift = (at: number, dx: number, dy: number): void => {
    const [x, y] = [points[at] + dx, points[at + 1] + dy].map((value, axis) =>
      box.wrap[axis] ? wrapped(value, box.size[axis]) : value,
    );
    if (x >= 0 && y >= 0 && x < box.size[0] && y < box.size[1] && mayStand(x, y)) points.set([x, y], at);
  };
  const engine = new Engine();
  for (let round = 0, fewest = Infinity, lastGain = 0; round < lastGain + 100; round++) {
    let tooClose = 0;
    forEachClosePair(engine, points, box, least, (a, b, dx, dy) => {
      tooClose++;
      // The noise parts points that coincide, and frees those that are stuck at an edge.
      const [x, y] = [dx + 0.1 * least * (random.float() - 0.5), dy + 0.1 * least * (random.float() - 0.5)];
      const push = (0.6 * (1.01 * least - Math.sqrt(dx * dx + dy * dy))) / Math.sqrt(x * x + y * y);
      shift(a, push * x, push * y);
      shift(b, -push * x, -push * y);
    });
    if (tooClose === 0) return;
    if (tooClose < 0.9 * fewest) [fewest, lastGain] = [tooClose, round];
    tick();
  }
  throw new InputError("The points do not fit at this `radius`; lower it, or `count`.", "radius");
}
