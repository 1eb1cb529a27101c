import type { Random } from "@bluenoise/core";
import { tryAnnulus, tryRing, type TryCandidate } from "../methods/bridson.js";
import { directionTable } from "../methods/directions.js";
import type { OpenCells, Space } from "../methods/space.js";
import type { Problem } from "../plain-problem.js";
import type { CellList } from "./area.js";
import { SparseCells } from "./sparse-cells.js";
import type { SparseStore } from "./sparse-store.js";

/** When growth has died out. More find smaller islands, and take longer. The points of a seed depend on this. */
const DARTS_PER_CELL = 2;
const CELLS_BETWEEN_TICKS = 32768;

/** Polygons, or the Earth, as a space. It serves one run. */
export class SparseSpace implements Space {
  private readonly cells: SparseCells;
  private readonly parent = new Float64Array(3);
  private parentDistance = NaN;
  private readonly tryCandidate: TryCandidate;

  /** `cover` has cells whose diagonal is about the radius. `seeds` are places that darts are likely to miss. */
  constructor(
    private readonly problem: Problem,
    private readonly store: SparseStore,
    cover: CellList,
    private readonly seeds: Float64Array[],
    readonly random: Random,
    readonly tick: () => void,
  ) {
    this.cells = new SparseCells(cover, store, random, tick);
    const { geometry } = store.area;
    const directions = directionTable(2);
    const candidate = new Float64Array(3);
    this.tryCandidate = (direction, radii) => {
      const distance = this.parentDistance * radii;
      geometry.step(this.parent, directions[2 * direction], directions[2 * direction + 1], distance, candidate);
      return store.tryPosition(candidate);
    };
  }

  get count(): number {
    return this.store.count;
  }

  coverWithCells(): OpenCells {
    return this.cells;
  }

  throwFirstDart(): void {
    const { cells } = this;
    if (cells.count > 0 && this.count === 0) cells.throwDart(this.random.below(cells.count));
  }

  throwDartsEverywhere(onHit: () => void): void {
    const { cells } = this;
    for (let cell = 0; cell < cells.count; cell++) {
      for (let dart = 0; dart < DARTS_PER_CELL; dart++) if (cells.throwDart(cell)) onHit();
      if (cell % CELLS_BETWEEN_TICKS === 0) this.tick();
    }
    for (let cell = 0; cell < cells.count; cell++) if (cells.trySliver(cell)) onHit();
    for (const seed of this.seeds) if (this.store.tryPlace(seed)) onHit();
  }

  surround(parent: number): void {
    const { method, tries } = this.problem;
    const place = this.store.placeOf(parent);
    this.parentDistance = this.store.distanceAt(place);
    this.store.area.geometry.toPosition(place, this.parent);
    (method === "dense" ? tryRing : tryAnnulus)(this.tryCandidate, tries, this.random);
  }
}
