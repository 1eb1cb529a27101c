import { badOption, InputError } from "../errors.js";
import type { PointSet } from "../results.js";
import { startsWith } from "./bytes.js";
import type { DotOptions } from "./dots.js";
import type { DecodedPoints } from "./point-columns.js";
import { decodePointsJson, encodePointsJson } from "./point-json.js";
import { decodePointsNpy, encodePointsNpy } from "./point-npy.js";
import { encodePointsPng } from "./point-png.js";
import { encodePointsSvg } from "./point-svg.js";
import { decodePointsTable, encodePointsCsv, encodePointsText } from "./point-table.js";
import { NPY_SIGNATURE, PNG_SIGNATURE } from "./signatures.js";
import { firstCharacter } from "./text.js";

/** A format's name is its file extension. "psa" is "txt" with the count on the first line. */
export type PointFormat = "csv" | "json" | "npy" | "txt" | "psa" | "svg" | "png";

const ENCODERS: Record<PointFormat, (points: PointSet, options: DotOptions) => Iterable<Uint8Array>> = {
  csv: encodePointsCsv,
  json: encodePointsJson,
  npy: encodePointsNpy,
  txt: (points) => encodePointsText(points),
  psa: (points) => encodePointsText(points, { withCount: true }),
  svg: encodePointsSvg,
  png: (points, options) => [encodePointsPng(points, options)],
};

export const pointFormats = Object.keys(ENCODERS) as readonly PointFormat[];

/** The file in chunks, which are made as they are asked for. */
export function encodePoints(points: PointSet, format: PointFormat, options: DotOptions = {}): Iterable<Uint8Array> {
  if (!Object.hasOwn(ENCODERS, format)) throw badOption("format", `one of ${pointFormats.join(", ")}`, format);
  return ENCODERS[format](points, options);
}

/** Reads CSV, plain text, JSON or .npy, going by the content. */
export function decodePoints(bytes: Uint8Array): DecodedPoints {
  if (startsWith(bytes, NPY_SIGNATURE)) return decodePointsNpy(bytes);
  const first = firstCharacter(bytes);
  if (startsWith(bytes, PNG_SIGNATURE) || first === "<") {
    throw new InputError("This is a picture; points are read from CSV, plain text, JSON or .npy.");
  }
  return first === "{" || first === "[" ? decodePointsJson(bytes) : decodePointsTable(bytes);
}
