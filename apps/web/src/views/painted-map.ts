// The map that is painted on a world. A link holds each row of painted cells as its first cell and a letter for each,
// as in -3.12aab. The first links have no such places, and list a square of cells round the origin.

import type { Image } from "@bluenoise/core";
import type { Rectangle } from "@bluenoise/progressive/scatter";
import type { Tool } from "../tool.js";
import type { Request } from "../worker/protocol.js";

export const PAINTED_FILE = "painted-map.png";
/** The width of a cell in the world's units, and that of the first links' square in cells. */
const [CELL, SQUARE] = [8, 48];
/** The box round the paint is drawn anew for each dab, and a larger one would lag. */
const MOST_AREA = 4096 * 4096;
/** From thick at 0 to thin at 1. A digit is one of these, and a letter from a to z is one of 26 steps. */
const [UNPAINTED, THICK, THIN] = [0.3, 0, 1];
export const BRUSHES = { pan: NaN, "paint dense": THICK, "paint sparse": THIN, erase: UNPAINTED };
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
  return paint === undefined ? texts : { ...texts, mapRegion: Object.values(areaOf(paint)).join() };
}

/** The share of each painted cell, by its column and row, as in "-3.12". */
export type Cells = Map<string, number>;
const placeOf = (key: string): number[] => key.split(".").map(Number);
const paintedOf = (cells: Iterable<readonly [string, number]>): Cells =>
  new Map([...cells].filter(([, own]) => own !== UNPAINTED));

export function cellsOf(text: string): Cells {
  if (text === "meadow") return cellsOf(textOf(meadow()));
  const shareOf = (mark: string): number =>
    /[a-z]/.test(mark) ? (mark.charCodeAt(0) - 97) / 25 : ([UNPAINTED, THICK, THIN][Math.min(2, +mark)] ?? UNPAINTED);
  const square = (text.match(RegExp(`.{1,${SQUARE}}`, "g")) ?? []).slice(0, SQUARE);
  const runs = text.includes(".")
    ? Array.from(text.matchAll(/(-?\d+)\.(-?\d+)([a-z]+)/g), ([, x, y, marks]) => ({ x: +x, y: +y, marks }))
    : square.map((marks, row) => ({ x: -SQUARE / 2, y: row - SQUARE / 2, marks }));
  return paintedOf(
    runs.flatMap(({ x, y, marks }) => [...marks].map((mark, at) => [`${x + at}.${y}`, shareOf(mark)] as const)),
  );
}

export function textOf(cells: Cells): string {
  let text = "";
  for (const [x, y] of Array.from(cells.keys(), placeOf).filter(([x, y]) => !cells.has(`${x - 1}.${y}`))) {
    text += `${x}.${y}`;
    for (let at = x, share; (share = cells.get(`${at}.${y}`)) !== undefined; at++)
      text += String.fromCharCode(97 + Math.round(25 * share));
  }
  return text;
}

/** The box round the paint, with a border of unpainted cells, since a map's edge goes on for ever. */
export function areaOf(text: string): Rectangle {
  const places = text.includes(".") ? Array.from(cellsOf(text).keys(), placeOf) : [];
  const [[x, width], [y, height]] = [0, 1].map((axis) => {
    const sorted = places.map((place) => place[axis]).sort((a, b) => a - b);
    const [first, last] =
      sorted.length > 0 ? [sorted[0] - 1, sorted[sorted.length - 1] + 2] : [-SQUARE / 2, SQUARE / 2];
    return [CELL * first, CELL * (last - first)];
  });
  return { x, y, width, height };
}

export function isTooLarge(text: string): boolean {
  const { width, height } = areaOf(text);
  return width * height > MOST_AREA;
}

/** Brings the cells round a place towards a share. */
export function dab(cells: Cells, x: number, y: number, radius: number, share: number): Cells {
  const next = new Map(cells);
  for (let row = Math.floor((y - radius) / CELL) - 1; row < (y + radius) / CELL + 1; row++) {
    for (let column = Math.floor((x - radius) / CELL) - 1; column < (x + radius) / CELL + 1; column++) {
      const weight = (radius - Math.hypot((column + 0.5) * CELL - x, (row + 0.5) * CELL - y)) / CELL + 0.7;
      const old = cells.get(`${column}.${row}`) ?? UNPAINTED;
      if (weight > 0) next.set(`${column}.${row}`, weight >= 1 ? share : old + weight * (share - old));
    }
  }
  return paintedOf(next);
}

/** As `--spacing-map` takes it. */
export function mapImage(text: string): Image {
  if (isTooLarge(text)) return mapImage("");
  const [left, top, columns, rows] = Object.values(areaOf(text)).map((length) => length / CELL);
  const shares = new Float64Array(columns * rows).fill(UNPAINTED);
  cellsOf(text).forEach((share, key) => (shares[(placeOf(key)[1] - top) * columns + placeOf(key)[0] - left] = share));
  const times = /[a-z]/.test(text) ? SMOOTHING : 1;
  const [width, height] = [columns * times, rows * times];
  const inCells = (pixel: number, cells: number): number =>
    Math.max(0, Math.min(cells - 1, (pixel + 0.5) / times - 0.5));
  const between = (from: number, to: number, at: number): number => from + (to - from) * (at - Math.floor(at));
  const inRow = (row: number, u: number): number =>
    between(shares[row * columns + Math.floor(u)], shares[row * columns + Math.ceil(u)], u);
  const data = new Uint8Array(width * height).map((_, pixel) => {
    const [u, v] = [inCells(pixel % width, columns), inCells(Math.floor(pixel / width), rows)];
    return 255 * between(inRow(Math.floor(v), u), inRow(Math.ceil(v), u), v);
  });
  return { width, height, channels: 1, data };
}

/** Woods, with a winding clearing through them. */
function meadow(): Cells {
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
  return paintedOf([...cells].filter(([key]) => placeOf(key).every((at) => Math.abs(at + 0.5) < SQUARE / 2 - 1)));
}
