// Bridson's method, as methods/bridson.ts describes it, behind the interface of another package, "the original" below.
// It has a loop of its own because that interface gives one point at a time, draws from the caller's generator, and
// takes up to 32 axes.

import { InputError } from "@bluenoise/core";
import { checkPointBudget, grown, NeighbourGrid } from "@bluenoise/core/kit";
import { separation, SpatialHash } from "@bluenoise/internal/spatial-hash";
import { BlockerMap } from "./compat/blocker-map.js";
import { parseLoosely, type LooseOptions, type Options } from "./compat/options.js";
import { RadiusGrid } from "./grid/radius-grid.js";
import { DIRECTIONS, directionTable } from "./methods/directions.js";

export type { LooseOptions, Options };

/** Disks are this much wider than asked, so that the distance holds however the caller rounds in measuring it. */
const PADDING = 1 + 1e-12;
/** Candidates lie at least this many radii from their parent, which is safely outside its padded disk. */
const JUST_OUTSIDE = 1 + 1e-9;
/** About how many points there are in a cube whose side is their distance. */
const USUAL_DENSITY = 0.6;
const HOW_TO_GET_FEWER = "raise `minDistance`, or shrink `shape`";

/**
 * The class of the npm package poisson-disk-sampling: change the import, and the rest stays. As there, the domain does
 * not wrap, and points are random unless you pass `rng`. The same `rng` gives other points than that package does.
 */
export default class PoissonDiskSampling {
  readonly shape: readonly number[];
  private readonly minDistance: number;
  private readonly maxDistance: number;
  private readonly tries: number;
  private readonly bias: number;
  private readonly distanceFunction?: (point: number[]) => number | undefined;
  private readonly rng: () => number;
  private readonly directions: Float64Array;
  /** A line is kept as a plane with y at 0. */
  private readonly stride: number;
  private readonly candidate: Float64Array;
  private disks!: SpatialHash | RadiusGrid;
  private blockers?: BlockerMap;
  private points: number[][] = [];
  /** A copy, since the points are the caller's to change. */
  private coordinates = new Float64Array(0);
  /** What `distanceFunction` gave for each point, and the distance that that stands for. */
  private values: number[] = [];
  private distances = new Float64Array(0);
  /** The points before this one have run out of tries. */
  private active = 0;

  // An editor shows the options' help only from a signature that is no union.
  constructor(options: Options, rng?: (() => number) | null);
  constructor(options: Options | LooseOptions, rng?: (() => number) | null);
  constructor(options: Options | LooseOptions, rng?: (() => number) | null) {
    const { shape, minDistance, maxDistance = 2 * minDistance, tries, bias } = parseLoosely(options);
    this.distanceFunction = typeof options.distanceFunction === "function" ? options.distanceFunction : undefined;
    if (minDistance === 0 && !(this.distanceFunction && maxDistance > 0)) {
      throw new InputError("`minDistance` can be 0 only with a `distanceFunction` and a `maxDistance`.", "minDistance");
    }
    if (rng && typeof rng !== "function") throw new InputError("`rng` must be a function that gives 0 to 1.", "rng");
    this.shape = shape;
    this.minDistance = minDistance;
    this.maxDistance = Math.max(minDistance, maxDistance);
    this.tries = Math.max(1, tries);
    this.bias = Math.max(0, Math.min(1, bias));
    // eslint-disable-next-line no-restricted-properties -- the original's default, which its users rely on
    this.rng = rng || Math.random;
    this.directions = directionTable(shape.length);
    this.candidate = new Float64Array(Math.max(3, shape.length));
    this.stride = Math.max(2, shape.length);
    this.reset();
  }

  /** Forgets every point. */
  reset(): void {
    const { shape, bias } = this;
    const widest = this.distanceFunction ? this.maxDistance : this.minDistance;
    this.checkBudget(shape.reduce((count, length) => count * Math.max(1, length / widest), USUAL_DENSITY));
    // In four or more dimensions, a domain is so few radii wide that a full grid fits.
    const grid = shape.length > 3 && new NeighbourGrid(shape, [], widest, 1 << 26);
    this.disks = grid ? new RadiusGrid(grid, bias) : new SpatialHash({ bias, largestRadius: widest });
    // Cells are fine enough for the smallest disks, unless the largest would then take long to enter.
    this.blockers = shape.length > 2 ? undefined : new BlockerMap(shape, Math.max(this.minDistance / 3, widest / 14));
    this.points = [];
    this.values = [];
    this.active = 0;
  }

  /** Adds points until there is no room, and returns all of them in the order in which they came. */
  fill(): number[][] {
    if (this.points.length === 0) this.addRandomPoint();
    while (this.next());
    return this.points;
  }

  getAllPoints(): number[][] {
    return this.points;
  }

  /** Each point's coordinates, followed by what `distanceFunction` gave for it. */
  getAllPointsWithDistance(): number[][] {
    if (!this.distanceFunction) throw new InputError("getAllPointsWithDistance needs a `distanceFunction`.");
    return this.points.map((point, index) => [...point, this.values[index]]);
  }

