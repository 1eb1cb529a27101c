// Reads Wavefront's OBJ.

import { InputError, type Mesh } from "@bluenoise/core";
import { triangulate } from "./faces.js";
import { forEachLine } from "./lines.js";
import { readMaterials } from "./mtl.js";
import { ObjContents, type IndexedList } from "./obj-contents.js";
import { readPlainLine } from "./obj-plain-lines.js";
import { readStatement } from "./obj-statements.js";
import type { Surroundings } from "./surroundings.js";

export async function readObj(bytes: Uint8Array, surroundings: Surroundings): Promise<Mesh> {
  const contents = new ObjContents();
  forEachLine(
    bytes,
    "OBJ",
    (words, fail, line) => readStatement(contents, words, fail, line),
    (words) => readPlainLine(contents, words),
  );
  const { vertices, uvs, normals, colours, sizes, polygonParts, parts, libraries, highest } = contents;
  if (highest.index >= vertices.count)
    throw new InputError(
      `Face ${highest.face} of the OBJ has the vertex index ${highest.index + 1}, and there are only ${vertices.count}.`,
    );

  for (const list of [uvs, normals]) if (list.givenCount > 0) list.corners.padTo(vertices.corners.length);

  const { warn, decodeImage } = surroundings;
  const materials = [...parts.materials.values()];
  for (const [flaw, count] of contents.flaws) warn(`Passed over ${flaw}; the OBJ has ${count}.`);
  // Few textures are scaled or shifted, so where only that is asked, a missing MTL is not worth a warning.
  if (!decodeImage && surroundings.layouts)
    await readMaterials(materials, [...libraries], { ...surroundings, warn() {} });
  if (decodeImage) {
    await readMaterials(materials, [...libraries], surroundings);
    // Parts that have a texture or colours keep them, although others have none.
    if (materials.some(({ texture }) => texture)) completeUvs(uvs);
    if (colours.length > 0) colours.padTo(vertices.values.length);
  }
  // Where every face is a triangle, the lists serve as they are.
  const isTriangles = vertices.corners.length === 3 * sizes.length;
  const cut = isTriangles ? undefined : triangulate(vertices.values.values, vertices.corners.values, sizes.all());
  const indicesOf = ({ corners }: IndexedList): Uint32Array => picked(corners.all(), cut?.places);
  const hasColours = colours.length === vertices.values.length && (decodeImage || !colours.all().some(Number.isNaN));
  return {
    positions: vertices.values.all(),
    indices: indicesOf(vertices),
    ...(isComplete(uvs, warn) && { uvs: uvs.values.all(), uvIndices: indicesOf(uvs) }),
    ...(isComplete(normals, warn) && { normals: normals.values.all(), normalIndices: indicesOf(normals) }),
    ...(hasColours && { colours: colours.asColours() }),
    parts: parts.all,
    faceParts: picked(polygonParts.all(), cut?.polygons),
  };
}

function picked(values: Uint32Array, places: Uint32Array | undefined): Uint32Array {
  if (!places) return values;
  const result = new Uint32Array(places.length);
  for (let at = 0; at < places.length; at++) result[at] = values[places[at]];
  return result;
}

/** Whether every corner has one of the list's values. If only some do, the user is told. */
function isComplete(list: IndexedList, warn: Surroundings["warn"]): boolean {
  const { name, corners, givenCount } = list;
  if (givenCount === 0) return false;
  if (corners.all().every((index) => list.has(index))) return true;
  if (givenCount < corners.length) warn(`Only some faces have a ${name}, so none is used.`);
  else warn(`Faces name ${name}s that the file does not have, so none is used.`);
  return false;
}

/** Gives the corners that have no UV one at (0, 0). */
function completeUvs(uvs: IndexedList): void {
  if (uvs.count === 0 || uvs.givenCount === 0) return;
  const origin = uvs.count;
  const corners = uvs.corners.all();
  for (let at = 0; at < corners.length; at++) if (!uvs.has(corners[at])) corners[at] = origin;
  uvs.values.push(0);
  uvs.values.push(0);
}
