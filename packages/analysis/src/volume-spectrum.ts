import { VolumeTransform } from "@bluenoise/core/fourier";
import type { UnitDensity } from "./distances.js";
import type { Spectrum } from "./spectrum.js";

/** How far the spectrum goes in ∛N, and the highest frequency along an axis of a cube, which bounds the memory. */
const [REACH, MAX_FREQUENCY] = [2, 72];

/** The periodogram of 3D points. */
export function volumePeriodogram({ count, size, coordinates }: UnitDensity): Spectrum {
  const reach = Math.min(REACH, MAX_FREQUENCY / Math.cbrt(count), 1000 / Math.max(...size));
  const transform = new VolumeTransform(size.map((length) => Math.floor(reach * length + 1e-9)));
  transform.transformPoints(coordinates.map((x, i) => x / size[i % 3] - Math.floor(x / size[i % 3])));
  const shape = transform.reach.map((highest) => 2 * highest + 1);
  const power = new Float32Array(shape[0] * shape[1] * shape[2]);
  const placeOf = (k: number, axis: number): number => (k + shape[axis]) % shape[axis];
  transform.forEachFrequency((index, correction, kx, ky, kz) => {
    for (const sign of [1, -1]) {
      const at = (placeOf(sign * kz, 2) * shape[1] + placeOf(sign * ky, 1)) * shape[0] + placeOf(sign * kx, 0);
      power[at] = ((transform.real[index] ** 2 + transform.imaginary[index] ** 2) * correction ** 2) / count;
    }
  });
  return { shape, power, steps: size.map((length) => 1 / length), reach };
}
