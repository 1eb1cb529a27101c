import type { LocalFrame } from "@bluenoise/core/kit";

/**
 * What points lie on. A *place* is two coordinates in the frame's units, and a *position* is where that is in space.
 * Distances are straight lines between positions.
 */
export interface Ground {
  frame: LocalFrame;
  /** The distance between positions that keeps this radius, whatever is lost to rounding. */
  distanceFor(radius: number): number;
  /** The radius for a short distance, about. */
  radiusFor(distance: number): number;
  /** The length of one unit of x, at its longest between two values of y; and of one unit of y. */
  xLength(low: number, high: number): number;
  yLength: number;
  toPosition(place: Float64Array, position: Float64Array): void;
  toPlace(position: Float64Array, place: Float64Array): void;
  /** The position at a distance from another, in the direction with this cosine and sine. */
  step(from: Float64Array, cosine: number, sine: number, distance: number, to: Float64Array): void;
  /** Where else a point near an edge that wraps has to be kept. */
  copiesOf?(position: Float64Array, distance: number): Float64Array[];
}

/** `padded` widens a radius by what rounding can take from it. */
export function plane(frame: LocalFrame, padded: (radius: number) => number): Ground {
  const { size, wrap, unit } = frame;
  const inside = (value: number, axis: number): number =>
    wrap[axis] ? value - Math.floor(value / size[axis]) * size[axis] : value;
  const copy = (from: Float64Array, to: Float64Array): void => {
    to[0] = from[0];
    to[1] = from[1];
  };
  const copiesOf: Ground["copiesOf"] = (position, distance) => {
    const [across, down] = [0, 1].map((axis) =>
      [0, 1, -1]
        .map((turns) => position[axis] + turns * size[axis])
        .filter((value, turn) => turn === 0 || (wrap[axis] && value > -distance && value < size[axis] + distance)),
    );
    return across.flatMap((x) => down.map((y) => Float64Array.of(x, y, 0))).slice(1);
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
      to[0] = inside(from[0] + distance * cosine, 0);
      to[1] = inside(from[1] + distance * sine, 1);
    },
    copiesOf: wrap.includes(true) ? copiesOf : undefined,
  };
}
