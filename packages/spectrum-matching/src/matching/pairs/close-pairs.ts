import { wrapAll, type Box } from "../../shared/box.js";
import { copyTable, isMirrorImage, offsetFrom, pointOf } from "./copies.js";
import { findPairs } from "./find-pairs.js";
import { WasmInstance } from "../../shared/wasm-instance.js";

/** Finds the pairs of 2D points that are closer than `reach`, again and again as the points move. */
export class ClosePairs {
  private readonly wasm = new WasmInstance();
  private readonly copies: Float64Array;
  private readonly radii: Float64Array;
  private readonly inside: Float64Array;

  constructor(
    private readonly box: Box,
    private readonly count: number,
    private readonly reach: number,
  ) {
    this.copies = copyTable(box);
    this.radii = new Float64Array(3 * count).fill(1);
    this.inside = new Float64Array(2 * count);
  }

  /** Visits each pair with where its points are in `points`, and the offset from `b` to `a` when the call began. */
  forEach(points: Float64Array, visit: (a: number, b: number, dx: number, dy: number) => void): void {
    const { box, count, copies, inside } = this;
    wrapAll(points, box.size, inside);
    const { starts, partners } = findPairs(inside, this.radii, box, this.reach, this.wasm);
    for (let index = 0; index < count; index++) {
      for (let pair = starts[index]; pair < starts[index + 1]; pair++) {
        const partner = partners[pair];
        if (pointOf(partner) === index || isMirrorImage(partner, copies)) continue;
        const dx = offsetFrom(partner, index, 0, inside, copies);
        const dy = offsetFrom(partner, index, 1, inside, copies);
        visit(2 * index, 2 * pointOf(partner), dx, dy);
      }
    }
  }
}
