import { bestCandidate } from "@bluenoise/best-candidate";
import { decodePoints, pointFormats } from "@bluenoise/core/files";
import { poissonDisk } from "@bluenoise/poisson-disk";
import { decodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

test("the flags reach the library, and JSON holds its whole result", () => {
  const { succeed, read } = workspace();
  succeed(
    "poisson-disk --size 30x20 --origin -5,2.5 --radius 2 --method bridson --tries 9 --wrap 1,0 --seed 3 -o a.json",
  );
  const options = {
    size: [30, 20],
    origin: [-5, 2.5],
    radius: 2,
    method: "bridson",
    tries: 9,
    wrap: [true, false],
    seed: 3,
  };
  expect(decodePoints(read("a.json"))).toEqual(poissonDisk(options));
});

test("without -o, points go to standard output as CSV", () => {
  const { stdout, stderr } = workspace().succeed("best-candidate --count 50 --no-wrap");
  expect([stdout.toString().slice(0, 4), stderr]).toEqual(["x,y\n", ""]);
  expect(decodePoints(stdout).coordinates).toEqual(bestCandidate({ count: 50, wrap: false }).coordinates);
});

test("files are read as images, GeoJSON and points", () => {
  const { succeed, write } = workspace();
  const polygon = {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [30, 0],
        [0, 30],
        [0, 0],
      ],
    ],
  };
  write("area.geojson", `\ufeff${JSON.stringify(polygon)}`);
  write("map.dat", "P2 2 1 255 0 255");
  write("kept.csv", "X;Y\r\n1,5;2\r\n");
  const { stdout } = succeed(
    "poisson-disk --size 30 --radius 1..3 --radius-map map.dat --polygon area.geojson --initial kept.csv",
  );
  const radiusMap = { width: 2, height: 1, data: Uint8Array.of(0, 255) };
  const expected = poissonDisk({ size: 30, radius: [1, 3], radiusMap, polygon, initial: [[1.5, 2]] });
  expect(decodePoints(stdout).coordinates).toEqual(expected.coordinates);
});

test("the help names every format", () => {
  const help = workspace().succeed("poisson-disk --help").stdout.toString();
  for (const format of pointFormats) expect(help).toMatch(new RegExp(`\\.${format}\\b`));
});

test.each([
  ["", /Give --radius.*or --count/],
  [" --radius 1 --count 5", /not both/],
  [" --radius 1..2", /needs --radius-map/],
  [" --radius NaN", /--radius .* not "NaN"/],
  [" --radius 1e-5", /about 6970000000 points/],
  [" --radius 1 --initial none.csv", /Cannot read none.csv: there is no such file/],
  [" --radius 1 --initial bad.csv", /bad.csv: Line 3, column 2/],
  [" --radius 1 --polygon bad.csv", /bad.csv: The JSON is damaged/],
  [" --radius 1..2 --radius-map bad.csv", /bad.csv: .*PNG, JPEG/],
])("poisson-disk%s is refused in one line", (flags, message) => {
  const { write, refuse } = workspace();
  write("bad.csv", "x,y\n0,0\n0,?\n");
  refuse(`poisson-disk${flags}`, message);
});

test("a PNG of disks on a tile shows the whole area of each, also of those that cross an edge", () => {
  const { succeed, read } = workspace();
  for (const file of ["a.png", "a.csv"]) succeed(`poisson-disk --size 30x20 --disks 4:3,1 -o ${file}`);
  const radii = read("a.csv")
    .toString()
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => Number(row.split(",")[2]));
  const { data } = decodePng(read("a.png"));
  const darkShare = 1 - data.reduce((sum, value) => sum + value, 0) / 255 / data.length;
  expect(darkShare).toBeCloseTo(radii.reduce((sum, radius) => sum + Math.PI * radius * radius, 0) / 600, 2);
});
