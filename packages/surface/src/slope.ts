import { direction } from "@bluenoise/core/kit";
import type { FaceFilter } from "./region.js";
import type { Triangles } from "./triangles.js";

/** Accepts the faces whose outside looks no more than `maxSlope` degrees away from `up`. */
export function slopeFilter(triangles: Triangles, maxSlope: number, up: string | readonly number[]): FaceFilter {
  const [upX, upY, upZ] = unitVector(up);
  const [cosine] = direction(maxSlope / 360);
  const { normal, mesh } = triangles;
  const vertexNormals = mesh.normals && triangles.attribute(mesh.normals, 3, mesh.normalIndices);

  // Where the mesh has normals, they say which side is the outside, even if the winding disagrees.
  const isWoundInwards = (): boolean => {
    if (!vertexNormals) return false;
    let agreement = 0;
    for (let axis = 0; axis < 3; axis++) agreement += normal[axis] * vertexNormals(axis, triangles.face, 1 / 3, 1 / 3);
    return agreement < 0;
  };
  return {
    demand: "is flat enough for `maxSlope`; check `up`",
    acceptsLoadedFace() {
      const rise = normal[0] * upX + normal[1] * upY + normal[2] * upZ;
      // The tolerance keeps a face of exactly the steepest slope, however it was rounded.
      return (isWoundInwards() ? -rise : rise) >= cosine - 1e-9;
    },
  };
}

/** `up` is a vector of any length, or an axis such as "z" or "-y". */
function unitVector(up: string | readonly number[]): number[] {
  if (typeof up === "string") {
    const sign = up.startsWith("-") ? -1 : 1;
    return [..."xyz"].map((axis) => (up.toLowerCase().endsWith(axis) ? sign : 0));
  }
  const length = Math.sqrt(up.reduce((sum, value) => sum + value * value, 0));
  return up.map((value) => value / length);
}
