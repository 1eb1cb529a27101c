// Joins the primitives that a scene draws into one mesh, in the scene's own space.

import { InputError, type Mesh } from "@bluenoise/core";
import { Primitive } from "@gltf-transform/core";
import { checkTriangleCount } from "../faces.js";
import { copyCountOf, morphedAttribute, transformsOf, vertexCountOf, type Matrix, type Placed } from "./pose.js";

const { TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;
const WHITE = 1;
/** Where the last column of a matrix starts. */
const TRANSLATION = 12;

/** Each of `placed` becomes one part. */
export function join(placed: Placed[], warn: (message: string) => void): Mesh {
  const vertexCount = totalOf(placed, vertexCountOf);
  const triangleCount = totalOf(placed, triangleCountOf);
  checkTriangleCount(Math.max(triangleCount, vertexCount / 3));
  for (const name of ["NORMAL", "TEXCOORD_0", "COLOR_0"]) {
    if (anyHas(placed, name) && !placed.every(({ primitive }) => primitive.getAttribute(name)))
      warn(`Only some parts of the glTF have ${name}; the others get ${name === "COLOR_0" ? "white" : "zeros"}.`);
  }
  const positions = new Float64Array(3 * vertexCount);
  const normals = anyHas(placed, "NORMAL") ? new Float32Array(3 * vertexCount) : undefined;
  const indices = new Uint32Array(3 * triangleCount);
  const faceParts = new Uint32Array(triangleCount);

  let firstVertex = 0;
  let firstFace = 0;
  for (const [part, each] of placed.entries()) {
    const corners = cornersOf(each.primitive);
    const ownPositions = morphedAttribute(each, "POSITION", 3);
    const ownNormals = morphedAttribute(each, "NORMAL", 3);
    if (!ownPositions?.length) continue;
    for (const transform of transformsOf(each)) {
      const isShared = Array.isArray(transform);
      let matrix = isShared ? transform : transform(0);
      let normalMatrix = normalMatrixOf(matrix);
      // A mirror turns the triangles inside out, so their corners are taken in reverse.
      const isMirror = normalMatrix.sign < 0;
      for (let from = 0, to = 3 * firstVertex; from < ownPositions.length; from += 3, to += 3) {
        if (!isShared) normalMatrix = normalMatrixOf((matrix = transform(from / 3)));
        for (let axis = 0; axis < 3; axis++) {
          positions[to + axis] = rowTimes(matrix, axis, ownPositions, from) + matrix[TRANSLATION + axis];
          if (normals && ownNormals)
            normals[to + axis] = normalMatrix.sign * rowTimes(normalMatrix.cofactors, axis, ownNormals, from);
        }
      }
      for (let at = 0; at < corners.length; at += 3, firstFace++) {
        for (let corner = 0; corner < 3; corner++)
          indices[3 * firstFace + corner] = firstVertex + corners[at + (isMirror ? 2 - corner : corner)];
        faceParts[firstFace] = part;
      }
      firstVertex += ownPositions.length / 3;
    }
  }
  const uvs = joinAttribute(placed, "TEXCOORD_0", 2);
  const colours = joinAttribute(placed, "COLOR_0", 3, WHITE);
  return { positions, indices, normals, uvs, colours, uvOrigin: "top", hasLinearColours: true, faceParts };
}

/** An attribute that transforms leave alone, if any primitive has it. The others get `usual`. */
export function joinAttribute(placed: Placed[], name: string, width: number, usual = 0): Float32Array | undefined {
  if (!anyHas(placed, name)) return undefined;
  const joined = new Float32Array(width * totalOf(placed, vertexCountOf)).fill(usual);
  let start = 0;
  for (const each of placed) {
    const length = width * vertexCountOf(each.primitive);
    const values = morphedAttribute(each, name, width) ?? [];
    for (let copy = 0; length > 0 && copy < copyCountOf(each); copy++, start += length) joined.set(values, start);
  }
  return joined;
}

function anyHas(placed: Placed[], attribute: string): boolean {
  return placed.some(({ primitive }) => primitive.getAttribute(attribute));
}

function totalOf(placed: Placed[], countOf: (primitive: Primitive) => number): number {
  return placed.reduce((sum, each) => sum + copyCountOf(each) * countOf(each.primitive), 0);
}

function triangleCountOf(primitive: Primitive): number {
  const corners = primitive.getIndices()?.getCount() ?? vertexCountOf(primitive);
  return primitive.getMode() === TRIANGLES ? Math.floor(corners / 3) : Math.max(0, corners - 2);
}

/** Three vertices for each triangle, whether the primitive is a list, a strip or a fan. */
function cornersOf(primitive: Primitive): Uint32Array {
  const mode = primitive.getMode();
  const indices = primitive.getIndices();
  const vertexCount = vertexCountOf(primitive);
  const corners = new Uint32Array(3 * triangleCountOf(primitive));
  for (let face = 0; face < corners.length / 3; face++) {
    for (const [corner, place] of placesOf(face, mode).entries()) {
      const index = indices ? indices.getScalar(place) : place;
      if (!(Number.isInteger(index) && index >= 0 && index < vertexCount))
        throw new InputError(
          `Triangle ${face} of a part of the glTF has the index ${index}, and there are ${vertexCount} vertices.`,
        );
      corners[3 * face + corner] = index;
    }
  }
  return corners;
}

/** Where a triangle's corners stand in its primitive's list of vertices. */
function placesOf(face: number, mode: number): number[] {
  if (mode === TRIANGLE_FAN) return [0, face + 1, face + 2];
  if (mode !== TRIANGLE_STRIP) return [3 * face, 3 * face + 1, 3 * face + 2];
  // Every other triangle of a strip runs the other way round.
  return face % 2 === 0 ? [face, face + 1, face + 2] : [face, face + 2, face + 1];
}

/** A row of the matrix's upper left 3 × 3, times the vector that starts at `at`. */
function rowTimes(matrix: Matrix, row: number, vectors: Float64Array, at: number): number {
  return matrix[row] * vectors[at] + matrix[4 + row] * vectors[at + 1] + matrix[8 + row] * vectors[at + 2];
}

/** Normals turn by a matrix's cofactors, times the sign of its determinant. That is -1 for a mirror. */
function normalMatrixOf(matrix: Matrix): { cofactors: Matrix; sign: number } {
  const entry = (row: number, column: number): number => matrix[4 * (column % 3) + (row % 3)];
  const cofactors = matrix.map((_, at) => {
    const row = at % 4;
    const column = Math.floor(at / 4);
    return (
      entry(row + 1, column + 1) * entry(row + 2, column + 2) - entry(row + 2, column + 1) * entry(row + 1, column + 2)
    );
  });
  const determinant = matrix[0] * cofactors[0] + matrix[1] * cofactors[1] + matrix[2] * cofactors[2];
  return { cofactors, sign: determinant < 0 ? -1 : 1 };
}
