// A bounding volume hierarchy of the edges of polygons: a tree of boxes round polygons, then their rings, then runs of
// each ring's edges. It lies flat in one array, each node before its descendants, so a search is a loop that skips
// subtrees.

import type { Polygon } from "./geojson.js";

/** More make the tree smaller, and a search test more edges. It changes no answer. */
const EDGES_IN_A_LEAF = 4;
export const NO_RUN = -1;

interface Node {
  left: number;
  bottom: number;
  right: number;
  top: number;
  /** The vertices at the two ends of a run of edges, or `NO_RUN` where the node holds whole rings. */
  first: number;
  last: number;
  polygon: number;
  /** The node that follows all of this one's descendants. For a leaf, that is the very next. */
  after: number;
}

interface Ring {
  polygon: number;
  first: number;
  last: number;
  meanY: number;
  isOuter: boolean;
}

/** Coordinates count from `origin`. An edge has the number of the vertex at which it starts. */
export class EdgeTree {
  /** The vertices of each ring in turn, with its first one again at its end. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly rings: Ring[] = [];
  readonly nodes: Node[] = [];
  /** The root of each polygon's subtree. */
  private readonly polygonNodes: number[] = [];
  /** More than rounding can move a position. */
  readonly slack: number;

  constructor(polygons: readonly Polygon[], origin: readonly number[]) {
    const vertices = polygons.flat().reduce((sum, ring) => sum + ring.length + 1, 0);
    this.xs = new Float64Array(vertices);
    this.ys = new Float64Array(vertices);
    const ringsOfEach = polygons
      .map((polygon, index) => this.addVertices(polygon, index, origin))
      .filter((rings) => rings.length > 0);
    const largestOf = (values: Float64Array): number => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    this.slack = 1e-13 * Math.max(largestOf(this.xs), largestOf(this.ys));
    this.addGroup(ringsOfEach);
  }

  /** Whether `test` holds for an edge near the box round (x, y). With a `polygon`, only the edges of that one count. */
  some(x: number, y: number, across: number, down: number, test: (edge: number) => unknown, polygon?: number): boolean {
    const { nodes, slack } = this;
    const root = polygon === undefined ? 0 : this.polygonNodes[polygon];
    for (let index = root, end = nodes[root]?.after; index < end;) {
      const { left, bottom, right, top, first, last, after } = nodes[index];
      const isApart = Math.max(left - x, x - right) > across + slack || Math.max(bottom - y, y - top) > down + slack;
      const isLeaf = after === index + 1;
      if (isLeaf && !isApart) for (let edge = first; edge < last; edge++) if (test(edge)) return true;
      index = isApart ? after : index + 1;
    }
    return false;
  }

  private addVertices(rings: Polygon, polygon: number, origin: readonly number[]): Ring[] {
    const firstRing = this.rings.length;
    for (const ring of rings) {
      if (ring.length === 0) continue;
      const first = (this.rings.at(-1)?.last ?? -1) + 1;
      for (let vertex = 0; vertex <= ring.length; vertex++) {
        const position = ring[vertex % ring.length];
        this.xs[first + vertex] = position[0] - origin[0];
        this.ys[first + vertex] = position[1] - origin[1];
      }
      const meanY = ring.reduce((sum, position) => sum + position[1] / ring.length, 0) - origin[1];
      this.rings.push({ polygon, first, last: first + ring.length, meanY, isOuter: this.rings.length === firstRing });
    }
    return this.rings.slice(firstRing);
  }

  /** Adds a subtree for polygons, or for the rings of one. It halves them along their longer extent, going by one vertex of each. */
  private addGroup(items: Ring[][]): void {
    if (items.length < 2) return items.forEach((rings) => this.addRings(rings));
    const extent = (values: Float64Array): number =>
      items.reduce((high, [{ first }]) => Math.max(high, values[first]), -Infinity) -
      items.reduce((low, [{ first }]) => Math.min(low, values[first]), Infinity);
    const along = extent(this.xs) > extent(this.ys) ? this.xs : this.ys;
    const sorted = items.toSorted(([a], [b]) => along[a.first] - along[b.first]);
    this.addNode(NO_RUN, NO_RUN, 0, () => {
      this.addGroup(sorted.slice(0, sorted.length >> 1));
      this.addGroup(sorted.slice(sorted.length >> 1));
    });
  }

  private addRings(rings: Ring[]): void {
    const [{ first, last, polygon }] = rings;
    this.polygonNodes[polygon] ??= this.nodes.length;
    if (rings.length === 1) this.addRun(first, last, polygon);
    else this.addGroup(rings.map((ring) => [ring]));
  }

  private addRun(first: number, last: number, polygon: number): void {
    this.addNode(first, last, polygon, (node) => {
      if (last - first > EDGES_IN_A_LEAF) {
        this.addRun(first, (first + last) >> 1, polygon);
        this.addRun((first + last) >> 1, last, polygon);
        return;
      }
      for (let at = first; at <= last; at++) widen(node, this.xs[at], this.ys[at]);
    });
  }

  private addNode(first: number, last: number, polygon: number, fill: (node: Node) => void): void {
    const { nodes } = this;
    const node = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity, first, last, polygon, after: 0 };
    const firstChild = nodes.push(node);
    fill(node);
    node.after = nodes.length;
    for (let child = firstChild; child < node.after; child = nodes[child].after) {
      widen(node, nodes[child].left, nodes[child].bottom);
      widen(node, nodes[child].right, nodes[child].top);
    }
  }
}

function widen(node: Node, x: number, y: number): void {
  node.left = Math.min(node.left, x);
  node.right = Math.max(node.right, x);
  node.bottom = Math.min(node.bottom, y);
  node.top = Math.max(node.top, y);
}
