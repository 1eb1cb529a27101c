import { reserve } from "@bluenoise/core/kit";
import { wrapAll } from "./box.js";
import { inBatches, WasmInstance } from "./wasm-instance.js";

/** Pairs are listed up to this many times their least distance. A longer list lasts for more steps, and slows each. */
const LIST_REACH = 1.7;
/** This bounds the time where points lie in a heap. There, a few neighbours push as well as all would. */
const MOST_NEIGHBOURS = 64;
/** In mean spacings. It is about the usual reach of the list, so that a search reads three cells along each axis. */
const CELL_SIZE = 1.4;
const MOST_CELLS_PER_POINT = 16;

/**
 * A cost for points that are too close on a 2D or 3D torus, as if they were soft disks: the sum of the squared overlaps.
 * The pairs that might overlap are kept in a Verlet list, which is made again only when some point has moved far.
 */
export class OverlapPenalty {
  /** The largest overlap that `addTo` last found. */
  largestOverlap = 0;
  private readonly wasm = new WasmInstance();
  /** Addresses in the instance's memory. Each pair is two indices, and its first point has the smaller least distance. */
  private list?: Record<"points" | "gradient" | "pointsWhenListed" | "distances" | "pairs" | "end", number>;

  /** `distances` is how far each point keeps others away. A pair goes by the smaller. */
  constructor(
    private readonly size: readonly number[],
    private readonly distances: Float64Array,
  ) {}

  /** Adds the gradient of `weight` times the cost, and returns that product. */
  addTo(gradient: Float64Array, points: Float64Array, weight = 1): number {
    const { wasm } = this;
    const at = this.currentList(points);
    const sums = wasm.doubles(at.gradient, gradient.length);
    sums.set(gradient);
    const cost = wasm.exports.addOverlaps(at.pairs, at.end, at.points, at.distances, weight, at.gradient);
    gradient.set(sums);
    this.largestOverlap = wasm.exports.largestOverlap.value;
    return cost;
  }

  /** Two points that are not listed can overlap only once one of them has crossed half of the list's spare reach. */
  private currentList(points: Float64Array): NonNullable<OverlapPenalty["list"]> {
    const { wasm, size, distances, list } = this;
    const { exports } = wasm;
    const count = distances.length;
    if (list) {
      wasm.doubles(list.points, points.length).set(points);
      if (!exports.hasMoved(list.points, list.pointsWhenListed, list.distances, count, LIST_REACH - 1)) return list;
    }
    exports.releaseAll();
    const at = {
      points: wasm.copyIn(points),
      pointsWhenListed: wasm.copyIn(points),
      distances: wasm.copyIn(distances),
    };
    // The gradient's memory is free until the list is made, so the wrapped points go there.
    const gradient = wasm.allocate(points.byteLength);
    wrapAll(points, size, wasm.doubles(gradient, points.length));
    exports.fillTorus(gradient, count, size[0], size[1], size[2] ?? 0, CELL_SIZE, MOST_CELLS_PER_POINT * count);
    // The list comes last in memory, so it grows where it is.
    const pairs = wasm.allocate(0);
    let end = pairs;
    inBatches(count, (first, last) => {
      reserve(exports, end + 8 * MOST_NEIGHBOURS * (last - first));
      end = exports.listOverlaps(first, last, at.distances, LIST_REACH, MOST_NEIGHBOURS, end);
    });
    return (this.list = { ...at, gradient, pairs, end });
  }
}
