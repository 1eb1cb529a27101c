import { createRandom } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seedHashes } from "../../../tooling/repository/measures.js";
import { surface } from "../src/index.js";

const listOf = (flat, width = 3) =>
  Array.from({ length: flat.length / width }, (_, at) => [...flat.slice(width * at, width * (at + 1))]);
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
const mixed = (corners, weights) =>
  [0, 1, 2].map((axis) => weights.reduce((sum, weight, at) => sum + weight * corners[at][axis], 0));

/** The unit square at this height, facing up, in so many strips. */
const floor = (strips = 1, y = 0) => ({
  positions: Array.from({ length: strips }, (_, at) => [at, 0, at, 1, at + 1, 0, at + 1, 0, at, 1, at + 1, 1])
    .flat()
    .flatMap((value, at) => (at % 2 ? [value] : [value / strips, y])),
});

test("on any soup of triangles, points keep their distance, leave no gap, and lie where they say", () => {
  const coordinate = fc.oneof(
    fc.integer({ min: 0, max: 2 }),
    fc.integer({ min: 0, max: 2000 }).map((value) => value / 1000),
  );
  const soups = fc.array(fc.array(coordinate, { minLength: 9, maxLength: 9 }), { minLength: 0, maxLength: 8 });
  fc.assert(
    fc.property(soups, fc.constantFrom(0, 1e6), fc.nat(99), (soup, offset, seed) => {
      const positions = [0, 0, 0, 3, 0.001, 0, 3, 0, 0.001, ...soup.flat()].map((value) => value + offset);
      const { coordinates, surface: own } = surface({ mesh: { positions }, radius: 0.2, seed });
      const [points, triangles] = [listOf(coordinates), listOf(listOf(positions))];
      expect(points.filter((a, at) => points.slice(0, at).some((b) => apart(a, b) < 0.2 - 1e-12))).toEqual([]);
      expect(
        listOf(own.barycentrics).filter(
          (weights, at) =>
            apart(
              mixed(listOf(listOf(positions.map((x) => x - offset)))[own.faces[at]], weights),
              points[at].map((x) => x - offset),
            ) > 1e-5,
        ),
      ).toEqual([]);
      const random = createRandom(seed);
      const probes = triangles
        .filter(
          ([a, b, c]) =>
            apart(a, b) + apart(b, c) + apart(c, a) > 2.000001 * Math.max(apart(a, b), apart(b, c), apart(c, a)),
        )
        .concat([triangles[0]])
        .flatMap((corners) =>
          Array.from({ length: 60 }, () => [random.float(), random.float()].sort()).map(([u, v]) =>
            mixed(corners, [u, v - u, 1 - v]),
          ),
        );
      expect(probes.filter((probe) => points.every((point) => apart(point, probe) > 0.2002))).toEqual([]);
    }),
    { numRuns: 30 },
  );
});

test("a count is exact, and the density does not depend on the cut", () => {
  for (const count of [1, 2, 7, 100, 3000])
    expect(surface({ mesh: floor(), count }).coordinates).toHaveLength(3 * count);
  const [whole, needles] = [1, 2000].map((strips) => surface({ mesh: floor(strips), radius: 0.01 }).coordinates.length);
  expect(needles / whole).toBeCloseTo(1, 1);
});

test.each([
  ["for each vertex", floor().positions.filter((_, at) => at % 3 === 0), 3],
  ["from a function", ([x]) => (x < 0.5 ? 0.25 : 1), 4],
])("weights %s set the density", (_, weights, ratio) => {
  const xs = listOf(surface({ mesh: floor(), count: 4000, weights }).coordinates).map(([x]) => x);
  expect(xs.filter((x) => x >= 0.5).length / xs.filter((x) => x < 0.5).length / ratio).toBeCloseTo(1, 0.6);
});

test("a weight of 0 and a steep face get no points", () => {
  expect(
    listOf(surface({ mesh: floor(), count: 300, weights: ([x]) => Number(x > 0.7) }).coordinates).filter(
      ([x]) => x <= 0.7,
    ),
  ).toEqual([]);
  const mesh = { positions: [...floor().positions, 5, 0, 0, 6, 0, 0, 5, 1, 0] };
  expect([undefined, "z"].map((up) => new Set(surface({ mesh, count: 50, maxSlope: 30, up }).surface.faces))).toEqual([
    new Set([0, 1]),
    new Set([2]),
  ]);
  expect(() => surface({ mesh, maxSlope: 30, up: "-x" })).toThrow("maxSlope");
});

test("the faces of a thin sheet ignore each other only when asked", () => {
  const mesh = { positions: [...floor().positions, ...listOf(floor(1, -0.001).positions).reverse().flat()] };
  const [shared, own] = [false, true].map((twoSided) => surface({ mesh, radius: 0.02, twoSided }).coordinates.length);
  expect(own / shared).toBeCloseTo(2, 1);
});

