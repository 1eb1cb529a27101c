import { InputError, option, parseOptions } from "@bluenoise/core";
import { checkPointBudget, NeighbourGrid } from "@bluenoise/core/kit";
import { DIRECTIONS, directionTable } from "./methods/directions.js";

export interface Options {
  shape: readonly number[];
  minDistance: number;
  /** How far from its parent a new point may be. Default: twice `minDistance`. */
  maxDistance?: number;
  /** Default: 30. */
  tries?: number;
  /** From 0 for `minDistance` to 1 for `maxDistance`. */
  distanceFunction?: ((point: number[]) => number) | null;
  /** A pair keeps the lower of its two distances at 0, the default, and the higher at 1. */
  bias?: number;
}

const schemas = {
  shape: option.size("", { maxAxes: 32 }),
  minDistance: option.number("", { above: 0 }),
  maxDistance: option.number("", { above: 0, default: undefined }),
  tries: option.number("", { above: 0, default: 30 }),
  bias: option.number("", { default: 0 }),
};

const clamp = (value: number): number => Math.max(0, Math.min(1, value));

/**
 * The class of the npm package poisson-disk-sampling: change the import, and the rest stays. As there, the domain does
 * not wrap, and points are random unless you pass `rng`. The same `rng` gives other points than that package does.
 */
export default class PoissonDiskSampling {
  private readonly shape: number[];
  private readonly minDistance: number;
  private readonly maxDistance: number;
  private readonly tries: number;
  private readonly bias: number;
  private readonly distanceFunction: Options["distanceFunction"];
  private readonly rng: () => number;
  private readonly candidate: Float64Array;
  private grid!: NeighbourGrid;
  private points: number[][] = [];
  /** What `distanceFunction` gave for each point. */
  private values: number[] = [];
  /** The points before this one have run out of tries. */
  private active = 0;

  constructor(options: Options, rng?: (() => number) | null) {
    // Like the original, this passes over options that it does not know, and takes 0 and null for "not given".
    const given = Object.keys(schemas).map((name) => [name, options?.[name as keyof Options] || undefined]);
    const {
      shape,
      minDistance,
      maxDistance = 2 * minDistance,
      tries,
      bias,
    } = parseOptions(schemas, Object.fromEntries(given));
    if (maxDistance < minDistance) {
      throw new InputError(
        `\`maxDistance\` must be at least \`minDistance\`, ${minDistance}, not ${maxDistance}.`,
        "maxDistance",
      );
    }
    this.shape = shape;
    this.minDistance = minDistance;
    this.maxDistance = maxDistance;
    this.tries = tries;
    this.bias = clamp(bias);
    this.distanceFunction = options.distanceFunction;
    // eslint-disable-next-line no-restricted-properties -- the original's default, which its users rely on
    this.rng = rng ?? Math.random;
    this.candidate = new Float64Array(shape.length);
    this.reset();
  }

  /** Forgets every point. */
  reset(): void {
    const cellsAt = (width: number): number =>
      this.shape.reduce((cells, length) => cells * Math.max(1, length / width), 1);
    const fewest = 0.6 * cellsAt(this.distanceFunction ? this.maxDistance : this.minDistance);
    checkPointBudget(fewest, fewest * (64 + 16 * this.shape.length), "raise `minDistance`, or shrink `shape`");
    this.grid = new NeighbourGrid(this.shape, [], this.minDistance, 1 << 26);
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
    const point = this.shape.map((length) => this.rng() * length);
    return this.keep(point, this.distanceFunction?.(point));
  }

  /** Adds the point, however close to others. Gives null for one outside the shape or of another dimension. */
  addPoint(point: readonly number[]): number[] | null {
    const { shape } = this;
    const fits =
      point.length === shape.length && shape.every((length, axis) => point[axis] >= 0 && point[axis] < length);
    return fits ? this.keep(Array.from(point), this.distanceFunction?.(Array.from(point))) : null;
  }

  /** Adds one point next to those that there are, or gives null when there is no room. */
  next(): number[] | null {
    for (; this.active < this.points.length; this.active++) {
      for (let attempt = 0; attempt < this.tries; attempt++) {
        if (!this.drawCandidate()) continue;
        const value = this.distanceFunction?.(Array.from(this.candidate));
        if (this.isFree(value)) return this.keep(Array.from(this.candidate), value);
      }
    }
    return null;
  }

  private drawCandidate(): boolean {
    const { candidate, shape, grid, active } = this;
    const directions = directionTable(shape.length);
    const direction = Math.floor(this.rng() * DIRECTIONS) % DIRECTIONS;
    const nearest = this.distanceFor(this.values[active]) * (1 + 1e-9);
    // With a varying distance, candidates stay in proportion to it. The factor gives about the original's counts.
    const farthest = this.distanceFunction ? (1.1 + 0.9 * this.bias) * nearest : Math.max(nearest, this.maxDistance);
    const distance = nearest + this.rng() * (farthest - nearest);
    for (let axis = 0; axis < shape.length; axis++) {
      candidate[axis] =
        grid.coordinates[active * shape.length + axis] + distance * directions[direction * shape.length + axis];
      if (!(candidate[axis] >= 0 && candidate[axis] < shape[axis])) return false;
    }
    return true;
  }

  private isFree(value = 0): boolean {
    const { grid, candidate, bias } = this;
    if (grid.within(candidate, this.minDistance * (1 + 1e-12), 1) > 0) return false;
    if (!this.distanceFunction) return true;
    const own = this.distanceFor(value);
    for (let i = 0, found = grid.within(candidate, own + bias * (this.maxDistance - own)); i < found; i++) {
      const other = this.distanceFor(this.values[grid.found[i]]);
      if (Math.sqrt(grid.foundDistances[i]) < Math.min(own, other) + bias * Math.abs(own - other)) return false;
    }
    return true;
  }

  private distanceFor(value: number): number {
    if (Number.isNaN(clamp(value))) throw new InputError(`\`distanceFunction\` must return 0 to 1, not ${value}.`);
    return this.minDistance + (this.maxDistance - this.minDistance) * clamp(value);
  }

  private keep(point: number[], value = 0): number[] {
    checkPointBudget(this.points.length + 1, 0, "raise `minDistance`, or shrink `shape`");
    this.candidate.set(point);
    this.grid.add(this.candidate);
    this.points.push(point);
    this.values.push(value);
    return point;
  }
}
