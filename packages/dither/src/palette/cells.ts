// The mixes of a palette are the cells of one triangulation of its colours: tetrahedra inside their hull, and outside it
// whatever is nearest to a face, an edge or a corner. Within a cell the shares are linear in the colour. So the slow
// `Mixer` is asked only to find a cell, and every later colour in that cell costs a few products.

import { grown } from "@bluenoise/core/kit";
import { opponents, type Light, type Mixer } from "./mixer.js";

/** Colours are sorted into boxes by the square root of their light, this many along each axis. */
const SIDE = 32;
/** How far outside its cell rounding may put a colour. */
const TOLERANCE = 1e-9;
/** Where another colour is this near a cell's sphere, the mixer picks between two cuts that are as good, colour by colour. */
const TIE = 6e-5;
const NONE = 0;
const [RED, GREEN, BLUE] = [opponents(1, 0, 0), opponents(0, 1, 0), opponents(0, 0, 1)];

/** a·red + b·green + c·blue + d. */
type Plane = [number, number, number, number];

interface Cell {
  /** Where it is in `shares` and `members`. */
  at: number;
  /** Planes, one after another. The colour is in the cell where none of them is negative. */
  walls: Float64Array;
  isTied: boolean;
}

export class Cells {
  /** For each cell, from `8 * at`: the count and then up to 4 colours, by rising index. */
  members = new Int32Array(8 * 64);
  /** For each cell, from `16 * at`: for each of its colours, the plane that gives its share and those before it. */
  shares = new Float64Array(16 * 64);

  private readonly known = new Map<string, Cell | undefined>();
  private readonly firstInBox = new Int32Array(SIDE * SIDE * SIDE);
  /** Entries of a box's list: the next entry, the cell, how many of its walls cross the box, and those walls. */
  private entries = new Float64Array(1024);
  private entriesEnd = 1;

  private readonly places: number[][];

  /** For `tiesToKeep` colours the mixer's own pick is kept. After them the first cut that is found serves all. */
  constructor(
    lights: Light[],
    private readonly mixer: Mixer,
    private tiesToKeep: number,
  ) {
    this.places = lights.map((light) => opponents(...light));
  }

  /** The cell of the colour at this offset. Where rounding leaves it in none, this gives −1, and the mixer holds its mix. */
  find(colours: Float64Array, from: number): number {
    const red = colours[from];
    const green = colours[from + 1];
    const blue = colours[from + 2];
    const box = (stepOf(red) * SIDE + stepOf(green)) * SIDE + stepOf(blue);
    const { entries, firstInBox } = this;
    for (let entry = firstInBox[box], before = NONE; entry !== NONE; before = entry, entry = entries[entry] | 0) {
      let wall = entry + 3;
      const end = wall + (entries[entry + 2] | 0);
      while (
        wall < end &&
        entries[wall] * red + entries[wall + 1] * green + entries[wall + 2] * blue + entries[wall + 3] >= 0
      )
        wall += 4;
      if (wall < end) continue;
      if (before !== NONE) {
        entries[before] = entries[entry];
        entries[entry] = firstInBox[box];
        firstInBox[box] = entry;
      }
      return entries[entry + 1] | 0;
    }
    return this.discover([red, green, blue], box);
  }

  private discover(colour: Light, box: number): number {
    const { mixer } = this;
    mixer.mix(...colour);
    const members = [...mixer.members.subarray(0, mixer.count)].sort((a, b) => a - b);
    const key = members.join();
    if (!this.known.has(key)) this.known.set(key, this.cellOf(members));
    const cell = this.known.get(key);
    if (!cell) return -1;
    if (cell.isTied && this.tiesToKeep-- > 0) return cell.at;

    const { walls } = cell;
    const entry = this.entriesEnd;
    if (entry + 3 + walls.length > this.entries.length)
      this.entries = grown(this.entries, 2 * (entry + 3 + walls.length));
    const { entries } = this;
    let end = entry + 3;
    for (let wall = 0; wall < walls.length; wall += 4) {
      let here = walls[wall + 3];
      let least = here;
      for (let axis = 0; axis < 3; axis++) {
        const side = (stepOf(colour[axis]) + (walls[wall + axis] > 0 ? 0 : 1)) / (SIDE - 0.001);
        here += walls[wall + axis] * colour[axis];
        least += walls[wall + axis] * side * side;
      }
      if (here < 0) return -1;
      if (least < 0) for (let part = 0; part < 4; part++) entries[end++] = walls[wall + part];
    }
    entries.set([this.firstInBox[box], cell.at, end - entry - 3], entry);
    this.firstInBox[box] = entry;
    this.entriesEnd = end;
    return cell.at;
  }

  /** Nothing where the colours do not span as many dimensions as they could. */
  private cellOf(members: number[]): Cell | undefined {
    const { places } = this;
    const [corner, ...others] = members.map((index) => places[index]);
    const edges = others.map((other) => minus(other, corner));
    // Each dual is at right angles to the other edges, and gives the share along its own.
    const duals = edges.map((edge, own) => {
      const rest = withoutPartsAlong(
        edge,
        edges.filter((_, other) => other !== own),
      );
      return rest.map((value) => value / dot(rest, rest));
    });
    if (members.length > 4 || duals.some((dual) => !(dot(dual, dual) < 1e16))) return undefined;
    const along = (direction: number[]): Plane => [
      dot(direction, RED),
      dot(direction, GREEN),
      dot(direction, BLUE),
      -dot(direction, corner),
    ];
    const later = duals.map(along);
    const shares = [later.reduce<number[]>(minus, [0, 0, 0, 1]) as Plane, ...later];
    // Beyond the hull, no other colour may lie on the side where the wanted one is.
    const sides: Plane[] = [];
    for (const place of members.length < 4 ? places : []) {
      const rest = minus(corner, place);
      const parts = duals.map((dual) => dot(dual, rest));
      for (let edge = 0; edge < edges.length; edge++)
        for (let axis = 0; axis < 3; axis++) rest[axis] -= parts[edge] * edges[edge][axis];
      const length = Math.sqrt(dot(rest, rest));
      if (length > 1e-10) sides.push(along([rest[0] / length, rest[1] / length, rest[2] / length]));
    }

    const isTied =
      members.length === 4 &&
      places.some((place, index) => {
        const rest = minus(place, corner);
        const power = duals.reduce(
          (left, dual, edge) => left - dot(dual, rest) * dot(edges[edge], edges[edge]),
          dot(rest, rest),
        );
        return power < TIE && !members.includes(index);
      });

    const at = this.known.size;
    if (16 * at >= this.shares.length)
      [this.shares, this.members] = [grown(this.shares, 32 * at), grown(this.members, 16 * at)];
    // A cell of fewer colours repeats its last, with a share that no threshold reaches.
    for (let index = members.length; index < 4; index++) this.shares[16 * at + 4 * index + 3] = 2;
    this.members.fill(members[members.length - 1], 8 * at, 8 * at + 8).set([members.length, ...members], 8 * at);
    shares.forEach((share, index) =>
      share.forEach((value, part) => {
        const to = 16 * at + 4 * index + part;
        this.shares[to] = value + (index > 0 ? this.shares[to - 4] : 0);
      }),
    );
    return {
      at,
      isTied,
      walls: Float64Array.from([...shares, ...sides].flatMap(([a, b, c, d]) => [a, b, c, d + TOLERANCE])),
    };
  }
}

function stepOf(light: number): number {
  return (Math.sqrt(light) * (SIDE - 0.001)) | 0;
}

function dot(a: number[], b: number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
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
