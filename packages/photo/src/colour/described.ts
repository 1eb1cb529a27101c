// Colour spaces that a file describes by a curve and primaries, in place of a profile.

import type { Image } from "@bluenoise/core";
import { lightTable, mapColours, srgbFromLight, whiteOf } from "./light.js";

/** Whatever is left out is as in sRGB. */
export interface ColourDescription {
  /** Light is the stored value, from 0 to 1, to this power. */
  exponent?: number;
  /** The light of the highest stored value, where white has 1. */
  peak?: number;
  /** The chromaticities x and y of white, red, green and blue. */
  primaries?: number[];
  /** As in video, black is stored as 16 and white as 235, or 256 times those in 16 bits. */
  isNarrowRange?: boolean;
}

/** Three by three, row by row. */
type Matrix = number[];

export const D65 = [0.3127, 0.329];
const SRGB_PRIMARIES = [...D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
/** Files round their chromaticities, so those within this of sRGB's are taken to mean them. */
const CHROMATICITY_TOLERANCE = 0.002;
/** Bradford's matrix from XYZ to the responses of the eye's cones. Scaling those adapts one white to another. */
const BRADFORD = [0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296];

/** Turns the image into sRGB, in place. Its white becomes sRGB's white, and colours that sRGB lacks are clipped. */
export function convertDescribed(image: Image, description: ColourDescription): void {
  const { exponent, peak = 1, primaries, isNarrowRange } = description;
  if (isNarrowRange) widenRange(image);
  const matrix = primaries && image.channels > 2 ? matrixToSrgb(primaries) : undefined;
  if (!matrix && !exponent) return;
  const white = whiteOf(image);
  const lights = lightTable(white, exponent).map((light) => peak * light);
  if (matrix) mixLights(image, lights, matrix);
  else
    mapColours(
      image,
      lights.map((light) => Math.round(white * srgbFromLight(light))),
    );
}

function widenRange(image: Image): void {
  const white = whiteOf(image);
  const step = (white + 1) / 256;
  const table = Uint16Array.from({ length: white + 1 }, (_, value) =>
    Math.round(white * Math.max(0, Math.min(1, (value / step - 16) / (235 - 16)))),
  );
  mapColours(image, table);
}

function mixLights(image: Image, lights: Float32Array, matrix: Matrix): void {
  const { channels, data } = image;
  const white = whiteOf(image);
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

/** There is none where the primaries are sRGB's already, or span no colour space. */
function matrixToSrgb(primaries: number[]): Matrix | undefined {
  if (primaries.every((value, at) => Math.abs(value - SRGB_PRIMARIES[at]) <= CHROMATICITY_TOLERANCE)) return undefined;
  const matrix = product(inverse(toCones(SRGB_PRIMARIES)), toCones(primaries));
  return matrix.every(Number.isFinite) ? matrix : undefined;
}

/** The matrix from red, green and blue to cone responses, scaled so that white gives 1, 1, 1. */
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
  const columns = [0, 1, 2].map((column) => applied(a, [b[column], b[3 + column], b[6 + column]]));
  return a.map((_, at) => columns[at % 3][Math.floor(at / 3)]);
}

function inverse(m: Matrix): Matrix {
  const entry = (row: number, column: number): number => m[3 * (row % 3) + (column % 3)];
  const cofactor = (row: number, column: number): number =>
    entry(row + 1, column + 1) * entry(row + 2, column + 2) - entry(row + 1, column + 2) * entry(row + 2, column + 1);
  const determinant = m[0] * cofactor(0, 0) + m[1] * cofactor(0, 1) + m[2] * cofactor(0, 2);
  return m.map((_, at) => cofactor(at % 3, Math.floor(at / 3)) / determinant);
}
