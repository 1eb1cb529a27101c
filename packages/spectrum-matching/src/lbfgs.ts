/** Writes the gradient, and returns the value. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

const MEMORY = 6;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/**
 * Limited-memory BFGS with a backtracking search, in place. No step has an RMS over `longestStep`. It stops after
 * `evaluations`, or when `onStep` returns true.
 */
export function minimise(
  x: Float64Array,
  objective: Objective,
  evaluations: number,
  longestStep: number,
  onStep: (used: number, value: number) => boolean,
): void {
  const history: { step: Float64Array; change: Float64Array; curvature: number }[] = [];
  let gradient = new Float64Array(x.length);
  let value = objective(x, gradient);
  for (let used = 1; used < evaluations && !onStep(used, value);) {
    const step = new Float64Array(x.length);
    addScaled(step, -1, gradient);
    const shares = history.map(({ step: old, change, curvature }) => {
      const share = dot(old, step) / curvature;
      addScaled(step, -share, change);
      return share;
    });
    if (history.length > 0) addScaled(step, history[0].curvature / dot(history[0].change, history[0].change) - 1, step);
    for (let i = history.length - 1; i >= 0; i--)
      addScaled(step, shares[i] - dot(history[i].change, step) / history[i].curvature, history[i].step);

    const length = Math.sqrt(dot(step, step) / x.length);
    if (!(length > 0)) return;
    if (length > longestStep || history.length === 0) addScaled(step, longestStep / length - 1, step);
    const next = new Float64Array(x.length);
    for (; ; addScaled(step, -0.7, step)) {
      addScaled(x, 1, step);
      const tried = objective(x, next);
      used++;
      if (tried < value) {
        value = tried;
        break;
      }
      addScaled(x, -1, step);
      if (used >= evaluations) return;
    }
    const change = gradient;
    for (let i = 0; i < change.length; i++) change[i] = next[i] - change[i];
    gradient = next;
    const curvature = dot(step, change);
    if (curvature > 0 && history.unshift({ step, change, curvature }) > MEMORY) history.pop();
  }
}
