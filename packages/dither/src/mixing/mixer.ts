// Finds the mix of palette colours that stands for a wanted colour. The solver is from Philip Wolfe, "Finding the
// Nearest Point in a Polytope" (1976). Its use for palettes is ours.
//
// Many mixes have the right mean, and the least noisy is the one whose colours are nearest the wanted one. So we put
// the wanted colour at the origin, and lift each palette colour into a fourth dimension by its squared distance. The
// point of their convex hull that is nearest the origin then has the right mean, or the nearest possible, and the least
// variance. Wolfe finds that point so:
//
// 1. Start with the nearest single colour as the only member.
// 2. Add the colour that lies farthest beyond the present point, towards the origin. Stop if there is none.
// 3. Move towards the nearest point of the members' affine hull. If a share falls to 0 on the way, drop that member and
//    repeat this step. Otherwise go back to 2.

import { luminance, type Light } from "../samples.js";

/**
 * The weight of an error of hue beside one of brightness, for a colour that the palette cannot mix. Less keeps the
 * brightness truer and the hue less so. It was found by trial, and the pixels that a palette gives depend on it.
 */
const CHROMA = 0.4;
/** The scale of the fourth dimension. It enters the distance squared, so it moves the mean by about a millionth. */
const LIFT = 1e-3;
/** A simplex in four dimensions has five corners. */
export const MAX_MEMBERS = 5;
/** Wolfe's method ends by itself in exact arithmetic. These three stop it where rounding would keep it going. */
const MAX_STEPS = 64;
const LEAST_GAIN = 1e-14;
const LEAST_PIVOT = 1e-15;

export class Mixer {
  /** After `mix`: the colours that are used, and their shares. */
  count = 0;
  readonly members = new Int32Array(MAX_MEMBERS);
  readonly shares = new Float64Array(MAX_MEMBERS);

  private readonly colours: Float64Array;
  private readonly lifted: Float64Array;
  private readonly nearest = new Float64Array(4);
  private readonly proposal = new Float64Array(MAX_MEMBERS);
  private readonly matrix = new Float64Array(MAX_MEMBERS * MAX_MEMBERS);

  /** `stretch` makes differences of hue count for more, and those of brightness for less, in choosing near colours. */
  constructor(
    palette: Light[],
    private readonly stretch = 1,
  ) {
    this.colours = Float64Array.from(palette.flatMap(([red, green, blue]) => toOpponent(red, green, blue)));
    this.lifted = new Float64Array(4 * palette.length);
  }

  mix(red: number, green: number, blue: number): void {
    const { members, shares } = this;
    members[0] = this.liftAround(red, green, blue);
    shares[0] = 1;
    this.count = 1;
    for (let step = 0; step < MAX_STEPS && this.count < MAX_MEMBERS; step++) {
      const entering = this.farthestTowardsOrigin();
      if (entering < 0 || members.lastIndexOf(entering, this.count - 1) >= 0) return;
      members[this.count] = entering;
      shares[this.count++] = 0;
      const count = this.count;
      let hasArrived = this.moveTowardsAffineNearest();
      // The new member was dropped at once, and would be again at every further step.
      if (hasArrived && this.count < count) return;
      while (!hasArrived) hasArrived = this.moveTowardsAffineNearest();
    }
  }

  /** Lifts the palette with this colour as the origin, and returns the index of the nearest palette colour. */
  private liftAround(red: number, green: number, blue: number): number {
    const { colours, lifted, stretch } = this;
    const [light, warm, cool] = toOpponent(red, green, blue);
    let nearest = 0;
    for (let index = 0, at = 0; at < lifted.length; index++, at += 4) {
      const x = (lifted[at] = colours[3 * index] - light);
      const y = (lifted[at + 1] = colours[3 * index + 1] - warm);
      const z = (lifted[at + 2] = colours[3 * index + 2] - cool);
      lifted[at + 3] = LIFT * (1 + (x * x) / stretch + stretch * y * y + stretch * z * z);
      if (lifted[at + 3] < lifted[4 * nearest + 3]) nearest = index;
    }
    return nearest;
  }

  /** The colour that lies farthest beyond the present mix towards the origin, or −1 if none lies beyond it. */
  private farthestTowardsOrigin(): number {
    const { lifted, members, shares, nearest } = this;
    nearest.fill(0);
    for (let member = 0; member < this.count; member++) {
      for (let axis = 0; axis < 4; axis++) nearest[axis] += shares[member] * lifted[4 * members[member] + axis];
    }
    let best = -1;
    let lowest = dot(nearest, 0, nearest, 0) - LEAST_GAIN;
    for (let at = 0; at < lifted.length; at += 4) {
      const height = dot(nearest, 0, lifted, at);
      if (height >= lowest) continue;
      best = at >> 2;
      lowest = height;
    }
    return best;
  }

  /** Moves the shares as far as they stay positive. Returns false if one reached 0 first, and drops that member. */
  private moveTowardsAffineNearest(): boolean {
    const { members, shares, proposal, count } = this;
    if (!this.solve()) {
      // The newest member adds no dimension, so the mix without it is as good.
      this.count--;
      return true;
    }
    let reach = 1;
    let leaving = -1;
    for (let i = 0; i < count; i++) {
      if (proposal[i] >= 0 || shares[i] / (shares[i] - proposal[i]) > reach) continue;
      reach = shares[i] / (shares[i] - proposal[i]);
      leaving = i;
    }
    for (let i = 0; i < count; i++) shares[i] += reach * (proposal[i] - shares[i]);
    if (leaving < 0) return true;
    members[leaving] = members[--this.count];
    shares[leaving] = shares[this.count];
    return false;
  }

  /**
   * Sets `proposal` to the shares, of any sign, of the point nearest the origin in the members' affine hull, by
   * Gauss-Jordan elimination. Returns false if the members are affinely dependent.
   */
  private solve(): boolean {
    const { lifted, members, matrix, proposal, count } = this;
    for (let row = 0; row < count; row++) {
      proposal[row] = 1;
      for (let column = 0; column < count; column++)
        matrix[row * MAX_MEMBERS + column] = 1 + dot(lifted, 4 * members[row], lifted, 4 * members[column]);
    }
    for (let pivot = 0; pivot < count; pivot++) {
      if (matrix[pivot * MAX_MEMBERS + pivot] < LEAST_PIVOT) return false;
      for (let row = 0; row < count; row++) {
        const factor = row === pivot ? 0 : matrix[row * MAX_MEMBERS + pivot] / matrix[pivot * MAX_MEMBERS + pivot];
        for (let column = pivot; column < count; column++)
          matrix[row * MAX_MEMBERS + column] -= factor * matrix[pivot * MAX_MEMBERS + column];
        proposal[row] -= factor * proposal[pivot];
      }
    }
    let sum = 0;
    for (let row = 0; row < count; row++) sum += proposal[row] /= matrix[row * MAX_MEMBERS + row];
    for (let row = 0; row < count; row++) proposal[row] /= sum;
    return true;
  }
}

/** Opponent colour coordinates: luminance, and weighted red and blue differences from it. */
export function toOpponent(red: number, green: number, blue: number, chroma = CHROMA): [number, number, number] {
  const light = luminance(red, green, blue);
  return [light, chroma * (red - light), chroma * (blue - light)];
}

function dot(a: Float64Array, at: number, b: Float64Array, from: number): number {
  return a[at] * b[from] + a[at + 1] * b[from + 1] + a[at + 2] * b[from + 2] + a[at + 3] * b[from + 3];
}
