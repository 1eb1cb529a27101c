// These numbers change the speed, and never a result.

/** They take 256 MB. */
const MOST_CELLS = 2 ** 26;
/** A point is entered in the cells within about this share of its radius. */
const CORE = 0.8;
/** In cells. It bounds the cost of entering one large disk. */
const MOST_REACH = 16;

/**
 * A fine picture of a plane, in which each cell names a point that is likely to rule out a candidate there. Nine
 * candidates in ten fail on that one test, which costs far less than a search.
 */
export class BlockerMap {
  /** Each holds one more than the number of its point, so that 0 means none. */
  private readonly cells: Int32Array;
  private readonly columns: number;
  private readonly rows: number;
  private readonly perCell: number;

  constructor([width, height = 0]: readonly number[], cellSize: number) {
    while ((width / cellSize + 1) * (height / cellSize + 1) > MOST_CELLS) cellSize *= 1.25;
    this.perCell = 1 / cellSize;
    this.columns = Math.floor(width * this.perCell) + 1;
    this.rows = Math.floor(height * this.perCell) + 1;
    this.cells = new Int32Array(this.columns * this.rows);
  }

  /** The number of the point that is named at this position, or −1. */
  at(point: Float64Array): number {
    return this.cells[((point[1] * this.perCell) | 0) * this.columns + ((point[0] * this.perCell) | 0)] - 1;
  }

  add(point: Float64Array, radius: number, id: number): void {
    const { cells, columns, rows, perCell } = this;
    const column = (point[0] * perCell) | 0;
    const home = (point[1] * perCell) | 0;
    const reach = Math.min(MOST_REACH, (CORE * radius * perCell) | 0);
    for (let row = home > reach ? home - reach : 0; row < rows && row <= home + reach; row++) {
      const half = Math.sqrt(reach * (reach + 1) - (row - home) * (row - home)) | 0;
      const last = row * columns + (column + half < columns ? column + half : columns - 1);
      for (let at = row * columns + (column > half ? column - half : 0); at <= last; at++) cells[at] = id + 1;
    }
  }
}
