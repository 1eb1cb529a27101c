// A bundle is a cluster of needles: long, thin triangles that run side by side, as on a cylinder from a CAD program. The
// ball round it is as wide as the needles are long, so it is seldom far enough away to count as one dipole. But from a
// few times its width away, it counts as a line of dipoles.

import type { Triangles } from "../triangles.js";

export interface Bundle {
  /** x, y and z of both ends of the line. No triangle is farther from the line than `width`. */
  ends: number[];
  width: number;
  /** For each end, the summed vector area of the needles that have their short edge there. */
  vectorAreas: number[];
  area: number;
}

/** A bundle is at least so many widths long. */
const LEAST_LENGTH = 12;

/** A face as a bundle of one, if it is a needle. */
export function needleOf(triangles: Triangles, face: number): Bundle | undefined {
  triangles.load(face);
  const { corners, normal, area } = triangles;
  const cornerAt = (at: number): number[] => [0, 1, 2].map((axis) => corners[3 * (at % 3) + axis]);
  const edges = [0, 1, 2].map((at) => distance(cornerAt(at + 1), cornerAt(at + 2)));
  const tip = edges.indexOf(Math.min(...edges));
  const ends = [...cornerAt(tip), ...mix(cornerAt(tip + 1), cornerAt(tip + 2), 1 / 2)];
  return ifSlender({ ends, width: edges[tip] / 2, vectorAreas: [0, 0, 0, ...normal].map((x) => area * x), area });
}

/** Both as one bundle, if they run side by side. */
export function joined(a: Bundle | undefined, b: Bundle | undefined): Bundle | undefined {
  if (!a || !b) return undefined;
  const isOpposed = distance(a.ends, b.ends) > distance(a.ends, swapped(b.ends));
  const [ends, vectorAreas] = [b.ends, b.vectorAreas].map((pair) => (isOpposed ? swapped(pair) : pair));
  const gap = Math.max(distance(a.ends, ends), distance(swapped(a.ends), swapped(ends)));
  const share = b.area / (a.area + b.area);
  return ifSlender({
    ends: mix(a.ends, ends, share),
    width: Math.max(a.width + share * gap, b.width + (1 - share) * gap),
    vectorAreas: a.vectorAreas.map((x, at) => x + vectorAreas[at]),
    area: a.area + b.area,
  });
}

const ifSlender = (bundle: Bundle): Bundle | undefined =>
  distance(bundle.ends, swapped(bundle.ends)) > LEAST_LENGTH * bundle.width ? bundle : undefined;
const swapped = (pair: number[]): number[] => [...pair.slice(3), ...pair.slice(0, 3)];
const mix = (from: number[], to: number[], share: number): number[] => from.map((x, at) => x + share * (to[at] - x));
/** Between the places that the first three numbers of each give. */
const distance = (a: number[], b: number[]): number =>
  Math.sqrt([0, 1, 2].reduce((sum, axis) => sum + (a[axis] - b[axis]) * (a[axis] - b[axis]), 0));
