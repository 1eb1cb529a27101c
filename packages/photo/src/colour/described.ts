// Colour spaces that a file describes by a curve and primaries, in place of a profile.

import type { Image } from "@bluenoise/core";
import { SRGB_PRIMARIES } from "./code-points.js";
import { lightTable, mapColours, srgbFromLight, whiteOf } from "./light.js";

/** By rows. */
type Matrix = number[];

/** The cone responses by which one white is matched to another. */
const BRADFORD = [0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296];

/** Turns the image into sRGB, in place. */
export function convertDescribed(image: Image, exponent?: number, primaries?: number[]): void {
  const { channels, data } = image;
  const white = whiteOf(image);
  const differs = channels > 2 && primaries?.some((value, at) => Math.abs(value - SRGB_PRIMARIES[at]) > 0.002);
  const matrix = differs && primaries ? product(inverse(toCones(SRGB_PRIMARIES)), toCones(primaries)) : undefined;
  if (!matrix?.every(Number.isFinite)) {
    if (exponent)
      mapColours(
        image,
        lightTable(white, exponent).map((light) => Math.round(white * srgbFromLight(light))),
      );
    return;
  }
  const lights = lightTable(white, exponent);
  for (let at = 0; at < data.length; at += channels) {
    const red = lights[data[at]];
    const green = lights[data[at + 1]];
    const blue = lights[data[at + 2]];
    for (let row = 0; row < 3; row++)
      data[at + row] = Math.round(
        white * srgbFromLight(matrix[3 * row] * red + matrix[3 * row + 1] * green + matrix[3 * row + 2] * blue),
      );
  }
}

/** From red, green and blue to cone responses in which white is 1, 1, 1. */
function toCones([whiteX, whiteY, ...corners]: number[]): Matrix {
  const xyzOf = (x: number, y: number): number[] => [x, y, 1 - x - y];
  const columns = [0, 2, 4].map((at) => xyzOf(corners[at], corners[at + 1]));
  const cones = product(
    BRADFORD,
    BRADFORD.map((_, at) => columns[at % 3][Math.floor(at / 3)]),
  );
  const whiteCones = applied(BRADFORD, xyzOf(whiteX, whiteY));
  const strengths = applied(inverse(cones), whiteCones);
  return cones.map((value, at) => (value * strengths[at % 3]) / whiteCones[Math.floor(at / 3)]);
}

function applied(m: Matrix, v: number[]): number[] {
  return [0, 3, 6].map((row) => m[row] * v[0] + m[row + 1] * v[1] + m[row + 2] * v[2]);
}

function product(a: Matrix, b: Matrix): Matrix {
  return a.map(
    (_, at) =>
      applied(
        a,
        [0, 3, 6].map((row) => b[row + (at % 3)]),
      )[Math.floor(at / 3)],
  );
}

function inverse(m: Matrix): Matrix {
  const entry = (row: number, column: number): number => m[3 * (row % 3) + (column % 3)];
  const cofactor = (row: number, column: number): number =>
    entry(row + 1, column + 1) * entry(row + 2, column + 2) - entry(row + 1, column + 2) * entry(row + 2, column + 1);
  const determinant = m[0] * cofactor(0, 0) + m[1] * cofactor(0, 1) + m[2] * cofactor(0, 2);
  return m.map((_, at) => cofactor(at % 3, Math.floor(at / 3)) / determinant);
}
