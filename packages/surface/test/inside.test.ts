import { createRandom } from "@bluenoise/core";
import { expect, test, vi } from "vitest";
import { seedHashes } from "../../../tooling/repository/measures.js";
import { insideMesh } from "../src/inside.js";
import { Cells } from "../src/inside/cells.js";
import { Solid } from "../src/inside/solid.js";
import { isWithin } from "../src/inside/triangle-geometry.js";
import { Region } from "../src/region.js";
import { Triangles } from "../src/triangles.js";
import { apart, ball, box, cylinder, grid, insideOut, listOf, meshOf, moved, tube, windingNumber } from "./shapes.js";

const cube = box([-1, -1, -1], [1, 1, 1]);
const core = box([-0.4, -0.4, -0.4], [0.4, 0.4, 0.4]);
const solidOf = (triangles) => new Solid(new Region(new Triangles(meshOf(triangles)), []));
const pointsIn = (triangles, options, run?) =>
  listOf(insideMesh({ mesh: meshOf(triangles), ...options }, run).coordinates);
/** A square pipe from the origin to about (1, 1, 1). */
const pipe = (width) => moved(box([0, 0, 0], [1, width, width]), ([x, y, z]) => [x + y + z, x - y + z, x - 2 * z]);

const card = (side, height) => grid(1, 1, (u, v) => [side * u, side * v, height]);

const cubeDepth = (place, half = 1) => half - Math.max(...place.map(Math.abs));
const ballDepth = (place) => 0.96 - Math.hypot(...place);

// Each has a function that is no more than the depth of a place.
test.each([
  ["a cube", cube, cubeDepth],
  ["a cube that is inside out", insideOut(cube), cubeDepth],
  ["a cube without a lid", cube.slice(0, -2), (place) => Math.min(cubeDepth(place), 0.7 - place[2])],
  [
    "a cube with a cavity",
    [...cube, ...insideOut(core)],
    (place) => Math.min(cubeDepth(place), -cubeDepth(place, 0.4)),
  ],
  ["a cube with a part within it", [...cube, ...core], cubeDepth],
  ["two boxes that overlap", [...box([-1, -1, -1], [0.5, 1, 1]), ...box([-0.5, -1, -1], [1, 1, 1])], cubeDepth],
  ["a ball that lacks a tenth of its faces", ball().filter((_, face) => face % 10), (place) => ballDepth(place) - 0.05],
  ["a bowl", ball(0.5), (place) => Math.min(ballDepth(place), -0.02 - place[2])],
])("in %s, points are inside, keep their distance and leave no gap", (_, triangles, depthOf) => {
  const radius = 0.2;
  const points = pointsIn(triangles, { radius });
  expect(points.filter((point) => Math.abs(windingNumber(triangles, point)) < 0.499)).toEqual([]);
  expect(points.filter((a, at) => points.slice(0, at).some((b) => apart(a, b) < radius))).toEqual([]);
  const random = createRandom(1);
  const deep = Array.from({ length: 8000 }, () => [0, 1, 2].map(() => 2 * random.float() - 1)).filter(
    (place) => depthOf(place) > radius,
  );
  expect(deep.length).toBeGreaterThan(300);
  expect(deep.filter((place) => points.every((point) => apart(point, place) > radius))).toEqual([]);
});

test("the tree's winding number is the plain sum's, and is closest where it decides", () => {
  const triangles = ball(0.7);
  const solid = solidOf(triangles);
  const random = createRandom(2);
  const errors = Array.from({ length: 600 }, () => {
    const place = Float64Array.from([0, 1, 2], () => 2.4 * random.float() - 1.2);
    const exact = Math.abs(windingNumber(triangles, place));
    return { exact, error: Math.abs(solid.windingAt(place) - exact) };
  });
  const close = errors.filter(({ exact }) => Math.abs(exact - 0.5) < 0.05);
  expect(Math.max(...errors.map(({ error }) => error))).toBeLessThan(0.1);
  expect(close.length).toBeGreaterThan(3);
  expect(Math.max(...close.map(({ error }) => error))).toBeLessThan(0.01);
});

test("the tree finds a face, an edge or a corner at its true distance", () => {
  const { tree } = solidOf(cube);
  const random = createRandom(3);
  for (let trial = 0; trial < 200; trial++) {
    const place = Float64Array.from([0, 1, 2], () => 4 * random.float() - 2);
    const distance = Math.hypot(...place.map((x) => Math.max(0, Math.abs(x) - 1))) || cubeDepth([...place]);
    expect([0.999, 1.001].map((share) => tree.touches(place, share * distance))).toEqual([false, true]);
  }
});

