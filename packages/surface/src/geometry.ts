// Reads a three.js BufferGeometry without depending on three.js. Values are read by the attributes' own methods, which
// undo interleaving, normalised integers and half floats.

import { InputError, type Mesh } from "@bluenoise/core";
import { MAX_TRIANGLES } from "@bluenoise/core/kit";

interface GeometryAttribute {
  count: number;
  itemSize: number;
  getX(index: number): number;
  getY(index: number): number;
  getZ(index: number): number;
}

/** What is read of a three.js BufferGeometry: its attributes `position`, `normal`, `uv` and `color`, and what it draws. */
export interface Geometry {
  attributes: { readonly [name: string]: GeometryAttribute | undefined };
  index?: GeometryAttribute | null;
  drawRange?: { start: number; count: number };
}

export function isGeometry(value: unknown): value is Geometry {
  return typeof (value as Geometry | null)?.attributes?.position?.getX === "function";
}

export function asMesh(given: Mesh | Geometry, warn: (message: string) => void): Mesh {
  return "positions" in given ? withColours(given, warn) : meshOfGeometry(given);
}

/** three.js and most other libraries spell it `colors`. */
function withColours(mesh: Mesh & { colors?: ArrayLike<number> }, warn: (message: string) => void): Mesh {
  const { colors, colours, positions } = mesh;
  if (!colors || colours) return mesh;
  if (colors.length === positions.length) return { ...mesh, colours: colors };
  warn("The mesh's `colors` are left out, since they are not 3 numbers for each vertex.");
  return mesh;
}

function meshOfGeometry(geometry: Geometry): Mesh {
  const vertices = geometry.attributes.position?.count ?? 0;
  const indices = drawnIndices(geometry, vertices);
  const read = (name: string, width: number): Float64Array | undefined => {
    const attribute = geometry.attributes[name];
    // An instanced attribute has a value for each copy of the geometry, and none for its vertices.
    if (!attribute || "meshPerAttribute" in attribute) return undefined;
    if (attribute.itemSize < width || attribute.count < vertices)
      throw new InputError(`The geometry's "${name}" must have ${width} numbers for each vertex.`, "mesh");
    const values = new Float64Array(width * vertices);
    for (let vertex = 0; vertex < vertices; vertex++) {
      values[width * vertex] = attribute.getX(vertex);
      values[width * vertex + 1] = attribute.getY(vertex);
      if (width === 3) values[width * vertex + 2] = attribute.getZ(vertex);
    }
    return values;
  };
  return {
    positions: read("position", 3) ?? [],
    indices,
    normals: read("normal", 3),
    uvs: read("uv", 2),
    colours: read("color", 3),
    hasLinearColours: true,
  };
}

/** The triangles before the draw range stay, without an area, so that faces keep the numbers that three.js gives them. */
function drawnIndices({ index, drawRange }: Geometry, vertices: number): Uint32Array {
  const corners = index?.count ?? vertices;
  const start = Math.max(0, Math.min(corners, drawRange?.start ?? 0));
  const skipped = Math.floor(start / 3);
  const drawn = Math.max(0, Math.floor(Math.min(drawRange?.count ?? Infinity, corners - start) / 3));
  if (skipped + drawn > MAX_TRIANGLES)
    throw new InputError(`The mesh has ${skipped + drawn} triangles, and the limit is ${MAX_TRIANGLES}.`, "mesh");
  const indices = new Uint32Array(3 * (skipped + drawn));
  for (let corner = 0; corner < 3 * drawn; corner++)
    indices[3 * skipped + corner] = index ? index.getX(start + corner) : start + corner;
  return indices;
}
