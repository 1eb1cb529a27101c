import { progressiveImage } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { pointsOf } from "../../../tooling/repository/measures.js";
import { progressive } from "../src/index.js";
import { createScatter, spacingMap } from "../src/scatter.js";

const set = progressive({ size: [24, 17] });
const image = progressiveImage(set);
const tile = pointsOf(set).map((point, index) => [...point, set.spacing[index]]);
const sorted = (rows) => rows.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
const objectsOf = (placed) => sorted(pointsOf(placed).map((point, index) => [...point, placed.classes.indices[index]]));
const within =
  ({ x, y, width, height }) =>
  ([px, py]) =>
    px >= x && px < x + width && py >= y && py < y + height;
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Eleven by eleven tiles round the origin, as x, y and spacing. */
function plainWorld(scale = 1) {
  const shifts = [...Array(11).keys()].map((n) => n - 5);
  return shifts.flatMap((i) =>
    shifts.flatMap((j) => tile.map(([x, y, k]) => [(x + 24 * i) * scale, (y + 17 * j) * scale, k * scale])),
  );
}

const quarterUnits = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((n) => n / 4);
const rectangles = fc.record({
  x: quarterUnits(-40, 10),
  y: quarterUnits(-30, 10),
  width: quarterUnits(0, 50),
  height: quarterUnits(0, 40),
});

test("a rectangle has the points of the tiled world that are spaced enough", () => {
  fc.assert(
    fc.property(rectangles, fc.constantFrom(0.7, 1, 3), fc.constantFrom(1.51, 4.01, 9.01), (rectangle, scale, k) => {
      const expected = plainWorld(scale)
        .filter(within(rectangle))
        .filter(([, , own]) => own >= k * scale);
      const found = pointsOf(createScatter(image, { scale }).points(rectangle, k * scale));
      expect(sorted(found)).toEqual(sorted(expected).map(([x, y]) => [x, y]));
    }),
  );
});

test("a large rectangle, for which empty pixels are skipped, has what a function finds without skipping", () => {
  const world = createScatter(image, { orientation: 3 });
  const rectangle = { x: -1e9 - 3.5, y: 7, width: 300, height: 200 };
  for (const k of [4, 7, 16]) expect(world.points(rectangle, k)).toEqual(world.points(rectangle, () => k));
});

const classes = [
  { name: "tree", spacing: 8, clearance: 3.5, suppress: (x) => x > -10 && x < 0 },
  { name: "bush", spacing: (x, y) => 3 + Math.abs(y) / 20, clearance: 2.5 },
  { name: "grass", spacing: 1.5 },
];

test("classes, suppression and clearance follow the plain rule, whatever rectangles are asked for", () => {
  const near = plainWorld().filter(within({ x: -60, y: -50, width: 140, height: 120 }));
  const spacingOf = ({ spacing }, x, y) => (typeof spacing === "function" ? spacing(x, y) : spacing);
  const wanted = near.map(([x, y, own]) => [
    x,
    y,
    classes.findIndex((kind) => own >= spacingOf(kind, x, y) && !kind.suppress?.(x, y)),
  ]);
  const standing = [];
  for (const index of classes.keys()) {
    standing.push(
      ...wanted.filter(
        (object) =>
          object[2] === index && standing.every((large) => apart(large, object) >= classes[large[2]].clearance),
      ),
    );
  }
  expect(standing.some(([x, , kind]) => kind === 1 && x > -10 && x < 0)).toBe(true);
  fc.assert(
    fc.property(rectangles, fc.double({ min: 0, max: 1, noNaN: true }), (rectangle, share) => {
      const cut = Math.round(4 * share * rectangle.width) / 4;
      const halves = [
        { ...rectangle, width: cut },
        { ...rectangle, x: rectangle.x + cut, width: rectangle.width - cut },
      ];
      const found = halves.flatMap((half) => objectsOf(createScatter(image).place(half, classes)));
      expect(sorted(found)).toEqual(sorted(standing.filter(within(rectangle))));
    }),
  );
});

test("the eight orientations are the quarter turns and their mirror images", () => {
  const last = 1 / 256;
  let [turned, width, height] = [tile.filter(([, , k]) => k >= 2).map(([x, y]) => [x, y]), 24, 17];
  for (let turns = 0; turns < 4; turns++) {
    const found = (orientation) =>
      sorted(pointsOf(createScatter(image, { orientation }).points({ x: 0, y: 0, width, height }, 2)));
    expect(found(turns)).toEqual(sorted(turned));
    expect(found(turns + 4)).toEqual(sorted(turned.map(([x, y]) => [width - last - x, y])));
    [turned, width, height] = [turned.map(([x, y]) => [height - last - y, x]), height, width];
  }
});

