// Measures of distance. The least distance over that of the densest lattice is the relative radius of Lagae and Dutré,
// "A Comparison of Methods for Generating Poisson Disk Distributions" (2008). Its mean over all points is from Schlömer,
// Heck and Deussen, "Farthest-Point Optimized Point Sets with Maximized Minimum Distance" (2011).

import { pointCount, type PointSet } from "@bluenoise/core";
import { NeighbourGrid, PointTree } from "@bluenoise/core/kit";
import { measureCrowding } from "@bluenoise/internal/crowding";
import Delaunator from "delaunator";
import { PointSearch } from "./point-search.js";

/** Hermite's constants for 1 to 8 dimensions: the squared spacing of the densest lattice of unit density. */
const HERMITE = [
  1,
  (4 / 3) ** (1 / 2),
  2 ** (1 / 3),
  4 ** (1 / 4),
  8 ** (1 / 5),
  (64 / 3) ** (1 / 6),
  64 ** (1 / 7),
  2,
];

/** The side of a grid's cells in mean spacings. With one or two points in a cell, the nearest is seldom over a cell away. */
const CELL_SIDE = 1.2;
/** Points this many mean spacings from an edge that wraps are copied across it, so that triangles can span the edge. */
const WRAP_MARGIN = 9;
/** For `thinnedRoundHoles`. A hole is wide from this many mean spacings on, and is looked for at this many places. */
const WIDE_HOLE = 20;
const HOLE_PROBES = 32;
const CELLS_PER_HOLE = 1000;

export function latticeSpacing(dimensions: number): number {
  return Math.sqrt(HERMITE[dimensions - 1]);
}

/** Points that were moved and scaled, so that their domain starts at 0 and has one point for each unit of volume. */
export interface UnitDensity {
  count: number;
  size: number[];
  wrap: boolean[];
  /** The length in the domain of one unit here. */
  unit: number;
  coordinates: Float64Array;
}

/** Rescales a set. Along an axis that wraps, points outside the domain are brought inside. */
export function atUnitDensity(points: Pick<PointSet, "domain" | "coordinates">): UnitDensity {
  const { size: lengths, origin, wrap } = points.domain;
  const count = pointCount(points);
  const dimensions = lengths.length;
  const unit = lengths.reduce((product, length) => product * length ** (1 / dimensions), count ** (-1 / dimensions));
  const size = lengths.map((length) => length / unit);
  const given = points.coordinates;
  const coordinates = new Float64Array(given.length);
  lengths.forEach((length, axis) => {
    const [low, wraps] = [origin[axis], wrap[axis]];
    for (let at = axis; at < given.length; at += dimensions) {
      const offset = given[at] - low;
      coordinates[at] = (wraps ? offset - Math.floor(offset / length) * length : offset) / unit;
    }
  });
  return { count, size, wrap, unit, coordinates };
}

export function gridOf(set: UnitDensity): NeighbourGrid {
  return filled(new NeighbourGrid(set.size, set.wrap, CELL_SIDE, 2 * set.count, set.count), set);
}

function filled<Search extends NeighbourGrid | PointTree>(search: Search, { size, coordinates }: UnitDensity): Search {
  for (let at = 0; at < coordinates.length; at += size.length) search.add(coordinates, at);
  return search;
}

/** The least and the mean distance to the nearest other point, and the spacing of the densest lattice. */
export function nearestDistances(set: UnitDensity): { least: number; mean: number; lattice: number } {
  const { count, size, wrap, coordinates } = set;
  // A grid is slow where very many points share a cell, and the kernel is for 2D and 3D only.
  const tree = measureCrowding(coordinates, size).hasDenseClusters && filled(new PointTree(size, wrap), set);
  const suitsKernel = !tree && (size.length === 2 || size.length === 3);
  const [least, sum] = suitsKernel ? nearestByKernel(set) : nearestIn(tree || gridOf(set));
  return { least, mean: sum / count, lattice: latticeSpacing(size.length) };
}

