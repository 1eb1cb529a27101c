import { bareAttributes } from "@bluenoise/internal/attributes";
import { InputError } from "@bluenoise/internal/errors";
import { bytesOf } from "@bluenoise/internal/bytes";
import { asBytes, type Bytes } from "../../arguments.js";
import { pointCount } from "../../points/point-set.js";
import { npyHeader, readNpy, type NpyArray } from "../npy.js";
import { withNotes, type Notes, type ReadOptions } from "../reading.js";
import { columnName, withGuessedNames } from "./attributes/read.js";
import {
  asPointSet,
  axesCalled,
  type PointsInput,
  pickColumns,
  pointsFromColumns,
  withAxes,
  type DecodedPoints,
} from "./columns.js";

/** float64 of shape (count, dimensions), with further columns for a spacing, and for the numeric attributes of points in 3D. */
export function* encodePointsNpy(given: PointsInput): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { coordinates, spacing } = points;
  const dimensions = points.domain.size.length;
  const further = [...(spacing ? [spacing] : []), ...bareAttributes(points).map(({ values }) => values)];
  const columns = dimensions + further.length;
  const values =
    further.length > 0
      ? new Float64Array(pointCount(points) * columns).map((_, i) => {
          const index = Math.floor(i / columns);
          const column = i % columns;
          return column < dimensions ? coordinates[index * dimensions + column] : further[column - dimensions][index];
        })
      : coordinates;
  yield npyHeader([pointCount(points), columns], values);
  const bytes = bytesOf(values);
  for (let at = 0; at < bytes.length; at += 1 << 24) yield bytes.subarray(at, at + (1 << 24));
}

/** Reads a NumPy array that has a row for each point. */
export function decodePointsNpy(bytes: Bytes, options: ReadOptions): DecodedPoints;
export function decodePointsNpy(bytes: Bytes): DecodedPoints;
export function decodePointsNpy(bytes: Bytes, options?: ReadOptions): DecodedPoints {
  return withNotes(options, (notes, wanted) => pointsFromArray(readNpy(asBytes(bytes)), notes, wanted));
}

export function pointsFromArray({ shape, values }: NpyArray, notes: Notes, wanted?: string[]): DecodedPoints {
  const [, columns = 1] = shape;
  if (shape.length < 1 || shape.length > 2 || columns < 1 || columns > 64) {
    throw new InputError(
      `An array of shape (${shape.join(", ")}) is no point set, whose shape is (count, dimensions).`,
    );
  }
  const flat = values instanceof Float64Array ? values : Float64Array.from(values);
  if (notes.keepsAttributes && columns > (wanted?.length ?? 3))
    return pointsWithAttributes(flat, columns, notes, wanted);
  const points = pointsFromColumns(flat, columns, wanted && false);
  notes.add(points.spacing && "took the third column as the spacing of a progressive set");
  return withAxes(points, wanted);
}

/** The coordinates are the `wanted` columns, or else the first three. */
function pointsWithAttributes(values: Float64Array, width: number, notes: Notes, wanted?: string[]): DecodedPoints {
  const axes = wanted ? axesCalled(wanted, width) : [0, 1, 2];
  const others = [...Array(width).keys()].filter((column) => !axes.includes(column));
  const unnamed = others.map((column) => ({ name: columnName(column), values: pickColumns(values, width, [column]) }));
  notes.add(!wanted && "read the first three columns as x, y and z");
  const attributes = withGuessedNames(unnamed, notes);
  return { ...pointsFromColumns(pickColumns(values, width, axes), axes.length, false), attributes };
}
