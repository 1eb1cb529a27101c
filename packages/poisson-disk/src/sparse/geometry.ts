import type { LocalFrame } from "@bluenoise/core/kit";

/**
 * The surface that points lie on: the plane, or the sphere of earth.ts. A *place* is two coordinates on the map, in the
 * frame's units, and a *position* is where that is in 3D space. A *distance* is a straight line between positions.
 */
export interface Geometry {
  frame: LocalFrame;
  /** The distance between positions that keeps this radius, whatever is lost to rounding. */
  distanceFor(radius: number): number;
  /** The inverse of `distanceFor`, roughly, for short distances. */
  radiusFor(distance: number): number;
  /** The length in space of one unit of x, at its longest between two values of y. */
  xLength(low: number, high: number): number;
  /** The length in space of one unit of y. */
  yLength: number;
  toPosition(place: Float64Array, position: Float64Array): void;
  toPlace(position: Float64Array, place: Float64Array): void;
  /** Writes the position at a distance from another, in the direction with this cosine and sine. */
  step(from: Float64Array, cosine: number, sine: number, distance: number, to: Float64Array): void;
  /** Whether a point near an edge needs copies beyond the opposite one. The sphere joins up by itself. */
  wrapsAtEdges?: boolean;
}

/** The length in space of the domain's longer side. */
export function extentOf({ frame: { size }, xLength, yLength }: Geometry): number {
  return Math.max(size[0] * xLength(0, size[1]), size[1] * yLength);
}

/** `padded` widens a radius by what rounding can take from it. */
export function plane(frame: LocalFrame, padded: (radius: number) => number): Geometry {
  const { size, wrap, unit } = frame;
  const wrapped = (value: number, axis: number): number =>
    wrap[axis] ? value - Math.floor(value / size[axis]) * size[axis] : value;
  const copy = (from: Float64Array, to: Float64Array): void => {
    to[0] = from[0];
    to[1] = from[1];
  };
  return {
    frame,
    distanceFor: (radius) => padded(radius) / unit,
    radiusFor: (distance) => distance * unit,
    xLength: () => 1,
    yLength: 1,
    toPosition: copy,
    toPlace: copy,
    step(from, cosine, sine, distance, to) {
      to[0] = wrapped(from[0] + distance * cosine, 0);
      to[1] = wrapped(from[1] + distance * sine, 1);
    },
    wrapsAtEdges: wrap.includes(true),
  };
}
