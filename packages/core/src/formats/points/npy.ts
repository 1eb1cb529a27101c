import { InputError } from "../../errors.js";
import { pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import { bytesOf } from "../bytes.js";
import { npyHeader, readNpy, type NpyArray } from "../npy.js";
import { checkPointSet, pointsFromColumns, type DecodedPoints } from "./columns.js";

/** float64 of shape (count, dimensions), with one more column where the points have a spacing. */
export function* encodePointsNpy(points: PointSet): Generator<Uint8Array> {
  checkPointSet(points);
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

export function decodePointsNpy(bytes: Uint8Array): DecodedPoints {
  return pointsFromArray(readNpy(bytes));
}

export function pointsFromArray({ shape, values }: NpyArray): DecodedPoints {
  const [, columns = 1] = shape;
  if (shape.length < 1 || shape.length > 2 || columns < 1 || columns > 64) {
    throw new InputError(
      `An array of shape (${shape.join(", ")}) is no point set, whose shape is (count, dimensions).`,
    );
  }
  return pointsFromColumns(values instanceof Float64Array ? values : Float64Array.from(values), columns);
}
