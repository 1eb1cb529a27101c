// Classes in a PLY file, which has no text in its rows: a point has its class's index, and a comment names each class.

import { attempt } from "@bluenoise/internal/attempt";
import type { PointSet } from "../../results.js";
import type { PlyProperty } from "../ply.js";
import { asciiJson } from "../record.js";

export const CLASS_PROPERTY = "class";
const CLASS_COMMENT = /^class (\d+) (".*")$/;

/** Each has a line of its own, since other programs limit the length of one. */
export function classComments(classes: PointSet["classes"]): string {
  return (classes?.names ?? []).map((name, index) => `comment class ${index} ${asciiJson(name)}\n`).join("");
}

/** Nothing unless the comments name every class that the points have. */
export function classesFromPly(property: PlyProperty | undefined, comments: string[]): Pick<PointSet, "classes"> {
  const names: string[] = [];
  for (const comment of comments) {
    const [, index, name] = CLASS_COMMENT.exec(comment) ?? [];
    if (Number(index) !== names.length) continue;
    const text = attempt((): string => JSON.parse(name));
    if (text === undefined) return {};
    names.push(text);
  }
  if (!property || property.sizes || names.length === 0) return {};
  const indices = new Uint8Array(property.values);
  const isNamed = indices.every((index, point) => index === property.values[point] && index < names.length);
  return isNamed ? { classes: { names, indices } } : {};
}
