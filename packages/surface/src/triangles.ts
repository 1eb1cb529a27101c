import { InputError, type Mesh } from "@bluenoise/core";
import { MAX_TRIANGLES } from "@bluenoise/core/kit";

/** A checked mesh, one triangle at a time. */
export class Triangles {
  readonly count: number;
  /** After `load`: x, y and z of each corner, the unit normal by the winding, and the area. */
  readonly corners = new Float64Array(9);
  readonly normal = new Float64Array(3);
  area = 0;

  constructor(readonly mesh: Mesh) {
    const { positions, indices, normals, uvs, colours, normalIndices, uvIndices } = mesh;
    const length = indices?.length ?? positions.length / 3;
    this.count = length / 3;
    if (!Number.isInteger(positions.length / 3) || !Number.isInteger(this.count))
      throw new InputError(
        `The mesh has ${positions.length} coordinates${indices ? ` and ${length} indices` : ""}, which are not whole triangles.`,
        "mesh",
      );
    if (this.count > MAX_TRIANGLES)
      throw new InputError(`The mesh has ${this.count} triangles, and the limit is ${MAX_TRIANGLES}.`, "mesh");
    const parts = [
      ["position", positions, 3, indices],
      ["normal", normals, 3, normalIndices],
      ["UV", uvs, 2, uvIndices],
      ["colour", colours, 3, undefined],
    ] as const;
    for (const [name, values, width, own] of parts) {
      if (!values) continue;
      if (own ? own.length !== length : values.length / width !== positions.length / 3)
        throw new InputError(`The mesh must have a ${name} of ${width} numbers for each vertex.`, "mesh");
      for (let at = 0; at < values.length; at++)
        if (!Number.isFinite(values[at]))
          throw new InputError(
            `The ${name} of vertex ${Math.floor(at / width)}, counting from 0, has ${values[at]}.`,
            "mesh",
          );
      for (let at = 0; own && at < length; at++) {
        if (!(Number.isInteger(own[at]) && own[at] >= 0 && own[at] < values.length / width))
          throw new InputError(
            `Triangle ${Math.floor(at / 3)}, counting from 0, has the index ${own[at]}, and there are ${values.length / width} ${name}s.`,
            "mesh",
          );
      }
    }
  }

  vertexOf(face: number, corner: number, indices = this.mesh.indices): number {
    return indices ? indices[3 * face + corner] : 3 * face + corner;
  }

  load(face: number): void {
    const { corners: c, normal } = this;
    const { positions } = this.mesh;
    for (let at = 0; at < 9; at += 3) {
      const from = 3 * this.vertexOf(face, at / 3);
      c[at] = positions[from];
      c[at + 1] = positions[from + 1];
      c[at + 2] = positions[from + 2];
    }
    const x = (c[4] - c[1]) * (c[8] - c[2]) - (c[5] - c[2]) * (c[7] - c[1]);
    const y = (c[5] - c[2]) * (c[6] - c[0]) - (c[3] - c[0]) * (c[8] - c[2]);
    const z = (c[3] - c[0]) * (c[7] - c[1]) - (c[4] - c[1]) * (c[6] - c[0]);
    const length = Math.sqrt(x * x + y * y + z * z);
    this.area = length / 2;
    normal[0] = x / length;
    normal[1] = y / length;
    normal[2] = z / length;
  }

  /** A coordinate on the loaded triangle. `u` and `v` are the weights of its second and third corner. */
  along(axis: number, u: number, v: number): number {
    const c = this.corners;
    return c[axis] + u * (c[3 + axis] - c[axis]) + v * (c[6 + axis] - c[axis]);
  }

  /** One of the `width` numbers that each vertex has, between the corners. */
  mix(
    values: ArrayLike<number>,
    width: number,
    part: number,
    face: number,
    u: number,
    v: number,
    indices = this.mesh.indices,
  ): number {
    const at = (corner: number): number => values[width * this.vertexOf(face, corner, indices) + part];
    return (1 - u - v) * at(0) + u * at(1) + v * at(2);
  }
}
