// The map that is painted on a world. It is small enough for a link to hold: a character for each cell.

import type { Image } from "@bluenoise/core";
import type { Tool } from "../tool.js";
import type { Request } from "../worker/protocol.js";

export const PAINTED_FILE = "painted-map.png";
/** It has this many cells along each side, each this many units wide, round the origin. */
const [CELLS, CELL] = [48, 8];
export const PAINTED_AREA = {
  x: (-CELLS * CELL) / 2,
  y: (-CELLS * CELL) / 2,
  width: CELLS * CELL,
  height: CELLS * CELL,
};
/** From thick at 0 to thin at 1. A digit is one of these, and a letter from a to z is one of 26 steps. */
export const [UNPAINTED, THICK, THIN] = [0.3, 0, 1];
/** A map of letters is enlarged so many times, which rounds its edges. */
const SMOOTHING = 4;

/** A tool uses the map where it could take one, has none, and has a spacing that is a range. */
export function paintsMap({ options }: Tool, texts: Record<string, string>, files: Map<string, File>): boolean {
  return (
    options.some(({ name }) => name === "spacingMap") &&
    !files.has("spacingMap") &&
    `${texts.class} ${texts.spacing}`.includes("..")
  );
}

export function textsWithPaint({ texts, paint }: Request): Record<string, string> {
  return paint === undefined ? texts : { ...texts, mapRegion: Object.values(PAINTED_AREA).join() };
}

export function cellsOf(text: string): number[] {
  if (text === "meadow") return cellsOf(textOf(meadow()));
  return Array.from({ length: CELLS * CELLS }, (_, cell) => {
    const letter = text.charCodeAt(cell) - 97;
    return letter >= 0 && letter <= 25
      ? letter / 25
      : ([UNPAINTED, THICK, THIN][Math.min(2, Number(text[cell]))] ?? UNPAINTED);
  });
}

export function textOf(cells: number[]): string {
  return cells
    .map((share) => (share === UNPAINTED ? "0" : String.fromCharCode(97 + Math.round(25 * share))))
    .join("")
    .replace(/0+$/, "");
}

/** Brings the cells round a place towards a share. The edge cells go on for ever, so they stay as they are. */
export function dab(cells: number[], x: number, y: number, radius: number, share: number): number[] {
  return cells.map((old, cell) => {
    const [column, row] = [cell % CELLS, Math.floor(cell / CELLS)];
    const apart = Math.hypot(PAINTED_AREA.x + (column + 0.5) * CELL - x, PAINTED_AREA.y + (row + 0.5) * CELL - y);
    const weight = Math.min(1, (radius - apart) / CELL + 0.7);
    if (weight <= 0 || Math.min(column, row) === 0 || Math.max(column, row) === CELLS - 1) return old;
    return weight === 1 ? share : old + weight * (share - old);
  });
}

/** As `--spacing-map` takes it. */
export function mapImage(text: string): Image {
  const cells = cellsOf(text);
  const times = /[a-z]/.test(text) ? SMOOTHING : 1;
  const side = CELLS * times;
  const data = new Uint8Array(side * side).map((_, pixel) => {
    const [u, v] = [pixel % side, Math.floor(pixel / side)].map((at) =>
      Math.max(0, Math.min(CELLS - 1, (at + 0.5) / times - 0.5)),
    );
    const inRow = (row: number): number => {
      const left = cells[row * CELLS + Math.floor(u)];
      return left + (cells[row * CELLS + Math.ceil(u)] - left) * (u % 1);
    };
    return 255 * (inRow(Math.floor(v)) + (inRow(Math.ceil(v)) - inRow(Math.floor(v))) * (v % 1));
  });
  return { width: side, height: side, channels: 1, data };
}

/** Woods, with a winding clearing through them. */
function meadow(): number[] {
  let cells = cellsOf("");
  for (const [x, y, radius] of [
    [-66, -40, 34],
    [-22, -52, 22],
    [64, 40, 34],
    [18, 56, 20],
    [76, -50, 16],
    [-80, 54, 14],
    [-130, -90, 40],
    [140, 100, 44],
  ])
    cells = dab(cells, x, y, radius, THICK);
  for (let x = -170; x <= 170; x += 6) cells = dab(cells, x, 6 - 24 * Math.sin(x / 42), 12, THIN);
  return cells;
}
