// The points as a caller gives them, and the rows of them that are kept.

import { createDomain, InputError, type PointSet, type SurfaceData } from "@bluenoise/core";
import { asPointSet, type PointsInput } from "@bluenoise/core/kit";
import type { WrittenAttribute } from "@bluenoise/internal/attributes";
import { badOption, checkInteger } from "@bluenoise/internal/errors";

/** Coordinates in one array, as three.js and WebGL hold them: x0, y0, z0, x1 and so on. */
export interface FlatPoints {
  coordinates: ArrayLike<number>;
  dimensions: number;
}

/** Checks the points. A domain that is only a guess does not wrap, since a cloud is rarely a tile. */
export function pointSetOf(given: PointsInput | FlatPoints): PointSet {
  const isFlat = typeof given === "object" && given !== null && "dimensions" in given && !("domain" in given);
  if (ArrayBuffer.isView(given))
    throw new InputError("Give a flat array with its number of axes, as in { coordinates, dimensions: 3 }.");
  const { isDomainAssumed, ...points } = isFlat ? withBoundingBox(given) : asPointSet(given as PointsInput);
  const { size, origin } = points.domain;
  if (size.length > 3)
    throw new InputError(
      `The points have ${size.length} coordinates, and thinning takes up to 3; pick them with \`columns\`.`,
    );
  return isDomainAssumed ? { ...points, domain: createDomain({ size, origin, wrap: false }) } : points;
}

function withBoundingBox({ coordinates, dimensions }: FlatPoints): ReturnType<typeof asPointSet> {
  checkInteger("dimensions", dimensions, 1, 3);
  if (!Array.isArray(coordinates) && !ArrayBuffer.isView(coordinates))
    throw badOption("coordinates", "an array of numbers", coordinates);
  const unitBox = createDomain({ size: new Array(dimensions).fill(1) });
  const points = asPointSet({ domain: unitBox, coordinates: coordinates as Float64Array });
  const origin = unitBox.origin.map((_, axis) => points.coordinates[axis] ?? 0);
  const highest = [...origin];
  points.coordinates.forEach((value, at) => {
    origin[at % dimensions] = Math.min(origin[at % dimensions], value);
    highest[at % dimensions] = Math.max(highest[at % dimensions], value);
  });
  // A domain leaves out its far walls, so they lie a little beyond the last points.
  const size = highest.map((high, axis) => high - origin[axis] + 1e-9 * (Math.abs(high) + Math.abs(origin[axis]) || 1));
  return { ...points, domain: createDomain({ size, origin, wrap: false }) };
}

/** The points at these indices, each with all that it has. */
export function rowsAt(points: PointSet, indices: Uint32Array): PointSet {
  const { domain, coordinates, spacing, classes, crs, surface, attributes } = points;
  const total = coordinates.length / domain.size.length;
  const pick = <Values extends ArrayLike<unknown>>(values: Values): Values =>
    pickRows(values, values.length / (total || 1), indices);
  const pickAttribute = ({ values, digits, literals, ...rest }: WrittenAttribute): WrittenAttribute => ({
    ...rest,
    values: pick(values),
    ...(digits && { digits: pick(digits) }),
    ...(literals && { literals: pick(literals) }),
  });
  const parts = Object.entries(surface ?? {}).map(([part, values]) => [part, values && pick(values)]);
  return {
    kind: "points",
    domain,
    coordinates: pick(coordinates),
    ...(spacing && { spacing: pick(spacing) }),
    ...(classes && { classes: { names: classes.names, indices: pick(classes.indices) } }),
    ...(crs !== undefined && { crs }),
    ...(surface && { surface: Object.fromEntries(parts) as SurfaceData }),
    ...(attributes && { attributes: attributes.map(pickAttribute) }),
  };
}

/** The result is an array of the same type as `values`, which has `width` items for each row. */
function pickRows<Values extends ArrayLike<unknown>>(values: Values, width: number, indices: Uint32Array): Values {
  const SameArray = (ArrayBuffer.isView(values) ? values.constructor : Array) as ArrayConstructor;
  const picked = new SameArray<unknown>(width * indices.length);
  for (let row = 0; row < indices.length; row++) {
    for (let item = 0; item < width; item++) picked[row * width + item] = values[indices[row] * width + item];
  }
  return picked as unknown as Values;
}
