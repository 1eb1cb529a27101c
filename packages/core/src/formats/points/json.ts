import * as v from "valibot";
import { createDomain } from "../../domain.js";
import { InputError, quote } from "../../errors.js";
import { pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import { latin1, utf8 } from "../bytes.js";
import { checkJson, parseJson } from "../json.js";
import { checkPointSet, coordinateText, pointsFromColumns, textChunks, type DecodedPoints } from "./columns.js";
import { asciiJson, sourceFrom } from "../record.js";

const FORMAT = "bluenoise-points";

/** The domain, the generator and its options, and `points` as a list of coordinate lists. */
export function* encodePointsJson(points: PointSet): Generator<Uint8Array> {
  checkPointSet(points);
  const { domain, source, spacing, classes } = points;
  const count = pointCount(points);
  function* list(key: string, itemOf: (index: number) => string | number): Generator<Uint8Array> {
    yield utf8(`,"${key}":[\n`);
    yield* textChunks(count, (index) => `${itemOf(index)}${index < count - 1 ? "," : ""}\n`);
    yield utf8("]");
  }
  yield utf8(
    asciiJson({ format: FORMAT, version: 1, domain, ...source, count, classNames: classes?.names }).slice(0, -1),
  );
  yield* list("points", (index) => `[${coordinateText(points, index, ",")}]`);
  if (spacing) yield* list("spacing", (index) => spacing[index]);
  if (classes) yield* list("classes", (index) => classes.indices[index]);
  yield utf8("}\n");
}

/** Ours, or a bare list of points such as `[[x, y], ...]` or `[{ "x": x, "y": y }, ...]`. */
export function decodePointsJson(bytes: Uint8Array): DecodedPoints {
  return pointsFromJson(bytes.length > 1 << 16 ? (parseInBlocks(bytes) ?? parseJson(bytes)) : parseJson(bytes));
}

function pointsFromJson(document: unknown): DecodedPoints {
  const schema = v.looseObject({
    format: v.optional(v.literal(FORMAT)),
    version: v.optional(v.literal(1)),
    domain: v.optional(
      v.object({ size: v.array(v.number()), origin: v.array(v.number()), wrap: v.array(v.boolean()) }),
    ),
    points: v.custom<unknown[] | Float64Array>(isList),
    spacing: v.optional(v.custom<unknown[] | Float64Array>(isList)),
    classes: v.optional(v.custom<unknown[] | Float64Array>(isList)),
    classNames: v.optional(v.array(v.string())),
  });
  const file = checkJson("a point set", schema, Array.isArray(document) ? { points: document } : document);
  const dimensions = file.domain?.size.length ?? coordinatesOf(file.points[0]).length;
  if (dimensions === 0) throw new InputError(`The JSON has no points: its first is ${quote(file.points[0])}.`);
  const coordinates = flatten("points", file.points, dimensions);
  if (!file.domain) return pointsFromColumns(coordinates, dimensions, false);

  const points: PointSet = {
    kind: "points",
    domain: createDomain(file.domain),
    coordinates,
    ...sourceFrom(file as object),
  };
  if (file.spacing) points.spacing = flatten("spacing", file.spacing, 1);
  if (file.classes) {
    const indices = flatten("classes", file.classes, 1);
    const names = file.classNames ?? [];
    if (indices.some((index) => !(index in names))) throw new InputError("The JSON has a class that classNames lacks.");
    points.classes = { names, indices: Uint8Array.from(indices) };
  }
  checkPointSet(points);
  return points;
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Float64Array;
}

function coordinatesOf(item: unknown): unknown[] {
  if (Array.isArray(item)) return item;
  if (typeof item !== "object" || item === null) return item === undefined ? [] : [item];
  return ["x", "y", "z", "w"].filter((name) => name in item).map((name) => (item as Record<string, unknown>)[name]);
}

function flatten(key: string, items: unknown[] | Float64Array, width: number): Float64Array {
  if (items instanceof Float64Array) return items;
  const flat = new Float64Array(items.length * width);
  items.forEach((item, index) => {
    const numbers = coordinatesOf(item);
    if (numbers.length !== width || !numbers.every(Number.isFinite)) {
      throw new InputError(`Item ${index + 1} of the JSON's ${key} is ${quote(numbers)}, not ${width} number(s).`);
    }
    flat.set(numbers as number[], index * width);
  });
  return flat;
}

/**
 * A large set is too long for one string, but as we write it every item has a line to itself. Gives the document with
 * flat lists, or nothing for a file that is laid out in any other way.
 */
function parseInBlocks(bytes: Uint8Array): object | undefined {
  const lineEnd = (from: number): number => bytes.indexOf(10, from) + 1 || bytes.length;
  const decoder = new TextDecoder();
  if (!latin1(bytes.subarray(0, 64)).startsWith(`{"format":"${FORMAT}"`)) return undefined;
  try {
    let at = lineEnd(0);
    const document = JSON.parse(`${decoder.decode(bytes.subarray(0, at))}]}`);
    for (let key: string | undefined = "points"; key;) {
      const width = key === "points" ? document.domain.size.length : 1;
      if (document.count * width > bytes.length) return undefined;
      const flat = (document[key] = new Float64Array(document.count * width));
      let filled = 0;
      while (filled < flat.length && at < bytes.length) {
        const text = decoder.decode(bytes.subarray(at, lineEnd(at + (1 << 20))));
        const items = text.slice(0, text.indexOf("\n]") + 1 || undefined);
        const block = flatten(key, JSON.parse(`[${items.trimEnd().replace(/,$/, "")}]`), width);
        flat.set(block, filled);
        filled += block.length;
        at += items.length;
      }
      const closing = /^\](?:,"(spacing|classes)":\[|\})\s*$/.exec(
        decoder.decode(bytes.subarray(at, (at = lineEnd(at)))),
      );
      if (!closing) return undefined;
      key = closing[1];
    }
    return document;
  } catch {
    return undefined;
  }
}