test("pointNear finds the nearest point within the radius", () => {
  const points = plainWorld(2).filter(([, , own]) => own >= 8);
  fc.assert(
    fc.property(quarterUnits(-60, 60), quarterUnits(-60, 60), quarterUnits(0, 9), (x, y, radius) => {
      const [nearest] = points
        .filter((point) => apart(point, [x, y]) < radius)
        .sort((a, b) => apart(a, [x, y]) - apart(b, [x, y]));
      expect(createScatter(image, { scale: 2 }).pointNear(x, y, radius, 8)).toEqual(nearest?.slice(0, 2));
    }),
  );
});

test("painting on a spacing map changes only that area", () => {
  const map = { width: 2, height: 1, data: Uint8Array.of(0, 0) };
  const rectangle = { x: -30, y: 0, width: 60, height: 30 };
  const world = createScatter(image);
  const spacing = spacingMap(map, rectangle, 2, 6);
  map.data[1] = 255;
  const expected = [
    ...pointsOf(world.points({ ...rectangle, width: 30 }, 2)),
    ...pointsOf(world.points({ ...rectangle, x: 0, width: 30 }, 6)),
  ];
  expect(sorted(pointsOf(world.points(rectangle, spacing)))).toEqual(sorted(expected));
});

test("a spacing under √2 pixels is warned of, once", () => {
  const onWarning = vi.fn();
  const world = createScatter(image, { scale: 10, onWarning });
  const rectangle = { x: 0, y: 0, width: 50, height: 50 };
  world.points(rectangle, 14.2);
  expect(onWarning).not.toHaveBeenCalled();
  world.points(rectangle, () => 14.1);
  world.points(rectangle, 14.1);
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("√2"));
});

test("bad input is refused", () => {
  const rectangle = { x: 0, y: 0, width: 9, height: 9 };
  expect(() => createScatter({ ...image, data: image.data.subarray(4) })).toThrow(/8-bit RGBA/);
  expect(() => createScatter(image, { scale: 0 })).toThrow(/scale/);
  expect(() => createScatter(image, { orientation: 8 })).toThrow(/orientation/);
  expect(() => createScatter(image).points(rectangle, () => NaN)).toThrow(/spacing/);
  expect(() => createScatter(image).points({ ...rectangle, x: NaN }, 2)).toThrow(/rectangle/);
  expect(() => createScatter(image).points({ ...rectangle, width: 1e9, height: 1e9 }, () => 2)).toThrow(/limit/);
});

const rectangle = { x: 0, y: 0, width: 4, height: 4 };

/** A tile of 4×4 pixels with one point, at 0, 0, whose spacing is 4. */
function onePoint() {
  const data = new Uint8Array(64);
  data[3] = 4;
  return { width: 4, height: 4, data };
}

test("a point counts at exactly its spacing, and not above", () => {
  const world = createScatter(onePoint());
  expect([4, 4.001].map((spacing) => pointsOf(world.points(rectangle, spacing)))).toEqual([[[0, 0]], []]);
});

test("a point at exactly the radius is not near", () => {
  const world = createScatter(onePoint());
  expect([1, 1.001].map((radius) => world.pointNear(1, 0, radius, 4))).toEqual([undefined, [0, 0]]);
});

test("the caller may reuse the image's memory", () => {
  const image = onePoint();
  const world = createScatter(image);
  image.data.fill(0);
  expect(pointsOf(world.points(rectangle, 4))).toEqual([[0, 0]]);
});

test("misspelt options are warned of, and a class's other fields are not", () => {
  const onWarning = vi.fn();
  createScatter(onePoint(), { onWarning, scael: 2 }).place(rectangle, [{ spacing: 4, colour: "red", supress: 1 }]);
  expect(onWarning.mock.calls.flat()).toEqual([expect.stringContaining("scael"), expect.stringContaining("supress")]);
});

test.each([
  ["1 to 256 classes", Array(257).fill({ spacing: 4 })],
  ["`clearance` must be at least 0", [{ spacing: 4, clearance: -1 }]],
  ["not a promise", [{ spacing: 4, suppress: async () => false }]],
])("classes are refused with %j", (message, classes) => {
  expect(() => createScatter(onePoint()).place(rectangle, classes)).toThrow(message);
});

test("a rectangle with too many points is refused from an estimate", () => {
  expect(() => createScatter(onePoint()).points({ ...rectangle, width: 2e4, height: 2e4 }, 2)).toThrow("It has about");
});
