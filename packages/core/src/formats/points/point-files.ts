import { badOption, InputError } from "../../errors.js";
import { tryProgressiveImage } from "../../points/progressive-image.js";
import type { PointSet } from "../../results.js";
import { startsWith } from "../bytes.js";
import type { DotOptions } from "./dots.js";
import { encodePng } from "../images/png.js";
import type { DecodedPoints } from "./columns.js";
import { decodePointsJson, encodePointsJson } from "./json.js";
import { decodePointsNpy, encodePointsNpy } from "./npy.js";
import { encodePointsPng } from "./png.js";
import { encodePointsSvg } from "./svg.js";
import { decodePointsTable, encodePointsCsv, encodePointsText } from "./table.js";
import { decodeProgressivePng } from "./progressive-png.js";
import { NPY_SIGNATURE, PNG_SIGNATURE } from "../signatures.js";
import { firstCharacter } from "../text.js";

/** A format's name is its file extension. "psa" is "txt" with the count on the first line. */
export type PointFormat = "csv" | "json" | "npy" | "txt" | "psa" | "svg" | "png";

const ENCODERS: Record<PointFormat, (points: PointSet, options: DotOptions) => Iterable<Uint8Array>> = {
  csv: encodePointsCsv,
  json: encodePointsJson,
  npy: encodePointsNpy,
  txt: (points) => encodePointsText(points),
  psa: (points) => encodePointsText(points, { withCount: true }),
  svg: encodePointsSvg,
  png(points, options) {
    const image = options.dotSize === undefined && !points.classes ? tryProgressiveImage(points) : undefined;
    return [image ? encodePng({ ...image, source: points.source }) : encodePointsPng(points, options)];
  },
};

export const pointFormats = Object.keys(ENCODERS) as readonly PointFormat[];

/**
 * The file in chunks, which are made as they are asked for. A PNG is in Barrett's format where that holds the points
 * exactly and `dotSize` is not given, and else a picture of dots.
 */
export function encodePoints(points: PointSet, format: PointFormat, options: DotOptions = {}): Iterable<Uint8Array> {
  if (!Object.hasOwn(ENCODERS, format)) throw badOption("format", `one of ${pointFormats.join(", ")}`, format);
  return ENCODERS[format](points, options);
}

/** Reads CSV, plain text, JSON, .npy or a progressive PNG, going by the content. */
export function decodePoints(bytes: Uint8Array): DecodedPoints {
  if (startsWith(bytes, NPY_SIGNATURE)) return decodePointsNpy(bytes);
  if (startsWith(bytes, PNG_SIGNATURE)) return decodeProgressivePng(bytes);
  const first = firstCharacter(bytes);
  if (first === "<") throw new InputError("This is SVG or HTML; points are read from CSV, plain text, JSON or .npy.");
  return first === "{" || first === "[" ? decodePointsJson(bytes) : decodePointsTable(bytes);
}
