const MOST_CELLS = 2 ** 26;
/** A point is entered in the cells whose centres lie within this share of its radius. */
const CORE = 0.8;

/**
 * A fine picture of a plane, in which each cell names a point that is likely to rule out a candidate there. Nine
 * candidates in ten fail on that one test, which costs far less than a search.
 */
export class Suspects {
  /** One more than each id, so that fresh memory means none. */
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

  /** An id, or −1. */
  at(point: Float64Array): number {
    return this.cells[((point[1] * this.perCell) | 0) * this.columns + ((point[0] * this.perCell) | 0)] - 1;
  }

  add(point: Float64Array, radius: number, id: number): void {
    const { cells, columns, rows, perCell } = this;
    const x = point[0] * perCell - 0.5;
    const y = point[1] * perCell - 0.5;
    const reach = Math.min(CORE * radius * perCell, 16) + 0.1;
    for (let row = Math.max(0, (y - reach + 1) | 0); row < rows && row <= y + reach; row++) {
      const half = Math.sqrt(reach * reach - (row - y) * (row - y));
      const last = row * columns + Math.min(columns - 1, (x + half) | 0);
      for (let at = row * columns + Math.max(0, (x - half + 1) | 0); at <= last; at++) cells[at] = id + 1;
    }
    cells[((y + 0.5) | 0) * columns + ((x + 0.5) | 0)] = id + 1;
  }
}
