// Darts all over the mesh, and then a walk through each triangle that fills whatever gaps they left.

import { InputError, type Random, type Report } from "@bluenoise/core";
import { grown, MAX_POINTS } from "@bluenoise/core/kit";
import { Disks } from "./disks.js";
import type { Ground } from "./ground.js";

/** Disks of radius 1 that leave no gap are about this many in an area of 1. */
export const FULL_DENSITY = 0.696;
const DARTS_FOR_A_POINT = 4;
/** A gap that is narrower than this many radii is left. */
const FINEST = 0.0005;
/** A fragment of under this share of the area is left if it seems barren, or empty land would take as long as full. */
const BARREN_SHARE = 2e-5;
/** The numbers for a fragment's corner: x, y, z, u and v. */
const CORNER = 5;
const FRAGMENT = 3 * CORNER;

export class Cover {
  readonly disks: Disks;
  /** For each disk: its face, and the weights of that face's second and third corner. */
  places = new Float64Array(3 * 1024);
  /** How many of the disks are darts. The rest fill gaps. */
  readonly darts: number;
  private readonly stack = new Float64Array(FRAGMENT * 256);
  private face = 0;

  constructor(
    private readonly ground: Ground,
    private readonly radius: number,
    private readonly isTwoSided: boolean,
    private readonly random: Random,
    private readonly report: Report,
  ) {
    const { triangles, areasUpTo, area, meanWeight, low, high } = ground;
    const room = (FULL_DENSITY * area) / radius / radius;
    if (!(room * meanWeight <= MAX_POINTS)) throw tooMany();
    if (radius < 1e-11 * Math.max(...high, ...low.map((x) => -x)))
      throw new InputError("The mesh is too far from the origin for points so close; move it nearer.", "mesh");
    this.disks = new Disks(radius, room * meanWeight, isTwoSided);
    const darts = Math.ceil(DARTS_FOR_A_POINT * room * Math.min(1, 4 * meanWeight));
    for (let dart = 0; dart < darts; dart++) {
      this.face = ground.loadAt(random.float());
      const root = Math.sqrt(random.float());
      const u = root * random.float();
      this.disks.gather(
        triangles.along(0, u, root - u),
        triangles.along(1, u, root - u),
        triangles.along(2, u, root - u),
        0,
        triangles.normal,
      );
      this.tryAt(u, root - u);
      if (dart % 4096 === 0) report((0.4 * dart) / darts);
    }
    this.darts = this.disks.count;
    for (this.face = 0; this.face < triangles.count; this.face++) {
      if (areasUpTo[this.face] > (this.face ? areasUpTo[this.face - 1] : 0)) this.fillFace();
      if (this.face % 1024 === 0) this.reportFace();
    }
  }

  private reportFace(): void {
    this.report(0.4 + (0.6 * this.face) / this.ground.triangles.count);
  }

  /** Adds a point unless a gathered disk holds it. False where the weight is 0. */
  private tryAt(u: number, v: number): boolean {
    const { disks, ground } = this;
    const { triangles } = ground;
    const x = triangles.along(0, u, v);
    const y = triangles.along(1, u, v);
    const z = triangles.along(2, u, v);
    for (let at = 0; at < disks.nearEnd; at += 4) if (holds(disks.near, at, x, y, z)) return true;
    const spacing = ground.spacingAt(this.face, u, v);
    if (spacing === 0) return false;
    if (disks.count === MAX_POINTS) throw tooMany();
    if (disks.count % 8192 === 8191 && this.darts !== undefined) this.reportFace();
    if (3 * disks.count === this.places.length) this.places = grown(this.places, 2 * this.places.length);
    this.places[3 * disks.count] = this.face;
    this.places[3 * disks.count + 1] = u;
    this.places[3 * disks.count + 2] = v;
    disks.add(x, y, z, spacing * this.radius, triangles.normal);
    return true;
  }

  private fillFace(): void {
    const { stack, radius } = this;
    const { triangles } = this.ground;
    triangles.load(this.face);
    this.setFragment(0, 0, 1, 0, 0, 1);
    // On a fine mesh, a disk that was found for the last face usually covers this one too.
    if (!this.isTwoSided && this.isCovered(0)) return;
    const squared = turnToLongest(stack, 0);
    const length = Math.sqrt(squared);
    const width = Math.max(radius, (2 * triangles.area) / length);
    if (length < 4 * width) return this.fill(0, false);

    // Halving a needle gives ever more needles, so it is cut across first.
    const [a, b, c] = [0, 1, 2].map((corner) => [stack[CORNER * corner + 3], stack[CORNER * corner + 4]]);
    const apex = Math.max(
      0,
      Math.min(1, 0.5 + (edgeSquared(stack, 0, 2 * CORNER) - edgeSquared(stack, CORNER, 2 * CORNER)) / (2 * squared)),
    );
    const between = (from: number[], to: number[], share: number): number[] => [
      from[0] + share * (to[0] - from[0]),
      from[1] + share * (to[1] - from[1]),
    ];
    const foot = between(a, b, apex);
    for (const [end, share] of [
      [a, apex],
      [b, 1 - apex],
    ] as const) {
      const strips = Math.ceil((share * length) / width);
      if (strips > MAX_POINTS) throw tooMany();
      for (let strip = 0; strip < strips; strip++) {
        const [p, q] = [between(end, foot, strip / strips), between(end, c, strip / strips)];
        const [r, s] = [between(end, foot, (strip + 1) / strips), between(end, c, (strip + 1) / strips)];
        for (const [third, fourth] of strip
          ? [
              [r, s],
              [q, s],
            ]
          : [[r, s]]) {
          this.setFragment(p[0], p[1], third[0], third[1], fourth[0], fourth[1]);
          if (this.isTwoSided || !this.isCovered(0)) this.fill(0, false);
        }
      }
    }
  }