test.each([
  ["a cylinder", cylinder(256)],
  ["an open tube", tube(256)],
  ["a wire", pipe(1e-7)],
])("bundles of needles give the plain sum's winding number and distances in %s, from few triangles", (_, triangles) => {
  const solid = solidOf(triangles);
  const [random, faces] = [createRandom(4), new Triangles(meshOf(triangles))];
  const opened = vi.spyOn(solid.tree, "cornersFrom");
  for (let trial = 0; trial < 60; trial++) {
    solid.region.triangles.load(solid.region.faceAt(random.float()));
    const depth = (trial % 2 ? 1 : -1) * 10 ** (-6 * random.float());
    const place = solid.behind(0.3, 0.4, depth).slice();
    expect(Math.abs(solid.tree.windingNumber(place, 2, true) - windingNumber(triangles, place))).toBeLessThan(0.03);
    const reach = 2 * random.float() * Math.abs(depth);
    const touches = triangles.some((_, face) => {
      faces.load(face);
      return isWithin(
        faces.corners.map((x, at) => x - place[at % 3]),
        faces.normal,
        reach,
      );
    });
    expect(solid.tree.touches(place, reach)).toBe(touches);
  }
  expect(opened.mock.calls.length / 60).toBeLessThan(triangles.length / 3);
});

test("a wire that passes between the first cells is filled", () => {
  const wire = box([0, 0, 0], [1, 1e-5, 1e-5]);
  expect(pointsIn(wire, { count: 50 })).toHaveLength(50);
});

test("the cells of a thin diagonal pipe follow its volume, and not its box", () => {
  // The box has 1,000,000,000 cells of this size, and the pipe the volume of 6,000.
  const { count } = new Cells(solidOf(pipe(0.001)), 0.001, () => {});
  expect(count).toBeGreaterThan(6000);
  expect(count).toBeLessThan(40_000);
});

test("a wire and a wall far thinner than the radius are filled from end to end", () => {
  const along = pointsIn(pipe(1e-5), { radius: 0.05 });
  expect(along.length).toBeGreaterThan(Math.sqrt(3) / 0.1);
  const wall = pointsIn(box([0, 0, 0], [1, 1, 1e-4]), { radius: 0.05 });
  expect(wall.length).toBeGreaterThan(200);
  expect(wall.filter(([, , z]) => z <= 0 || z >= 1e-4)).toEqual([]);
});

test.each([
  ["a cube", cube],
  ["a wire", pipe(1e-4)],
  ["a wall", box([0, 0, 0], [1, 1, 1e-4])],
])("a count is exact in %s", (_, triangles) => {
  for (const count of [1, 2, 7, 200]) expect(pointsIn(triangles, { count })).toHaveLength(count);
});

test("a mesh far from the origin, or far from its other part, is filled as one at the origin is", () => {
  const far = moved(cube, (corner) => corner.map((x) => x + 1e9));
  const { length } = pointsIn(cube, { radius: 0.2 });
  const points = pointsIn(far, { radius: 0.2 });
  expect(points.length / length).toBeCloseTo(1, 1);
  expect(points.flat().filter((x) => Math.abs(x - 1e9) > 1)).toEqual([]);
  expect(pointsIn([...cube, ...far], { radius: 0.2 }).length / length / 2).toBeCloseTo(1, 1);
});

test("`part` picks what is filled", () => {
  const faceParts = [...cube.map(() => 0), ...core.map(() => 1)];
  const mesh = { ...meshOf([...cube, ...core]), parts: [{ name: "shell" }, { name: "core" }], faceParts };
  expect(Math.max(...insideMesh({ mesh, part: "core", count: 200 }).coordinates.map(Math.abs))).toBeCloseTo(0.39, 1);
});

test("a radius far larger than the mesh gives one point", () => {
  expect(pointsIn(cube, { radius: 1e308 })).toHaveLength(1);
});

test("only a mesh that is not closed gets a message", () => {
  const messagesOf = (triangles) => {
    const messages = [];
    pointsIn(triangles, { count: 5 }, { onMessage: (message) => messages.push(message) });
    return messages;
  };
  expect([ball(), [...cube, ...core], ball(0.5)].map(messagesOf)).toEqual([
    [],
    [],
    [expect.stringContaining("not closed")],
  ]);
});

test.each([
  ["a triangle", cube.slice(0, 1)],
  ["a wavy sheet", grid(20, 20, (u, v) => [u, v, 0.05 * Math.sin(9 * u) * Math.sin(7 * v)])],
  ["a card with a smaller one above it", [...card(1, 0), ...card(0.3, 0.01)]],
  ["a card that is there twice", [...card(1, 0), ...card(1, 0)]],
  ["a cube whose faces look both ways", [...cube, ...insideOut(cube)]],
])("%s encloses nothing", (_, triangles) => {
  expect(() => pointsIn(triangles, { count: 5 })).toThrow("encloses nothing");
});

test.each([
  [{ radius: 1e-4 }, "limit"],
  [{ radius: 0.1, count: 5 }, "not both"],
  [{ maxSlope: 30 }, "maxSlope"],
])("a bad call is refused (%#)", (options, message) => {
  expect(() => pointsIn(cube, options)).toThrow(message);
});

test("seeds are pinned", async () => {
  const shapes = {
    "open cube": cube.slice(1),
    cylinder: cylinder(96),
    "open tube": tube(96),
    "double wall": [...tube(64), ...insideOut(tube(64, 0.9))],
  };
  const cases = Object.keys(shapes).map((shape) =>
    shape === "open cube" ? { shape, count: 500 } : { shape, radius: 0.25 },
  );
  const bytesFor = ({ shape, ...options }) => insideMesh({ mesh: meshOf(shapes[shape]), ...options }).coordinates;
  await expect(seedHashes(bytesFor, cases)).toMatchFileSnapshot("inside-seed-hashes.txt");
});
