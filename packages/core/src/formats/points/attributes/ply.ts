// Attributes as the properties of a PLY file's vertices.

import { isNumeric, namesInFile } from "@bluenoise/internal/attributes";
import type { PointAttribute } from "../../../results.js";
import type { PlyProperty } from "../../ply.js";
import { isByte } from "./read.js";

/** In the order of the reader's list of types. */
const TYPES = [
  { name: "char", array: Int8Array, setter: "setInt8" },
  { name: "uchar", array: Uint8Array, setter: "setUint8" },
  { name: "short", array: Int16Array, setter: "setInt16" },
  { name: "ushort", array: Uint16Array, setter: "setUint16" },
  { name: "int", array: Int32Array, setter: "setInt32" },
  { name: "uint", array: Uint32Array, setter: "setUint32" },
  { name: "float", array: Float32Array, setter: "setFloat32" },
  { name: "double", array: Float64Array, setter: "setFloat64" },
] as const;
const COLOUR = ["red", "green", "blue"];

export interface PlyAttribute {
  name: string;
  type: (typeof TYPES)[number];
  values: ArrayLike<number>;
}

/** The array has the property's own type, so that it is written back as it was. */
export function attributeFromPly(name: string, { values, type = TYPES.length - 1 }: PlyProperty): PointAttribute {
  return { name, values: new TYPES[type].array(values) };
}

/** The attributes that are numbers, under names that a header can hold. `taken` are the names of the other properties. */
export function plyAttributes(attributes: readonly PointAttribute[], taken: readonly string[]): PlyAttribute[] {
  const numeric = attributes.filter(isNumeric);
  const names = namesInFile("ply", numeric, taken);
  const colours = numeric.filter((_, at) => COLOUR.includes(names[at]));
  const colourScale = byteScaleOf(colours.map(({ values }) => values));
  return numeric.map((attribute, at) => {
    const values =
      colourScale && colours.includes(attribute)
        ? Uint8Array.from(attribute.values as ArrayLike<number>, (value) => Math.round(colourScale * value))
        : attribute.values;
    const type = TYPES.find(({ array }) => values instanceof array) ?? TYPES[TYPES.length - 1];
    return { name: names[at], type, values };
  });
}

/** Colours from a table are doubles, and viewers expect bytes. This is the factor between them, if there is one. */
function byteScaleOf(colours: ArrayLike<number>[]): number | undefined {
  const all = (test: (value: number) => boolean): boolean =>
    colours.every((values) => values instanceof Float64Array && values.every(test));
  if (all((value) => value >= 0 && value <= 1)) return 255;
  return all(isByte) ? 1 : undefined;
}
