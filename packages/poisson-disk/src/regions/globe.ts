// Polygons in degrees of longitude and latitude.

import { InputError, type Domain } from "@bluenoise/core";
import { boundsOf, rangeOf, type Polygon, type Ring } from "./geojson.js";
import { isPolarRing, JUMP, nearerPole, ROUNDING, sharedPole, spansOf } from "./polar-ring.js";

type Box = Pick<Domain, "origin" | "size">;

function isOnGlobe({ origin: [west, south], size }: Box): boolean {
  // Published outlines pass the poles by a rounding error.
  return (
    size.length === 2 && west >= -360.01 && west + size[0] <= 360.01 && south >= -90.01 && south + size[1] <= 90.01
  );
}

export function checkOnEarth(box: Box, what: "polygon" | "size"): void {
  if (isOnGlobe(box)) return;
  const [[west, south], [width, height]] = [box.origin, box.size];
  throw new InputError(
    `\`${what}\` spans ${west} to ${west + width} by ${south} to ${south + height}, which are not longitudes and latitudes; ` +
      "for other coordinates, give `radius` as a plain number in their units, and no `geographic`.",
    what,
  );
}

/** For polygons that are taken as flat, where a ring round a pole is not the cap that its author meant. */
export function checkFlatRings(polygons: Polygon[], warn: (message: string) => void): void {
  const bounds = boundsOf(polygons);
  if (!isOnGlobe(bounds) || !polygons.flat().some(isPolarRing)) return;
  const advice = "if it goes round a pole, give `radius` a unit, as in 100km, or `count` with `geographic`.";
  if (bounds.size[1] === 0) throw new InputError(`\`polygon\` has no area on a flat map; ${advice}`, "polygon");
  warn(`A ring of \`polygon\` is taken as flat; ${advice}`);
}

/**
 * RFC 7946 has shapes cut at the antimeridian, but many files let an edge jump from 179° to −179°. Such a ring is
 * joined up, and one that goes right round the globe is closed over its pole. Each polygon is then listed wherever it
 * shows between the longitudes `west` and `east`. Where no ring needs any of this, nothing is returned.
 */
export function withoutJumps(
  polygons: Polygon[],
  [west, east]: readonly number[],
  warn: (message: string) => void,
): Polygon[] | undefined {
  const rings = polygons.flat();
  const polar = new Set(rings.filter(isPolarRing));
  const others = rings.filter((ring) => !polar.has(ring));
  const jumping = new Set(others.filter(jumps));
  if (others.some((ring) => hasEdge(ring, 180 + ROUNDING, JUMP + ROUNDING))) {
    warn(
      "An edge of `polygon` spans over 180° of longitude, and is taken as written; to cross the antimeridian, cut it there.",
    );
  }
  if (jumping.size > 0)
    warn("Edges of `polygon` jump from one side of the map to the other, and are taken to cross the antimeridian.");
  if (polar.size + jumping.size === 0) return undefined;

  const poles = new Set<number>();
  const mended = polygons.flatMap((polygon) => {
    const shared = sharedPole(polygon);
    const isBand = polygon.some((ring, at) => at > 0 && polar.has(ring));
    const whole = polygon.map((ring) => {
      if (!polar.has(ring)) return jumping.has(ring) ? joined(ring) : ring;
      const pole = shared ?? nearerPole(ring);
      poles.add(pole);
      // A band's rings are closed off the map. On it, their sides would bound nothing, and be searched in vain.
      return isBand ? closedOver(2 * pole, unrolled(joined(ring))) : closedOver(pole, joined(ring));
    });
    return isBand ? [allCopies(whole, west, east)] : copiesBetween(whole, west, east);
  });
  for (const pole of poles) {
    warn(
      `A ring of \`polygon\` is taken to cross the antimeridian, and to enclose the ${pole < 0 ? "South" : "North"} Pole.`,
    );
  }
  return mended;
}

function hasEdge(ring: Ring, least: number, most: number): boolean {
  return spansOf(ring).some((span) => Math.abs(span) > least && Math.abs(span) < most);
}

/** An edge from 180° to −180° is a jump in an island, and a real edge in a band round the globe. */
function jumps(ring: Ring): boolean {
  if (hasEdge(ring, JUMP, 360 - ROUNDING)) return true;
  if (!hasEdge(ring, JUMP, 361)) return false;
  const reach = joined(ring).reduce((most, [x]) => Math.max(most, Math.abs(x - ring[0][0])), 0);
  return reach > ROUNDING && reach < 180;
}

/** The ring with each edge taken the short way. Round a pole, it ends 360° from where it starts. */
function joined(ring: Ring): Ring {
  let last = ring[0][0];
  return [...ring, ring[0]].map(([x, y]) => [(last = x - 360 * Math.round((x - last) / 360)), y]);
}

/** A path round a pole, repeated until both of its ends are off any map. */
function unrolled(path: Ring): Ring {
  const turn = 360 * Math.sign(path[path.length - 1][0] - path[0][0]);
  return [-3, -2, -1, 0, 1, 2].flatMap((turns) => shifted(path, turns * turn));
}

function closedOver(latitude: number, path: Ring): Ring {
  return [...path, [path[path.length - 1][0], latitude], [path[0][0], latitude]];
}

function copiesBetween([outer, ...holes]: Polygon, west: number, east: number): Polygon[] {
  const [left, right] = rangeOf(outer, 0);
  const moved = holes.map((ring) => shifted(ring, 360 * Math.ceil((left - rangeOf(ring, 0)[0]) / 360 - ROUNDING)));
  const hasSplitHole = right - left > 360 - ROUNDING && moved.some((ring) => rangeOf(ring, 0)[1] > right);
  if (hasSplitHole) return [allCopies([outer, ...holes], west, east)];
  return shiftsOf(outer, west, east).map((by) => [outer, ...moved].map((ring) => shifted(ring, by)));
}

/** The copies of all the rings as one polygon, so that a hole may lie across two copies of the outline. */
function allCopies(polygon: Polygon, west: number, east: number): Polygon {
  return polygon.flatMap((ring) => shiftsOf(ring, west, east).map((by) => shifted(ring, by)));
}

/** The whole turns by which a ring is moved to show between two longitudes. An unrolled one is already everywhere. */
function shiftsOf(ring: Ring, west: number, east: number): number[] {
  const [left, right] = rangeOf(ring, 0);
  if (right - left > 5 * 360) return [0];
  return [-720, -360, 0, 360, 720].filter((by) => left + by < east && right + by > west);
}

function shifted(ring: Ring, by: number): Ring {
  return by === 0 ? ring : ring.map(([x, y]) => [x + by, y]);
}
