import {
  createRandom,
  InputError,
  parseOptions,
  type OptionsInput,
  type ParsedOptions,
  type PointSet,
  type RunOptions,
} from "@bluenoise/core";
import { isLongitudeLatitude, LONGITUDE_LATITUDE, withProgress, type PointsInput } from "@bluenoise/core/kit";
import { chordOf } from "@bluenoise/internal/earth";
import { quote } from "@bluenoise/internal/errors";
import { metresOf } from "@bluenoise/internal/lengths";
import { Cloud, cloudOnEarth } from "./cloud.js";
import { selectCount } from "./exact-count.js";
import { thinOptions } from "./options.js";
import { pointSetOf, rowsAt, type FlatPoints } from "./rows.js";
import { Selection } from "./selection.js";
import { visitingOrder } from "./visiting-order.js";

export { thinOptions };

/**
 * The options of `thin`.
 *
 * @interface
 */
export type ThinOptions = OptionsInput<typeof thinOptions>;

/** The points that `thin` kept, in their first order. */
export interface ThinnedPoints extends PointSet {
  /** For each kept point, its place among the given ones, from 0. They rise. */
  indices: Uint32Array;
}

type Warn = (message: string) => void;

/**
 * Keeps an evenly spread subset of points, in up to three dimensions or on the Earth. They stay in their order, with
 * all that they have, and `indices` says which they are. `selection.ts` describes the method.
 *
 * - `points`: a point set, a list such as `[[x, y], ...]`, or `{ coordinates, dimensions }` for a flat array.
 * - `radius`: no two kept points are closer, and each dropped one is within it of a kept one. With a unit, as in "10km",
 *   the points are longitudes and latitudes.
 * - Or an exact `count`. `geographic`: false. `seed`: 0.
 *
 * @example
 * const { indices } = thin(records.map(({ lon, lat }) => [lon, lat]), { radius: "10km" });
 * const kept = Array.from(indices, (index) => records[index]);
 */
export function thin(points: PointsInput | FlatPoints, options: ThinOptions, run: RunOptions = {}): ThinnedPoints {
  const parsed = parseOptions(thinOptions, options);
  const { radius, count, seed } = parsed;
  if (radius !== undefined && count !== undefined) throw new InputError("Give `radius` or `count`, not both.", "count");
  if (radius === undefined && count === undefined)
    throw new InputError(
      "Give `radius`, the least distance between kept points, or `count`, how many to keep.",
      "radius",
    );

  return withProgress(run, (report) => {
    const warn: Warn = (message) => run.onMessage?.(message);
    const given = pointSetOf(points);
    const onEarth = isOnEarth(given, parsed, warn);
    const cloud = onEarth
      ? cloudOnEarth(given.coordinates, given.domain.size.length)
      : new Cloud(given.coordinates, given.domain);
    if (count !== undefined && count > cloud.count)
      throw new InputError(`\`count\` is ${count}, but there are only ${cloud.count} points.`, "count");

    const order = visitingOrder(cloud, createRandom(seed));
    const distance = typeof radius === "string" ? chordOf(metresOf(radius) as number) : radius;
    const selection =
      count === undefined
        ? new Selection(cloud, order, cloud.count).throwDarts(distance as number, cloud.count, report)
        : selectCount(cloud, order, count, report, warn);
    const indices = selection.indices();
    const crs = onEarth && { crs: given.crs ?? LONGITUDE_LATITUDE };
    const used = Object.entries(parsed).filter(([, value]) => value !== undefined);
    return {
      ...rowsAt(given, indices),
      ...crs,
      indices,
      source: { generator: "thin", options: Object.fromEntries(used) },
    };
  });
}

/** Whether distances are measured along the globe. A radius without a unit is always in the points' own units. */
function isOnEarth(
  { crs, domain }: PointSet,
  { radius, geographic }: ParsedOptions<typeof thinOptions>,
  warn: Warn,
): boolean {
  const isKnown = isLongitudeLatitude(crs);
  if (typeof radius === "number") {
    if (geographic) throw new InputError("With `geographic`, `radius` needs a unit, as in 10km.", "radius");
    if (isKnown)
      warn(
        "The points are on the Earth, and `radius` has no unit, so it is measured flat, in degrees. Write 10km for a distance.",
      );
    return false;
  }
  if (radius === undefined && !geographic && !isKnown) return false;

  const cure = "give `radius` as a plain number in their units";
  if (crs !== undefined && !isKnown)
    throw new InputError(
      `The points are in ${quote(crs)}, not in longitude and latitude; ${cure}, and no \`geographic\`.`,
      "radius",
    );
  if (domain.size.length < 2)
    throw new InputError(`The points have one coordinate, and so no latitude; ${cure}.`, "radius");
  if (isKnown || geographic) return true;
  // The metres of a small scan would pass for degrees, and 5cm would then keep every point.
  if (domain.size.length === 3)
    throw new InputError(
      `A \`radius\` with a unit is for longitudes and latitudes, and these points are in 3D; ${cure}, or add \`geographic\`.`,
      "radius",
    );
  warn("As `radius` has a unit, x is taken as the longitude and y as the latitude; `columns` can swap them.");
  return true;
}
