// What a file of points leaves out, so that both apps can say so when they write it.

import type { DrawnPoints } from "@bluenoise/core";
import type { AnyPointFormat, PointSourceFormat } from "@bluenoise/core/files";
import { bareAttributes, isNumeric, namesInFile, type WrittenAttribute } from "@bluenoise/internal/attributes";
import { quote } from "@bluenoise/internal/errors";
import { formatNamed } from "./file-formats.js";

export interface PointsFromFile extends DrawnPoints {
  /** The columns of their file that were not read, unless the reader's own message has already named them. */
  unreadColumns?: string[];
  /** The table that they come from, with only their rows. It is written in place of them. */
  verbatim?: Uint8Array;
}

const PARTS = [
  ["classes", "the classes"],
  ["spacing", "the spacings"],
  ["surface", "the faces, normals and other values from the mesh"],
] as const;
const MOST_NAMED = 8;

/** Gives nothing if the format keeps all that the points carry. A drawing gets no note, since nobody expects it to. */
export function leftOutNote(points: PointsFromFile, format: AnyPointFormat | PointSourceFormat): string | undefined {
  const { holds, parts = [], attributes, roundsPoints } = formatNamed(format);
  if (holds.includes("drawing")) return undefined;
  const lost = PARTS.filter(([part]) => points[part] && !parts.includes(part)).map(([, words]) => words);
  const { unreadColumns: unread = [], attributes: all = [] } = points;
  const kept = attributes ? { all, numeric: all.filter(isNumeric), bare: bareAttributes(points) }[attributes] : [];
  const dropped = all.filter((each) => !kept.includes(each)).map(({ name }) => quote(name));
  const renamed = renamedColumns(format, points, kept);
  const sentences = [
    renamed.length > 0 && `The .${format} file renames the ${columnsInWords(renamed)}.`,
    points.look?.dotScales && `The .${format} file leaves out the sizes of the dots, which .svg and .png show.`,
    lost.length > 0 && `The .${format} file leaves out ${lost.join(" and ")}, which .csv and .json keep.`,
    dropped.length > 0 && `The .${format} file leaves out the ${columnsInWords(dropped)}, which .csv and .json keep.`,
    points.crs &&
      roundsPoints &&
      `The .${format} file holds 32-bit floats, which can move a place on a map by a metre or two.`,
    unread.length > 0 && `The output leaves out the input's ${columnsInWords(unread)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function renamedColumns(format: string, points: DrawnPoints, kept: readonly WrittenAttribute[]): string[] {
  const axes = formatNamed(format).axisNames?.(points.domain.size.length);
  if (axes === undefined) return [];
  const columns = kept.filter(({ isFeatureId }) => !(isFeatureId && format === "geojson"));
  const taken = [...axes, ...(points.spacing ? ["spacing"] : []), ...(points.classes ? ["class"] : [])];
  const names = namesInFile(format, columns, taken);
  return columns.flatMap(({ name }, at) => (name === names[at] ? [] : `${quote(name)} to ${quote(names[at])}`));
}

function columnsInWords(names: string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return `column${names.length > 1 ? "s" : ""} ${names.slice(0, MOST_NAMED).join(", ")}${more}`;
}
