import { createRandom, InputError, type Domain } from "@bluenoise/core";
import { positionOnEarth } from "@bluenoise/internal/earth";
import { distanceSquared } from "@bluenoise/internal/spatial-hash";

/** Distances between these bounds can be squared without becoming 0 or infinite. Points that are closer count as duplicates. */
export const LEAST_DISTANCE = 1e-100;
export const LARGEST_COORDINATE = 1e100;
/** This many points are looked at to estimate the size of a cloud. */
const PROBES = 512;
/** It makes `fineDistance` about half the mean spacing of an even cloud on a surface. Only speed depends on it. */
const FINE_SHARE = 0.5;

/** Points as positions in space, between which distance is measured straight. */
export class Cloud {
  readonly count: number;
  /** For each axis, the length after which it wraps, or 0 if it does not. */
  readonly periods: Float64Array;
  readonly wraps: boolean;
  /** A distance within which a point has few distinct others, even where the cloud is densest. It is 0 if the probes are all alike. */
  readonly fineDistance: number;
  /** Twice the largest interquartile range of any axis, which is the side of an evenly filled box. It ignores outliers. */
  readonly usualExtent: number;
  private readonly origin: Float64Array;

  constructor(
    private readonly coordinates: Float64Array,
    { size, origin, wrap }: Domain,
  ) {
    this.count = coordinates.length / size.length;
    this.origin = Float64Array.from(origin);
    this.periods = Float64Array.from(size, (length, axis) => (wrap[axis] ? length : 0));
    this.wraps = wrap.includes(true);
    checkRange(
      coordinates,
      size.length,
      [LARGEST_COORDINATE, LARGEST_COORDINATE, LARGEST_COORDINATE],
      "is too far out: the limit is 1e100",
    );

    const probes = this.probes();
    // The more points there are for each probe, the nearer their neighbours lie. On a surface that goes by the square root.
    this.fineDistance = FINE_SHARE * leastDistanceAmong(probes) * Math.min(1, PROBES / Math.sqrt(this.count));
    const alongAxes = size.map((_, axis) => probes.map((position) => position[axis]));
    this.usualExtent = 2 * Math.max(...alongAxes.map((values) => quantile(values, 0.75) - quantile(values, 0.25)));
  }

  /** Writes the axes that the cloud has into `position`, from `start`. One that wraps is brought between 0 and its period. */
  positionOf(index: number, position: Float64Array, start = 0): void {
    const { coordinates, periods, origin } = this;
    for (let axis = 0; axis < periods.length; axis++) {
      const value = coordinates[index * periods.length + axis];
      const period = periods[axis];
      position[start + axis] = period === 0 ? value : modulo(value - origin[axis], period);
    }
  }

  /** Each of the points takes three places in `positions`. */
  positionsOf(indices: Uint32Array, positions: Float64Array): void {
    for (let at = 0; at < indices.length; at++) this.positionOf(indices[at], positions, 3 * at);
  }

  /** They are picked at random, since even steps could fall in with a pattern in the rows. */
  private probes(): Float64Array[] {
    const random = createRandom(0);
    return Array.from({ length: Math.min(this.count, PROBES) }, () => {
      const position = new Float64Array(3);
      this.positionOf(random.below(this.count), position);
      return position;
    });
  }
}

/** The first two coordinates are degrees of longitude and latitude. A third, the altitude, plays no part. */
export function cloudOnEarth(coordinates: Float64Array, dimensions: number): Cloud {
  const cure =
    "put the longitude first, as `columns` can, or give `radius` as a plain number in the points' units, and no `geographic`";
  checkRange(coordinates, dimensions, [360, 90, Infinity], `is no longitude and latitude; ${cure}`);
  const positions = new Float64Array((3 * coordinates.length) / dimensions);
  const position = new Float64Array(3);
  for (let index = 0; 3 * index < positions.length; index++) {
    positionOnEarth(coordinates[index * dimensions], coordinates[index * dimensions + 1], position);
    positions.set(position, 3 * index);
  }
  return new Cloud(positions, { size: [2, 2, 2], origin: [-1, -1, -1], wrap: [false, false, false] });
}

/** Refuses the first point that is farther from 0 than the limit of an axis. */
function checkRange(coordinates: Float64Array, dimensions: number, limits: number[], fault: string): void {
  for (let start = 0; start < coordinates.length; start += dimensions) {
    for (let axis = 0; axis < dimensions; axis++) {
      if (Math.abs(coordinates[start + axis]) <= limits[axis]) continue;
      const point = coordinates.subarray(start, start + dimensions).join(", ");
      throw new InputError(`Point ${start / dimensions + 1}, (${point}), ${fault}.`);
    }
  }
}

function leastDistanceAmong(positions: Float64Array[]): number {
  let least = Infinity;
  for (let first = 0; first < positions.length; first++) {
    for (let second = 0; second < first; second++) {
      const squared = distanceSquared(positions[first], positions[second], 0);
      if (squared > 0 && squared < least) least = squared;
    }
  }
  return least < Infinity ? Math.sqrt(least) : 0;
}

function modulo(value: number, period: number): number {
  if (value >= 0 && value < period) return value;
  return ((value % period) + period) % period;
}

/** It is 0 of no values. */
function quantile(values: number[], fraction: number): number {
  return Float64Array.from(values).sort()[Math.floor(fraction * values.length)] ?? 0;
}
