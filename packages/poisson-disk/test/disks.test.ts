import { createRandom, distance } from "@bluenoise/core";
import { encodePoints } from "@bluenoise/core/files";
import { expect, test } from "vitest";
import { poissonDisk } from "../src/index.js";

const METHODS = ["maximal", "bridson", "dense"];
const ring = (...values) => values.flatMap((x, at) => (at % 2 ? [] : [[x, values[at + 1]]]));
/** An L with a triangular hole. */
const STAGE = [ring(0, 0, 60, 0, 60, 25, 30, 25, 30, 50, 0, 50), ring(8, 8, 20, 10, 12, 20)];

const pointsOf = ({ coordinates, domain: { size } }) =>
  Array.from({ length: coordinates.length / size.length }, (_, at) => [
    ...coordinates.subarray(at * size.length, (at + 1) * size.length),
  ]);
const disksOf = (set) => pointsOf(set).map((at, index) => ({ at, radius: set.attributes[0].values[index] }));
const countOf = (set, radius) => set.attributes[0].values.filter((own) => own === radius).length;
const leastOf = (list, measure) => list.reduce((least, each) => Math.min(least, measure(each)), Infinity);

/** How deep inside the rings a place is. It is negative outside. */
function depthIn(rings, [x, y]) {
  const edges = rings.flatMap((own) => own.map((from, at) => [...from, ...own[(at + 1) % own.length]]));
  const crossed = edges.filter(([a, b, c, d]) => b > y !== d > y && x < a + ((y - b) / (d - b)) * (c - a));
  const apart = leastOf(edges, ([a, b, c, d]) => {
    const share = Math.max(0, Math.min(1, ((x - a) * (c - a) + (y - b) * (d - b)) / ((c - a) ** 2 + (d - b) ** 2)));
    return Math.hypot(x - a - share * (c - a), y - b - share * (d - b));
  });
  return crossed.length % 2 ? apart : -apart;
}

const depthInWalls = ({ size, origin, wrap }, at) =>
  leastOf([...size.keys()], (axis) =>
    wrap[axis] ? Infinity : Math.min(at[axis] - origin[axis], origin[axis] + size[axis] - at[axis]),
  );

/** The largest radius that a disk could have at a place, or that one of the disks could have. */
const roomAt = (domain, disks, at) =>
  leastOf(disks, (other) => (other.at === at ? Infinity : distance(domain, at, other.at) - other.radius));

function expectApart(set, depthAt) {
  const disks = disksOf(set);
  const spare = ({ at, radius }) => Math.min(roomAt(set.domain, disks, at), depthAt(at)) - radius;
  expect(leastOf(disks, spare)).toBeGreaterThanOrEqual(0);
}

function probes({ size, origin }, count) {
  const random = createRandom(5);
  return Array.from({ length: count }, () => size.map((length, axis) => origin[axis] + length * random.float()));
}

test.each(METHODS)("%s: disks keep apart and inside a polygon with a hole, the largest first", (method) => {
  const set = poissonDisk({ polygon: STAGE, disks: "1,4:9,2", method });
  expectApart(set, (at) => depthIn(STAGE, at));
  expect(countOf(set, 4)).toBe(9);
  expect(set.attributes[0].values).toEqual(set.attributes[0].values.toSorted().reverse());
  expect(Math.min(countOf(set, 2), countOf(set, 1))).toBeGreaterThan(20);
});

test("the last size leaves no room for another of its disks", () => {
  const set = poissonDisk({ polygon: STAGE, disks: [{ radius: 6, count: 2 }, 1.5], inset: 1 });
  const disks = disksOf(set);
  expectApart(set, (at) => depthIn(STAGE, at) - 1);
  const hasRoom = (at) => depthIn(STAGE, at) > 2.501 && roomAt(set.domain, disks, at) > 1.501;
  expect(probes(set.domain, 5000).filter(hasRoom)).toEqual([]);
});

