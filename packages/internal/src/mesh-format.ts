// Recognises mesh files by their content, so that a reader of points does not take one for a table.

import { viewOf } from "./bytes.js";
import { decodeText } from "./text.js";

/** A binary STL has a title of 80 bytes, its count of triangles, and then a record for each triangle. */
export const STL_HEADER_BYTES = 84;
export const STL_FACET_BYTES = 50;

const HEAD_BYTES = 1 << 14;
const HEAD_LINES = 400;
const OBJ_STATEMENT = /^(v[tnp]?|[fglops]|mtllib|usemtl)(\s|$)/;
/** The share of lines that must be common OBJ statements. The rest may be rarer ones, or a line that was cut off. */
const OBJ_SHARE = 0.75;

/** The count of triangles that a binary STL claims, or NaN if the file is too short to have any. */
export function stlTriangleCount(bytes: Uint8Array): number {
  return bytes.length > STL_HEADER_BYTES ? viewOf(bytes).getUint32(STL_HEADER_BYTES - 4, true) : NaN;
}

/** A binary STL has no signature, so it is known by a length that matches its count of triangles. */
export function isBinaryStl(bytes: Uint8Array): boolean {
  return bytes.length === STL_HEADER_BYTES + STL_FACET_BYTES * stlTriangleCount(bytes);
}

/** Undefined for a file that is no mesh, and for PLY, which is a format for points too. */
export function meshFormatOf(bytes: Uint8Array): "OBJ" | "STL" | "glTF" | "GLB" | "OFF" | undefined {
  if (isBinaryStl(bytes)) return "STL";
  const head = decodeText(bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (head.startsWith("glTF")) return "GLB";
  if (head.startsWith("{")) {
    const hasGltfMember = /"asset"\s*:\s*\{|"(accessors|bufferViews|buffers|meshes|scenes)"\s*:\s*\[/.test(head);
    return hasGltfMember && !/"(points|features|geometry)"\s*:/.test(head) ? "glTF" : undefined;
  }
  if (/^solid/i.test(head) && /facet\s+normal/i.test(head)) return "STL";
  if (!/^[#A-Za-z]/.test(head)) return undefined;
  const lines = head
    .split(/[\r\n]+/, HEAD_LINES)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
  if (/^(ST|C|N){0,3}OFF(\s+\d+){0,3}$/.test(lines[0])) return "OFF";
  const isObj =
    lines.some((line) => /^v(\s+[-+.\d]\S*){3}/.test(line)) &&
    OBJ_STATEMENT.test(lines[0]) &&
    lines.filter((line) => OBJ_STATEMENT.test(line)).length > OBJ_SHARE * lines.length;
  return isObj ? "OBJ" : undefined;
}
