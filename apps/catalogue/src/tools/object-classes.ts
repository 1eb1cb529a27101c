// The kinds of object that `scatter` places, as people type them.

import { InputError, optionFromText } from "@bluenoise/core";
import type { ImageInput } from "@bluenoise/core/kit";
import { quote } from "@bluenoise/internal/errors";
import { spacingMap, type ObjectClass, type Rectangle, type Spacing } from "@bluenoise/progressive/scatter";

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

const repeatedIn = (names: string[]): string | undefined => names.find((name, index) => names.indexOf(name) < index);

/** By falling spacing. A plain spacing is one class with no name. */
export function classesOf(spacing: Range | undefined, texts: readonly string[] | undefined): TypedClass[] {
  if ((spacing === undefined) === (texts === undefined))
    throw new InputError("Give either `spacing`, or `class` for each kind of object.", "spacing");
  const classes = texts?.map(parseClass) ?? [{ name: "", spacing: spacing as Range }];
  const repeated = repeatedIn(classes.map(({ name }) => name));
  if (repeated) throw new InputError(`\`class\` ${JSON.stringify(repeated)} is given twice.`, "class");
  const largest = (each: TypedClass): number => Math.max(...[each.spacing].flat());
  return classes.sort((a, b) => largest(b) - largest(a));
}

function parseClass(text: string): TypedClass {
  const [name, spacingText = "", clearanceText = "0", ...rest] = text.split(":");
  const spacing = optionFromText("range", spacingText);
  const clearance = optionFromText("number", clearanceText);
  if (!name || !isRange(spacing) || !(clearance === 0 || isLength(clearance)) || rest.length > 0) {
    throw new InputError(`\`class\` must be like tree:8, tree:8..20 or tree:8:3, not ${quote(text)}.`, "class");
  }
  return { name, spacing, clearance };
}

/** Lays the map under the classes that have a range. Equal ranges share one function, so that `place` can warn of them. */
export function withMap(classes: TypedClass[], map: ImageInput | undefined, covered: Rectangle): ObjectClass[] {
  const byRange: Record<string, Spacing> = {};
  return classes.map(({ spacing, ...rest }) => {
    if (typeof spacing === "number") return { ...rest, spacing };
    if (!map) throw new InputError(`The spacing ${spacing.join("..")} is a range, which needs \`spacingMap\`.`);
    return { ...rest, spacing: (byRange[spacing.join()] ??= spacingMap(map, covered, ...spacing)) };
  });
}

/** The weights of each class's species, from texts like `tree=oak:3,birch:1`. A weight that is left out is 1. */
export function mixOf(texts: readonly string[] | undefined): Record<string, Record<string, number>> | undefined {
  const entries = texts?.map((text): [string, Record<string, number>] => {
    const [name, list = ""] = text.split(/=(.*)/s);
    // PowerShell hands over a comma as a space.
    const species = list.split(/,|(?<=:\s*[\d.]+) +/).filter((each) => each.trim());
    const pairs = species.map((each) => each.split(/:(.*)/s, 2).map((part) => part.trim()));
    const weights = Object.fromEntries(
      pairs.map(([own, weight = "1"]) => [own, optionFromText("number", weight) as number]),
    );
    if (pairs.length > 0 && pairs.length === Object.keys(weights).filter(Boolean).length) return [name.trim(), weights];
    throw new InputError(`\`mix\` must be like tree=oak:3,birch:1, with no name twice, not ${quote(text)}.`, "mix");
  });
  const twice = entries && repeatedIn(entries.map(([name]) => name));
  if (twice) throw new InputError(`\`mix\` splits ${quote(twice)} twice; list its species together.`, "mix");
  return entries && Object.fromEntries(entries);
}