  private setFragment(...weights: number[]): void {
    const { stack, ground } = this;
    for (let corner = 0, at = 0; corner < 6; corner += 2, at += CORNER) {
      for (let axis = 0; axis < 3; axis++)
        stack[at + axis] = ground.triangles.along(axis, weights[corner], weights[corner + 1]);
      stack[at + 3] = weights[corner];
      stack[at + 4] = weights[corner + 1];
    }
  }

  private isCovered(at: number): boolean {
    const { stack: f } = this;
    const { near, nearEnd } = this.disks;
    for (let disk = 0; disk < nearEnd; disk += 4) {
      if (
        holds(near, disk, f[at], f[at + 1], f[at + 2]) &&
        holds(near, disk, f[at + 5], f[at + 6], f[at + 7]) &&
        holds(near, disk, f[at + 10], f[at + 11], f[at + 12])
      )
        return true;
    }
    return false;
  }

  /** Whether a function's weight is 0 at a fragment's corners and middle. */
  private isBarren(at: number): boolean {
    const { stack: f, ground, face } = this;
    if (typeof ground.weights !== "function") return false;
    for (let corner = at; corner < at + FRAGMENT; corner += CORNER)
      if (ground.spacingAt(face, f[corner + 3], f[corner + 4]) > 0) return false;
    return (
      ground.spacingAt(face, (f[at + 3] + f[at + 8] + f[at + 13]) / 3, (f[at + 4] + f[at + 9] + f[at + 14]) / 3) === 0
    );
  }

  /** Round the middle of the fragment's longest edge, which comes first and has this squared length. */
  private gatherRound(at: number, squared: number): void {
    const { stack: f, radius, ground } = this;
    const middle = (axis: number): number => (f[at + axis] + f[at + 5 + axis]) / 2;
    const toApex = Math.max(0, (edgeSquared(f, at, at + 10) + edgeSquared(f, at + 5, at + 10)) / 2 - squared / 4);
    this.disks.gather(
      middle(0),
      middle(1),
      middle(2),
      Math.sqrt(Math.max(toApex, squared / 4)) + FINEST * radius,
      ground.triangles.normal,
    );
  }

  /** Fills the fragment at this place in the stack. Once it is small, the disks round it are gathered for all its parts. */
  private fill(at: number, isGathered: boolean): void {
    const { stack: f, radius, random } = this;
    if (isGathered && this.isCovered(at)) return;
    const squared = turnToLongest(f, at);
    if (!isGathered && squared < this.ground.area * BARREN_SHARE && this.isBarren(at)) return;
    if (!isGathered && squared < 5 * radius * radius) {
      this.gatherRound(at, squared);
      return this.fill(at, true);
    }
    if (isGathered && 4 * squared < radius * radius) {
      const root = Math.sqrt(random.float());
      const b = root * random.float();
      const u = (1 - root) * f[at + 3] + b * f[at + 8] + (root - b) * f[at + 13];
      const v = (1 - root) * f[at + 4] + b * f[at + 9] + (root - b) * f[at + 14];
      if (!this.tryAt(u, v) || squared < FINEST * FINEST * radius * radius) return;
    }
    const part = at + FRAGMENT;
    for (let half = 0; half < 2 * CORNER && part < f.length; half += CORNER) {
      for (let value = 0; value < CORNER; value++) {
        f[part + value] = f[at + half + value];
        f[part + CORNER + value] = (f[at + value] + f[at + CORNER + value]) / 2;
        f[part + 2 * CORNER + value] = f[at + 2 * CORNER + value];
      }
      this.fill(part, isGathered);
    }
  }
}

function holds(disks: Float64Array, at: number, x: number, y: number, z: number): boolean {
  return (
    (disks[at] - x) * (disks[at] - x) +
      (disks[at + 1] - y) * (disks[at + 1] - y) +
      (disks[at + 2] - z) * (disks[at + 2] - z) <
    disks[at + 3]
  );
}

function edgeSquared(f: Float64Array, a: number, b: number): number {
  return (
    (f[a] - f[b]) * (f[a] - f[b]) +
    (f[a + 1] - f[b + 1]) * (f[a + 1] - f[b + 1]) +
    (f[a + 2] - f[b + 2]) * (f[a + 2] - f[b + 2])
  );
}

/** Puts the ends of a fragment's longest edge first, and gives its squared length. */
function turnToLongest(f: Float64Array, at: number): number {
  const first = edgeSquared(f, at, at + CORNER);
  const second = edgeSquared(f, at + CORNER, at + 2 * CORNER);
  const third = edgeSquared(f, at, at + 2 * CORNER);
  if (first >= second && first >= third) return first;
  for (let from = second > third ? at : at + CORNER, to = at + 2 * CORNER; to < at + FRAGMENT; from++, to++) {
    const kept = f[from];
    f[from] = f[to];
    f[to] = kept;
  }
  return Math.max(second, third);
}

function tooMany(): InputError {
  return new InputError(`That would be over ${MAX_POINTS} points, the limit; raise \`radius\`.`, "radius");
}
