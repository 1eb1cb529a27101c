// Limited-memory BFGS, after Nocedal, "Updating Quasi-Newton Matrices with Limited Storage" (1980).
//
// 1. Bend the downhill direction by what the last few steps have shown of the function's curvature.
// 2. Take that step. While the value has not fallen, try a shorter one.
// 3. Remember the step and how the gradient changed over it, and go back to 1.
//
// Where we differ: any fall of the value is accepted, without Wolfe's conditions, and a step's length is limited.

import { WasmInstance } from "./wasm-instance.js";

/** Writes the gradient, and returns the value. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

export interface Limits {
  /** How often the objective may be evaluated. */
  evaluations: number;
  /** The largest root mean square of a step. The first step has this length. */
  longestStep: number;
}

interface PastStep {
  step: Float64Array;
  gradientChange: Float64Array;
  /** The dot product of the two. */
  curvature: number;
  /** The dot product of `gradientChange` with itself. */
  changeSquared: number;
}

/** How many steps are remembered; 3 to 20 is usual. Each costs two copies of the points, and two passes over them. */
const MEMORY = 6;
/** A step that fails loses this share of its length. A deep cut seldom fails again, and evaluations are the cost. */
const BACKTRACK = 0.7;

/** Moves `x` downhill in place, until the evaluations are used up or `isDone` returns true after a step. */
export function minimise(
  x: Float64Array,
  objective: Objective,
  { evaluations, longestStep }: Limits,
  isDone: (used: number, value: number) => boolean,
): void {
  const vectors = new Vectors(x.length);
  const history: PastStep[] = [];
  const position = vectors.take(x);
  let gradient = vectors.take();
  let value = objective(x, gradient);
  let used = 1;
  while (used < evaluations && !isDone(used, value)) {
    const step = vectors.take();
    const length = Math.sqrt(writeQuasiNewtonStep(vectors, step, gradient, history) / x.length);
    if (!(length > 0)) return;
    // A plain product would round differently, and so change the points that a seed gives.
    if (length > longestStep || history.length === 0) vectors.addScaled(step, longestStep / length - 1, step);

    const nextGradient = vectors.take();
    const lastValue = value;
    for (;;) {
      x.set(vectors.addScaled(position, 1, step));
      value = objective(x, nextGradient);
      used++;
      if (value < lastValue) break;
      x.set(vectors.addScaled(position, -1, step));
      if (used >= evaluations) return;
      vectors.addScaled(step, -BACKTRACK, step);
    }

    history.unshift(pastStepOf(vectors, step, gradient, nextGradient));
    gradient = nextGradient;
    // A step of negative curvature would turn later steps uphill, so it is forgotten.
    const [forgotten] = history.splice(history[0].curvature > 0 ? MEMORY : 0, 1);
    if (forgotten) vectors.spare.push(forgotten.step, forgotten.gradientChange);
  }
}

function pastStepOf(vectors: Vectors, step: Float64Array, oldGradient: Float64Array, gradient: Float64Array): PastStep {
  const gradientChange = vectors.take(gradient);
  const curvature = vectors.addScaledAndDot(gradientChange, -1, oldGradient, step);
  const changeSquared = vectors.addScaledAndDot(gradientChange, 0, gradientChange, gradientChange);
  vectors.spare.push(oldGradient);
  return { step, gradientChange, curvature, changeSquared };
}

/**
 * The two-loop recursion: minus the gradient, times an estimate of the inverse Hessian. The newest step is first. Each
 * pass over the step also takes the dot product that the next one needs, and the last gives its squared length.
 */
function writeQuasiNewtonStep(
  vectors: Vectors,
  step: Float64Array,
  gradient: Float64Array,
  history: PastStep[],
): number {
  let dot = vectors.addScaledAndDot(step, -1, gradient, history[0]?.step ?? step);
  if (history.length === 0) return dot;
  const last = history.length - 1;
  const alphas = history.map((past, i) => {
    const alpha = dot / past.curvature;
    if (i < last) dot = vectors.addScaledAndDot(step, -alpha, past.gradientChange, history[i + 1].step);
    else vectors.addScaled(step, -alpha, past.gradientChange);
    return alpha;
  });
  const scale = history[0].curvature / history[0].changeSquared;
  dot = vectors.addScaledAndDot(step, scale - 1, step, history[last].gradientChange);
  for (let i = last; i >= 0; i--) {
    const beta = dot / history[i].curvature;
    dot = vectors.addScaledAndDot(step, alphas[i] - beta, history[i].step, history[i - 1]?.gradientChange ?? step);
  }
  return dot;
}

/** All the vectors of one descent. They lie in WebAssembly's memory, where a pass takes a third of JavaScript's time. */
class Vectors {
  readonly spare: Float64Array[];
  private readonly wasm = new WasmInstance();
  /** A pass takes two numbers at a time, so an odd length is followed by a 0. */
  private readonly bytes: number;

  constructor(length: number) {
    this.bytes = 16 * Math.ceil(length / 2);
    // Beside the history there are the position, the step, the gradients before and after it, and their difference.
    const addresses = Array.from({ length: 2 * MEMORY + 5 }, () => this.wasm.allocate(this.bytes));
    this.spare = addresses.map((address) => this.wasm.doubles(address, length));
  }

  /** A copy of the values, or else zeros. */
  take(values?: Float64Array): Float64Array {
    const vector = this.spare.pop() as Float64Array;
    if (!values) return vector.fill(0);
    vector.set(values);
    return vector;
  }

  addScaled(target: Float64Array, factor: number, source: Float64Array): Float64Array {
    this.wasm.exports.addScaled(target.byteOffset, factor, source.byteOffset, this.bytes);
    return target;
  }

  addScaledAndDot(target: Float64Array, factor: number, source: Float64Array, other: Float64Array): number {
    const { exports } = this.wasm;
    return exports.addScaledAndDot(target.byteOffset, factor, source.byteOffset, other.byteOffset, this.bytes);
  }
}
