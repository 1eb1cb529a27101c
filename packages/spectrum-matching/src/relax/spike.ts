import { PointTransform } from "@bluenoise/core/fourier";
import { exponential } from "@bluenoise/core/kit";
import { wrapped } from "../field.js";
import { forEachFrequency } from "../finish/frequencies.js";

const REACH = 2;

/**
 * Whether one frequency has more power than chance usually gives any. Powers over their ring's mean are exponential, so
 * the largest of M is about ln M.
 */
export function hasSpike(points: Float64Array, size: readonly number[]): boolean {
  const count = points.length / 2;
  const transform = new PointTransform([Math.floor(REACH * size[0]), Math.floor(REACH * size[1])]);
  transform.transformPoints(points.map((x, at) => wrapped(x, size[at & 1]) / size[at & 1]));
  const { real, imaginary } = transform;
  const [sums, sizes, largest] = [0, 1, 2].map(() => new Float64Array(Math.ceil(REACH * Math.sqrt(count)) + 1));
  forEachFrequency(transform, size, REACH, (at, correction, fx, fy) => {
    const ring = Math.round(Math.sqrt((fx * fx + fy * fy) * count));
    const power = ((real[at] * real[at] + imaginary[at] * imaginary[at]) * correction * correction) / count;
    sums[ring] += power;
    sizes[ring]++;
    largest[ring] = Math.max(largest[ring], power);
  });
  const frequencies = sizes.reduce((a, b) => a + b);
  return largest.some((power, ring) => exponential(power / Math.max(1, sums[ring] / sizes[ring]) / 1.17) > frequencies);
}