test("a fault of the mesh is named", () => {
  expect(() => surface({ mesh: { positions: [0, 0, 0, 1, NaN, 0, 0, 1, 0] } })).toThrow(/vertex 1.*NaN/);
  expect(() => surface({ mesh: { ...floor(), indices: [0, 1, 2, 0, 1, 9] } })).toThrow(/Triangle 1.*index 9/);
  expect(() => surface({ mesh: floor(), radius: 1e-7 })).toThrow("limit");
});

test("seeds are pinned", async () => {
  const bytesFor = (options) => surface({ mesh: floor(30), ...options }).coordinates;
  await expect(seedHashes(bytesFor, [{ count: 500 }])).toMatchFileSnapshot("seed-hashes.txt");
});

/** The unit square, facing up. */
const square = { positions: [0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1], indices: [0, 1, 2, 2, 1, 3] };
const everywhere = (vector) => [vector, vector, vector, vector].flat();
const pointsOf = ({ coordinates }) => listOf(coordinates);

test("the mesh's normals say which side of a face is up, whatever its winding", () => {
  const mesh = { ...square, normals: everywhere([0, -1, 0]) };
  expect(() => surface({ mesh, count: 5, maxSlope: 30 })).toThrow("maxSlope");
  expect(pointsOf(surface({ mesh, count: 5, maxSlope: 30, up: "-y" }))).toHaveLength(5);
});

test("a face of exactly the steepest slope gets points", () => {
  expect(pointsOf(surface({ mesh: square, count: 5, maxSlope: 45, up: [1, 1, 0] }))).toHaveLength(5);
});

test("the mesh's normals are made unit vectors", () => {
  const { normals } = surface({ mesh: { ...square, normals: everywhere([3, 4, 0]) }, count: 1 }).surface;
  expect(normals).toEqual(Float32Array.of(0.6, 0.8, 0));
});

test("where the mesh has no normal, or one of no length, the face's is taken", () => {
  for (const normals of [undefined, everywhere([0, 0, 0])])
    expect(surface({ mesh: { ...square, normals }, count: 1 }).surface.normals[1]).toBe(1);
});

test("UVs are read by their own indices", () => {
  const mesh = { ...square, uvs: [1, 1, 1, 0, 0, 1, 0, 0], uvIndices: square.indices.map((index) => 3 - index) };
  const points = surface({ mesh, count: 20 });
  expect([...points.surface.uvs]).toEqual(
    pointsOf(points).flatMap(([x, , z]) => [x, z].map((value) => expect.closeTo(value, 6))),
  );
});

test("the domain of a flat mesh keeps its thickness far from the origin", () => {
  const positions = square.positions.map((value, at) => (at % 3 === 1 ? 1e11 : 2 * value));
  const { origin, size } = surface({ mesh: { ...square, positions }, radius: 1.5 }).domain;
  expect([origin[1] < 1e11, origin[1] + size[1] > 1e11]).toEqual([true, true]);
});

test("weights under 1/64 count as 1/64", () => {
  const at = (weight) => surface({ mesh: square, radius: 0.01, weights: () => weight }).coordinates;
  expect(at(1e-6)).toEqual(at(1 / 64));
});

test("weights over 1 are scaled down by the largest", () => {
  const at = (weights) => surface({ mesh: square, radius: 0.05, weights }).coordinates;
  expect(at([8, 2, 2, 2])).toEqual(at([1, 0.25, 0.25, 0.25]));
});

test("a radius far larger than the mesh gives one point", () => {
  expect(pointsOf(surface({ mesh: square, radius: 1e308, weights: () => 0.1 }))).toHaveLength(1);
});

test("a hair-thin triangle with no weight is refused after few probes", () => {
  let calls = 0;
  const weights = () => {
    if (++calls > 1e6) throw new Error("Too many probes.");
    return 0;
  };
  expect(() => surface({ mesh: { positions: [0, 0, 0, 1, 0, 0, 0.5, 1e-7, 0] }, weights })).toThrow("no room");
});

test("a speck of weight on a hair-thin triangle still gets a point", () => {
  const mesh = { positions: [0, 0, 0, 1, 0, 0, 0.5, 1e-7, 0] };
  const weights = ([x]) => Number(x > 0.4 && x < 0.40006);
  expect(pointsOf(surface({ mesh, weights, radius: 4e-5 })).length).toBeGreaterThan(0);
});

test.each([
  [{ weights: [1, 1, -1, 1] }, "not -1 at vertex 2"],
  [{ radius: 0.1, count: 5 }, "not both"],
  [{ mesh: { ...square, positions: square.positions.map((x) => x + 1e12) }, radius: 0.1 }, "too far from the origin"],
])("a bad call is refused (%#)", (options, message) => {
  expect(() => surface({ mesh: square, ...options })).toThrow(message);
});
