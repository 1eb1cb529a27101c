import { InputError } from "@bluenoise/core";
import type { Place } from "../fragments.js";
import type { FaceFilter } from "../region.js";
import type { Triangles } from "../triangles.js";

export type Weights = ArrayLike<number> | ((position: number[], normal: number[]) => number);

/** Weights from any source, as a function over the mesh. */
export interface WeightField {
  /** The weight at a place on the loaded face. */
  at(u: number, v: number): number;
  /** The largest weight, where that is known beforehand. */
  largest?: number;
  /** Rejects the faces whose weight is 0 all over. Without it, such areas have to be found by probing. */
  filter?: FaceFilter;
  /** Whether the weight may leap from one place to the next, as in an image. */
  hasSharpEdges?: boolean;
  /** Whether the weight is surely 0 between these places on the loaded face. It keeps probing from missing a speck. */
  isZeroBetween?(corners: readonly Place[]): boolean;
}

export function weightFieldOf(weights: Weights, triangles: Triangles): WeightField {
  return typeof weights === "function" ? fromFunction(weights, triangles) : fromVertices(weights, triangles);
}

function fromFunction(weightAt: (position: number[], normal: number[]) => number, triangles: Triangles): WeightField {
  return {
    at(u, v) {
      const position = [0, 1, 2].map((axis) => triangles.coordinate(axis, u, v));
      const weight = weightAt(position, [...triangles.normal]);
      if (!isWeight(weight)) throw badWeight(weight, `(${position.join(", ")})`);
      return weight;
    },
  };
}

function fromVertices(weights: ArrayLike<number>, triangles: Triangles): WeightField {
  const vertices = triangles.mesh.positions.length / 3;
  if (weights.length !== vertices)
    throw new InputError(
      `\`weights\` has ${weights.length} numbers, and the mesh has ${vertices} vertices.`,
      "weights",
    );
  let largest = 0;
  for (let vertex = 0; vertex < vertices; vertex++) {
    if (!isWeight(weights[vertex])) throw badWeight(weights[vertex], `vertex ${vertex}`);
    largest = Math.max(largest, weights[vertex]);
  }
  const attribute = triangles.attribute(weights, 1);
  const at = (u: number, v: number): number => attribute(0, triangles.face, u, v);
  // No weight is negative, so it is 0 inside a face only if it is 0 at all three corners.
  return { at, largest, filter: { demand: "has a weight above 0", acceptsLoadedFace: () => at(0.25, 0.25) > 0 } };
}

function isWeight(value: unknown): boolean {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

function badWeight(value: unknown, where: string): InputError {
  return new InputError(`\`weights\` must be finite and at least 0, not ${value} at ${where}.`, "weights");
}
