import type { LocalFrame } from "@bluenoise/core/kit";
import type { Polygon } from "./geojson.js";

/** Where points may go, in local units. */
export interface Region {
  contains(point: Float64Array): boolean;
  /** False when the 2D box holds nothing of the region, as far as can be told. */
  mayReach(centre: Float64Array, halfWidth: number, halfHeight: number): boolean;
  /** Positions in parts of the region that are too small for darts to find. */
  seeds(): Float64Array[];
}

export function bothRegions(a: Region, b: Region): Region {
  return {
    contains: (point) => a.contains(point) && b.contains(point),
    mayReach: (centre, halfWidth, halfHeight) =>
      a.mayReach(centre, halfWidth, halfHeight) && b.mayReach(centre, halfWidth, halfHeight),
    seeds: () => [...a.seeds(), ...b.seeds()],
  };
}

/** A predicate can only be probed: a box is tried at its centre, its corners and the middle of each side. */
export function predicateRegion(isInside: (position: number[]) => unknown, frame: LocalFrame): Region {
  const contains = (point: Float64Array): boolean => Boolean(isInside(frame.position(point)));
  const probe = new Float64Array(2);
  return {
    contains,
    mayReach(centre, halfWidth, halfHeight) {
      for (let index = 4; index < 13; index++) {
        probe[0] = Math.max(0, centre[0] + ((index % 3) - 1) * halfWidth);
        probe[1] = Math.max(0, centre[1] + ((Math.floor(index / 3) % 3) - 1) * halfHeight);
        if (contains(probe)) return true;
      }
      return false;
    },
    seeds: () => [],
  };
}

interface Edge {
  polygon: number;
  /** The end with the lower y first. */
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

/** The union of the polygons. Within one, the even-odd rule makes holes, and islands in them. */
export function polygonRegion(polygons: Polygon[], frame: LocalFrame): Region {
  const edgesByPolygon = polygons.map((rings, polygon) =>
    rings.flatMap((ring) => {
      const xy = frame.toLocalCoordinates(Float64Array.from(ring.flatMap(([x, y]) => [x, y])));
      return ring.map((_, index): Edge => {
        const ends = [2 * index, 2 * ((index + 1) % ring.length)];
        const [low, high] = xy[ends[0] + 1] <= xy[ends[1] + 1] ? ends : ends.reverse();
        return { polygon, x0: xy[low], y0: xy[low + 1], x1: xy[high], y1: xy[high + 1] };
      });
    }),
  );
  const { bandOf, bands } = sortIntoBands(edgesByPolygon.flat(), frame.size[1]);

  function contains(point: Float64Array): boolean {
    const x = point[0];
    const y = point[1];
    let polygon = -1;
    let isInside = false;
    for (const edge of bands[bandOf(y)]) {
      if (edge.polygon !== polygon && isInside) return true;
      polygon = edge.polygon;
      if (edge.y0 <= y && y < edge.y1 && x < crossing(edge, y)) isInside = !isInside;
    }
    return isInside;
  }

  return {
    contains,
    mayReach(centre, halfWidth, halfHeight) {
      for (let band = bandOf(centre[1] - halfHeight); band <= bandOf(centre[1] + halfHeight); band++) {
        for (const edge of bands[band]) if (touches(edge, centre, halfWidth, halfHeight)) return true;
      }
      return contains(centre);
    },
    // Each ring's middle height, between each two crossings there.
    seeds: () =>
      polygons.flatMap((rings, polygon) =>
        rings.flatMap((ring) => {
          const meanY = ring.reduce((sum, position) => sum + position[1] / ring.length, 0);
          const [, y] = frame.toLocalCoordinates(Float64Array.of(0, meanY));
          const xs = bands[bandOf(y)]
            .filter((edge) => edge.polygon === polygon && edge.y0 <= y && y < edge.y1)
            .map((edge) => crossing(edge, y));
          const middles = xs
            .sort((a, b) => a - b)
            .flatMap((x, i) => (i % 2 ? [Float64Array.of((xs[i - 1] + x) / 2, y)] : []));
          return middles.filter((seed) => seed.every((value, axis) => value >= 0 && value < frame.size[axis]));
        }),
      ),
  };
}

/** Horizontal bands, each with the edges that pass through it, in the order of their polygons. */
function sortIntoBands(edges: Edge[], height: number): { bands: Edge[][]; bandOf: (y: number) => number } {
  // An edge is listed in every band that it crosses, so many tall edges call for fewer bands.
  const crossings = edges.reduce((sum, { y0, y1 }) => sum + Math.min(1, (y1 - y0) / height), 1);
  const count = Math.ceil(Math.min(edges.length + 1, 4e6 / crossings));
  const bandOf = (y: number): number => Math.max(0, Math.min(count - 1, Math.floor((y / height) * count)));
  const bands = Array.from({ length: count }, (): Edge[] => []);
  for (const edge of edges) for (let band = bandOf(edge.y0); band <= bandOf(edge.y1); band++) bands[band].push(edge);
  return { bands, bandOf };
}

function crossing({ x0, y0, x1, y1 }: Edge, y: number): number {
  return x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);
}

function touches({ x0, y0, x1, y1 }: Edge, centre: Float64Array, halfWidth: number, halfHeight: number): boolean {
  const x = centre[0];
  const y = centre[1];
  if (y0 > y + halfHeight || y1 < y - halfHeight) return false;
  if (Math.min(x0, x1) > x + halfWidth || Math.max(x0, x1) < x - halfWidth) return false;
  const across = Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0));
  return across <= halfWidth * (y1 - y0) + halfHeight * Math.abs(x1 - x0);
}
