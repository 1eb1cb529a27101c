// Covers a solid with equal cubic cells, by descending an octree. A cube that is wholly outside is dropped at once, so
// the work follows the solid's volume and area, however empty its bounding box is.

import type { Random } from "@bluenoise/core";
import { grown, MAX_POINTS } from "@bluenoise/core/kit";
import { tooManyPoints } from "../samples.js";
import { INSIDE, type Solid } from "./solid.js";

/** A cell has the x, y and z of its centre, and then 1 if it is wholly inside. */
const enum Cell {
  IsInside = 3,
  Length = 4,
}

/** From the centre of a cube to its corners, in sides. */
export const HALF_DIAGONAL = Math.sqrt(3) / 2;
/** A cube larger than a cell needs this much more room than one round hole would ask for, as holes may lie on each other. */
const SAFETY = 1.5;
/**
 * A cell is dropped if its centre is so many sides outside. At most its corners are then inside, and not a radius deep.
 * Keeping those would nearly double the darts that fall outside, each of which costs a winding number.
 */
const CELL_CLEARANCE = 0.5;
/** There is about one cell for each point, and up to three where the solid is thin. */
const MOST_CELLS = 3 * MAX_POINTS;

export class Cells {
  count = 0;
  private cells = new Float64Array(1024 * Cell.Length);
  private readonly centre = new Float64Array(3);

  /** `poll` is called now and then, so that the work can be cancelled. */
  constructor(
    private readonly solid: Solid,
    readonly side: number,
    private readonly poll: () => void,
  ) {
    const { low, high } = solid.region;
    const extent = Math.max(...high.map((x, axis) => x - low[axis]));
    let rootSide = side;
    while (rootSide < extent) rootSide *= 2;
    const [x, y, z] = low.map((least, axis) => (least + high[axis]) / 2);
    this.descend(x, y, z, rootSide, false);
  }

  isInside(cell: number): boolean {
    return this.cells[Cell.Length * cell + Cell.IsInside] === 1;
  }

  centreOf(cell: number, axis: number): number {
    return this.cells[Cell.Length * cell + axis];
  }

  /** Writes a random place in a random cell, and returns that cell. */
  pickPlace(random: Random, position: Float64Array): number {
    const cell = random.below(this.count);
    for (let axis = 0; axis < 3; axis++)
      position[axis] = this.centreOf(cell, axis) + (random.float() - 0.5) * this.side;
    return cell;
  }

  private descend(x: number, y: number, z: number, side: number, isKnownInside: boolean): void {
    const place = isKnownInside ? "inside" : this.classify(x, y, z, side);
    if (place === "outside") return;
    if (side === this.side) return this.add(x, y, z, place === "inside");
    const step = side / 4;
    for (let octant = 0; octant < 8; octant++) {
      this.descend(
        x + octantSign(octant, 0) * step,
        y + octantSign(octant, 1) * step,
        z + octantSign(octant, 2) * step,
        side / 2,
        place === "inside",
      );
    }
  }

  /**
   * In a closed mesh, a ball that no triangle touches is all inside or all outside. But a ball can also reach through a
   * hole. One that just fits a round hole does so from a distance of |2w - 1| of its radius, where w is the winding number
   * at its centre. So the nearer w is to 1/2, the larger the empty ball that a cube needs.
   */
  private classify(x: number, y: number, z: number, side: number): "inside" | "outside" | "mixed" {
    const { centre, solid } = this;
    const { low, high } = solid.region;
    centre[0] = x;
    centre[1] = y;
    centre[2] = z;
    let overhang = -Infinity;
    for (let axis = 0; axis < 3; axis++)
      overhang = Math.max(overhang, low[axis] - centre[axis], centre[axis] - high[axis]);
    if (overhang > side / 2) return "outside";

    const isCell = side === this.side;
    if (solid.tree.touches(centre, (isCell ? CELL_CLEARANCE : HALF_DIAGONAL) * side)) return "mixed";
    return solid.decide(centre, (winding) => {
      const certainty = Math.min(1, Math.abs(winding - INSIDE) / INSIDE);
      let clearance = SAFETY * HALF_DIAGONAL;
      if (isCell) clearance = winding > INSIDE ? HALF_DIAGONAL : CELL_CLEARANCE;
      if (solid.tree.touches(centre, (clearance * side) / certainty)) return "mixed";
      if (winding <= INSIDE) return "outside";
      return overhang < -side / 2 ? "inside" : "mixed";
    });
  }

  private add(x: number, y: number, z: number, isInside: boolean): void {
    if (this.count === MOST_CELLS) throw tooManyPoints();
    if (this.count % 4096 === 0) this.poll();
    const at = Cell.Length * this.count++;
    if (at === this.cells.length) this.cells = grown(this.cells, 2 * at);
    this.cells[at] = x;
    this.cells[at + 1] = y;
    this.cells[at + 2] = z;
    this.cells[at + Cell.IsInside] = Number(isInside);
  }
}

/** Which way one of a cube's eight parts lies from its centre along an axis: -1 or 1. */
export function octantSign(octant: number, axis: number): number {
  return 2 * ((octant >> axis) & 1) - 1;
}
