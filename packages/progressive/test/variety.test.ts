import { progressiveImage } from "@bluenoise/core";
import { expect, test } from "vitest";
import { progressive } from "../src/index.js";
import { createScatter } from "../src/scatter.js";

const tile = progressiveImage(progressive({ size: 32 }));
const world = createScatter(tile);
const CLASSES = [
  { name: "tree", spacing: 4, clearance: 2.5 },
  { name: "grass", spacing: 2 },
];
const VARIETY = { mix: { tree: { oak: 3, birch: 1 } }, random: 2, seed: 7 };
const square = (x, y, side) => ({ x, y, width: side, height: side });

const rowsOf = ({ coordinates, classes, attributes = [] }) =>
  Array.from(classes.indices, (index, at) => [
    coordinates[2 * at],
    coordinates[2 * at + 1],
    classes.names[index],
    ...attributes.map(({ values }) => values[at]),
  ]);

test.each([-20, 1e12])("species and random numbers agree between chunks, from %d on", (from) => {
  const chunks = [3, 0, 2, 1].flatMap((at) =>
    rowsOf(world.place(square(from + 20 * (at & 1), from + 10 * (at & 2), 20), CLASSES, VARIETY)),
  );
  expect(chunks.sort()).toEqual(rowsOf(world.place(square(from, from, 40), CLASSES, VARIETY)).sort());
});

test("species follow their weights, the numbers are uniform and unrelated, and no object moves", () => {
  const placed = world.place(square(-200, -200, 400), CLASSES, VARIETY);
  const plain = world.place(square(-200, -200, 400), CLASSES);
  expect(placed.coordinates.join()).toBe(plain.coordinates.join());
  expect(placed.classes.names).toEqual(["oak", "birch", "grass"]);
  expect(placed.attributes.map(({ name }) => name)).toEqual(["random1", "random2"]);
  const trees = rowsOf(placed).filter((row) => row[2] !== "grass");
  expect(trees.length).toBe(plain.classes.indices.filter((index) => index === 0).length);
  // Chi-squared over species and quarters of both numbers. With 31 degrees of freedom, 61 is passed once in 1,000.
  const counts = new Array(32).fill(0);
  for (const [, , name, a, b] of trees) counts[16 * (name === "oak") + 4 * Math.floor(4 * a) + Math.floor(4 * b)]++;
  const expected = (cell) => (trees.length * (cell < 16 ? 1 : 3)) / 64;
  expect(counts.reduce((sum, count, cell) => sum + (count - expected(cell)) ** 2 / expected(cell), 0)).toBeLessThan(61);
});

test("they change with the repeat of the tile and with the seed, and not with how many numbers are asked for", () => {
  const at = (x, more) => rowsOf(world.place(square(x, 0, 32), CLASSES, { ...VARIETY, ...more }));
  for (const other of [at(32), at(2 ** 37), at(0, { seed: 7 + 2 ** 32 })]) {
    expect(other.filter((row, index) => row[3] === at(0)[index][3])).toEqual([]);
    expect(other.map((row) => row[2])).not.toEqual(at(0).map((row) => row[2]));
  }
  expect(at(0, { random: 1 })).toEqual(at(0).map((row) => row.slice(0, 4)));
});

test("a species may have any name, and be shared between classes", () => {
  const classes = [{ name: "constructor", spacing: 8 }, ...CLASSES];
  const mix = JSON.parse('{ "tree": { "__proto__": 1, "dead": 1, "never": 0 }, "grass": { "dead": 1 } }');
  const placed = world.place(square(0, 0, 64), classes, { mix });
  expect(placed.classes.names).toEqual(["constructor", "__proto__", "dead", "never"]);
  expect(new Set(placed.classes.indices)).toEqual(new Set([0, 1, 2]));
});

test("one suppress does what the same on every class does", () => {
  const suppress = (x, y) => Math.abs(x - y) < 5;
  const each = CLASSES.map((kind) => ({ ...kind, suppress }));
  expect(world.place(square(0, 0, 50), CLASSES, { suppress })).toEqual(world.place(square(0, 0, 50), each));
});

test("a class that can get nothing is warned of once, with the remedy", () => {
  const notes = [];
  const { place } = createScatter(tile, { onWarning: (note) => notes.push(note) });
  const [oak, birch] = ["oak", "birch"].map((name) => ({ name, spacing: 8 }));
  const lists = [[oak, birch], [oak, birch], CLASSES.toReversed(), CLASSES, [{ ...birch, suppress: () => true }, oak]];
  for (const classes of lists) place(square(0, 0, 9), classes);
  expect(notes).toEqual([
    expect.stringMatching(/"birch" gets no.*`mix`/),
    expect.stringMatching(/"tree".*list it first/),
  ]);
});

test.each([
  [{ mix: { bush: { holly: 1 } } }, '"bush", which is not'],
  ...[{}, null, { oak: 0 }, { oak: -1, ash: 2 }, { oak: "3" }].map((tree) => [{ mix: { tree } }, "needs weights"]),
  [{ mix: { tree: Object.fromEntries(Array.from({ length: 256 }, (_, at) => [at, 1])) } }, "not 257"],
  [{ random: 17 }, "`random` must be"],
  [{ seed: -1 }, "`seed` must be"],
  [{ suppress: true }, "must be a function"],
])("bad options of place are refused: case %#", (options, message) =>
  expect(() => world.place(square(0, 0, 9), CLASSES, options)).toThrow(message),
);
