// Polygons in degrees of longitude and latitude.

import { InputError } from "@bluenoise/core";
import type { Polygon } from "./geojson.js";

type Ring = Polygon[number];

/** An edge that spans more than this is taken to jump over the antimeridian. */
const JUMP = 350;

export function checkOnEarth({ origin, size }: { origin: number[]; size: number[] }, what: "polygon" | "size"): void {
  const [west, south] = origin;
  const [east, north] = [west + size[0], south + size[1]];
  // Published outlines pass the poles by a rounding error.
  if (size.length !== 2 || west < -360.01 || east > 360.01 || south < -90.01 || north > 90.01) {
    throw new InputError(
      `\`${what}\` spans ${west} to ${east} by ${south} to ${north}, which are not longitudes and latitudes; ` +
        "for other coordinates, give `radius` as a plain number in their units, and no `geographic`.",
      what,
    );
  }
}

/**
 * RFC 7946 has shapes cut at the antimeridian, but many files let an edge jump from 179° to −179°. Such a polygon is
 * joined up and listed on both sides of the map. One that goes right round the globe is closed over the nearer pole.
 */
export function withoutJumps(polygons: Polygon[], tell: (message: string) => void): Polygon[] | undefined {
  const spans = (ring: Ring): number[] => ring.map(([x], at) => Math.abs(ring[(at + 1) % ring.length][0] - x));
  const hasEdge = (polygon: Polygon, least: number, most: number): boolean =>
    polygon.some((ring) => spans(ring).some((span) => span > least && span < most));
  const jumps = (polygon: Polygon): boolean =>
    hasEdge(polygon, JUMP, 360 - 1e-6) || (hasEdge(polygon, JUMP, 361) && isSmallWhenJoined(polygon[0]));
  if (polygons.some((polygon) => hasEdge(polygon, 180 + 1e-6, JUMP))) {
    tell(
      "An edge of `polygon` spans over 180° of longitude, and is taken as written; to cross the antimeridian, cut it there.",
    );
  }
  if (!polygons.some(jumps)) return undefined;
  tell("Edges of `polygon` jump from one side of the map to the other, and are taken to cross the antimeridian.");
  return polygons.flatMap((polygon) => {
    const [outer, ...holes] = jumps(polygon) ? polygon.map(joined) : polygon;
    const west = outer.reduce((least, [x]) => Math.min(least, x), Infinity);
    const rings = [outer, ...holes.map((ring) => shifted(ring, 360 * Math.ceil((west - (ring[0]?.[0] ?? 0)) / 360)))];
    const east = outer.reduce((most, [x]) => Math.max(most, x), -Infinity);
    return [-360, 0, 360]
      .filter((by) => west + by < 180 && east + by > -180)
      .map((by) => rings.map((ring) => shifted(ring, by)));
  });
}

function joined(ring: Ring): Ring {
  if (ring.length === 0) return ring;
  let last = ring[0][0];
  const path = [...ring, ring[0]].map(([x, y]) => [(last = x - 360 * Math.round((x - last) / 360)), y]);
  if (Math.abs(last - ring[0][0]) < 180) return path;
  const pole = ring.reduce((sum, [, y]) => sum + y, 0) < 0 ? -90 : 90;
  return [...path, [last, pole], [ring[0][0], pole]];
}

/** An edge from 180° to −180° is a jump in an island, and a real edge in a band or a cap round the globe. */
function isSmallWhenJoined(ring: Ring): boolean {
  const reach = joined(ring).reduce((most, [x]) => Math.max(most, Math.abs(x - ring[0][0])), 0);
  return reach > 1e-6 && reach < 180;
}

function shifted(ring: Ring, by: number): Ring {
  return by === 0 ? ring : ring.map(([x, y]) => [x + by, y]);
}
