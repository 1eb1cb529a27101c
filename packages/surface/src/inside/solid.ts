import { InputError } from "@bluenoise/core";
import type { Region } from "../region.js";
import { WindingTree } from "./winding-tree.js";

/** A place is inside where the winding number is over this. Its sign is ignored, so a mesh may be inside out. */
export const INSIDE = 0.5;
/**
 * The winding number jumps by 1 across any face, so even a flat sheet has 0.5 on each side, and a wavy one a little more.
 * A face encloses a place only if it is over this there. Half a sphere has 0.85 at its bottom.
 */
const ENCLOSED = 0.8;
/**
 * The ratios at which clusters count as dipoles, each with about the largest error that it makes. Barill et al.
 * take 2. A winding number that is within that error of `INSIDE` is worked out again at the next ratio.
 */
const ACCURACIES = [
  { farRatio: 2, error: 0.15 },
  { farRatio: 6, error: 0.015 },
  { farRatio: 18, error: 0 },
];
/** This takes half the time, and tells inside from outside wherever the winding number is plainly a whole number. */
const ROUGH = { farRatio: 1.4, error: 0.35 };
/** Bundles change a winding number by `least` at `INSIDE`, and by more away from it, where it is worked out more roughly. */
const BUNDLE_ERROR = { least: 0.001, slope: 0.8, most: 0.12 };
/** The mesh is tried at so many places, evenly spread by area, to see whether it encloses anything. */
const PROBES = 1024;
/** A mesh is reported to be open if a winding number beside it is this far from a whole number. Dipoles err by less. */
const LEAK = 0.2;
/** A wall counts as having no inside if it is thinner than this share of the root of the area, about single precision. */
const THINNEST_WALL = 1e-6;

/** The space that a mesh encloses. */
export class Solid {
  readonly tree: WindingTree;
  /** The least distance from a face at which its two sides are told apart. */
  readonly leastDepth: number;
  private readonly position = new Float64Array(3);

  constructor(readonly region: Region) {
    this.tree = new WindingTree(region);
    // The second term keeps the depth from being rounded away on a mesh that is far from the origin.
    this.leastDepth = THINNEST_WALL * Math.sqrt(region.area) + 1e-15 * region.largestCoordinate;
  }

  /** The winding number without its sign. */
  windingAt(position: Float64Array, usesBundles = false): number {
    let winding = 0;
    for (const { farRatio, error } of ACCURACIES) {
      winding = Math.abs(this.tree.windingNumber(position, farRatio, usesBundles));
      if (Math.abs(winding - INSIDE) > error) break;
    }
    return winding;
  }

  /**
   * What follows from the winding number at a place. Seeds' results depend on the number that is worked out without
   * bundles, so that one is taken wherever their error could change the answer.
   */
  decide<Answer>(position: Float64Array, answerFor: (winding: number) => Answer): Answer {
    const winding = this.windingAt(position, true);
    if (this.tree.bundles.length === 0) return answerFor(winding);
    const error = Math.min(BUNDLE_ERROR.least + BUNDLE_ERROR.slope * Math.abs(winding - INSIDE), BUNDLE_ERROR.most);
    const answer = answerFor(winding - error);
    return answer === answerFor(winding + error) ? answer : answerFor(this.windingAt(position));
  }

  contains(position: Float64Array): boolean {
    if (!this.isInBounds(position)) return false;
    const rough = Math.abs(this.tree.windingNumber(position, ROUGH.farRatio, true));
    return Math.abs(rough - INSIDE) > ROUGH.error
      ? rough > INSIDE
      : this.decide(position, (winding) => winding > INSIDE);
  }

  /** Open sheets that lie on each other add up to an inside that reaches beyond them. The bounding box cuts that off. */
  private isInBounds(position: Float64Array): boolean {
    const { low, high } = this.region;
    for (let axis = 0; axis < 3; axis++) if (position[axis] < low[axis] || position[axis] > high[axis]) return false;
    return true;
  }

  /** The place at a depth behind a place on the loaded face. The array is used again by the next call. */
  behind(u: number, v: number, depth: number): Float64Array {
    const { position } = this;
    const { triangles } = this.region;
    for (let axis = 0; axis < 3; axis++)
      position[axis] = triangles.coordinate(axis, u, v) - depth * triangles.normal[axis];
    return position;
  }

  /** 1 if the loaded face encloses what is just behind this place on it, -1 if what is just before it, and else 0. */
  enclosedSide(u: number, v: number): number {
    const isEnclosed = (winding: number): boolean => winding > ENCLOSED;
    return [1, -1].find((side) => this.decide(this.behind(u, v, side * this.leastDepth), isEnclosed)) ?? 0;
  }

  /** Refuses a mesh that encloses nothing, and tells of one that is not closed. */
  check(warn: (message: string) => void): void {
    const faces = Array.from({ length: PROBES }, (_, probe) => this.region.faceAt((probe + 0.5) / PROBES));
    const atAnyFace = (test: () => boolean): boolean =>
      faces.some((face) => {
        this.region.triangles.load(face);
        return test();
      });
    const beside = (side: number): Float64Array => this.behind(1 / 3, 1 / 3, side * this.leastDepth);
    // Cards that lie on each other seem to enclose the places above and below them, but those are out of bounds.
    const hasInside = (): boolean => this.contains(beside(1)) || this.contains(beside(-1));
    if (!atAnyFace(() => this.enclosedSide(1 / 3, 1 / 3) !== 0) || !atAnyFace(hasInside))
      throw new InputError(
        "The mesh encloses nothing, so it has no inside: it is an open sheet, or its triangles face both ways.",
        "mesh",
      );
    const leaks = (winding: number): boolean => Math.abs(winding - Math.round(winding)) > LEAK;
    if (atAnyFace(() => leaks(this.windingAt(beside(1), true))))
      warn("The mesh is not closed. It is filled as if a smooth lid lay over each hole.");
  }
}
