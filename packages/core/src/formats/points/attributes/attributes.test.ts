import { ON_UNREAD } from "@bluenoise/internal/reading-hooks";
import { expect, test } from "vitest";
import { createDomain } from "../../../domain.js";
import { LONGITUDE_LATITUDE } from "../../../points/crs.js";
import { decodePoints, encodePoints } from "../point-files.js";

const read = (content, options = {}) => decodePoints(Buffer.from(content), { attributes: true, ...options });
const written = (points, format) => Buffer.concat([...encodePoints(points, format)]);
const columnsOf = ({ attributes = [] }) =>
  Object.fromEntries(attributes.map(({ name, values }) => [name, [...values]]));
const headerOf = (ply) => ply.toString("latin1").match(/(?<=^property ).*/gm);

const SCAN = `ply
format ascii 1.0
element vertex 2
${["x", "y", "z", "nx", "ny", "nz"].map((name) => `property float ${name}`).join("\n")}
${["red", "green", "blue"].map((name) => `property uchar ${name}`).join("\n")}
property short label
property list uchar int cameras
end_header
1 2 3 0.6 0 -0.8 255 128 0 -7 2 4 5
4 5 6 0 1 0 1 2 3 300 0
`;

test("a scan's properties keep their types and values, and its lists are named as unread", () => {
  let unread;
  const points = read(SCAN, { onMessage: (message) => (unread = message) });
  expect(unread).toMatch(/passed over the vertices' "cameras"\./i);
  const ply = written(points, "ply");
  expect(headerOf(ply).slice(3).join()).toBe("float nx,float ny,float nz,uchar red,uchar green,uchar blue,short label");
  expect([...ply.subarray(-5)]).toEqual([1, 2, 3, 44, 1]);
  expect(read(ply).attributes).toEqual(points.attributes);
  expect(String(written(points, "csv"))).toBe(
    "x,y,z,nx,ny,nz,red,green,blue,label\n1,2,3,0.6,0,-0.8,255,128,0,-7\n4,5,6,0,1,0,1,2,3,300\n",
  );
});

test("attributes are read only when they are asked for", () => {
  for (const file of [SCAN, "x,y,name\n1,2,a\n", written(read(SCAN), "json"), written(read(SCAN), "geojson")]) {
    const told = [];
    const warn = (message) => told.push(String(message));
    expect(decodePoints(Buffer.from(file), { onMessage: warn, [ON_UNREAD]: warn }).attributes).toBeUndefined();
    expect(told.filter((message) => /"(nx|name)"/.test(message))).toHaveLength(1);
  }
});

test.each([
  ["1.5 2 3 255 0 10\n4 5 6 7 8 9\n", ["red", "green", "blue"]],
  ["1.5 2 3 0.6 0 0.8\n4 5 6 0 0 0\n", ["nx", "ny", "nz"]],
  ["1.5 2 3 0.5 0.25 1\n4 5 6 0 0 0.1\n", ["red", "green", "blue"]],
  ["1.5 2 3 17 255 0 10 0 -1 0\n4 5 6 18 7 8 9 1 0 0\n", ["column4", "red", "green", "blue", "nx", "ny", "nz"]],
  ["1.5 2 3 200 30 10 255\n4 5 6 7 8 9 255\n", ["red", "green", "blue", "alpha"]],
  ["1.5 2 3 0.5 0.25 0 1\n4 5 6 0 0 0.1 1\n", ["red", "green", "blue", "alpha"]],
  ["1.5 2 3 -900 0 10\n4 5 6 7 8 9\n", ["column4", "column5", "column6"]],
])("the columns of %j are named by their values, in text and in .npy", (text, names) => {
  const messages = [];
  const points = read(text, { onMessage: (message) => messages.push(message) });
  expect([...points.coordinates]).toEqual([1.5, 2, 3, 4, 5, 6]);
  expect(Object.keys(columnsOf(points))).toEqual(names);
  expect(messages.join()).toContain(`kept the other columns as "${names[0]}"`);
  expect(String(written(points, "txt"))).toBe(text);
  expect(read(written(points, "npy"))).toEqual(points);
});

test("a table's colours become the bytes that viewers of PLY look for", () => {
  for (const row of ["255,51,0", "1,0.2,0"]) {
    const ply = written(read(`//X,Y,Z,Scalar field,R,G,B\n1,2,3,0.5,${row}\n`), "ply");
    expect(headerOf(ply).slice(3)).toEqual(["double Scalar_field", "uchar red", "uchar green", "uchar blue"]);
    expect([...ply.subarray(-3)]).toEqual([255, 51, 0]);
  }
});

test.each(["csv", "json", "geojson"])("records keep their text, codes and gaps through %s", (format) => {
  const points = read(
    'id,species,decimalLatitude,decimalLongitude,depth,code\n12345678901234567890,"Pica, ""pica""",50,8,-1.5,007\n2,=1+1,51,9,,-3\n',
  );
  expect(points.crs).toBe(LONGITUDE_LATITUDE);
  const expected = {
    id: ["12345678901234567890", "2"],
    species: ['Pica, "pica"', "=1+1"],
    depth: [-1.5, NaN],
    code: ["007", "-3"],
  };
  expect(columnsOf(points)).toEqual(expected);
  expect(columnsOf(read(written(points, format)))).toEqual(expected);
  expect(String(written(points, "csv"))).not.toContain(",=");
});

test("a table's decimal commas hold for its other columns too", () => {
  const points = read("x;y;mass;count\n0,5;2;201,5;1.200\n1,5;3;7;800\n");
  expect(columnsOf(points)).toEqual({ mass: [201.5, 7], count: [1200, 800] });
});

test("beside decimal points, no number keeps its comma or its mark for thousands, and codes stay", () => {
  const points = read("x;y;area;plot\n0,5;2;1.250,50;1.10\n1,5;3;NA;1.1\n");
  expect(String(written(points, "csv"))).toBe("x,y,area,plot\n0.5,2,1250.50,1.10\n1.5,3,NA,1.1\n");
});

test("cells keep their text from table to table, and numbers stay numbers", () => {
  const table =
    "x,y,plot,well,small,spacing,note\n" +
    '1,2,1.10,37E7,1.0e-05,3.0,"Cafe ""Luna"" Bar"\n' +
    '3,4,1.1,2E10,NaN,," a, ""b"" "\n' +
    "5,6,-0,1E5,0.12345678901234567890,2,\n";
  const points = read(table);
  expect(String(written(points, "csv"))).toBe(table);
  expect(columnsOf(points)).toMatchObject({ plot: [1.1, 1.1, -0], well: ["37E7", "2E10", "1E5"] });
  expect(JSON.parse(written(points, "geojson")).features[1].properties).toMatchObject({ plot: 1.1, small: null });
  expect(String(written(read("1 2 3 0.50 7.\n"), "txt"))).toBe("1 2 3 0.50 7.\n");
});

test("a value that a program has changed is written in place of the text that was read", () => {
  for (const file of ["x,y,a\n1,2,1.10\n3,4,2.50\n", '[{"x":1,"y":2,"a":1.10},{"x":3,"y":4,"a":2.50}]']) {
    const points = read(file);
    points.attributes[0].values[0] = 7;
    expect(String(written(points, "csv"))).toBe("x,y,a\n1,2,7\n3,4,2.50\n");
  }
});

test.each([",", "\t"])("quotes in a cell that is not quoted are text, between %j", (between) => {
  const notes = ['Cafe "Luna" Bar', '"Luna" Bar', '5" tall', ...(between === "\t" ? ['"open', 'shut"'] : [])];
  const rows = [["id", "note", "x", "y"], ...notes.map((note, row) => [row, note, 1, 2])];
  expect(columnsOf(read(rows.map((cells) => cells.join(between)).join("\n"))).note).toEqual(notes);
});

test("spaces that only line up the columns are no part of the text", () => {
  expect(columnsOf(read('x, y, a, b\n1, 2, oak, "ash, elm"\n'))).toEqual({ a: ["oak"], b: ["ash, elm"] });
});

test("features keep their id and each property's text from GeoJSON to GeoJSON", () => {
  const features = [
    '"id":"node/1","properties":{"id":1,"uid":1234567890123456789,"class":3,"v":1.10,"deep":{"a":[1.0,9007199254740993]}}',
    '"id":12345678901234567891,"properties":{"id":null,"uid":1234567890123456788,"v":1E5,"deep":"a:1.10,"}',
    '"properties":{}',
  ].map((members) => `{"type":"Feature",${members},"geometry":{"type":"Point","coordinates":[1,2]}}`);
  const points = read(`{"type":"FeatureCollection","features":[${features}]}`);
  expect(String(written(points, "geojson"))).toContain(features.join(",\n"));
  expect(String(written(points, "csv"))).toContain("\n1,2,,1234567890123456788,,1E5,");
});

test("rows without a position are counted and passed over, however many come first", () => {
  const gaps = ["Pica,,,", "Sitta,NA,NA,7", "Parus,4,,7"];
  const table = ["species,lat,lon,n", ...Array(100).fill(gaps).flat(), "Pica,1,2,3", "Sitta,NaN,NaN,4"].join("\n");
  const records = '[{"x":null,"y":null,"n":1},{"x":2,"y":1,"n":3},{"n":4}]';
  for (const [file, note] of [
    [table, /301 row\(s\) with no position, on lines 2, 3/],
    [records, /2 record\(s\) with no position/],
  ]) {
    let heard;
    const points = read(file, { onMessage: (message) => (heard = message) });
    expect([[...points.coordinates], columnsOf(points).n, heard]).toEqual([[2, 1], [3], expect.stringMatching(note)]);
    expect(() => read(file, { attributes: false })).toThrow();
  }
  expect(() => read("n,x,y\n1,1,2\n2,north,\n")).toThrow('Line 3, column 2 is "north"');
  expect(() => read("n,x,y\n1,,\n")).toThrow(/No row has a position.*`columns`/);
});

test("a long column keeps its first cells' text when a word comes late", () => {
  const cells = [...Array(20_000).fill("1.50"), "none"];
  expect(columnsOf(read(`x,y,size\n${cells.map((cell) => `1,2,${cell}\n`).join("")}`)).size).toEqual(cells);
});

test("too many classes are kept as an attribute, and few as classes", () => {
  const table = (count) => `x,y,class\n${Array.from({ length: count }, (_, row) => `1,2,c${row}\n`).join("")}`;
  expect(columnsOf(read(table(300))).class).toHaveLength(300);
  expect(read(table(3))).toMatchObject({ classes: { names: ["c0", "c1", "c2"] } });
  expect(read(table(3)).attributes).toBeUndefined();
});

test("records of JSON keep the members that only some of them have", () => {
  const points = read('[{"x":1,"y":2,"tags":["a"]},{"x":3,"y":4,"constructor":5}]');
  expect(columnsOf(points)).toEqual({ tags: [["a"], null], constructor: [NaN, 5] });
});

test("an attribute never passes for a coordinate", () => {
  const points = read("lon,lat,x\n1,2,3\n", { columns: "lon,lat" });
  expect(String(written(points, "csv"))).toBe("x,y,x_2\n1,2,3\n");
  expect(String(written(points, "txt"))).toBe("1 2\n");
});

test("an attribute of the wrong length is refused", () => {
  const points = { domain: createDomain({ size: 1 }), coordinates: [0, 0], attributes: [{ name: "a", values: [] }] };
  expect(() => written(points, "csv")).toThrow("do not hold whole points");
});
