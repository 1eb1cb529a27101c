// What one triangle is to a place in space. The corners are nine numbers, x, y and z of each, measured from that place.

/** Above tan(π / 8), an angle is measured from the diagonal instead, which keeps the series short. */
const LARGEST_TANGENT = Math.SQRT2 - 1;

/**
 * The solid angle that the triangle fills, positive when it is seen from behind. The formula is from Van Oosterom and
 * Strackee, "The Solid Angle of a Plane Triangle" (1983).
 */
export function solidAngle(corners: Float64Array): number {
  const a = Math.sqrt(dot(corners, 0, 0));
  const b = Math.sqrt(dot(corners, 3, 3));
  const c = Math.sqrt(dot(corners, 6, 6));
  const determinant =
    corners[0] * (corners[4] * corners[8] - corners[5] * corners[7]) +
    corners[1] * (corners[5] * corners[6] - corners[3] * corners[8]) +
    corners[2] * (corners[3] * corners[7] - corners[4] * corners[6]);
  return 2 * angleOf(a * b * c + dot(corners, 0, 3) * c + dot(corners, 3, 6) * a + dot(corners, 6, 0) * b, determinant);
}

/** The same for a line between the first two corners. Each end has a vector area, which fades evenly towards the other. */
export function lineAngle(corners: Float64Array, vectorAreas: number[]): number {
  const a = Math.sqrt(dot(corners, 0, 0));
  const b = Math.sqrt(dot(corners, 3, 3));
  const ab = dot(corners, 0, 3);
  // Both forms are equal. The second keeps its digits beside the line, where the first is a difference of like numbers.
  const divisor =
    ab >= 0 ? a * b + ab : (squaredDistanceToEdge(corners, 0, 3) * (a * a + b * b - 2 * ab)) / (a * b - ab);
  let sum = 0;
  for (let at = 0; at < 6; at++) sum += (vectorAreas[at] * corners[at]) / (at < 3 ? a : b);
  return (2 * sum) / divisor;
}

/** Whether any part of the triangle is within `reach` of the place. `normal` is a unit vector. */
export function isWithin(corners: Float64Array, normal: Float64Array, reach: number): boolean {
  const height = corners[0] * normal[0] + corners[1] * normal[1] + corners[2] * normal[2];
  if (Math.abs(height) > reach) return false;
  let isOverFace = true;
  for (let from = 0; from < 9; from += 3) {
    const to = (from + 3) % 9;
    if (squaredDistanceToEdge(corners, from, to) <= reach * reach) return true;
    const turn =
      normal[0] * (corners[from + 1] * corners[to + 2] - corners[from + 2] * corners[to + 1]) +
      normal[1] * (corners[from + 2] * corners[to] - corners[from] * corners[to + 2]) +
      normal[2] * (corners[from] * corners[to + 1] - corners[from + 1] * corners[to]);
    if (turn < 0) isOverFace = false;
  }
  return isOverFace;
}

export function squaredDistanceToEdge(corners: Float64Array, from: number, to: number): number {
  const dx = corners[to] - corners[from];
  const dy = corners[to + 1] - corners[from + 1];
  const dz = corners[to + 2] - corners[from + 2];
  const foot = -(corners[from] * dx + corners[from + 1] * dy + corners[from + 2] * dz) / (dx * dx + dy * dy + dz * dz);
  const share = Math.max(0, Math.min(1, foot));
  const x = corners[from] + share * dx;
  const y = corners[from + 1] + share * dy;
  const z = corners[from + 2] + share * dz;
  return x * x + y * y + z * z;
}

/** The shared `dot` takes two arrays of any kind, which makes filling a mesh a few percent slower. */
function dot(corners: Float64Array, first: number, second: number): number {
  return (
    corners[first] * corners[second] +
    corners[first + 1] * corners[second + 1] +
    corners[first + 2] * corners[second + 2]
  );
}

/** The angle of a vector, to within 0.00001. Unlike `Math.atan2`, it gives the same bits in every engine. */
function angleOf(x: number, y: number): number {
  if (y === 0) return 0;
  const across = Math.abs(x);
  const up = Math.abs(y);
  const inQuadrant = up <= across ? arctangent(up / across) : Math.PI / 2 - arctangent(across / up);
  const inHalf = x < 0 ? Math.PI - inQuadrant : inQuadrant;
  return y < 0 ? -inHalf : inHalf;
}

/** The first five terms of the Taylor series, for a tangent from 0 to 1. */
function arctangent(tangent: number): number {
  const isSteep = tangent > LARGEST_TANGENT;
  const t = isSteep ? (tangent - 1) / (tangent + 1) : tangent;
  const square = t * t;
  const series = t * (1 - square * (1 / 3 - square * (1 / 5 - square * (1 / 7 - square / 9))));
  return isSteep ? Math.PI / 4 + series : series;
}
