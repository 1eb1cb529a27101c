// A GPU finds a point's neighbours in a grid of cells, which the CPU fills every few steps. The grid also covers a margin
// round the box, with the copies of points that lie there (copies.ts). So no search has to wrap, and the cells that it
// needs of a row are one run of the list.

import { grown } from "@bluenoise/core/kit";
import type { Box } from "../../shared/box.js";
import { copyTable, partnerOf } from "../pairs/copies.js";

export type CellGrid = Record<"columns" | "rows" | "cellsPerUnit" | "marginX" | "marginY", number>;

export function cellGrid({ size }: Box, margin: number, cellsPerUnit: number): CellGrid {
  // There is one copy on each side of the box, so a wider margin would stay empty.
  const [marginX, marginY] = size.map((length) => Math.min(length, margin));
  const columns = Math.floor((size[0] + 2 * marginX) * cellsPerUnit) + 1;
  const rows = Math.floor((size[1] + 2 * marginY) * cellsPerUnit) + 1;
  return { columns, rows, cellsPerUnit, marginX, marginY };
}

/** `partners` has the points and their copies cell by cell, and `cellStarts` says where each cell begins in it. */
export function sortIntoCells(
  points: Float32Array,
  box: Box,
  { columns, rows, cellsPerUnit, marginX, marginY }: CellGrid,
): { partners: Float32Array; cellStarts: Float32Array } {
  const [width, height] = box.size;
  const copies = copyTable(box);
  // This is room for twice the points, which is enough unless most of them are near an edge.
  let cells: Int32Array = new Int32Array(points.length);
  let partners: Int32Array = new Int32Array(points.length);
  let length = 0;
  for (let index = 0; 2 * index < points.length; index++) {
    const x = points[2 * index];
    const y = points[2 * index + 1];
    const isInner = x > marginX && y > marginY && x < width - marginX && y < height - marginY;
    for (let copy = 0; copy < (isInner ? 1 : 9); copy++) {
      const u = (copies[4 * copy] * x + copies[4 * copy + 1] + marginX) * cellsPerUnit;
      const v = (copies[4 * copy + 2] * y + copies[4 * copy + 3] + marginY) * cellsPerUnit;
      if (u < 0 || v < 0 || u >= columns || v >= rows) continue;
      if (length === cells.length) [cells, partners] = [grown(cells, 2 * length), grown(partners, 2 * length)];
      cells[length] = (v | 0) * columns + (u | 0);
      partners[length++] = partnerOf(index, copy);
    }
  }
  const { sorted, starts } = countingSort(partners, cells.subarray(0, length), columns * rows);
  return { partners: sorted, cellStarts: starts };
}

/** The values in the order of their keys, and where each key starts among them. Both are floats, for the device. */
export function countingSort(
  values: Int32Array,
  keys: Int32Array,
  keyCount: number,
): { sorted: Float32Array; starts: Float32Array } {
  const next = new Int32Array(keyCount + 1);
  const starts = new Float32Array(keyCount + 1);
  const sorted = new Float32Array(keys.length);
  for (let i = 0; i < keys.length; i++) next[keys[i] + 1]++;
  for (let key = 1; key <= keyCount; key++) starts[key] = next[key] += next[key - 1];
  for (let i = 0; i < keys.length; i++) sorted[next[keys[i]]++] = values[i];
  return { sorted, starts };
}
