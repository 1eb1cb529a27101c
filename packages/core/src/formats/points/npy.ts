import { asBytes, type Bytes } from "../../arguments.js";
import { InputError } from "../../errors.js";
import { pointCount } from "../../points/point-set.js";
import { bytesOf } from "../bytes.js";
import { npyHeader, readNpy, type NpyArray } from "../npy.js";
import { withNotes, type Notes, type ReadOptions } from "../reading.js";
import { asPointSet, type PointsInput, pointsFromColumns, withAxes, type DecodedPoints } from "./columns.js";

/** float64 of shape (count, dimensions), with one more column where the points have a spacing. */
export function* encodePointsNpy(given: PointsInput): Generator<Uint8Array> {
  const points = asPointSet(given);
  const { coordinates, spacing } = points;
  const dimensions = points.domain.size.length;
  const columns = dimensions + (spacing ? 1 : 0);
  const values = spacing
    ? new Float64Array(spacing.length * columns).map((_, i) => {
        const index = Math.floor(i / columns);
        return i % columns === dimensions ? spacing[index] : coordinates[i - index];
      })
    : coordinates;
  yield npyHeader({ shape: [pointCount(points), columns], values });
  const bytes = bytesOf(values);
  for (let at = 0; at < bytes.length; at += 1 << 24) yield bytes.subarray(at, at + (1 << 24));
}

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
  const points = pointsFromColumns(flat, columns, wanted && false);
  notes.add(points.spacing && "took the third column as the spacing of a progressive set");
  return withAxes(points, wanted);
}
