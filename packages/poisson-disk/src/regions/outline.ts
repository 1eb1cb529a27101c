// Tests of points and boxes against polygons. A point is inside if a ray from it crosses an odd number of edges.
//
// The tree of edges is built once, in the domain's units. Each query names a unit of its own, and edges are tested in
// that unit, so that the answers do not depend on the tree.

import type { LocalFrame } from "@bluenoise/core/kit";
import { EdgeTree, NO_RUN } from "./edge-tree.js";
import type { Polygon } from "./geojson.js";

/** The union of the polygons. Within one, the even-odd rule makes holes, and islands in them. */
export class Outline {
  private readonly tree: EdgeTree;
  /** While `contains` runs: whether the ray has crossed each polygon an odd number of times, and which to reset. */
  private readonly isOdd: Uint8Array;
  private readonly crossed: number[] = [];

  constructor(polygons: readonly Polygon[], origin: readonly number[]) {
    this.tree = new EdgeTree(polygons, origin);
    this.isOdd = new Uint8Array(polygons.length);
  }

  /** The ray goes to the right. This has its own walk of the tree, since it can answer for whole runs of edges. */
  contains(x: number, y: number, unit: number): boolean {
    const { isOdd, crossed } = this;
    const { nodes, ys, slack } = this.tree;
    const treeX = x * unit;
    const treeY = y * unit;
    let oddPolygons = 0;
    let crossings = 0;
    for (let index = 0; index < nodes.length;) {
      const { left, bottom, right, top, first, last, polygon, after } = nodes[index];
      let crosses = false;
      if (treeY < bottom - slack || treeY > top + slack || treeX > right + slack) {
        index = after;
      } else if (treeX < left - slack) {
        // The ray crosses a run that lies wholly ahead an odd number of times only if its ends are on either side.
        crosses = first !== NO_RUN && ys[first] / unit <= y !== ys[last] / unit <= y;
        index = after;
      } else {
        const isLeaf = after === index + 1;
        if (isLeaf)
          for (let edge = first; edge < last; edge++) if (x < this.crossing(edge, y, unit)) crosses = !crosses;
        index++;
      }
      if (!crosses) continue;
      oddPolygons += isOdd[polygon] ? -1 : 1;
      isOdd[polygon] ^= 1;
      crossed[crossings++] = polygon;
    }
    while (crossings > 0) isOdd[crossed[--crossings]] = 0;
    return oddPolygons > 0;
  }

  /** Whether any edge touches the box. */
  touches(x: number, y: number, halfWidth: number, halfHeight: number, unit: number): boolean {
    const { xs, ys } = this.tree;
    return this.tree.some(x * unit, y * unit, halfWidth * unit, halfHeight * unit, (edge) => {
      const low = ys[edge] / unit <= ys[edge + 1] / unit ? edge : edge + 1;
      const high = low === edge ? edge + 1 : edge;
      const x0 = xs[low] / unit;
      const y0 = ys[low] / unit;
      const x1 = xs[high] / unit;
      const y1 = ys[high] / unit;
      if (y0 > y + halfHeight || y1 < y - halfHeight) return false;
      if (Math.min(x0, x1) > x + halfWidth || Math.max(x0, x1) < x - halfWidth) return false;
      // Measured across the edge, the box's centre must be no further from it than the box's corners reach.
      const across = Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0));
      return across <= halfWidth * (y1 - y0) + halfHeight * Math.abs(x1 - x0);
    });
  }

  /** Whether any edge is nearer than `distance`. All lengths are in the domain's units. */
  isNear(x: number, y: number, distance: number): boolean {
    const { xs, ys } = this.tree;
    return this.tree.some(x, y, distance, distance, (edge) => {
      const [alongX, alongY] = [xs[edge + 1] - xs[edge], ys[edge + 1] - ys[edge]];
      const along = ((x - xs[edge]) * alongX + (y - ys[edge]) * alongY) / (alongX * alongX + alongY * alongY);
      const share = Math.max(0, Math.min(1, along || 0));
      const [dx, dy] = [x - xs[edge] - share * alongX, y - ys[edge] - share * alongY];
      return Math.sqrt(dx * dx + dy * dy) < distance;
    });
  }

  /** Positions in the frame inside each polygon, however small: the middles of its spans at each ring's mean height. */
  seeds({ unit, size: [width, height] }: LocalFrame, { alsoAtHoles }: { alsoAtHoles: boolean }): Float64Array[] {
    const { tree } = this;
    const seeds: Float64Array[] = [];
    for (const { polygon, meanY, isOuter } of tree.rings) {
      if (!isOuter && !alsoAtHoles) continue;
      const y = meanY / unit;
      const crossings: number[] = [];
      tree.some(0, y * unit, Infinity, 0, (edge) => void crossings.push(this.crossing(edge, y, unit)), polygon);
      const xs = crossings.filter((x) => !Number.isNaN(x)).sort((a, b) => a - b);
      for (let at = 1; at < xs.length; at += 2) seeds.push(Float64Array.of((xs[at - 1] + xs[at]) / 2, y));
    }
    return seeds.filter(([x, y]) => x >= 0 && x < width && y >= 0 && y < height);
  }

  /** The middles between each two edges that cross a line through the box's centre, along x and along y. */
  betweenEdges(x: number, y: number, halfWidth: number, halfHeight: number, unit: number): Float64Array[] {
    const { xs, ys } = this.tree;
    const alongX: number[] = [];
    const alongY: number[] = [];
    this.tree.some(x * unit, y * unit, halfWidth * unit, halfHeight * unit, (edge) => {
      const x0 = xs[edge] - x * unit;
      const y0 = ys[edge] - y * unit;
      const x1 = xs[edge + 1] - x * unit;
      const y1 = ys[edge + 1] - y * unit;
      if (y0 <= 0 !== y1 <= 0) alongX.push(x0 - (y0 / (y1 - y0)) * (x1 - x0));
      if (x0 <= 0 !== x1 <= 0) alongY.push(y0 - (x0 / (x1 - x0)) * (y1 - y0));
    });
    if (alongX.length < 2 && alongY.length < 2) return [];
    return [
      ...middlesOf(alongX, halfWidth * unit).map((offset) => Float64Array.of(x + offset / unit, y)),
      ...middlesOf(alongY, halfHeight * unit).map((offset) => Float64Array.of(x, y + offset / unit)),
    ];
  }

  /** Where an edge is at this height, or NaN if it is not. Its upper end does not count. */
  private crossing(edge: number, y: number, unit: number): number {
    const { xs, ys } = this.tree;
    const isRising = ys[edge] / unit <= y;
    if (isRising === ys[edge + 1] / unit <= y) return NaN;
    const low = isRising ? edge : edge + 1;
    const high = low === edge ? edge + 1 : edge;
    const x0 = xs[low] / unit;
    const y0 = ys[low] / unit;
    return x0 + ((y - y0) / (ys[high] / unit - y0)) * (xs[high] / unit - x0);
  }
}

/** The middles between each two neighbours among the offsets that are within `reach` of 0. */
function middlesOf(offsets: number[], reach: number): number[] {
  const sorted = offsets.filter((offset) => Math.abs(offset) <= reach).sort((a, b) => a - b);
  return sorted.slice(1).map((offset, before) => (sorted[before] + offset) / 2);
}
