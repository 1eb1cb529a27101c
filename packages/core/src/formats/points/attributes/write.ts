// The values of attributes, as files hold them.

import type { WrittenAttribute } from "@bluenoise/internal/attributes";
import type { PointAttribute } from "../../../results.js";
import { asciiJson } from "../../record.js";

const JSON_NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** A single-precision number has no more digits than it needs to read back the same. */
export function valueAt({ values }: PointAttribute, index: number): unknown {
  if (!(values instanceof Float32Array)) return values[index];
  const short = Number(values[index].toPrecision(7));
  return Math.fround(short) === values[index] ? short : Number(values[index].toPrecision(9));
}

/** A value as its file had it. Nothing if that is how it is written anyway, or if a program has changed it since. */
export function textAsRead({ values, digits, literals }: WrittenAttribute, index: number): string | undefined {
  const value = values[index];
  if (digits) {
    const width = digits.length / values.length;
    const text =
      digits[index * width] &&
      String.fromCharCode(...digits.subarray(index * width, (index + 1) * width)).split("\0")[0];
    return text && Object.is(Number(text), value) ? text : undefined;
  }
  const literal = literals?.[index];
  return literal && (literal === value || asciiJson(JSON.parse(literal)) === asciiJson(value)) ? literal : undefined;
}

/** A missing value is an empty cell. */
export function cellAt(attribute: PointAttribute, index: number): string {
  const text = textAsRead(attribute, index);
  if (text !== undefined) return text;
  const value = valueAt(attribute, index);
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** Nothing for a member that the record never had. */
export function jsonAt(attribute: WrittenAttribute, index: number): string | undefined {
  const text = textAsRead(attribute, index);
  if (text !== undefined && (attribute.literals || JSON_NUMBER.test(text))) return text;
  const json = asciiJson(valueAt(attribute, index) ?? null);
  return json === "null" && attribute.literals?.[index] === "" ? undefined : json;
}