test.each([
  { size: [40, 30], origin: [-1e6, 7] },
  { size: [40, 30], wrap: [true, false] },
  { size: [14, 14, 14] },
  { size: [14, 14, 14], wrap: false },
  { size: [200], wrap: false },
])("disks keep apart across the edges that wrap, and inside the others: %j", (box) => {
  const set = poissonDisk({ ...box, disks: "4:1,2:5,1" });
  expectApart(set, (at) => depthInWalls(set.domain, at));
  expect([countOf(set, 4), countOf(set, 2), countOf(set, 1) > 20]).toEqual([1, 5, true]);
});

test("disks fill far islands, and a box that has only just room", () => {
  const islands = [[ring(0, 0, 20, 0, 20, 20, 0, 20)], [ring(9000, 9000, 9020, 9000, 9000, 9020)]];
  const set = poissonDisk({ polygon: islands, disks: "3:4,1" });
  expectApart(set, (at) => depthIn(islands.flat(), at));
  expect(pointsOf(set).filter(([x]) => x > 100).length).toBeGreaterThan(10);
  expect(poissonDisk({ size: [10, 10, 10], wrap: false, disks: "4.99:1" }).coordinates).toHaveLength(3);
});

test("a count that does not fit says how many did, and so many do fit", () => {
  const place = (count) => poissonDisk({ polygon: STAGE, disks: `4:${count}` });
  let fitting;
  try {
    place(500);
  } catch ({ message }) {
    fitting = Number(/^Only (\d+) of the 500 `disks` of radius 4 fit/.exec(message)[1]);
  }
  for (const count of [fitting, fitting - 1]) {
    expect(countOf(place(count), 4)).toBe(count);
    expectApart(place(count), (at) => depthIn(STAGE, at));
  }
  expect(() => poissonDisk({ size: 10, disks: "6:1" })).toThrow("Only 0 of the 1");
  const notes = [];
  poissonDisk({ size: 10, disks: "6,1" }, { onMessage: (note) => notes.push(note) });
  expect(notes).toEqual(["There is no room for `disks` of radius 6."]);
});

test("SVG draws each disk at its exact size, unless a size is given", () => {
  const set = poissonDisk({ size: 20, disks: "3.14159:2,1.23456" });
  const radii = (look) =>
    [...String(Buffer.concat([...encodePoints(set, "svg", look)])).matchAll(/ r="(.*?)"/g)].map(([, r]) => Number(r));
  expect(radii()).toEqual([...set.attributes[0].values]);
  expect(new Set(radii({ dotSize: 1 }))).toEqual(new Set([0.5]));
});

test.each(METHODS)("%s: an inset holds from the outline and the walls, for a radius or a count", (method) => {
  for (const amount of [{ radius: 3 }, { count: 60 }]) {
    const inPolygon = pointsOf(poissonDisk({ polygon: STAGE, inset: 2.5, method, ...amount }));
    const inTile = pointsOf(poissonDisk({ size: 40, inset: 2.5, method, ...amount }));
    const depths = [
      leastOf(inPolygon, (at) => depthIn(STAGE, at)),
      20 - Math.max(...inTile.flat().map((x) => Math.abs(x - 20))),
    ];
    for (const depth of depths) expect(depth >= 2.5 && depth < 3).toBe(true);
    if (amount.count) expect([inPolygon.length, inTile.length]).toEqual([60, 60]);
  }
});

test("an inset leaves alone the edges of a cylinder that join, and the initial points", () => {
  const points = pointsOf(poissonDisk({ size: 30, wrap: [true, false], radius: 1, inset: 5, initial: [[1, 1]] }));
  expect(points.shift()).toEqual([1, 1]);
  expect([leastOf(points, ([x]) => x) < 1, leastOf(points, ([, y]) => y) >= 5]).toEqual([true, true]);
});

/** One row of pixels, each a unit square. Gives those that got a point. */
function inkedAmong(Samples, pixels) {
  const mask = { width: pixels.length, height: 1, data: Samples.from(pixels.flat()) };
  const points = pointsOf(poissonDisk({ size: [pixels.length, 1], radius: 0.3, mask }));
  return [...new Set(points.map(([x]) => Math.floor(x)))].sort();
}

