import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes } from "../../../test/support.js";
import { decodePoints, encodePoints } from "../../files.js";
import { decodeCurveTable } from "../../formats.js";
import { createDomain } from "../../index.js";

const POINTS = [
  [1512.5, 9.25],
  [-3.75, 2100.125],
  [40.5, 0.75],
  [7.25, -8.5],
];

function read(file, options = {}, decode = decodePoints) {
  const heard = [];
  const result = decode(typeof file === "string" ? bytes(file) : file, {
    ...options,
    onMessage: (line) => heard.push(line),
  });
  expect(heard.length).toBeLessThanOrEqual(1);
  return { result, note: heard.join("") };
}

/** Each has a header, a function that gives a point's row, and what must be told. */
const LAYOUTS = [
  [["x", "y"], (x, y) => [x, y], /^$/],
  [["Easting (m)", "Northing (m)"], (x, y) => [x, y], /^$/],
  [["xcoord", "ycoord"], (x, y) => [x, y], /^$/],
  [["Lat", "Long"], (x, y) => [y, x], /^$/],
  [["decimalLatitude", "decimalLongitude"], (x, y) => [y, x], /^$/],
  [["fare", "pickup_longitude", "pickup_latitude"], (x, y) => [5.5, x, y], /column "fare"/],
  [["OBJECTID", "POINT_X", "POINT_Y"], (x, y, i) => [i, x, y], /column "OBJECTID"/],
  [["tint", "x", "y"], (x, y, i) => [["#0af", "red", "%red", "//red"][i], x, y], /column "tint"\.$/],
  [["tint", "x", "y"], (x, y) => ["#00aaff", x, y], /column "tint"\.$/],
  [["#", "x", "y"], (x, y, i) => [`#${i}`, x, y], /column 1\.$/],
  [["# id", "x", "y"], (x, y, i) => [7 * i, x, y], /id"\.$/],
  [["//X", "Y", "Intensity"], (x, y) => [x, y, 3], /"Intensity"/],
  [["x", "y", "1999", "2000", "2001"], (x, y, i) => [x, y, i, 2, 3], /"1999", "2000" and "2001"/],
  [["X", "x", "y"], (x, y, i) => [i + 1, x, y], /column "X"/],
  [['"x"', '"y"'], (x, y, i) => [`"${3 * i + 1}"`, x, y], /passed over column 1/],
  [['"x"', '"y"'], (x, y, i) => [`"plot ${i}"`, x, y], /passed over column 1/],
  [['""', '"V1"', '"V2"'], (x, y, i) => [`"${i + 1}"`, x, y], /No header names.*"V1" and "V2"/],
  [['""', "0", "1"], (x, y, i) => [5 * i, x, y], /No header names.*"0" and "1".*column 1; `columns`/],
  [["tree", "a", "b"], (x, y, i) => [i + 101, x, y], /No header names.*column "tree"/],
  [["geom", "fid", "height"], (x, y, i) => [`"POINT (${x} ${y})"`, i, 9], /"fid" and "height"/],
  [["n", "wkt"], (x, y, i) => [i, `"SRID=4326;MULTIPOINT((${x} ${y}))"`], /column "n"/],
  [
    undefined,
    (x, y) => [x, y],
    /^No header names the coordinates, so read columns 1 and 2 as 2D points; `columns` 2,1 would swap them\.$/,
  ],
  [undefined, (x, y, i) => [i + 1, x, y], /columns 2 and 3.*passed over column 1/],
  [undefined, (x, y, i) => [i % 2 ? "#abc" : "red", x, y], /columns 2 and 3.*passed over column 1; `/],
];
const ENCODINGS = [
  (text) => bytes(text),
  (text) => bytes(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

test.each(LAYOUTS)(
  "the layout %j (%#) reads the same however it is saved, and says what it left",
  (header, row, note) => {
    const rows = [...(header ? [header] : []), ...POINTS.map(([x, y], index) => row(x, y, index))];
    for (const separator of [",", ";", "\t", "|", " ", " , "]) {
      const hasDecimalComma = separator === ";";
      const cell = (value) => (hasDecimalComma && typeof value === "number" ? String(value).replace(".", ",") : value);
      for (const [index, end] of ["\n", "\r\n", "\r", "\r\n\r\n"].entries()) {
        const text = rows.map((cells) => cells.map(cell).join(separator) + end).join("");
        const found = read(ENCODINGS[index](text));
        expect([...found.result.coordinates], text).toEqual(POINTS.flat());
        expect(found.note, text).toMatch(note);
      }
    }
  },
);

test.each([
  ["# columns: x y\n1 2\n3 4\n", /^$/],
  ["# x,y\n1 2\n3 4\n", /^$/],
  ["# made from x and y\nx,y\n# 5,6\n1,2\n3,4\n% end\n", /lines 1, 3 and 6/],
  [`${"# note\n".repeat(3000)}y,x\n2,1\n4,3\n`, /lines 1, 2, 3, 4 and 2996 more/],
  ["Plot of x and y\nlon,lat\ndegrees_east,degrees_north\n1,2\n3,4\n", /lines 1 and 3/],
  ['x,y,tags\n1,2,"5;6;7;8"\n3,4,"5;6;7;8"\n', /column "tags"/],
  ["plot,x,y\na,1,2\nb,3,4\nTotal,4,6\n", /line 4/],
  ["POINT(1 2)\nPOINT M (3 4 9)\n", /^$/],
  ['[{"name":"a","lat":2,"lng":1},{"name":"b","lat":4,"lng":3}]', /passed over "name"/],
  ["%!PS-Adobe-3.1 EPSF-3.0\n/p { radius 0 360 arc fill } def\ngsave 512 512 scale\n1 2 p\n3 4 p\ngrestore\n", /^$/],
])("%j holds two points", (file, note) => {
  expect(read(file)).toMatchObject({
    result: { coordinates: Float64Array.of(1, 2, 3, 4) },
    note: expect.stringMatching(note),
  });
});

test.each([
  "1 234,5;-12 000\n7,25;8",
  "1\u202f234,5\t-12\u00a0000\n7,25\t8",
  "1.234,5;-12.000\n7,25;8",
  '"1,234.5","-12,000"\n7.25,8',
  "1'234.5;-12'000\n7.25;8",
])("the thousands of %j are read", (file) =>
  expect([...read(file).result.coordinates]).toEqual([1234.5, -12000, 7.25, 8]),
);

test.each([
  ["id x y h\n1 2 3 4\n5 6 7\n", /Line 3 has 3 values where 4/],
  ['wkt,a,b\n"POLYGON ((0 0,1 0,1 1))",1,2\n', /geometry is a POLYGON/],
  ["wkt,a\nPOINT (1 2),1\nPOINT EMPTY,2\n", /Line 3, column 1/],
  ["wkt,a\nnone,1\nPOINT (1 2),2\nPOINT (3 4),3\n", /Line 2, column 1/],
  ["x,y,x\n1,2,3\n", /two columns named x/],
  ["# .PCD v0.7\nVERSION 0.7\nFIELDS x y z\nSIZE 4 4 4\nDATA ascii\n0 0 0\n", /a PCD file.*pcl_pcd2ply/],
  [Buffer.from("LASF".padEnd(227, "\0")), /a LAS file.*pdal translate/],
  [Buffer.from(`${"LASF".padEnd(104, "\0")}\x83`.padEnd(227, "\0"), "latin1"), /a LAZ file.*pdal translate/],
  ["%!PS\n0 0 moveto\n", /PostScript without psa's points/],
  ['{"type":"Polygon","coordinates":[]}', /no points, only Polygon/],
  ['{"type":"Point","coordinates":[1,"2"]}', /Point 1 of the GeoJSON/],
  [`{"points":[[1,2]],"options":${"[".repeat(50_000)}${"]".repeat(50_000)}}`, /more than 200 levels/],
])("a file that cannot be read right is refused with the cause (%#)", (file, message) => {
  expect(() => read(file)).toThrow(message);
});

test("columns are picked by name or by number, and then nothing is told", () => {
  const file = "site,2020,2021,Depth (m),x\na,1,2,3,4\nb,5,6,7,8\n";
  const pick = (columns, from = file) => read(from, { columns });
  expect(pick("depth,x")).toMatchObject({ result: { coordinates: Float64Array.of(3, 4, 7, 8) }, note: "" });
  expect([...pick("2021,2020").result.coordinates]).toEqual([2, 1, 6, 5]);
  expect([...pick([5, 2, 3]).result.coordinates]).toEqual([4, 1, 2, 8, 5, 6]);
  expect([...pick("3,1", "[[1,2,3],[4,5,6]]").result.coordinates]).toEqual([3, 1, 6, 4]);
  expect(pick("1,2", ",0,1,2\n0,1.5,2.5,3.5\n1,4.5,5.5,6.5\n").note).toMatch(/as places from 1/);
  expect(() => pick("x,height")).toThrow(/names "height", but the table has 5 column\(s\), named "site"/);
  expect(() => pick("1,9")).toThrow(/names "9"/);
});

test("Windows-1252 is read and told, and so are classes that cannot be kept", () => {
  const legacy = read(Buffer.from("x,y,class\n1,2,Ch\xeane \x80\x9c", "latin1"));
  expect([legacy.result.classes.names, legacy.note]).toEqual([["Chêne €œ"], expect.stringMatching(/Windows-1252/)]);
  const many = read(`x,y,class\n${Array.from({ length: 257 }, (_, i) => `1,2,k${i}\n`).join("")}`);
  expect([many.result.coordinates.length, many.note]).toEqual([514, expect.stringMatching(/classes.*more than 256/)]);
});

test("the header 0,1 of pandas is a point with a warning, and no row of a curve that has a value at 0", () => {
  expect(read("0,1\n0.5,0.25\n").note).toMatch(/line 1 .*may be a header of pandas, and was taken as a point/);
  const curveOf = (file) => read(file, {}, decodeCurveTable);
  expect(curveOf("0,1\n0,0\n1,2\n")).toEqual({
    result: [
      [0, 0],
      [1, 2],
    ],
    note: expect.stringMatching(/as the header/),
  });
  expect(curveOf("0,1\n1,2\n").result).toEqual([
    [0, 1],
    [1, 2],
  ]);
  expect(curveOf(",0,1\n0,0.5,3\n1,1.5,2\n").result).toEqual([
    [0.5, 3],
    [1.5, 2],
  ]);
  expect(curveOf("# n, power, frequency\n9,3,0.5\n")).toEqual({
    result: [[0.5, 3]],
    note: expect.stringMatching(/column/),
  });
});

test("psa's .rps is told from text by its content", () => {
  const floats = fc.array(fc.tuple(fc.nat(2 ** 20), fc.integer({ min: 2 ** 14, max: 2 ** 20 })), { minLength: 2 });
  fc.assert(
    fc.property(floats, (rows) => {
      const values = Float32Array.from(rows.flat(), (value) => value / 2 ** 20);
      expect([...read(new Uint8Array(values.buffer)).result.coordinates]).toEqual([...values]);
    }),
  );
  expect([...read("1.5;2.5\n").result.coordinates]).toEqual([1.5, 2.5]);
});

describe("GeoJSON", () => {
  const text = (...args) => Buffer.concat([...encodePoints(...args)]).toString();
  const field = {
    kind: "points",
    domain: createDomain({ size: [40, 20], origin: [500000, 6650000], wrap: false }),
    coordinates: Float64Array.of(500010, 6650001, 500030, 6650015),
    classes: { names: ['"é"', "b"], indices: Uint8Array.of(0, 1) },
    crs: "EPSG:32632",
    source: { generator: "g", options: { seed: 1 } },
  };

  test("ours is read back whole, as JSON is, and names a system that is not GeoJSON's own", () => {
    for (const format of ["geojson", "json"]) expect(read(text(field, format))).toEqual({ result: field, note: "" });
    expect(JSON.parse(text(field, "geojson"))).toMatchObject({
      crs: { properties: { name: "EPSG:32632" } },
      features: [{ geometry: { type: "Point", coordinates: [500010, 6650001] } }, { properties: { class: "b" } }],
    });
  });

  test("another's may mix points with other shapes", () => {
    const geometries = [
      {
        type: "MultiPoint",
        coordinates: [
          [1, 2, 9],
          [3, 4, 9],
        ],
      },
      null,
      { type: "LineString" },
    ];
    const file = JSON.stringify({
      type: "FeatureCollection",
      features: geometries.map((geometry) => ({ type: "Feature", geometry })),
    });
    expect(read(file)).toMatchObject({
      result: { coordinates: Float64Array.of(1, 2, 3, 4) },
      note: expect.stringMatching(/2 feature.*altitudes/),
    });
    expect(read(file, { columns: "1,2,3" }).result.coordinates).toHaveLength(6);
  });

  const dotsIn = (svg) => [...svg.matchAll(/cx="(.*?)" cy="(.*?)"/g)].map(([, x, y]) => [Number(x), Number(y)]);

  test("a map is drawn north up, and other points only when asked", () => {
    const plain = { ...field, crs: undefined };
    const northUp = [
      [10, 19],
      [30, 5],
    ];
    expect([dotsIn(text(field, "svg")), dotsIn(text(plain, "svg", { yUp: true }))]).toEqual([northUp, northUp]);
    expect(dotsIn(text(plain, "svg")).flat()).toEqual([...field.coordinates]);
  });

  test("degrees are drawn in proportion, and in one piece across the antimeridian", () => {
    const domain = createDomain({ size: [360, 2], origin: [-180, 59] });
    const points = {
      domain,
      coordinates: Float64Array.of(179, 59.5, -179, 60.5),
      crs: "urn:ogc:def:crs:OGC:1.3:CRS84",
    };
    const [west, east] = dotsIn(text(points, "svg"));
    expect([east[0] - west[0], east[1] - west[1]]).toEqual([expect.closeTo(1, 9), -1]);
  });
});
