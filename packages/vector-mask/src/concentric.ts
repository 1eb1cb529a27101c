// From the disk to the square, by the inverse of the map in Shirley and Chiu, "A Low Distortion Map Between Disk and
// Square" (1997). It keeps areas and has no seam, so values that lie far apart in the disk stay far apart. A shift of the
// square does not: it wraps round, and brings values from opposite edges together.

import { ALMOST_ONE } from "@bluenoise/internal/vector-values";

/** Maps stored places in the disk to places in the unit square, in place. Circles round the centre become squares. */
export function diskToSquare(data: Float32Array): Float32Array {
  for (let at = 0; at < data.length; at += 2) {
    const x = 2 * data[at] - 1;
    const y = 2 * data[at + 1] - 1;
    const radius = Math.sqrt(x * x + y * y);
    // The longer coordinate becomes the radius, and the shorter grows with the angle, up to the radius at the diagonal.
    const isWide = Math.abs(x) > Math.abs(y);
    const shorter = (radius * angleOf(Math.abs(isWide ? y : x), Math.abs(isWide ? x : y), radius)) / (Math.PI / 4);
    data[at] = stored(Math.sign(x) * (isWide ? radius : shorter));
    data[at + 1] = stored(Math.sign(y) * (isWide ? shorter : radius));
  }
  return data;
}

const stored = (value: number): number => Math.max(0, Math.min(ALMOST_ONE, (value + 1) / 2));

/** An angle of up to 45°, to 8 digits. `Math.atan` differs between engines, so this is its series for half the angle. */
function angleOf(opposite: number, adjacent: number, radius: number): number {
  const tangent = radius === 0 ? 0 : opposite / (radius + adjacent);
  let sum = 0;
  for (let odd = 17; odd > 0; odd -= 2) sum = 1 / odd - tangent * tangent * sum;
  return 2 * tangent * sum;
}
