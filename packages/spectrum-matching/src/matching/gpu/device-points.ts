import { wrapped, type Box } from "../../shared/box.js";
import { LEAST_GRADIENT, type Move } from "../descent/backend.js";
import type { DistanceField } from "../distance-field.js";
import { copyTable } from "../pairs/copies.js";
import { cellGrid, sortIntoCells, type CellGrid } from "./cells.js";
import type { Device } from "./device.js";
import { COPIES, LENGTHS, NORM, PARTS, POINTS, RADII, SHIFTS, VELOCITY } from "./kernels/moving.js";

/** In each mean spacing. Where a density crowds the points, cells of that size would hold too many. */
const CELLS_PER_UNIT = { uniform: 1, withDensity: 2 };
const EVERYWHERE = { width: 1, height: 1, values: Float32Array.of(1) };

/**
 * Points that move on the device. It keeps where each was when the cells were filled, and its shift since then. Adding
 * the two in single precision would lose small moves in a large box, so the CPU adds them.
 */
export class DevicePoints {
  private readonly grid: CellGrid;
  private isOnDevice = false;

  /** No kernel looks further than `margin` from a point. */
  constructor(
    private readonly device: Device,
    private readonly box: Box & { field?: DistanceField },
    private readonly count: number,
    margin: number,
  ) {
    this.grid = cellGrid(box, margin, CELLS_PER_UNIT[box.field ? "withDensity" : "uniform"]);
  }

  /**
   * Takes steps between which nothing leaves the device, and leaves the result in `points`. `findGradient` computes
   * `gradient` from `points`, `radii` and `copies`, and gives the step's move.
   */
  async run(points: Float64Array, steps: number, findGradient: (step: number) => Promise<Move>): Promise<void> {
    const { device, box, count } = this;
    if (!this.isOnDevice) await this.uploadBox();
    const anchors = wrappedFloats(points, box.size);
    const cells = sortIntoCells(anchors, box, this.grid);
    await device.upload({ ...cells, anchors });
    device.set({ shifts: device.values.zeros });
    for (let step = 0, drift = 0; step < steps; step++) {
      device.set({ drift });
      await device.compute("points", POINTS, 2 * count);
      if (box.field) await device.compute("radii", RADII, 3 * count);
      await device.compute("copies", COPIES, 4 * cells.partners.length);
      const { momentum, size, isByLargest, limit } = await findGradient(step);
      await device.compute("lengths", LENGTHS, 2 * PARTS);
      await device.compute("norm", NORM, 1, { isByLargest: Number(isByLargest), least: LEAST_GRADIENT });
      await device.compute("velocity", VELOCITY, 2 * count, { momentum, size, limit });
      await device.compute("shifts", SHIFTS, 2 * count);
      drift += limit;
    }
    const shifts = await device.download("shifts");
    for (let at = 0; at < points.length; at++) points[at] += shifts[at];
  }

  private async uploadBox(): Promise<void> {
    const { device, box, count, grid } = this;
    const { size, wrap, field } = box;
    const [width, height] = size;
    const allowed = field?.allowed ?? EVERYWHERE;
    await device.upload({ zeros: new Float32Array(2 * count), allowed: allowed.values, copyTable: copyTable(box) });
    device.set({ ...grid, count, width, height, wrapsX: Number(wrap[0]), wrapsY: Number(wrap[1]) });
    device.set({ velocity: device.values.zeros, allowedColumns: allowed.width, allowedRows: allowed.height });
    // Across a very thin box a step can be longer than the copies reach. There is one cell that way, so wrapping is safe.
    device.set({
      periodX: wrap[0] && grid.columns === 1 ? width : 0,
      periodY: wrap[1] && grid.rows === 1 ? height : 0,
    });
    if (field) {
      const { width: columns, height: rows, values } = field.radii;
      await device.upload({ field: values });
      device.set({ fieldColumns: columns, perX: (columns - 2) / width, perY: (rows - 2) / height });
    } else {
      const radii = new Float32Array(3 * count);
      for (let at = 0; at < radii.length; at += 3) radii[at] = 1;
      await device.upload({ radii });
    }
    this.isOnDevice = true;
  }
}

function wrappedFloats(points: Float64Array, [width, height]: readonly number[]): Float32Array {
  const floats = new Float32Array(points.length);
  for (let at = 0; at < points.length; at += 2) {
    floats[at] = wrapped(points[at], width);
    floats[at + 1] = wrapped(points[at + 1], height);
  }
  return floats;
}
