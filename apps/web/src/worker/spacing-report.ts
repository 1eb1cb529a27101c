// The figures of points that fill no box: a world's objects, a cloud, a map. A spectrum would only measure their outline.

import { pointCount, type PointSet } from "@bluenoise/core";
import { isLongitudeLatitude, PointTree } from "@bluenoise/core/kit";
import { EARTH_RADIUS, positionOnEarth } from "@bluenoise/internal/earth";
import { counted } from "../words.js";
import type { Report } from "./protocol.js";

/** In plain random points, the closest two are a small share of the mean distance apart. In these they are above this. */
const EVEN = 0.25;

interface Spacing {
  name: string;
  count: number;
  /** Of the distances from each point to its nearest neighbour. */
  least: number;
  mean: number;
}

export function spacingReport(points: PointSet, isOnEarth: boolean): Report {
  const inKm = isOnEarth && isLongitudeLatitude(points.crs);
  const places = Array.from({ length: pointCount(points) }, (_, index) => placeOf(points, index, inKm));
  const kinds = points.surface ? undefined : points.classes;
  const all = (kinds?.names ?? ["All"]).map((name, kind) =>
    spacingOf(name, kinds ? places.filter((_, index) => kinds.indices[index] === kind) : places),
  );
  const measured = all.filter(({ count }) => count > 1);
  if (measured.length === 0) return { verdicts: [], tables: [], plots: [], pictures: [] };
  const length = (value: number): string =>
    Number.isFinite(value) ? `${Number(value.toPrecision(3))}${inKm ? " km" : ""}` : "";
  const closest = measured.map(({ name, least }) => `${length(least)}${kinds ? ` (${name})` : ""}`).join(", ");
  const rows = [
    { label: kinds ? "Objects" : "Points", values: all.map(({ count }) => counted(count)), hint: "" },
    { label: "Least distance", values: all.map(({ least }) => length(least)), hint: "" },
    { label: "Mean distance", values: all.map(({ mean }) => length(mean)), hint: "to the nearest neighbour" },
    {
      label: "Least / mean",
      values: all.map(({ count, least, mean }) => (count > 1 ? (least / mean).toFixed(2) : "")),
      hint: "plain random points have nearly 0; a varying density lowers it",
    },
  ];
  return {
    verdicts: [
      {
        text: `No two ${kinds ? "objects of a kind" : "points"} are closer than ${closest}.`,
        isGood: measured.every(({ least, mean }) => least > EVEN * mean),
      },
    ],
    tables: [{ names: all.map(({ name }) => name), rows }],
    plots: [],
    pictures: [],
  };
}

/** On the Earth it is in space, in kilometres. Between neighbours, the chord is as good as the arc. */
function placeOf({ coordinates, domain: { size } }: PointSet, index: number, inKm: boolean): Float64Array {
  const own = coordinates.subarray(index * size.length, (index + 1) * size.length);
  if (!inKm) return own;
  const direction = new Float64Array(3);
  positionOnEarth(own[0], own[1], direction);
  return direction.map((share) => (share * EARTH_RADIUS) / 1000);
}

function spacingOf(name: string, places: Float64Array[]): Spacing {
  const count = places.length;
  if (count < 2) return { name, count, least: NaN, mean: NaN };
  const corner = (pick: typeof Math.min): Float64Array =>
    places[0].map((first, axis) => places.reduce((bound, place) => pick(bound, place[axis]), first));
  const low = corner(Math.min);
  const size = [...corner(Math.max)].map((high, axis) => high - low[axis]);
  const tree = new PointTree(size, []);
  for (const place of places) tree.add(place.map((value, axis) => value - low[axis]));
  const distances = places.map((_, index) => (tree.nearestTo(index) ? Math.sqrt(tree.foundDistances[0]) : NaN));
  return {
    name,
    count,
    least: distances.reduce((a, b) => Math.min(a, b)),
    mean: distances.reduce((a, b) => a + b) / count,
  };
}
