import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, damagedCopies, text } from "../../../test/support.js";
import { decodePoints, encodePoints } from "../../files.js";
import { createDomain, createRandom, InputError } from "../../index.js";
import { decodePng } from "../../png.js";

const encode = (...args) => Buffer.concat([...encodePoints(...args)]);
const setOf = (coordinates, size = [1, 1], more = {}) => ({
  kind: "points",
  domain: createDomain({ size }),
  coordinates: Float64Array.from(coordinates),
  ...more,
});
const randomSet = (count, size, more) => {
  const random = createRandom(count);
  return setOf(
    Array.from({ length: count * size.length }, (_, i) => random.float() * size[i % size.length]),
    size,
    more,
  );
};

test.each(["csv", "json", "npy", "txt", "psa"])("%s gives back every coordinate exactly", (format) => {
  const coordinate = fc
    .double({ min: -1e300, max: 1e300, noNaN: true })
    .filter((x) => !Number.isInteger(x) || Math.abs(x) > 300);
  const points = fc
    .integer({ min: 1, max: 7 })
    .chain((n) => fc.array(fc.array(coordinate, { minLength: n, maxLength: n }), { minLength: 1 }));
  fc.assert(
    fc.property(points, (rows) => {
      const decoded = decodePoints(
        encode(
          setOf(
            rows.flat(),
            rows[0].map(() => 1),
          ),
          format,
        ),
      );
      expect([decoded.domain.size.length, ...decoded.coordinates]).toEqual([rows[0].length, ...rows.flat()]);
    }),
    { numRuns: 200 },
  );
});

test.each(["csv", "json"])(
  "a large %s set is written in chunks, and read back with its spacing and classes",
  (format) => {
    const count = 60000;
    const spacing = new Float64Array(count).map((_, i) => 9 - i / 8192);
    const classes = { names: ["=cmd()", 'oak, "old"\né', "'7"], indices: new Uint8Array(count).map((_, i) => i % 3) };
    const points = randomSet(count, [1, 1], { spacing, classes });
    expect([...encodePoints(points, format)].length).toBeGreaterThan(3);
    const decoded = decodePoints(encode(points, format));
    expect(decoded.classes.names).toEqual(classes.names);
    for (const pick of [(set) => set.coordinates, (set) => set.spacing, (set) => set.classes.indices]) {
      expect(pick(decoded).every((value, i) => value === pick(points)[i]) && pick(decoded).length).toBe(
        pick(points).length,
      );
    }
  },
);

test("JSON carries the domain and the source", () => {
  const domain = createDomain({ size: [4, 2], origin: [-1, 7], wrap: [true, false] });
  const points = setOf([0, 8], [1, 1], { domain, source: { generator: "g", options: { seed: 3 } } });
  expect(decodePoints(encode(points, "json"))).toEqual(points);
  expect(JSON.parse(encode(points, "json"))).toMatchObject({ points: [[0, 8]], options: { seed: 3 } });
});

test("a class name stays text in CSV and SVG", () => {
  const points = setOf([0.5, 0.25], [1, 1], { classes: { names: ["=1+<script>&"], indices: Uint8Array.of(0) } });
  expect(text(encode(points, "csv"))).toBe(`x,y,class\n0.5,0.25,"'=1+<script>&"\n`);
  expect(text(encode(points, "svg"))).toContain('<title>=1+&#60;script&#62;&#38;</title>\n<circle cx="0.5" cy="0.25"');
});

test("a dot in the PNG lies where its point does, and has its area", () => {
  const { width, height, data } = decodePng(encode(setOf([3, 0.5], [4, 2]), "png", { dotSize: 0.25 }));
  expect([width, height, data[128 * 1024 + 768], data[384 * 1024 + 768]]).toEqual([1024, 512, 0, 255]);
  expect(data.reduce((ink, value) => ink + 1 - value / 255, 0) / (Math.PI * 32 ** 2)).toBeCloseTo(1, 2);
});

test.each([[[1, 1]], [[200, 200]], [[256, 128]], [[800, 600]], [[1920, 1080]], [[30, 20, 10]], [[0.5, 0.25]]])(
  "a file without a domain is taken for %j when it fills that",
  (size) => {
    expect(decodePoints(encode(randomSet(3000, size), "txt"))).toMatchObject({
      domain: createDomain({ size }),
      isDomainAssumed: true,
    });
  },
);

