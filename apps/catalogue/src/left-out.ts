// What a file of points leaves out, so that both apps can say so when they write it.

import type { DrawnPoints } from "@bluenoise/core";
import type { AnyPointFormat, PointSourceFormat } from "@bluenoise/core/files";
import { attributesKeptBy, namesInFile, type WrittenAttribute } from "@bluenoise/internal/attributes";
import { quote } from "@bluenoise/internal/errors";

export interface PointsFromFile extends DrawnPoints {
  /** The columns of their file that were not read, unless the reader's own message has already named them. */
  unreadColumns?: string[];
  /** The table that they come from, with only their rows. It is written in place of them. */
  verbatim?: Uint8Array;
}

/** PLY refuses spacings, so it never leaves them out. */
const PARTS = [
  { part: "classes", words: "the classes", keptBy: ["csv", "json", "geojson", "ply"] },
  { part: "spacing", words: "the spacings", keptBy: ["csv", "json", "geojson", "ply", "npy", "txt"] },
  { part: "surface", words: "the faces, normals and other values from the mesh", keptBy: ["csv", "json", "ply"] },
] as const;
const MOST_NAMED = 8;
/** Named here, because importing the list would load the codecs. */
const SOURCE_FORMATS: string[] = ["h", "glsl", "wgsl", "hlsl"] satisfies PointSourceFormat[];

/** Nothing if the format holds all that the points have, or is a picture, of which nobody expects that. */
export function leftOutNote(points: PointsFromFile, format: AnyPointFormat | PointSourceFormat): string | undefined {
  if (format === "svg" || format === "png") return undefined;
  const lost = PARTS.filter(({ part, keptBy }) => points[part] && !keptBy.some((each) => each === format));
  const { unreadColumns: unread = [] } = points;
  const kept = attributesKeptBy(format, points);
  const dropped = (points.attributes ?? []).filter((each) => !kept.includes(each)).map(({ name }) => quote(name));
  const renamed = renamedColumns(format, points, kept);
  const sentences = [
    renamed.length > 0 && `The .${format} file renames the ${columnsInWords(renamed)}.`,
    points.look?.dotScales && `The .${format} file leaves out the sizes of the dots, which .svg and .png show.`,
    lost.length > 0 &&
      `The .${format} file leaves out ${lost.map(({ words }) => words).join(" and ")}, which .csv and .json keep.`,
    dropped.length > 0 && `The .${format} file leaves out the ${columnsInWords(dropped)}, which .csv and .json keep.`,
    points.crs &&
      SOURCE_FORMATS.includes(format) &&
      `The .${format} file holds 32-bit floats, which can move a place on a map by a metre or two.`,
    unread.length > 0 && `The output leaves out the input's ${columnsInWords(unread)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function renamedColumns(format: string, points: DrawnPoints, kept: readonly WrittenAttribute[]): string[] {
  if (!["csv", "geojson", "ply"].includes(format)) return [];
  const columns = kept.filter(({ isFeatureId }) => !(isFeatureId && format === "geojson"));
  const axes = format === "geojson" ? "" : "xyz".slice(0, format === "ply" ? 3 : points.domain.size.length);
  const taken = [...axes, ...(points.spacing ? ["spacing"] : []), ...(points.classes ? ["class"] : [])];
  const names = namesInFile(format, columns, taken);
  return columns.flatMap(({ name }, at) => (name === names[at] ? [] : `${quote(name)} to ${quote(names[at])}`));
}

function columnsInWords(names: string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return `column${names.length > 1 ? "s" : ""} ${names.slice(0, MOST_NAMED).join(", ")}${more}`;
}
