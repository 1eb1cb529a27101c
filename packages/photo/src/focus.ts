// The point of a picture that a crop keeps in view.

import { optionFromText } from "@bluenoise/core";

/** Percent of the width from the left, and of the height from the top. */
export const NAMED_POINTS = new Map([
  ["top", [50, 0]],
  ["bottom", [50, 100]],
  ["left", [0, 50]],
  ["right", [100, 50]],
  ["top-left", [0, 0]],
  ["top-right", [100, 0]],
  ["bottom-left", [0, 100]],
  ["bottom-right", [100, 100]],
  ["centre", [50, 50]],
]);

/** Its x and y in percent. Nothing for a value that is neither a name nor two such numbers. */
export function pointOf(focus: unknown): number[] | undefined {
  const text = String(focus).replace("center", "centre").replaceAll("%", "");
  const point = NAMED_POINTS.get(text) ?? optionFromText("numbers", text);
  const isValid = Array.isArray(point) && point.length === 2 && point.every((part) => part >= 0 && part <= 100);
  return isValid ? point : undefined;
}

/** Where the point lies after its picture is turned clockwise. */
export function turnedPoint([x, y]: number[], degrees: number): number[] {
  return degrees === 0 ? [x, y] : turnedPoint([100 - y, x], degrees - 90);
}

/** Along one side: where a crop of this extent starts, so that the point is as near its middle as it can be. */
export function cropStart(side: number, extent: number, percent: number): number {
  const spare = side - extent;
  if (spare <= 0) return spare / 2;
  return Math.max(0, Math.min(spare, side * (percent / 100) - extent / 2));
}
