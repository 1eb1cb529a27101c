import fc from "fast-check";
import { expect, test } from "vitest";
import { adjustPhoto } from "../src/adjust.js";

const greyOf = (width, height, valueAt) => ({
  width,
  height,
  data: new Uint8Array(width * height).map((_, at) => valueAt(at % width, Math.floor(at / width))),
});
const side = fc.integer({ min: 1, max: 40 });

test("resizing is in linear light: a fine chequer becomes 188, not 128", () => {
  const { data } = adjustPhoto(
    greyOf(64, 64, (x, y) => 255 * ((x + y) % 2)),
    { width: 8 },
  );
  expect(Math.max(...data.map((value) => Math.abs(value - 187.5)))).toBeLessThan(1);
});

test("any flat picture stays flat at any size", () => {
  fc.assert(
    fc.property(
      side,
      side,
      side,
      side,
      fc.nat(255),
      fc.constantFrom("cover", "fill"),
      (w, h, width, height, grey, fit) => {
        expect(
          adjustPhoto(
            greyOf(w, h, () => grey),
            { size: [width, height], fit },
          ),
        ).toEqual({ ...greyOf(width, height, () => grey), channels: 1 });
      },
    ),
  );
});

test("cover cuts, contain adds margins, and one side keeps the proportions", () => {
  const steps = greyOf(4, 2, (x) => 10 * x);
  expect([...adjustPhoto(steps, { size: [2, 2] }).data]).toEqual([10, 20, 10, 20]);
  expect([...adjustPhoto(steps, { size: [6, 2], fit: "contain" }).data.subarray(0, 6)]).toEqual([
    255, 0, 10, 20, 30, 255,
  ]);
  expect(adjustPhoto(steps, { height: 10 })).toMatchObject({ width: 20, height: 10 });
  expect(() => adjustPhoto(steps, { size: [60_000, 60_000] })).toThrow("limits");
});

test("the colour of transparent pixels does not bleed", () => {
  const image = { width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 0) };
  expect([...adjustPhoto(image, { size: [1, 1], fit: "fill" }).data.subarray(0, 3)]).toEqual([255, 0, 0]);
  expect([...adjustPhoto(image, { background: "blue" }).data]).toEqual([255, 0, 0, 0, 0, 255]);
});

test("tones follow their formulas", () => {
  const greys = greyOf(3, 1, (x) => [64, 100, 160][x]);
  const formulas = [
    [{ gamma: 2 }, (value) => 255 * Math.sqrt(value / 255)],
    [{ contrast: 1.5 }, (value) => 127.5 + 1.5 * (value - 127.5)],
    [{ autoLevels: true }, (value) => (255 * (value - 64)) / 96],
  ];
  for (const [options, formula] of formulas)
    expect([...adjustPhoto(greys, options).data]).toEqual([...greys.data].map((value) => Math.round(formula(value))));
});

test("shrinking keeps the light of a thin line, wherever it lies", () => {
  for (let line = 24; line < 32; line++) {
    const { data } = adjustPhoto(
      greyOf(64, 8, (x) => (x === line ? 255 : 0)),
      { width: 8 },
    );
    const light = [...data].reduce((sum, value) => sum + ((value / 255 + 0.055) / 1.055) ** 2.4, 0);
    // The filter's negative lobes are clipped at black, which adds a little.
    expect(8 * light).toBeGreaterThan(0.95);
    expect(8 * light).toBeLessThan(1.25);
  }
});

test("margins lie above and below alike, and a background is mixed in linear light", () => {
  const black = greyOf(1, 1, () => 0);
  expect([...adjustPhoto(black, { size: [1, 3], fit: "contain" }).data]).toEqual([255, 0, 255]);
  const halfClear = { width: 1, height: 1, data: Uint8Array.of(0, 127) };
  expect([...adjustPhoto(halfClear, { background: "white" }).data]).toEqual([188]);
});

test("automatic levels pass over a few outliers, and over transparent pixels", () => {
  const speckled = greyOf(1000, 1, (x) => [0, 255][x] ?? (x % 2 ? 150 : 100));
  expect([...adjustPhoto(speckled, { autoLevels: true }).data.subarray(2, 4)]).toEqual([0, 255]);
  const framed = { width: 3, height: 1, data: Uint8Array.of(100, 255, 150, 255, 0, 0) };
  expect([...adjustPhoto(framed, { autoLevels: true }).data]).toEqual([0, 255, 255, 255, 0, 0]);
});

/** Each pixel's value is ten times its row, plus its column. */
const numbered = (width, height) => greyOf(width, height, (x, y) => 10 * y + x);

test.each([
  ["top", 0],
  ["bottom-left", 80],
  ["center", 40],
  ["50,30", 20],
  ["50% 30%", 20],
  [[0, 95], 80],
])("the focus %j keeps the rows from %i", (focus, first) => {
  const { data } = adjustPhoto(numbered(2, 10), { size: [2, 2], focus });
  expect([...data]).toEqual([first, first + 1, first + 10, first + 11]);
});

test.each([0, 90, 180, 270])("the focus is a part of the picture before it is turned by %i", (rotate) => {
  const kept = (image, focus) => [...adjustPhoto(image, { size: [2, 2], focus, rotate }).data].sort((a, b) => a - b);
  expect(kept(numbered(2, 10), "top")).toEqual([0, 1, 10, 11]);
  expect(kept(numbered(10, 2), "right")).toEqual([8, 9, 18, 19]);
});

test("a cut of over a third with no focus gets a note, and so does a focus that cuts nothing", () => {
  const notesFor = (options) => {
    const notes = [];
    adjustPhoto(numbered(6, 9), options, { onMessage: (note) => notes.push(note) });
    return notes.join();
  };
  expect(notesFor({ size: [6, 5] })).toMatch(/^44% of the picture is cut off/);
  expect(notesFor({ size: [6, 5], fit: "contain", focus: "top" })).toMatch(/`focus` has no effect/);
  for (const options of [{ size: [4, 4] }, { size: [6, 5], focus: "centre" }, { size: [6, 5], fit: "fill" }])
    expect(notesFor(options)).toBe("");
  for (const focus of ["up", "50", "50,101", [1, 2, 3], null])
    expect(() => notesFor({ focus })).toThrow(/`focus` must/);
});
