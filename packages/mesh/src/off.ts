// Reads Geomview's OFF, as text: a keyword, the counts of vertices and faces, and then a line for each of them.

import { InputError, type Mesh } from "@bluenoise/core";
import { checkTriangleCount, perTriangle, triangulate } from "./faces.js";
import { NumberList } from "./number-list.js";
import { forEachLine, numberIn, type Fail } from "./lines.js";

/**
 * The letters before OFF say what a vertex has after its position: UVs (ST), a colour (C) and a normal (N). 4 and n
 * stand for other dimensions. Files of the ModelNet collection have their first count straight after the keyword.
 */
const KEYWORD = /^((?:st)?c?n?|n?c?(?:st)?)(4?n?)off(\d*)$/i;

export function isOff(start: string): boolean {
  return KEYWORD.test(/^[ \t]*([^#\s]+)/m.exec(start)?.[1] ?? "");
}

export function readOff(bytes: Uint8Array): Mesh {
  const lists = {
    positions: new NumberList(),
    normals: new NumberList(),
    colours: new NumberList(),
    uvs: new NumberList(),
  };
  const corners = new NumberList();
  const sizes = new NumberList();
  const faceColours = new NumberList();
  let letters: string | undefined;
  let counts: { vertices: number; faces: number } | undefined;

  const readHeader = (words: string[], fail: Fail): void => {
    if (letters === undefined) {
      const [, prefix = "", dimensions, firstCount] = KEYWORD.exec(words[0]) ?? [];
      if (dimensions || /^binary$/i.test(words[1])) fail("says that it is binary or not in 3D, which is not read");
      letters = prefix;
      words = [firstCount, ...words.slice(1)].filter(Boolean);
      if (words.length === 0) return;
    }
    counts = { vertices: countIn(words, 0, fail), faces: countIn(words, 1, fail) };
    checkTriangleCount(counts.faces);
  };
  const readVertex = (words: string[], fail: Fail): void => {
    const copy = (list: NumberList, start: number, count: number): void => {
      for (let at = start; at < start + count; at++) list.push(numberIn(words, at, fail));
    };
    copy(lists.positions, 0, 3);
    // Geomview's CN has the normal first. MeshLab writes NC, and has the colour first, with an alpha.
    if (letters?.includes("n")) copy(lists.normals, letters.includes("nc") ? 7 : 3, 3);
    if (letters?.includes("c")) copy(lists.colours, letters.includes("cn") ? 6 : 3, 3);
    // A colour may have an alpha or not, so the UVs are found from the end.
    if (letters?.includes("st")) copy(lists.uvs, words.length - 2, 2);
  };
  const readFace = (words: string[], fail: Fail): void => {
    const size = countIn(words, 0, fail);
    sizes.push(size);
    for (let at = 1; at <= size; at++) corners.push(countIn(words, at, fail));
    // A single number after the corners is an index into a viewer's own colours, and is passed over.
    if (words.length <= size + 3) return;
    faceColours.padTo(3 * (sizes.length - 1));
    for (let at = size + 1; at <= size + 3; at++) faceColours.push(numberIn(words, at, fail));
  };
  forEachLine(bytes, "OFF", (words, fail) => {
    if (!counts) readHeader(words, fail);
    else if (lists.positions.length < 3 * counts.vertices) readVertex(words, fail);
    else if (sizes.length < counts.faces) readFace(words, fail);
  });
  if (!counts || lists.positions.length < 3 * counts.vertices || sizes.length < counts.faces)
    throw new InputError("The OFF is cut short: it has fewer lines than its header says.");

  if (faceColours.length > 0) faceColours.padTo(3 * sizes.length);
  const positions = lists.positions.all();
  const { places, polygons } = triangulate(positions, corners.values, sizes.all());
  return {
    positions,
    indices: Float64Array.from(places).map((place) => corners.values[place]),
    ...(lists.normals.length > 0 && { normals: lists.normals.all() }),
    ...(lists.uvs.length > 0 && { uvs: lists.uvs.all() }),
    ...(lists.colours.length > 0 && { colours: lists.colours.asColours() }),
    ...(faceColours.length > 0 && { faceColours: perTriangle(faceColours.asColours(), 3, polygons) }),
  };
}

function countIn(words: string[], at: number, fail: Fail): number {
  const value = numberIn(words, at, fail);
  return Number.isInteger(value) && value >= 0 ? value : fail(`has ${value}, where a count or an index belongs`);
}
