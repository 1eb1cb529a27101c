// Attributes as the properties of a PLY file's vertices.

import { isNumeric, namesInFile } from "@bluenoise/internal/attributes";
import type { PointAttribute } from "../../../results.js";
import { PLY_TYPES, type PlyProperty } from "../../ply.js";
import { isByte } from "./read.js";

const COLOUR = ["red", "green", "blue"];

export interface PlyAttribute {
  name: string;
  type: (typeof PLY_TYPES)[number];
  values: ArrayLike<number>;
}

/** The array has the property's own type, so that it is written back as it was. */
export function attributeFromPly(name: string, { values, type = PLY_TYPES.length - 1 }: PlyProperty): PointAttribute {
  return { name, values: new PLY_TYPES[type].array(values) };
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
    const type = PLY_TYPES.find(({ array }) => values instanceof array) ?? PLY_TYPES[PLY_TYPES.length - 1];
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
