// Reads any statement of an OBJ from its words, and says what is wrong with a bad one.

import { quote } from "@bluenoise/internal/errors";
import { nameIn, numberIn, type Fail } from "./lines.js";
import type { ObjContents } from "./obj-contents.js";

export function readStatement(contents: ObjContents, words: string[], fail: Fail, line: string): void {
  const { vertices, uvs, normals } = contents;
  const [keyword, x, y, z] = words;
  // Exporters write NaN in many spellings. Only a position cannot be done without.
  const numbersOr = (standIn: number, texts: string[], name: string): number[] => {
    if (texts.map(Number).every(Number.isFinite)) return texts.map(Number);
    contents.passOver(`each ${name} that is not finite numbers`);
    return texts.map(() => standIn);
  };
  if (keyword === "v") {
    for (let at = 1; at <= 3; at++) vertices.values.push(numberIn(words, at, fail));
    if (words.length > 6) contents.addColour(numbersOr(NaN, words.slice(4, 7), "colour"), 0);
  } else if (keyword === "f") readFace(contents, words, fail);
  else if (keyword === "vn") for (const value of numbersOr(0, [x, y, z], "normal")) normals.values.push(value);
  else if (keyword === "vt") for (const value of numbersOr(0, [x, y ?? "0"], "UV")) uvs.values.push(value);
  else if (keyword === "o" || keyword === "g" || keyword === "usemtl") contents.parts.set(keyword, nameIn(line));
  else if (keyword === "mtllib") contents.libraries.add(nameIn(line));
}

function readFace(contents: ObjContents, words: string[], fail: Fail): void {
  if (words.length < 4) return contents.passOver("each face of fewer than three corners");
  contents.startFace(words.length - 1);
  const fields = words[1].split("/").length;
  for (let at = 1; at < words.length; at++) {
    const texts = words[at].split("/");
    if (texts.length !== fields || fields > 3 || !texts[0])
      fail(`has the corner ${quote(words[at].slice(0, 20))}, which is cut short or unlike the others`);
    const vertex = contents.vertices.indexFor(Number(texts[0]));
    if (!(Number.isInteger(vertex) && vertex >= 0))
      fail(`has the index ${texts[0].slice(0, 20)}, and there is no such vertex`);
    const corner = contents.addCorner(vertex);
    if (texts[1]) contents.uvs.setCorner(corner, Number(texts[1]));
    if (texts[2]) contents.normals.setCorner(corner, Number(texts[2]));
  }
}
