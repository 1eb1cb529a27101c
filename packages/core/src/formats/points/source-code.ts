// Points as a constant table of 32-bit floats in C, GLSL, WGSL or HLSL, for sample tables and filter kernels.

import { utf8 } from "@bluenoise/internal/bytes";
import { InputError } from "@bluenoise/internal/errors";
import { pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import { asciiJson } from "../record.js";
import { identifier, includeGuard, TEXT_CAPACITY, wgslNote } from "../textures/source-code.js";
import { textChunks } from "./columns.js";

/** The formats that hold points as source code. They are not read back. */
export type PointSourceFormat = "h" | "glsl" | "wgsl" | "hlsl";

/** Shaders have no longer vector. Points of more coordinates are listed as one flat array of floats. */
const LONGEST_VECTOR = 4;
/** A 32-bit float has no room for much larger numbers, and GPUs may take those under the smallest for 0. */
const LARGEST_FLOAT = 1e38;
const SMALLEST_FLOAT = 2 ** -126;

interface SourceOptions {
  name?: string;
  onMessage?(message: string): void;
}

interface Table {
  name: string;
  count: number;
  dimensions: number;
}

/** The text of a file: what stands before the points, each point from its coordinates, and what follows them. */
interface Listing {
  start: string;
  row(coordinates: string[]): string;
  end: string;
  warning?: string;
}

const LISTINGS: Record<PointSourceFormat, (table: Table) => Listing> = {
  h({ name, count, dimensions }) {
    const macro = name.toUpperCase();
    return {
      start:
        `${includeGuard(macro)}#define ${macro}_COUNT ${count}\n#define ${macro}_DIMENSIONS ${dimensions}\n\n` +
        `static const float ${name}_points[${count}][${dimensions}] = {\n`,
      row: (coordinates) => `{${coordinates.join("f, ")}f}`,
      end: "};\n\n#endif\n",
    };
  },
  glsl({ name, count, dimensions }) {
    const { type, length, row } = shaderArray(count, dimensions, "float", `vec${dimensions}`);
    return {
      start: `const highp uint ${name}_count = ${count}u;\nconst highp ${type} ${name}_points[${length}] = ${type}[${length}](\n`,
      row,
      end: ");\n",
    };
  },
  wgsl({ name, count, dimensions }) {
    const { type, length, row } = shaderArray(count, dimensions, "f32", `vec${dimensions}f`);
    return {
      start: `const ${name}_count = ${count}u;\nconst ${name}_points = array<${type}, ${length}>(\n`,
      row,
      end: ");\n",
      warning: wgslNote(length),
    };
  },
  hlsl({ name, count, dimensions }) {
    const { type, length, row } = shaderArray(count, dimensions, "float", `float${dimensions}`);
    return {
      start: `static const uint ${name}_count = ${count}u;\nstatic const ${type} ${name}_points[${length}] = {\n`,
      row,
      end: "};\n",
    };
  },
};

/** The languages in which `encodePoints` writes points as source code. */
export const pointSourceFormats = /* @__PURE__ */ Object.keys(LISTINGS) as readonly PointSourceFormat[];

/** `<name>_points` and their count. Points that the file cannot hold are refused before the first chunk. */
export function encodePointsSource(
  points: PointSet,
  format: PointSourceFormat,
  { name, onMessage }: SourceOptions = {},
): Iterable<Uint8Array> {
  checkFits(points);
  const { coordinates, domain, source } = points;
  const count = pointCount(points);
  const dimensions = domain.size.length;
  const { start, row, end, warning } = LISTINGS[format]({ name: identifier(name), count, dimensions });
  if (warning) onMessage?.(warning);
  const lineOf = (index: number): string => {
    const point = coordinates.subarray(index * dimensions, (index + 1) * dimensions);
    return `  ${row(Array.from(point, floatLiteral))}${index < count - 1 ? "," : ""}\n`;
  };
  function* chunks(): Generator<Uint8Array> {
    const record = asciiJson({ domain, ...source });
    yield utf8(`// ${count} point(s) of ${dimensions} coordinate(s), one on each line.\n// ${record}\n${start}`);
    yield* textChunks(count, lineOf);
    yield utf8(end);
  }
  return chunks();
}

function checkFits({ coordinates }: PointSet): void {
  if (coordinates.length === 0)
    throw new InputError("There are no points, and source code cannot hold an empty array.");
  if (coordinates.length > TEXT_CAPACITY.values)
    throw new InputError(
      `Source code holds at most ${TEXT_CAPACITY.values} coordinates, not ${coordinates.length}; use .npy.`,
    );
  const tooLarge = coordinates.find((value) => Math.abs(value) > LARGEST_FLOAT);
  if (tooLarge !== undefined)
    throw new InputError(`The coordinate ${tooLarge} is too large for the 32-bit floats of source code.`);
}

/** The type and number of an array's elements: a vector for each point where the language has one, and else floats. */
function shaderArray(
  count: number,
  dimensions: number,
  float: string,
  vector: string,
): { type: string; length: number; row: Listing["row"] } {
  return dimensions > 1 && dimensions <= LONGEST_VECTOR
    ? { type: vector, length: count, row: (coordinates) => `${vector}(${coordinates.join(", ")})` }
    : { type: float, length: count * dimensions, row: (coordinates) => coordinates.join(", ") };
}

/** Six digits are tried first, without their trailing zeros, and nine tell any two 32-bit floats apart. */
function floatLiteral(value: number): string {
  const float = floatTowardsZero(value);
  let digits = 6;
  while (Math.fround(Number(float.toPrecision(digits))) !== float) digits++;
  const text = String(Number(float.toPrecision(digits)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

const oneFloat = /* @__PURE__ */ new Float32Array(1);
const bitsOfFloat = /* @__PURE__ */ new Uint32Array(oneFloat.buffer);

/** Rounding to the nearest float could move a sample up to 1, into the next stratum, or out of the unit disk. */
function floatTowardsZero(value: number): number {
  if (Math.abs(value) < SMALLEST_FLOAT) return 0;
  oneFloat[0] = value;
  // The next float towards zero has the same bits, less one.
  if (Math.abs(oneFloat[0]) > Math.abs(value)) bitsOfFloat[0]--;
  return oneFloat[0];
}