test("a mask leaves out white, near white and transparent pixels, at any depth and in any channels", () => {
  expect(inkedAmong(Uint8Array, [255, 0, 245, 220])).toEqual([1, 3]);
  expect(
    inkedAmong(Uint16Array, [
      [0, 0],
      [0, 65535],
      [65535, 65535],
      [300, 30000],
    ]),
  ).toEqual([1, 3]);
  expect(
    inkedAmong(Uint8Array, [
      [255, 255, 255],
      [255, 255, 0],
      [250, 246, 252],
    ]),
  ).toEqual([1]);
  expect(
    inkedAmong(Uint8ClampedArray, [
      [9, 9, 9, 0],
      [255, 0, 0, 128],
      [255, 255, 255, 255],
    ]),
  ).toEqual([1]);
});

test("whole disks lie on a mask's ink, also across the edges of a tile", () => {
  const isInked = (column, row) => (column - 9) ** 2 + 4 * (row - 4) ** 2 > 20 && column !== 22;
  const data = new Uint8Array(24 * 10).map((_, at) => (isInked(at % 24, Math.floor(at / 24)) ? 0 : 255));
  const set = poissonDisk({ size: [48, 30], origin: -8, disks: "3,1", mask: { width: 24, height: 10, data } });
  const blanks = [...data.keys()]
    .filter((at) => data[at])
    .map((at) => [2 * (at % 24) - 7, 3 * Math.floor(at / 24) - 6.5]);
  const gap = (offset, period, half) => Math.max(0, Math.min(Math.abs(offset), period - Math.abs(offset)) - half);
  expectApart(set, ([x, y]) => leastOf(blanks, ([u, v]) => Math.hypot(gap(x - u, 48, 1), gap(y - v, 30, 1.5))));
  expect(Math.min(countOf(set, 3), countOf(set, 1))).toBeGreaterThan(5);
});

test("a mask has its top row at the lowest y, but north up on a map, and its single pixels are found", () => {
  const mask = { width: 1, height: 2, data: Uint8Array.of(0, 255) };
  expect(pointsOf(poissonDisk({ count: 30, mask })).filter(([, y]) => y < 0.5)).toHaveLength(30);
  expect(pointsOf(poissonDisk({ count: 30, geographic: true, mask })).filter(([, y]) => y > 0)).toHaveLength(30);
  const specks = { width: 700, height: 700, data: new Uint8Array(700 * 700).map((_, at) => (at % 100_100 ? 255 : 0)) };
  expect(poissonDisk({ size: 700, radius: 20, mask: specks }).coordinates).toHaveLength(2 * 5);
});

const pixel = (value) => ({ width: 1, height: 1, data: Uint8Array.of(value) });

test.each([
  ...["", "4:", "4:0", "4:1.5", "4:2:1", "-1", "4,,1", "4m", [], [null]].map((disks) => [{ disks }, "as in 4:12,2,1"]),
  [{ disks: "1", radius: 2 }, "leave out `radius`"],
  [{ disks: "1", initial: [[0, 0]] }, "leave out `initial`"],
  [{ disks: "1", geographic: true }, "leave out `geographic`"],
  [{ disks: "1", size: [9, 9, 9, 9] }, "at most 3 axes"],
  [{ disks: "9", size: 10 }, "No point fits"],
  [{ disks: "1", size: 1e6 }, "the limit is"],
  [{ count: 5, inset: 0.6 }, "lower `inset`"],
  [{ count: 5, inset: 0.6, initial: [[0.1, 0.1]] }, "lower `inset`"],
  [{ radius: "900km", inset: 1 }, "flat coordinates"],
  [{ radius: 1, size: [9, 9, 9], mask: pixel(0) }, "`mask` needs 2 axes"],
  [{ radius: 1, mask: pixel(255) }, "all white or transparent"],
])("%j is refused", (options, message) => expect(() => poissonDisk(options)).toThrow(message));
