import { direction } from "@bluenoise/core/kit";

/** The square needs more, since its frames wrap, which lays any unevenness at its edges across the middle. */
const [TURNS_ON_SPHERE, TURNS_ON_SQUARE] = [48, 160];
const GOLDEN = 0.6180339887498949;

/** The `index`th of `count` directions that are spread evenly over the sphere. */
export function onSphere(index: number, count: number): number[] {
  const z = 1 - (2 * (index + 0.5)) / count;
  return [...direction((index * GOLDEN) % 1).map((value) => value * Math.sqrt(1 - z * z)), z];
}

/** Makes the values' distribution even: along each of some directions in turn, every value moves to its quantile. */
export function evenOut(values: Float32Array, isSphere: boolean): void {
  const count = values.length / 3;
  const turns = isSphere ? TURNS_ON_SPHERE : TURNS_ON_SQUARE;
  const bins = Math.min(count, 1024);
  const [along, below] = [new Float64Array(count), new Float64Array(bins + 2)];
  for (let turn = 0; turn < turns; turn++) {
    // The last two are the square's axes.
    const left = turns - 1 - turn;
    const [x, y, z] = isSphere
      ? onSphere((left * 29) % turns, 2 * turns)
      : [...direction(((left & 1) / 4 + (left >> 1) * GOLDEN) % 1), 0];
    const low = isSphere ? -1 : Math.min(0, x) + Math.min(0, y);
    const span = isSphere ? 2 : Math.abs(x) + Math.abs(y);
    below.fill(0);
    for (let index = 0; index < count; index++) {
      along[index] = Math.max(
        0,
        Math.min(
          1 - 1e-9,
          (values[3 * index] * x + values[3 * index + 1] * y + values[3 * index + 2] * z - low) / span,
        ),
      );
      below[1 + Math.floor(bins * along[index])]++;
    }
    for (let bin = 0; bin <= bins; bin++) below[bin + 1] += below[bin];
    for (let index = 0, at = 0; index < count; index++, at += 3) {
      const place = bins * along[index];
      const share = (below[place | 0] + (place - (place | 0)) * (below[(place | 0) + 1] - below[place | 0])) / count;
      const move =
        span * ((isSphere ? share : squareQuantile(share, Math.min(Math.abs(x), Math.abs(y)) / span)) - along[index]);
      const a = values[at] + move * x;
      const b = values[at + 1] + move * y;
      const c = values[at + 2] + move * z;
      const shrink = isSphere ? 1 / Math.sqrt(a * a + b * b + c * c) : 0;
      values[at] = isSphere ? a * shrink : 1 - Math.abs(1 - Math.abs(a));
      values[at + 1] = isSphere ? b * shrink : 1 - Math.abs(1 - Math.abs(b));
      values[at + 2] = c * shrink;
    }
  }
}

/** A square's shadow is a trapezoid, here from 0 to 1, whose slopes are each `slope` wide. */
function squareQuantile(share: number, slope: number): number {
  const part = Math.min(share, 1 - share) * (1 - slope);
  const quantile = 2 * part < slope ? Math.sqrt(2 * part * slope) : part + slope / 2;
  return share > 0.5 ? 1 - quantile : quantile;
}
