import type { Image } from "@bluenoise/core";
import { NeighbourGrid } from "@bluenoise/core/kit";
import { VoronoiCell } from "./voronoi-cell.js";

/** Positions and distances count in these parts of a pixel, so they are exactly what the image holds. */
export const STEPS = 256;

/** The image so far, with its points on a grid for searches. */
export class Tile {
  readonly width: number;
  readonly height: number;
  readonly cell = new VoronoiCell();
  private grid: NeighbourGrid;
  private gridCellSize = Infinity;
  private readonly point = new Float64Array(2);

  constructor(readonly image: Image) {
    this.width = STEPS * image.width;
    this.height = STEPS * image.height;
    this.grid = new NeighbourGrid([this.width, this.height], [true, true], this.width, 1);
  }

  get count(): number {
    return this.grid.count;
  }

  /** Refits the grid when the points have become much denser. It is filled in the image's order, which caches well. */
  expectSpacing(spacing: number): void {
    if (this.gridCellSize < 1.9 * spacing) return;
    const { width, height, data } = this.image;
    const { count, coordinates } = this.grid;
    this.gridCellSize = 1.5 * spacing;
    this.grid = new NeighbourGrid(
      [this.width, this.height],
      [true, true],
      this.gridCellSize,
      Infinity,
      1.7 * count + 16,
    );
    if (50 * count < width * height) {
      for (let index = 0; index < count; index++) this.grid.add(coordinates, 2 * index);
      return;
    }
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        if (data[at + 3] > 0) this.grid.add(this.at(STEPS * x + data[at], STEPS * y + data[at + 1]));
      }
    }
  }

  /** The whole distance to the nearest point; or any that is no more than `nearEnough`. */
  clearance(x: number, y: number, nearEnough: number): number {
    const { grid } = this;
    return grid.nearest(this.at(x, y), nearEnough * nearEnough)
      ? Math.floor(Math.sqrt(grid.foundDistances[0]))
      : this.width + this.height;
  }

  /** Below a spacing of √2, a void can lie in a pixel that has its point already. */
  isPixelFree(x: number, y: number): boolean {
    return this.image.data[this.pixelAt(x, y) + 3] === 0;
  }

  /** Adds a point, and leaves its Voronoi cell in `cell`. No void may be larger than `largestVoid`. */
  add(x: number, y: number, spacing: number, largestVoid: number): void {
    const { grid, cell, width, height } = this;
    const reach = 2 * largestVoid;
    // The point's own copies in the next tiles bound its cell too.
    cell.reset(Math.min(reach, width / 2), Math.min(reach, height / 2));
    const found = grid.within(this.at(x, y), reach);
    for (let i = 0; i < found; i++) {
      const dx = shortWay(grid.coordinates[2 * grid.found[i]] - x, width);
      const dy = shortWay(grid.coordinates[2 * grid.found[i] + 1] - y, height);
      cell.cut(dx, dy);
      if (2 * reach < width && 2 * reach < height) continue;
      const [otherX, otherY] = [dx > 0 ? dx - width : dx + width, dy > 0 ? dy - height : dy + height];
      cell.cut(otherX, dy);
      cell.cut(dx, otherY);
      cell.cut(otherX, otherY);
    }
    grid.add(this.point);
    const { data } = this.image;
    const at = this.pixelAt(x, y);
    data[at] = x & 255;
    data[at + 1] = y & 255;
    data[at + 2] = spacing & 255;
    data[at + 3] = spacing >> 8;
  }

  private pixelAt(x: number, y: number): number {
    return 4 * ((y >> 8) * this.image.width + (x >> 8));
  }

  private at(x: number, y: number): Float64Array {
    this.point[0] = x;
    this.point[1] = y;
    return this.point;
  }
}

function shortWay(offset: number, size: number): number {
  return 2 * offset > size ? offset - size : 2 * offset < -size ? offset + size : offset;
}

/** The nearest whole position inside the tile, for one that is less than a tile outside. */
export function roundInto(position: number, size: number): number {
  const whole = ((position + size + 0.5) | 0) - size;
  return whole < 0 ? whole + size : whole >= size ? whole - size : whole;
}
