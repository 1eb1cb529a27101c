import { createDomain, type PointSet } from "@bluenoise/core";
import * as files from "@bluenoise/core/files";
import { vectorMask } from "@bluenoise/vector-mask";
import { expect, test } from "vitest";
import { formatNamed, formatsFor } from "./file-formats.js";
import { leftOutNote } from "./left-out.js";

const sorted = (names: readonly string[]): string[] => [...names].sort();

test("the table offers just the formats that core writes", () => {
  expect(sorted(formatsFor("texture"))).toEqual(sorted(files.allTextureFormats));
  expect(sorted(formatsFor("image"))).toEqual(sorted(files.imageFormats));
  expect(sorted(formatsFor("points", "drawing"))).toEqual(
    sorted([...files.allPointFormats, ...files.pointSourceFormats]),
  );
});

test("the formats that are said to hold vectors are those that write them", () => {
  const vectors = vectorMask({ size: 8, values: "disk" });
  for (const format of files.allTextureFormats) {
    const write = (): unknown => [...files.encodeTextureFiles(vectors, format)];
    if (formatNamed(format).holds.includes("vectors")) expect(write, format).not.toThrow();
    else expect(write, format).toThrow();
  }
});

test.each(formatsFor("points"))("a .%s file is said to leave out just what changes none of its bytes", (format) => {
  const size = format === "psa" || format === "geojson" ? [1, 1] : [1, 1, 1];
  const coordinates = new Float64Array(2 * size.length).map((_, at) => at / 8);
  const plain: PointSet = { kind: "points", domain: createDomain({ size }), coordinates };
  const bytesOf = (points: PointSet): string => [...files.encodePoints(points, format)].join();
  const extras: Partial<PointSet>[] = [
    { classes: { names: ["a", "b"], indices: Uint8Array.of(0, 1) } },
    { attributes: [{ name: "weight", values: Float64Array.of(3, 4) }] },
    { attributes: [{ name: "label", values: ["one", "two"] }] },
    ...(format === "ply" ? [] : [{ spacing: Float64Array.of(2, 1) }]),
  ];
  for (const extra of extras) {
    const points = { ...plain, ...extra };
    expect(leftOutNote(points, format) !== undefined, JSON.stringify(extra)).toBe(bytesOf(points) === bytesOf(plain));
  }
});
