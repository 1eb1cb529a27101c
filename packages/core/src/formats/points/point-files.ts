import { badOption, InputError } from "@bluenoise/internal/errors";
import { startsWith } from "@bluenoise/internal/bytes";
import { firstCharacter } from "@bluenoise/internal/text";
import { asBytes, type Bytes } from "../../arguments.js";
import { tryProgressiveImage } from "../../points/progressive-image.js";
import type { PointSet } from "../../results.js";
import { readNpy } from "../npy.js";
import { withNotes, type Notes, type ReadOptions } from "../reading.js";
import { dotOptionsOf, type DotOptions } from "./drawing/dots.js";
import { encodePng } from "../images/png.js";
import { asPointSet, withAxes, type DecodedPoints, type PointsInput } from "./columns.js";
import { encodePointsGeoJson } from "./geojson.js";
import { isEps, isRps, pointsFromEps, pointsFromRps } from "./psa.js";
import { encodePointsJson, pointsFromJson } from "./json.js";
import { encodePointsNpy, pointsFromArray } from "./npy.js";
import { isPly } from "../ply.js";
import { encodePointsPly, pointsFromPly } from "./ply.js";
import { encodePointsPng } from "./drawing/png.js";
import { encodePointsSvg } from "./drawing/svg.js";
import { encodePointsCsv, encodePointsText } from "./encode-table.js";
import { verticesOfMesh } from "./mesh-files.js";
import { encodePointsSource, pointSourceFormats, type PointSourceFormat } from "./source-code.js";
import { pointsFromTable } from "./table.js";
import { decodeProgressivePng } from "./progressive-png.js";
import { NPY_SIGNATURE, PNG_SIGNATURE } from "../signatures.js";

/** A format's name is its file extension. "psa" is "txt" with the count on the first line. */
export type PointFormat = "csv" | "json" | "npy" | "txt" | "psa" | "svg" | "png";
/** A format that holds points as data or as a picture, named by its file extension. */
export type AnyPointFormat = PointFormat | "geojson" | "ply";

const ENCODERS: Record<AnyPointFormat, (points: PointSet, options: DotOptions) => Iterable<Uint8Array>> = {
  csv: encodePointsCsv,
  json: encodePointsJson,
  npy: encodePointsNpy,
  txt: (points) => encodePointsText(points),
  psa: (points) => encodePointsText(points, { withCount: true }),
  svg: encodePointsSvg,
  png(points, options) {
    const image =
      options.dotSize === undefined && !options.yUp && !options.paper && !options.dpi && !points.classes
        ? tryProgressiveImage(points)
        : undefined;
    return [image ? encodePng({ ...image, source: points.source }) : encodePointsPng(points, options)];
  },
  geojson: encodePointsGeoJson,
  ply: encodePointsPly,
};

/** The formats of the first release. */
export const pointFormats = Object.keys(ENCODERS).filter(
  (name) => name !== "geojson" && name !== "ply",
) as readonly PointFormat[];
/** Every `AnyPointFormat`, as a list. */
export const allPointFormats = Object.keys(ENCODERS) as readonly AnyPointFormat[];

/**
 * The file in chunks, which are made as they are asked for. A PNG is in Barrett's format where that holds the points
 * exactly and neither `dotSize` nor `yUp` is given, and else a picture of dots. `name` starts the identifiers in source code.
 */
export function encodePoints(
  points: PointsInput,
  format: AnyPointFormat | PointSourceFormat,
  options?: DotOptions & {
    /** What the identifiers in source code start with. Default: "blue_noise". */
    name?: string;
    /** Hears what a user should know about the file. */
    onMessage?(message: string): void;
  },
): Iterable<Uint8Array> {
  const formats = [...allPointFormats, ...pointSourceFormats];
  if (!formats.includes(format)) throw badOption("format", `one of ${formats.join(", ")}`, format);
  const set = asPointSet(points);
  const look = dotOptionsOf(options, ["name", "onMessage"]);
  return isSourceFormat(format) ? encodePointsSource(set, format, options) : ENCODERS[format](set, look);
}

function isSourceFormat(format: string): format is PointSourceFormat {
  return pointSourceFormats.some((each) => each === format);
}

/** Reads a table, JSON, GeoJSON, .npy, PLY, OBJ, psa's .rps or .eps, or a progressive PNG, going by the content. */
export function decodePoints(bytes: Bytes, options: ReadOptions): DecodedPoints;
export function decodePoints(bytes: Bytes): DecodedPoints;
export function decodePoints(bytes: Bytes, options?: ReadOptions): DecodedPoints {
  return withNotes(options, (notes, wanted) => readPoints(asBytes(bytes), notes, wanted));
}

export function readPoints(bytes: Uint8Array, notes: Notes, wanted?: string[]): DecodedPoints {
  return readNonTable(bytes, notes, wanted) ?? pointsFromTable(bytes, notes, wanted);
}

/** Nothing for a file in none of the formats that their content gives away, which can only be a table. */
export function readNonTable(bytes: Uint8Array, notes: Notes, wanted?: string[]): DecodedPoints | undefined {
  if (startsWith(bytes, NPY_SIGNATURE)) return pointsFromArray(readNpy(bytes), notes, wanted);
  if (startsWith(bytes, PNG_SIGNATURE)) return withAxes(decodeProgressivePng(bytes), wanted);
  if (isPly(bytes)) return withAxes(pointsFromPly(bytes, notes), wanted);
  const vertices = verticesOfMesh(bytes, notes, wanted);
  if (vertices) return vertices;
  if (isRps(bytes)) return withAxes(pointsFromRps(bytes, notes), wanted);
  if (isEps(bytes)) return withAxes(pointsFromEps(bytes), wanted);
  const first = firstCharacter(bytes);
  if (first === "<") throw new InputError("This is SVG or HTML; points are read from CSV, plain text, JSON or .npy.");
  return first === "{" || first === "[" ? pointsFromJson(bytes, notes, wanted) : undefined;
}
