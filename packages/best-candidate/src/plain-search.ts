import { InputError, type Random } from "@bluenoise/core";
import { checkedDensity, NeighbourGrid, nthRoot, PointTree, type LocalFrame } from "@bluenoise/core/kit";
import { R_SEQUENCE_STEPS, REFINING, WALL_DISTANCE, type CandidateSearch } from "./candidate-search.js";

/** How many recently found neighbours are checked before the grid is searched. This changes only the speed. */
const RECENT = 8;
/** After this many candidates without any density, the density is taken to be 0 everywhere. */
const MOST_EMPTY_DRAWS = 2 ** 23;

/** The search for any dimension and density. */
export class PlainSearch implements CandidateSearch {
  readonly best: Float64Array;
  score = 0;

  private grid: NeighbourGrid | PointTree;
  private readonly candidate: Float64Array;
  /** The points that were nearest to the last candidates, latest first. One of them usually rules out the next. */
  private readonly recent = new Int32Array(RECENT);
  /** The whole domain as a box, and the small box round the best candidate that `refine` draws in. */
  private readonly whole: Float64Array;
  private readonly near: Float64Array;
  /** How far along each side of its box the candidate is. */
  private readonly shares: Float64Array;
  private readonly steps?: Float64Array;
  private readonly hasWalls: boolean;

  /** Where the initial points are uneven, a tree finds neighbours faster than a grid. */
  constructor(
    readonly frame: LocalFrame,
    private readonly random: Random,
    private readonly density?: (position: number[]) => number,
    isUneven = false,
  ) {
    this.grid = isUneven ? new PointTree(frame.size, frame.wrap) : new NeighbourGrid(frame.size, frame.wrap, 1, 1);
    this.best = new Float64Array(frame.dimensions);
    this.candidate = new Float64Array(frame.dimensions);
    this.whole = Float64Array.of(...frame.size.map(() => 0), ...frame.size);
    this.near = this.whole.slice();
    this.shares = new Float64Array(frame.dimensions);
    if (frame.dimensions <= R_SEQUENCE_STEPS.length)
      this.steps = Float64Array.from(R_SEQUENCE_STEPS[frame.dimensions - 1]);
    this.hasWalls = frame.wrap.includes(false);
  }

  get count(): number {
    return this.grid.count;
  }

  get coordinates(): Float64Array {
    return this.grid.coordinates;
  }

  add(point: Float64Array, offset?: number): void {
    this.grid.add(point, offset);
  }

  regrid(cellSize: number, order: Int32Array): void {
    if (this.grid instanceof PointTree) return;
    const { size, wrap, dimensions } = this.frame;
    const { count, coordinates } = this.grid;
    // A density gathers the points in a part of the domain, so the grid may then have more cells.
    const maxCells = (this.density ? 16 : 2) * count;
    const capacity = 1.4 * count + 16;
    this.grid = new NeighbourGrid(size, wrap, cellSize, maxCells, capacity);
    for (let i = 0; i < count; i++) this.grid.add(coordinates, order[i] * dimensions);
  }

  drawInBox(candidates: number, minScore: number, boxes: Float64Array, at: number): boolean {
    const { candidate, best, random, shares } = this;
    const steps = boxes === this.whole ? undefined : this.steps;
    const dimensions = candidate.length;
    let bestScore = minScore;
    for (let drawn = 0; drawn < candidates; drawn++) {
      for (let axis = 0; axis < dimensions; axis++) {
        const share = steps && drawn > 0 ? shares[axis] + steps[axis] : random.float();
        shares[axis] = share - (share | 0);
        candidate[axis] = boxes[at + axis] + shares[axis] * boxes[at + dimensions + axis];
      }
      const weight = this.density ? this.weightAt(candidate) : 1;
      if (this.isNearRecent(bestScore / weight) || weight === 0) continue;
      const score = weight * this.gapSquared(candidate, bestScore / weight);
      if (score <= bestScore) continue;
      bestScore = score;
      for (let axis = 0; axis < dimensions; axis++) best[axis] = candidate[axis];
    }
    this.score = bestScore;
    return bestScore > minScore;
  }

  refine(rounds: number, candidates: number, boxes: Float64Array, at: number): void {
    const { best, near } = this;
    const dimensions = best.length;
    for (let round = 0, share = REFINING.reach; round < rounds; round++, share *= REFINING.shrink) {
      for (let axis = 0; axis < dimensions; axis++) {
        const low = boxes[at + axis];
        const side = boxes[at + dimensions + axis];
        near[axis] = Math.max(low, best[axis] - share * side);
        near[dimensions + axis] = Math.min(low + side, best[axis] + share * side) - near[axis];
      }
      this.drawInBox(candidates, this.score, near, 0);
    }
  }

  drawEverywhere(candidates: number): void {
    for (let drawn = 0; !this.drawInBox(candidates, 0, this.whole, 0); drawn += candidates) {
      if (drawn > MOST_EMPTY_DRAWS) {
        throw new InputError(
          "`density` is 0 wherever it was tried; an image needs some area that is not white.",
          "density",
        );
      }
    }
  }

  stillScores(point: Float64Array, score: number): boolean {
    return (this.density ? this.weightAt(point) : 1) * this.gapSquared(point, 0) >= score;
  }

  /**
   * What a squared gap is multiplied by: the density to the power of 2 / dimensions, which makes all gaps score alike
   * when the points follow the density.
   */
  private weightAt(point: Float64Array): number {
    const position = this.frame.position(point);
    const density = checkedDensity(this.density?.(position), position);
    if (point.length === 2) return density;
    const root = nthRoot(density, point.length);
    return root * root;
  }

  private isNearRecent(reachSquared: number): boolean {
    const { grid, recent, candidate } = this;
    for (let i = 0; i < RECENT && grid.count > 0; i++) {
      if (grid.distanceSquared(candidate, recent[i]) <= reachSquared) return true;
    }
    return false;
  }

  /** The squared distance to the nearest point or wall. It is exact unless it is at most `tooSmall`. */
  private gapSquared(point: Float64Array, tooSmall: number): number {
    const { grid, recent } = this;
    if (!grid.nearest(point, tooSmall)) return 1;
    // Move the neighbour to the front of the recent ones.
    for (let i = 0, carried = grid.found[0]; i < RECENT; i++) {
      const displaced = recent[i];
      recent[i] = carried;
      if (displaced === grid.found[0]) break;
      carried = displaced;
    }
    const gap = grid.foundDistances[0];
    return this.hasWalls ? this.limitedByWalls(point, gap) : gap;
  }

  /** Lowers a squared gap where a wall is near; see `WALL_DISTANCE`. */
  private limitedByWalls(point: Float64Array, gap: number): number {
    const { size, wrap } = this.frame;
    let least = gap;
    for (let axis = 0; axis < point.length; axis++) {
      if (wrap[axis]) continue;
      // In a strip that is thinner than the gap, the factor rises so that the middle of the strip keeps its score.
      const factor = Math.max(WALL_DISTANCE * WALL_DISTANCE, (4 * gap) / size[axis] / size[axis]);
      const toWall = Math.min(point[axis], size[axis] - point[axis]);
      least = Math.min(least, factor * toWall * toWall);
    }
    return least;
  }
}