function nearestIn(search: NeighbourGrid | PointTree): number[] {
  let [least, sum] = [Infinity, 0];
  for (let index = 0; index < search.count; index++) {
    const nearest = search.nearestTo(index) ? Math.sqrt(search.foundDistances[0]) : NaN;
    least = Math.min(least, nearest);
    sum += nearest;
  }
  return [least, sum];
}

function nearestByKernel(set: UnitDensity): number[] {
  const search = PointSearch.of(set);
  const [totals] = search.zeros(2);
  totals[0] = Infinity;
  for (let first = 0; first < set.count; first += 4096)
    search.kernels.sumNearest(first, Math.min(set.count, first + 4096), totals.byteOffset);
  return [...totals];
}

/**
 * Triangulating points that crowd along a line or a circle takes quadratic time. Such points leave a wide hole, and
 * keeping one in each cell of a thousandth of its radius hardly changes that. Other sets are returned as they are.
 */
function thinnedRoundHoles(set: UnitDensity): UnitDensity {
  const { size, coordinates } = set;
  if (!measureCrowding(coordinates, size).hasEmptyRegions) return set;
  const { kernels } = PointSearch.of(set);
  let holeSquared = 0;
  for (let probe = 0; probe < HOLE_PROBES; probe++) {
    const [x, y] = [(probe + 0.5) / HOLE_PROBES, (probe * Math.SQRT2) % 1];
    holeSquared = Math.max(holeSquared, kernels.nearestSquared(x * size[0], y * size[1]));
  }
  if (holeSquared < WIDE_HOLE * WIDE_HOLE) return set;

  const cellsPerUnit = CELLS_PER_HOLE / Math.sqrt(holeSquared);
  const columns = Math.ceil(size[0] * cellsPerUnit) + 1;
  const filled = new Set<number>();
  const kept: number[] = [];
  for (let at = 0; at < coordinates.length; at += 2) {
    const cell = Math.floor(coordinates[at + 1] * cellsPerUnit) * columns + Math.floor(coordinates[at] * cellsPerUnit);
    if (filled.size < filled.add(cell).size) kept.push(coordinates[at], coordinates[at + 1]);
  }
  return { ...set, count: kept.length / 2, coordinates: Float64Array.from(kept) };
}

/** The radius of the largest circle without points, among the circumcircles of Delaunay triangles centred in the domain. */
export function largestEmptyCircle(given: UnitDensity): number {
  const set = thinnedRoundHoles(given);
  const { size, wrap, coordinates } = set;
  const margin = WRAP_MARGIN;
  const shifts = size.map((length, axis) => (wrap[axis] ? [0, -length, length] : [0]));
  const copies: number[] = [];
  for (const dx of shifts[0]) {
    for (const dy of shifts[1]) {
      for (let at = 0; at < coordinates.length && (dx || dy); at += 2) {
        const x = coordinates[at] + dx;
        const y = coordinates[at + 1] + dy;
        if (x > -margin && y > -margin && x < size[0] + margin && y < size[1] + margin) copies.push(x, y);
      }
    }
  }
  const xy = new Float64Array(coordinates.length + copies.length);
  xy.set(coordinates);
  xy.set(copies, coordinates.length);

  const { triangles } = new Delaunator(xy);
  const { kernels } = PointSearch.of(set);
  let largest = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 2 * triangles[at];
    const bx = xy[2 * triangles[at + 1]] - xy[a];
    const by = xy[2 * triangles[at + 1] + 1] - xy[a + 1];
    const cx = xy[2 * triangles[at + 2]] - xy[a];
    const cy = xy[2 * triangles[at + 2] + 1] - xy[a + 1];
    const scale = 0.5 / (bx * cy - by * cx);
    const dx = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) * scale;
    const dy = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) * scale;
    const x = xy[a] + dx;
    const y = xy[a + 1] + dy;
    const isInside = x >= 0 && y >= 0 && x < size[0] && y < size[1];
    // A circle that reaches past the copies may not be empty, so its radius is taken from a search for the nearest point.
    if (isInside && dx * dx + dy * dy > largest) largest = Math.max(largest, kernels.nearestSquared(x, y));
  }
  return largest > 0 ? Math.sqrt(largest) : NaN;
}
