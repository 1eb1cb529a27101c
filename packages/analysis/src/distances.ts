import { pointCount, type PointSet } from "@bluenoise/core";
import { NeighbourGrid } from "@bluenoise/core/kit";
import Delaunator from "delaunator";
import { nearestByTree } from "./nearest-by-tree.js";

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

export function latticeSpacing(dimensions: number): number {
  return Math.sqrt(HERMITE[dimensions - 1]);
}

/** Points from the origin, scaled to a density of 1, on a grid. */
export interface UnitDensity {
  count: number;
  size: number[];
  wrap: boolean[];
  /** The length in the domain of one unit here. */
  unit: number;
  coordinates: Float64Array;
  grid: NeighbourGrid;
}

/** Points outside are brought in along the axes that wrap. */
export function atUnitDensity(points: Pick<PointSet, "domain" | "coordinates">): UnitDensity {
  const { size: lengths, origin, wrap } = points.domain;
  const count = pointCount(points);
  const dimensions = lengths.length;
  const unit = lengths.reduce((product, length) => product * length ** (1 / dimensions), count ** (-1 / dimensions));
  const size = lengths.map((length) => length / unit);
  const coordinates = points.coordinates.map((x, i) => {
    const axis = i % dimensions;
    const offset = x - origin[axis];
    return (wrap[axis] ? offset - Math.floor(offset / lengths[axis]) * lengths[axis] : offset) / unit;
  });
  const grid = new NeighbourGrid(size, wrap, 1.2, 2 * count, count);
  for (let index = 0; index < count; index++) grid.add(coordinates, index * dimensions);
  return { count, size, wrap, unit, coordinates, grid };
}

/** The least and the mean distance to the nearest other point, and the spacing of the densest lattice. */
export function nearestDistances(set: UnitDensity): { least: number; mean: number; lattice: number } {
  const { count, size, wrap, coordinates, grid } = set;
  const periods = size.map((length, axis) => (wrap[axis] ? length : Infinity));
  const byTree = isCrowded(set) ? nearestByTree(coordinates, periods) : undefined;
  let [least, sum] = [Infinity, 0];
  for (let index = 0; index < count; index++) {
    const nearest = byTree?.[index] ?? (grid.nearestTo(index) ? Math.sqrt(grid.foundDistances[0]) : NaN);
    least = Math.min(least, nearest);
    sum += nearest;
  }
  return { least, mean: sum / count, lattice: latticeSpacing(size.length) };
}

/** Whether any of a sample of the points has a throng of others within the mean spacing. */
function isCrowded({ count, size, coordinates, grid }: UnitDensity): boolean {
  const [throng, samples] = [500, 256];
  for (let index = 0; index < count; index += Math.ceil(count / samples)) {
    if (grid.within(coordinates.subarray(index * size.length), 1, throng) === throng) return true;
  }
  return false;
}

/** The radius of the largest empty circle whose centre is a Voronoi vertex in the 2D domain. */
export function largestEmptyCircle({ size, wrap, coordinates, grid }: UnitDensity): number {
  const margin = 9;
  const shifts = size.map((length, axis) => (wrap[axis] ? [0, -length, length] : [0]));
  const copies: number[] = [];
  for (const dx of shifts[0]) {
    for (const dy of shifts[1]) {
      for (let at = 0; at < coordinates.length && (dx || dy); at += 2) {
        const [x, y] = [coordinates[at] + dx, coordinates[at + 1] + dy];
        if (x > -margin && y > -margin && x < size[0] + margin && y < size[1] + margin) copies.push(x, y);
      }
    }
  }
  const xy = new Float64Array(coordinates.length + copies.length);
  xy.set(coordinates);
  xy.set(copies, coordinates.length);

  const { triangles } = new Delaunator(xy);
  const centre = new Float64Array(2);
  let largest = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [2 * triangles[at], 2 * triangles[at + 1], 2 * triangles[at + 2]];
    const [bx, by, cx, cy] = [xy[b] - xy[a], xy[b + 1] - xy[a + 1], xy[c] - xy[a], xy[c + 1] - xy[a + 1]];
    const scale = 0.5 / (bx * cy - by * cx);
    const dx = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) * scale;
    const dy = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) * scale;
    centre[0] = xy[a] + dx;
    centre[1] = xy[a + 1] + dy;
    const isInside = centre[0] >= 0 && centre[1] >= 0 && centre[0] < size[0] && centre[1] < size[1];
    // A circle that reaches past the copies may not be empty, so the grid has the last word.
    if (isInside && dx * dx + dy * dy > largest && grid.nearest(centre))
      largest = Math.max(largest, grid.foundDistances[0]);
  }
  return largest > 0 ? Math.sqrt(largest) : NaN;
}