  /** Adds a point anywhere, however close to others. */
  addRandomPoint(): number[] {
    return this.add(this.shape.map((length) => this.rng() * length));
  }

  /** Adds this very array, however close to others. Gives null for a point outside the shape or of another dimension. */
  addPoint(point: readonly number[]): number[] | null {
    const { shape } = this;
    const fits =
      point?.length === shape.length && shape.every((length, axis) => point[axis] >= 0 && point[axis] < length);
    return fits ? this.add(point as number[]) : null;
  }

  /** Adds one point next to those that there are, or gives null when there is no room. */
  next(): number[] | null {
    for (; this.active < this.points.length; this.active++) {
      const point = this.distanceFunction ? this.nextVarying(this.distanceFunction) : this.nextFixed();
      if (point) return point;
    }
    return null;
  }

  private nextFixed(): number[] | undefined {
    const { disks, candidate, rng, tries } = this;
    const own = this.minDistance * PADDING;
    const nearest = this.minDistance * JUST_OUTSIDE;
    const spread = Math.max(0, this.maxDistance - nearest);
    for (let attempt = 0; attempt < tries; attempt++) {
      const direction = rng();
      if (!this.step(direction, nearest + rng() * spread) || this.hasKnownBlocker(own)) continue;
      if (!disks.covers(candidate, own)) return this.keep(this.candidateAsArray(), 0, own);
    }
    return undefined;
  }

  /** As in the original, candidates lie on one ring: as near as the parent allows to a point of the largest distance. */
  private nextVarying(distanceFunction: (point: number[]) => number | undefined): number[] | undefined {
    const { disks, candidate, rng, tries, minDistance } = this;
    const parent = this.distances[this.active];
    const ring = (parent + this.bias * Math.max(0, this.maxDistance - parent)) * JUST_OUTSIDE;
    for (let attempt = 0; attempt < tries; attempt++) {
      // What would be ruled out even at the least distance needs no call of the function.
      if (!this.step(rng(), ring) || this.hasKnownBlocker(minDistance)) continue;
      const point = this.candidateAsArray();
      const value = distanceFunction(point) as number;
      const own = this.distanceFor(value, parent);
      if (!this.hasKnownBlocker(own) && !disks.covers(candidate, own)) return this.keep(point, value, own);
    }
    return undefined;
  }

  private hasKnownBlocker(distance: number): boolean {
    const { blockers, candidate, coordinates } = this;
    const id = blockers ? blockers.at(candidate) : -1;
    if (id < 0) return false;
    const dx = candidate[0] - coordinates[id * this.stride];
    const dy = candidate[1] - coordinates[id * this.stride + 1];
    const limit = separation(distance, this.distances[id], this.bias);
    return dx * dx + dy * dy < limit * limit;
  }

  /** Puts the candidate at a distance from the active point, and tells whether that is inside the shape. */
  private step(turn: number, distance: number): boolean {
    const { candidate, shape, coordinates, directions } = this;
    const from = this.active * this.stride;
    const along = ((turn * DIRECTIONS) & (DIRECTIONS - 1)) * shape.length;
    for (let axis = 0; axis < shape.length; axis++) {
      const value = (candidate[axis] = coordinates[from + axis] + distance * directions[along + axis]);
      if (!(value >= 0 && value < shape[axis])) return false;
    }
    return true;
  }

  private candidateAsArray(): number[] {
    const { candidate, shape } = this;
    return shape.length === 2 ? [candidate[0], candidate[1]] : shape.map((_, axis) => candidate[axis]);
  }

  /** A pixel that is looked up beyond an image's edge gives NaN. There the distance is `otherwise`. */
  private distanceFor(value: number, otherwise: number): number {
    const distance = this.minDistance + (this.maxDistance - this.minDistance) * Math.max(0, value);
    // A distance of 0 would take points without end.
    return Number.isFinite(distance) ? distance || this.maxDistance / 100 : otherwise;
  }

  private add(point: number[]): number[] {
    this.candidate.set(point);
    if (!this.distanceFunction) return this.keep(point, 0, this.minDistance * PADDING);
    const value = this.distanceFunction(point) as number;
    return this.keep(point, value, this.distanceFor(value, this.minDistance || this.maxDistance));
  }

  private keep(point: number[], value: number, distance: number): number[] {
    const { candidate, points } = this;
    if (points.length % 4096 === 0) this.checkBudget(points.length);
    this.disks.add(candidate, distance);
    this.blockers?.add(candidate, distance, points.length);
    if (points.length === this.distances.length) {
      this.distances = grown(this.distances, 2 * points.length + 256);
      this.coordinates = grown(this.coordinates, this.distances.length * this.stride);
    }
    for (let axis = 0; axis < this.stride; axis++)
      this.coordinates[points.length * this.stride + axis] = candidate[axis];
    if (this.distanceFunction) this.values.push(value);
    this.distances[points.length] = distance;
    points.push(point);
    return point;
  }

  private checkBudget(points: number): void {
    checkPointBudget(points, points * (64 + 16 * this.shape.length), HOW_TO_GET_FEWER);
  }
}