const utf16 = (string) => Buffer.from(`\ufeff${string}`, "utf16le");
test.each([
  "x,y\n0.5,1.25\n-3,2e-3\n",
  "\ufeffX , Y\r\n0.5 , 1.25\r\n\r\n,\r\n-3 , 0.002",
  utf16("x\ty\r\n0.5\t1.25\r\n-3\t2E-03\r\n"),
  utf16("x,y\n0.5,1.25\n-3,0.002\n").swap16(),
  "sep=;\nx;y\n0,5;1,25\n\u22123;0,002\n",
  'x,y\n"0,5","1,25"\n-3,"0,002"\n',
  "0.5 1.25\r-3   0.002\r",
  "0,5 1,25\n-3 0,002\n",
  "2\n0.5 1.25\n-3 .002\n",
  'Trees of plot 7, 2024\n# surveyed\nid,Y (m),note,X (m)\n1,1.25,"tall,\nold",0.5\n2,0.002,5" pot,-3\n',
  "Points,,\n,x,y\n0,0.5,1.25\n1,-3,0.002\n",
  "y,x\n(m),(m)\n1.25,0.5\n0.002,-3\n",
  "0.5,1.25,oak\n-3,+0.002,ash\n",
  '[{"x":0.5,"y":1.25},{"y":0.002,"x":-3}]',
])("the table %j holds the same two points", (file) => {
  expect([...decodePoints(typeof file === "string" ? bytes(file) : file).coordinates]).toEqual([0.5, 1.25, -3, 0.002]);
});

test.each([
  ["x,y\n1,2\n3,\n", /Line 3, column 2 is empty/],
  ["x,y\n1,\n3,4\n5,6\n", /Line 2/],
  ["x,y\n1,2\n3,four\n", /Line 3, column 2 is "four"/],
  ["x,y\nabc,2\n3,4\n5,6", /Line 2, column 1 is "abc"/],
  ["x,y\n#DIV/0!,2\n3,4\n", /Line 2, column 1 is "#DIV/],
  ["x,y\n1 200,1 300\n3,4\n5,6\n", /Line 2, column 1/],
  ["// exported\n[[1, 2]]", /JSON is damaged/],
  ["x,y\n1,NaN\n", /Line 2, column 2 is "NaN"/],
  ["x,y\n0,5,1,25\n", /Line 2 has 4 values where 2/],
  ["x;y\n1,234;5,678\n", /Line 2, column 1.*two ways/],
  ["x;y\n0.5;1,25\n", /Line 2, column 2.*two ways/],
  ["1 2\n3 4 5\n6 7\n", /Line 2 has 3 values/],
  ["3\n1 2\n3 4\n", /count 3, but has 2/],
  ["a,b,c\n1,2,3\n", /name them x, y/],
  ['x,y,note\n1,2,"open\n', /Line 2 opens a quote/],
  ["name,x,y\n", /no numbers/],
  ["", /empty/],
  ["[[1, 2], [3]]", /Item 2/],
])("the table %j is an error", (file, message) => {
  expect(() => decodePoints(bytes(file))).toThrow(message);
});

test("a guessed domain has no rounding noise", () => {
  const rows = Array.from({ length: 400 }, (_, i) => `${0.1 + (0.2 * (i + 0.5)) / 400},${i / 400}\n`);
  expect(decodePoints(bytes(rows.join(""))).domain).toMatchObject({ origin: [0.1, 0], size: [0.2, 1] });
});

test.each(["csv", "json", "npy", "psa"])("a set of no points is read back from %s", (format) => {
  const { coordinates, domain } = decodePoints(encode(randomSet(0, [1, 1]), format));
  expect([coordinates.length, domain.size.length]).toEqual([0, 2]);
});

test.each(["csv", "json", "npy", "psa"])("damaged %s gives finite points or a clear error", (format) => {
  fc.assert(
    fc.property(damagedCopies(encode(randomSet(6, [1, 1]), format)), (file) => {
      try {
        return decodePoints(file).coordinates.every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError && !error.message.includes("\n");
      }
    }),
    { numRuns: 500 },
  );
});
