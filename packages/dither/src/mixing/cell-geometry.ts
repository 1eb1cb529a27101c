// The planes that describe one cell of cells.ts: the shares of its colours, and the walls that bound it.

import { dot } from "@bluenoise/internal/dot";
import { toOpponent } from "./mixer.js";

/** Rounding may put a colour this far outside its cell, so the walls are moved out by as much. */
const TOLERANCE = 1e-9;
/**
 * A tetrahedron is tied with another if a fifth colour has less than this power with respect to its circumsphere. The
 * corners of a cube, as in CGA, all lie on one sphere. The value was found by trial, and pixels depend on it.
 */
const TIE = 6e-5;
/** A dual vector whose squared length is over this belongs to a cell with next to no volume. */
const DEGENERATE = 1e16;
/** A colour this near the affine hull of a cell's members lies in it. */
const COPLANAR = 1e-10;
const [RED, GREEN, BLUE] = [toOpponent(1, 0, 0), toOpponent(0, 1, 0), toOpponent(0, 0, 1)];

/** The function a·red + b·green + c·blue + d. */
export type Plane = [number, number, number, number];

interface CellGeometry {
  /** The share of each member, which is its barycentric coordinate. */
  shares: Plane[];
  walls: Float64Array;
  isTied: boolean;
}

/** `places` is the palette in opponent coordinates. Returns nothing for members that are affinely dependent. */
export function cellGeometry(places: number[][], members: number[]): CellGeometry | undefined {
  const [corner, ...others] = members.map((index) => places[index]);
  const edges = others.map((other) => minus(other, corner));
  const duals = dualBasis(edges);
  if (members.length > 4 || duals.some((dual) => !(dot(dual, dual) < DEGENERATE))) return undefined;

  const planeAlong = (direction: number[]): Plane => [
    dot(direction, RED),
    dot(direction, GREEN),
    dot(direction, BLUE),
    -dot(direction, corner),
  ];
  const otherShares = duals.map(planeAlong);
  const cornerShare = otherShares.reduce<number[]>(minus, [0, 0, 0, 1]) as Plane;
  const shares = [cornerShare, ...otherShares];

  // A face, edge or corner is nearest to the wanted colour only if no palette colour lies on that colour's side of it.
  const outerWalls: Plane[] = [];
  for (const place of members.length < 4 ? places : []) {
    const normal = minus(corner, place);
    const parts = duals.map((dual) => dot(dual, normal));
    for (let edge = 0; edge < edges.length; edge++)
      for (let axis = 0; axis < 3; axis++) normal[axis] -= parts[edge] * edges[edge][axis];
    const length = Math.sqrt(dot(normal, normal));
    if (length > COPLANAR) outerWalls.push(planeAlong([normal[0] / length, normal[1] / length, normal[2] / length]));
  }

  const powerOf = (place: number[]): number => {
    const offset = minus(place, corner);
    return duals.reduce(
      (power, dual, edge) => power - dot(dual, offset) * dot(edges[edge], edges[edge]),
      dot(offset, offset),
    );
  };
  return {
    shares,
    walls: Float64Array.from([...shares, ...outerWalls].flatMap(([a, b, c, d]) => [a, b, c, d + TOLERANCE])),
    isTied: members.length === 4 && places.some((place, index) => powerOf(place) < TIE && !members.includes(index)),
  };
}

/** For each edge, the vector whose dot product is 1 with that edge and 0 with the others. */
function dualBasis(edges: number[][]): number[][] {
  return edges.map((edge, own) => {
    const others = edges.filter((_, other) => other !== own);
    const rest = withoutPartsAlong(edge, others);
    return rest.map((value) => value / dot(rest, rest));
  });
}

function minus(a: number[], b: number[]): number[] {
  return a.map((value, axis) => value - b[axis]);
}

/** What is left of a vector at right angles to all the others. */
function withoutPartsAlong(vector: number[], others: number[][]): number[] {
  if (others.length === 0) return vector;
  const [first, ...rest] = others;
  const without = (each: number[]): number[] =>
    each.map((value, axis) => value - (first[axis] * dot(each, first)) / dot(first, first));
  return withoutPartsAlong(without(vector), rest.map(without));
}
