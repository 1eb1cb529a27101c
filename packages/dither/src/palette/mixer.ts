import { luminance } from "../samples.js";

/** Errors of hue count this much less than those of brightness, for a colour that the palette cannot mix. */
const CHROMA = 0.4;
/** How much a far colour is avoided. It is small enough to leave the mean right to a millionth. */
const LIFT = 1e-3;
/** Colours in one mix. */
export const MOST = 5;

/** Red, green and blue from 0 to 1. */
export type Light = [number, number, number];

/**
 * Finds shares of palette colours whose mean is a given colour, or the nearest that there is, from colours as close to
 * it as can be. Each colour is lifted into a fourth dimension by its squared distance. The point of their convex hull
 * that is nearest the origin, by Philip Wolfe's algorithm (1976), is then that mix.
 */
export class Mixer {
  /** After `mix`: the colours that are used, and their shares. */
  count = 0;
  readonly members = new Int32Array(MOST);
  readonly shares = new Float64Array(MOST);

  private readonly colours: Float64Array;
  private readonly lifted: Float64Array;
  private readonly nearest = new Float64Array(4);
  private readonly proposal = new Float64Array(MOST);
  private readonly matrix = new Float64Array(MOST * MOST);

  /** Colours that differ in hue count as `stretch` times farther, beside those that differ in brightness. */
  constructor(
    palette: Light[],
    private readonly stretch = 1,
  ) {
    this.colours = Float64Array.from(palette.flatMap(([red, green, blue]) => opponents(red, green, blue)));
    this.lifted = new Float64Array(4 * palette.length);
  }

  mix(red: number, green: number, blue: number): void {
    const { colours, lifted, members, shares, nearest, stretch } = this;
    const [light, warm, cool] = opponents(red, green, blue);
    members[0] = 0;
    for (let index = 0, at = 0; at < lifted.length; index++, at += 4) {
      const x = (lifted[at] = colours[3 * index] - light);
      const y = (lifted[at + 1] = colours[3 * index + 1] - warm);
      const z = (lifted[at + 2] = colours[3 * index + 2] - cool);
      lifted[at + 3] = LIFT * (1 + (x * x) / stretch + stretch * y * y + stretch * z * z);
      if (lifted[at + 3] < lifted[4 * members[0] + 3]) members[0] = index;
    }
    this.count = shares[0] = 1;
    for (let step = 0; step < 64 && this.count < MOST; step++) {
      nearest.fill(0);
      for (let i = 0; i < 4 * this.count; i++) nearest[i & 3] += shares[i >> 2] * lifted[4 * members[i >> 2] + (i & 3)];
      let [best, lowest] = [-1, dot(nearest, 0, nearest, 0) - 1e-14];
      for (let at = 0; at < lifted.length; at += 4) {
        const height = dot(nearest, 0, lifted, at);
        if (height >= lowest) continue;
        best = at >> 2;
        lowest = height;
      }
      if (best < 0 || members.lastIndexOf(best, this.count - 1) >= 0) return;
      members[this.count] = best;
      shares[this.count++] = 0;
      const count = this.count;
      if (!this.moveTowardsAffineNearest()) while (!this.moveTowardsAffineNearest());
      // The newcomer was dropped at once, and would be again at every further step.
      else if (this.count < count) return;
    }
  }

  /** Goes as far as the shares stay positive, and drops the colour that stops it. True when there was none. */
  private moveTowardsAffineNearest(): boolean {
    const { members, shares, proposal, count } = this;
    let [reach, leaving] = [1, this.solve() ? -1 : count - 1];
    if (leaving >= 0) return Boolean(this.count--);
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

  /** The shares, of any sign, of the point nearest the origin in the members' flat. False where they span too little. */
  private solve(): boolean {
    const { lifted, members, matrix, proposal, count } = this;
    for (let row = 0; row < count; row++) {
      proposal[row] = 1;
      for (let column = 0; column < count; column++)
        matrix[row * MOST + column] = 1 + dot(lifted, 4 * members[row], lifted, 4 * members[column]);
    }
    for (let pivot = 0; pivot < count; pivot++) {
      if (matrix[pivot * MOST + pivot] < 1e-15) return false;
      for (let row = 0; row < count; row++) {
        const factor = row === pivot ? 0 : matrix[row * MOST + pivot] / matrix[pivot * MOST + pivot];
        for (let column = pivot; column < count; column++)
          matrix[row * MOST + column] -= factor * matrix[pivot * MOST + column];
        proposal[row] -= factor * proposal[pivot];
      }
    }
    let sum = 0;
    for (let row = 0; row < count; row++) sum += proposal[row] /= matrix[row * MOST + row];
    for (let row = 0; row < count; row++) proposal[row] /= sum;
    return true;
  }
}

export function opponents(red: number, green: number, blue: number): [number, number, number] {
  const light = luminance(red, green, blue);
  return [light, CHROMA * (red - light), CHROMA * (blue - light)];
}

function dot(a: Float64Array, at: number, b: Float64Array, from: number): number {
  return a[at] * b[from] + a[at + 1] * b[from + 1] + a[at + 2] * b[from + 2] + a[at + 3] * b[from + 3];
}
