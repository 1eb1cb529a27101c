import type { Random } from "@bluenoise/core";
import { directionsWithin } from "../methods/directions.js";
import type { OpenCells, Space } from "../methods/space.js";
import type { Problem } from "../plain-problem.js";
import { cellsAlongAxes, GridCells, type Grid } from "./grid-cells.js";

const DARTS_BETWEEN_TICKS = 65536;

/** The whole domain as a space, in 1 to 6 dimensions. */
export class GridSpace implements Space {
  private readonly dart: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly grid: Grid,
    readonly random: Random,
    readonly tick: () => void,
  ) {
    this.dart = new Float64Array(grid.frame.dimensions);
  }

  get count(): number {
    return this.grid.store.count;
  }

  coverWithCells(): OpenCells {
    return new GridCells(this.grid, this.tick);
  }

  throwFirstDart(): void {
    const { frame, kernels } = this.grid;
    // Only growth needs the table of directions, and growth starts here.
    new Float64Array(kernels.wasm.memory.buffer, kernels.wasm.directionsAddress()).set(directionsWithin(frame.size));
    // The dart is drawn even where it is not thrown, since the points of a seed depend on that.
    this.dart.set(frame.size.map((length) => this.random.float() * length));
    if (this.count === 0) kernels.tryPoint(this.dart);
  }

  /** Cuts the domain into cells, and throws one dart into each. */
  throwDartsEverywhere(onHit: () => void): void {
    const { dart, random } = this;
    const { frame, kernels, region, expected } = this.grid;
    const { size, dimensions } = frame;
    // More darts find smaller islands, and take longer. Only a region has islands. The numbers were found by trial.
    const mostDarts = region ? 8 * expected + 65536 : expected / 2 + 64;
    const counts = cellsAlongAxes(size, Math.max(...size) / mostDarts, mostDarts);
    const darts = counts.reduce((a, b) => a * b);
    // The cell's place along each axis counts up as an odometer does. A last wheel takes the final carry.
    const cell = new Int32Array(dimensions + 1);
    for (let thrown = 0; thrown < darts; thrown++) {
      for (let axis = 0; axis < dimensions; axis++)
        dart[axis] = ((cell[axis] + random.float()) / counts[axis]) * size[axis];
      for (let axis = 0; ++cell[axis] === counts[axis]; axis++) cell[axis] = 0;
      if (!region?.surelyExcludes?.(dart) && kernels.tryPoint(dart)) onHit();
      if (thrown % DARTS_BETWEEN_TICKS === 0) this.tick();
    }
  }

  surround(parent: number): void {
    const { point, wasm } = this.grid.kernels;
    const { coordinates } = this.grid.store;
    const { dimensions } = this.grid.frame;
    const { method, tries } = this.problem;
    for (let axis = 0; axis < dimensions; axis++) point[axis] = coordinates[parent * dimensions + axis];
    (method === "dense" ? wasm.tryRing : wasm.tryAnnulus)(tries);
  }
}
