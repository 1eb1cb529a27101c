// Meshes and scans that are given where points are read. The vertices of an OBJ are read here, and the rest are refused.

import { textAt } from "@bluenoise/internal/bytes";
import { meshFormatOf } from "@bluenoise/internal/mesh-format";
import { InputError, quote } from "@bluenoise/internal/errors";
import { encodingOf } from "@bluenoise/internal/text";
import type { Notes } from "../reading.js";
import { linesOf } from "../tables/lines.js";
import { pointsFromColumns, withAxes, type DecodedPoints } from "./columns.js";

/** The formats of scanners that are not read: how each starts, and a command that converts it. */
const SCAN_FORMATS = [
  { name: "PCD", start: /^(#.*\r?\n)*(VERSION .*\s+)?FIELDS .*\s+SIZE /, command: "pcl_pcd2ply scan.pcd scan.ply" },
  { name: "LAZ", start: /^LASF[^]{100}[\x80-\xff]/, command: "pdal translate scan.laz scan.ply" },
  { name: "LAS", start: /^LASF[^]*\0/, command: "pdal translate scan.las scan.ply" },
];

/** Nothing for a file that is no mesh. A mesh that cannot be read here is refused, so that its faces never become points. */
export function verticesOfMesh(bytes: Uint8Array, notes: Notes, wanted?: string[]): DecodedPoints | undefined {
  const scan = SCAN_FORMATS.find(({ start }) => start.test(textAt(bytes, 0, 1024)));
  if (scan)
    throw new InputError(
      `This is a ${scan.name} file, which is not read. Save it as PLY with CloudCompare, or with "${scan.command}".`,
    );
  const format = meshFormatOf(bytes);
  if (format === "OBJ") return pointsFromObj(bytes, notes, wanted);
  if (!format) return undefined;
  throw new InputError(`This is a mesh (${format}), whose vertices are read by decodeMesh of @bluenoise/mesh.`);
}

/** Nothing if columns are wanted from a file that has only vertices, since that is a table too. */
function pointsFromObj(bytes: Uint8Array, notes: Notes, wanted?: string[]): DecodedPoints | undefined {
  const coordinates: number[] = [];
  let [hasOthers, hasColours] = [false, false];
  for (const { text, number, isMarked } of linesOf(bytes, encodingOf(bytes))) {
    if (!/^\s*v\s/.test(text)) {
      hasOthers ||= !isMarked;
      continue;
    }
    const words = text.replace(/#.*/, "").trim().split(/\s+/);
    const vertex = [1, 2, 3].map((at) => Number(words[at]));
    if (!vertex.every(Number.isFinite))
      throw new InputError(`Line ${number} of the OBJ is ${quote(text)}, not a vertex of three numbers.`);
    coordinates.push(...vertex);
    hasColours ||= words.length > 6;
  }
  if (wanted && !hasOthers) return undefined;
  notes.add(`this is a mesh (OBJ), so read its ${coordinates.length / 3} vertices as points`);
  notes.add(hasColours && "passed over their colours");
  return withAxes(pointsFromColumns(Float64Array.from(coordinates), 3, false), wanted);
}
