import type { PointTransform } from "@bluenoise/core/fourier";

/** Visits one of each two opposite frequencies up to `reach`, for a domain of this size in mean spacings. */
export function forEachFrequency(
  transform: PointTransform,
  [width, height]: readonly number[],
  reach: number,
  visit: (index: number, correction: number, fx: number, fy: number) => void,
): void {
  const [reachX, reachY] = transform.reach;
  const [alongX, alongY] = transform.corrections;
  for (let ky = 0; ky <= reachY; ky++) {
    for (let kx = ky ? -reachX : 1; kx <= reachX; kx++) {
      const [fx, fy] = [kx / width, ky / height];
      if (fx * fx + fy * fy <= reach * reach)
        visit(transform.indexOf(kx, ky), alongX[Math.abs(kx)] * alongY[ky], fx, fy);
    }
  }
}

/** For a visited frequency: it rises from 0 towards 1 with the angle, as no exactly specified arctangent is to be had. */
export function turnOf(fx: number, fy: number): number {
  return (1 - fx / (Math.abs(fx) + fy)) / 2;
}
