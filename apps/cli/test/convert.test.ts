import { decodePoints } from "@bluenoise/core/files";
import { decodePng } from "@bluenoise/core/png";
import { makeProgressive } from "@bluenoise/progressive";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

function convertThrough({ succeed }, first, extensions) {
  return extensions.reduce((from, extension, step) => {
    succeed(`convert ${from} -o ${step}.${extension}`);
    return `${step}.${extension}`;
  }, first);
}

test.each([
  ["--channels 4 --depth 16 --distribution triangular", ["ktx2", "json", "png"]],
  ["--size 31x20", ["npy", "raw", "pgm", "png"]],
])("a texture made with %s keeps its pixels through %j", (flags, extensions) => {
  const place = workspace();
  place.succeed(`void-and-cluster ${flags} -o start.png`);
  const last = convertThrough(place, "start.png", extensions);
  expect(decodePng(place.read(last)).data).toEqual(decodePng(place.read("start.png")).data);
});

test("a progressive image keeps its pixels through every list format", () => {
  const place = workspace();
  place.succeed("progressive --size 50x37 -o start.png");
  const last = convertThrough(place, "start.png", ["json", "csv", "npy", "txt", "png"]);
  expect(decodePng(place.read(last)).data).toEqual(decodePng(place.read("start.png")).data);
});

test("points get their domain from the flags or from a guess that is told, and can be reordered", () => {
  const { succeed, read } = workspace();
  succeed("poisson-disk --size 200x100 --radius 4 -o a.csv");
  expect(succeed("convert a.csv -o a.json").stderr).toMatch(/assuming --size 200x100 and that it tiles/);
  expect(succeed("convert a.csv --size 300 --no-wrap -o b.json").stderr).not.toMatch(/assuming/);
  expect(decodePoints(read("b.json")).domain).toEqual({ size: [300, 300], origin: [0, 0], wrap: [false, false] });
  const { stdout } = succeed("convert a.json --reorder");
  expect(decodePoints(stdout).coordinates).toEqual(makeProgressive(decodePoints(read("a.json"))).coordinates);
});

test("a format or flag of the other kind is refused, and uneven values are warned of", () => {
  const { succeed, refuse, write } = workspace();
  write("a.csv", "x,y\n0.1,0.2\n");
  write("photo.pgm", "P2 3 1 255 0 1 2");
  refuse("convert a.csv -o a.ktx2", /extensions csv/);
  refuse("convert a.csv --depth 16 -o a.png", /--depth does not apply/);
  refuse("convert photo.pgm -o b.csv", /extensions png/);
  expect(succeed("convert photo.pgm -o b.png").stderr).toMatch(/keeps only their order/);
});

test("convert refuses a flag for masks when it is given points", () => {
  const { refuse, write } = workspace();
  write("a.csv", "x,y\n1,2\n3,4\n");
  refuse("convert a.csv --atlas", /--atlas does not apply to a\.csv, which holds points/);
});

test("reordering says that it drops the spacings", () => {
  const { succeed, write } = workspace();
  write("a.csv", "x,y,spacing\n1,2,3\n3,4,2\n");
  expect(succeed("convert a.csv --reorder").stderr).toMatch(/leaves out the spacings/);
});
