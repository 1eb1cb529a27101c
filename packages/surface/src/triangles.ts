import type { Mesh } from "@bluenoise/core";
import { readCorners, triangleCount, vectorArea, vertexOf } from "@bluenoise/internal/triangles";
import { checkMesh } from "./check-mesh.js";

/** Gives one number of something that a mesh has at each corner, such as a normal or a UV, at a place on a face. */
export type Attribute = (part: number, face: number, u: number, v: number) => number;

/**
 * Reads a mesh one face at a time, without allocating. Throughout this package, a place on the loaded face is given by
 * its barycentric coordinates `u` and `v`, the weights of the second and the third corner.
 */
export class Triangles {
  readonly count: number;
  /** The loaded face, with x, y and z of each corner, its unit normal by the winding, and its area. */
  face = 0;
  readonly corners = new Float64Array(9);
  readonly normal = new Float64Array(3);
  area = 0;

  constructor(readonly mesh: Mesh) {
    checkMesh(mesh);
    this.count = triangleCount(mesh);
  }

  load(face: number): void {
    const { corners, normal } = this;
    readCorners(this.mesh, face, corners);
    vectorArea(corners, normal);
    const x = normal[0];
    const y = normal[1];
    const z = normal[2];
    const area = Math.sqrt(x * x + y * y + z * z);
    normal[0] = x / area;
    normal[1] = y / area;
    normal[2] = z / area;
    this.area = area;
    this.face = face;
  }

  /** The x, y or z of a place on the loaded face. */
  coordinate(axis: number, u: number, v: number): number {
    const { corners } = this;
    return corners[axis] + u * (corners[3 + axis] - corners[axis]) + v * (corners[6 + axis] - corners[axis]);
  }

  /** The same for a face that need not be loaded. `places` has the face, u and v at `at`, and `positions` gets x, y and z there. */
  writePosition(places: Float64Array, positions: Float64Array, at: number): void {
    const { positions: vertices, indices } = this.mesh;
    const face = places[at] | 0;
    const first = 3 * vertexOf(indices, face, 0);
    const second = 3 * vertexOf(indices, face, 1);
    const third = 3 * vertexOf(indices, face, 2);
    for (let axis = 0; axis < 3; axis++) {
      const start = vertices[first + axis];
      positions[at + axis] =
        start + places[at + 1] * (vertices[second + axis] - start) + places[at + 2] * (vertices[third + axis] - start);
    }
  }

  /** A vertex has `width` of the values. Those without indices of their own use those of the positions. */
  attribute(values: ArrayLike<number>, width: number, indices = this.mesh.indices): Attribute {
    return (part, face, u, v) => {
      const first = values[width * vertexOf(indices, face, 0) + part];
      const second = values[width * vertexOf(indices, face, 1) + part];
      const third = values[width * vertexOf(indices, face, 2) + part];
      return (1 - u - v) * first + u * second + v * third;
    };
  }
}
