// Turns samples into the result: each point's position, and what the mesh has at its place.

import { createDomain, type Domain, type PointSet, type SurfaceData } from "@bluenoise/core";
import { SPHERE, type SpatialHash } from "@bluenoise/internal/spatial-hash";
import { srgbFromLinear } from "@bluenoise/internal/images/srgb";
import type { Region } from "./region.js";
import type { Samples } from "./samples.js";
import type { Triangles } from "./triangles.js";

export type PointsOnMesh = Omit<PointSet, "kind"> & { surface: SurfaceData };

/** An interpolated normal that is shorter than this has no direction to trust. */
const SHORTEST_NORMAL = 1e-6;

/** `kept` has the indices of the samples that become the points, in their order. */
export function pointSetOf({ region, disks, places }: Samples, kept: Uint32Array): PointsOnMesh {
  const { triangles } = region;
  const { normals, normalIndices, uvs, uvIndices, colours } = triangles.mesh;
  const faces = new Uint32Array(kept.length);
  const barycentrics = new Float32Array(3 * kept.length);
  kept.forEach((sample, point) => {
    faces[point] = places[3 * sample];
    const u = places[3 * sample + 1];
    const v = places[3 * sample + 2];
    barycentrics[3 * point] = Math.max(0, 1 - u - v);
    barycentrics[3 * point + 1] = u;
    barycentrics[3 * point + 2] = v;
  });

  const atPoints = (values: ArrayLike<number>, width: number, indices?: ArrayLike<number>): Float32Array => {
    const attribute = triangles.attribute(values, width, indices);
    const result = new Float32Array(width * kept.length);
    kept.forEach((sample, point) => {
      const at = 3 * sample;
      for (let part = 0; part < width; part++)
        result[width * point + part] = attribute(part, places[at], places[at + 1], places[at + 2]);
    });
    return result;
  };
  const surface: SurfaceData = {
    faces,
    barycentrics,
    normals: normals ? atPoints(normals, 3, normalIndices) : new Float32Array(3 * kept.length),
    ...(uvs && { uvs: atPoints(uvs, 2, uvIndices) }),
    ...(colours && { colours: atPoints(colours, 3) }),
  };
  if (surface.colours && triangles.mesh.hasLinearColours) surface.colours = surface.colours.map(srgbFromLinear);
  finishNormals(surface, triangles);
  return { domain: domainOf(region), coordinates: coordinatesOf(disks, kept), surface };
}

export function coordinatesOf({ spheres }: SpatialHash, kept: Uint32Array): Float64Array {
  const coordinates = new Float64Array(3 * kept.length);
  kept.forEach((sample, point) => {
    for (let axis = 0; axis < 3; axis++) coordinates[3 * point + axis] = spheres[SPHERE * sample + axis];
  });
  return coordinates;
}

/** Makes each normal a unit vector. Where the mesh has none, or they cancel, the face's own normal is taken. */
function finishNormals({ normals, faces }: SurfaceData, triangles: Triangles): void {
  for (let point = 0, at = 0; point < faces.length; point++, at += 3) {
    const length = Math.sqrt(
      normals[at] * normals[at] + normals[at + 1] * normals[at + 1] + normals[at + 2] * normals[at + 2],
    );
    if (length > SHORTEST_NORMAL) {
      for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
    } else {
      triangles.load(faces[point]);
      for (let axis = 0; axis < 3; axis++) normals[at + axis] = triangles.normal[axis];
    }
  }
}

/** The bounding box, widened a little: a flat mesh needs some thickness, and a domain does not include its far walls. */
export function domainOf({ low, high, largestCoordinate }: Region): Domain {
  const size = high.map((x, axis) => x - low[axis]);
  // The second term keeps the margin from being rounded away on a mesh that is far from the origin.
  const margin = 1e-6 * Math.max(...size) + 1e-14 * largestCoordinate;
  return createDomain({
    origin: low.map((x) => x - margin),
    size: size.map((length) => length + 2 * margin),
    wrap: false,
  });
}
