// The kinds of object that `scatter` places, as people type them.

import { InputError, optionFromText } from "@bluenoise/core";
import type { Rectangle } from "@bluenoise/progressive/scatter";

export type Range = number | [number, number];

export interface TypedClass {
  name: string;
  spacing: Range;
  clearance?: number;
}

export const isLength = (value: unknown): value is number => typeof value === "number" && value > 0 && value < Infinity;

export const isRange = (value: unknown): value is Range =>
  isLength(value) || (Array.isArray(value) && value.length === 2 && value.every(isLength));

export const rectangleOf = ([x, y, width, height]: number[]): Rectangle => ({ x, y, width, height });

/** By falling spacing. A plain spacing is one class with no name. */
export function classesOf(spacing: Range | undefined, texts: readonly string[] | undefined): TypedClass[] {
  if ((spacing === undefined) === (texts === undefined))
    throw new InputError("Give either `spacing`, or `class` for each kind of object.", "spacing");
  const classes = texts?.map(parseClass) ?? [{ name: "", spacing: spacing as Range }];
  const repeated = classes.find(({ name }, index) => classes.findIndex((other) => other.name === name) < index);
  if (repeated) throw new InputError(`\`class\` ${JSON.stringify(repeated.name)} is given twice.`, "class");
  const largest = (each: TypedClass): number => Math.max(...[each.spacing].flat());
  return classes.sort((a, b) => largest(b) - largest(a));
}

function parseClass(text: string): TypedClass {
  const [name, spacingText = "", clearanceText = "0", ...rest] = text.split(":");
  const spacing = optionFromText("range", spacingText);
  const clearance = optionFromText("number", clearanceText);
  if (!name || !isRange(spacing) || !(clearance === 0 || isLength(clearance)) || rest.length > 0) {
    throw new InputError(
      `\`class\` must be like tree:8, tree:8..20 or tree:8:3, not ${JSON.stringify(text)}.`,
      "class",
    );
  }
  return { name, spacing, clearance };
}
