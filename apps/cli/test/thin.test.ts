import { createRandom } from "@bluenoise/core";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const random = createRandom(1);
/** x, y, z, a normal and a colour, in eighths and bytes so that every format holds them exactly. */
const ROWS = Array.from({ length: 400 }, (_, row) => [
  ...[0, 1, 2].map(() => random.below(40) / 8),
  ...[0, 1, 2].map((axis) => (row % 3 === axis ? -1 : 0)),
  ...[row >> 8, row & 255, 200],
]);
const linesOf = (bytes) => String(bytes).trimEnd().split("\n");

function expectSubsetInOrder(lines, all) {
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.length).toBeLessThan(all.length);
  expect(lines).toEqual(all.filter((line) => lines.includes(line)));
}

test("a scan keeps its normals and colours, from PLY and from .xyz", () => {
  const { succeed, write, read } = workspace();
  const lines = ROWS.map((row) => row.join(" "));
  const further = ["float nx", "float ny", "float nz", "uchar red", "uchar green", "uchar blue"];
  const properties = ["float x", "float y", "float z", ...further].map((each) => `property ${each}`);
  write(
    "scan.ply",
    ["ply", "format ascii 1.0", "element vertex 400", ...properties, "end_header", ...lines].join("\n"),
  );
  expect(succeed("thin scan.ply --radius 1 -o thinned.ply").stderr).not.toMatch(/leaves out|passed over/i);
  const [header, body] = read("thinned.ply").toString("latin1").split("end_header\n");
  expect(header).toContain(properties.slice(3).join("\n"));
  const rows = body.match(/.{39}/gs).map((text) => {
    const row = Buffer.from(text, "latin1");
    return [
      ...[0, 8, 16].map((at) => row.readDoubleLE(at)),
      ...[24, 28, 32].map((at) => row.readFloatLE(at)),
      ...row.subarray(36),
    ].join(" ");
  });
  expectSubsetInOrder(rows, lines);

  write("scan.xyz", lines.join("\n"));
  succeed("thin scan.xyz --radius 1 -o thinned.xyz");
  expect(linesOf(read("thinned.xyz"))).toEqual(rows);
});

test("records are thinned across the antimeridian, and a column that a format cannot hold is named", () => {
  const { succeed, write } = workspace();
  write(
    "records.csv",
    "species,lat,lon,year\nPica pica,-17,179.99,2001\nPica pica,-17,-179.99,2001\nSitta,10,20,1999\n",
  );
  const lines = linesOf(succeed("thin records.csv --radius 10km").stdout);
  expect(lines).toEqual([
    "x,y,species,year",
    expect.stringMatching(/^-?179.99,-17,Pica pica,2001$/),
    "20,10,Sitta,1999",
  ]);
  expect(succeed("thin records.csv --count 2 -o a.ply").stderr).toContain(
    'The .ply file leaves out the column "species",',
  );
});

test("columns that a file renames are named", () => {
  const { succeed, write } = workspace();
  write("a.csv", "lon,lat,Höhe,x\n1,2,3,4\n");
  const noteOf = (format) => succeed(`thin a.csv --count 1 -o b.${format}`).stderr;
  expect(noteOf("ply")).toContain('renames the columns "Höhe" to "H_he", "x" to "x_2".');
  expect(noteOf("csv")).toContain('renames the column "x" to "x_2".');
  expect(noteOf("geojson")).not.toContain("renames");
});

test("--verbatim writes a table under any name but that of another format, and takes only tables", () => {
  const { succeed, write, read, refuse } = workspace();
  const table = "plot\tlat\tlon\r\n1.10\t51.70\t5.3\r\n=A1\t46.9\t7.4\r\n";
  write("a.tsv", `${table}gap\t\t\r\n`);
  expect(succeed("thin a.tsv --radius 1km --verbatim -o b.tsv").stderr).toContain("1 row(s) with no position");
  expect(String(read("b.tsv"))).toBe(table);
  expect(String(succeed("thin a.tsv --radius 1km --verbatim").stdout)).toBe(table);
  refuse("thin b.tsv --radius 1km --verbatim -o b.ply", /--verbatim writes the table as it is, and not as .ply/);
  write("a.json", "[[1,2]]");
  refuse("thin a.json --count 1 --verbatim", /this file is no table/);
});

test("points wrap only where their file or a flag says so", () => {
  const { succeed, write, refuse } = workspace();
  write("a.csv", "x,y\n0.01,0.5\n0.99,0.5\n");
  succeed("convert a.csv -o tile.json");
  const countOf = (line) => linesOf(succeed(`thin ${line} --radius 0.1`).stdout).length - 1;
  expect(["a.csv", "a.csv --size 1 --wrap 1", "tile.json", "tile.json --no-wrap"].map(countOf)).toEqual([2, 1, 1, 2]);
  refuse("thin a.csv", /Give --radius.* or --count/);
});

test("a plugin that is named thin keeps its name", () => {
  const { succeed, write } = workspace();
  const points =
    '{ kind: "points", domain: { size: [9, 9], origin: [0, 0], wrap: [true, true] }, coordinates: Float64Array.of(4, 2) }';
  write(
    "own.mjs",
    `const generate = () => (${points});\nexport default { kind: "sampler", name: "thin", summary: "Mine", options: {}, generate, generateAsync: async () => generate() };`,
  );
  expect(String(succeed("--plugin ./own.mjs thin").stdout)).toBe("x,y\n4,2\n");
});
