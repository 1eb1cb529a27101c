import { progressiveImage } from "@bluenoise/core";
import { decodePoints } from "@bluenoise/core/files";
import { decodePng } from "@bluenoise/core/png";
import { progressive } from "@bluenoise/progressive";
import { createScatter, spacingMap } from "@bluenoise/progressive/scatter";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const set = progressive({ size: [48, 32], seed: 1 });
const image = progressiveImage(set);

function withTile() {
  const place = workspace();
  place.succeed("progressive --size 48x32 --seed 1 -o set.png");
  return place;
}

test("the PNG is Barrett's image, and a list has a spacing column", () => {
  const { succeed, read } = withTile();
  expect(decodePng(read("set.png"))).toEqual({ ...image, source: set.source });
  const { stdout } = succeed("progressive --size 48x32 --seed 1");
  expect(stdout.toString()).toMatch(/^x,y,spacing\n/);
  expect(decodePoints(stdout)).toMatchObject({ coordinates: set.coordinates, spacing: set.spacing });
});

test("scatter gives the library's objects, with classes in any order and a map", () => {
  const { succeed, write } = withTile();
  write("map.pgm", "P2 2 1 255 0 255");
  const flags = "--region -70,-5,100,60 --scale 2 --orientation 5 --spacing-map map.pgm --map-region -100,0,200,1";
  const { stdout } = succeed(`scatter set.png ${flags} --class grass:3..6 --class tree:20:7 --format json`);
  const grass = spacingMap(
    { width: 2, height: 1, data: Uint8Array.of(0, 255) },
    { x: -100, y: 0, width: 200, height: 1 },
    3,
    6,
  );
  const classes = [
    { name: "tree", spacing: 20, clearance: 7 },
    { name: "grass", spacing: grass },
  ];
  const world = createScatter(image, { scale: 2, orientation: 5 });
  expect(decodePoints(stdout)).toEqual(world.place({ x: -70, y: -5, width: 100, height: 60 }, classes));
});

test("scatter warns of a spacing under √2, and of one that leaves nothing", () => {
  const { succeed } = withTile();
  expect(succeed("-q scatter set.png --spacing 1.2").stderr).toMatch(/under √2/);
  expect(succeed("-q scatter set.png --spacing 40").stderr).toMatch(/No point/);
});

test.each([
  ["--channels 3", /no alpha channel/],
  ["--channels 4 --depth 16", /16 bits/],
  ["--channels 4", /alpha is not a spacing/],
])("scatter refuses a mask made with %s", (flags, message) => {
  const { succeed, refuse } = workspace();
  succeed(`void-and-cluster ${flags} -o mask.png`);
  refuse("scatter mask.png --spacing 4", message);
});

test.each([
  ["", /either --spacing, or --class/],
  [" --spacing 0", /--spacing must be/],
  [" --spacing 2..4", /needs --spacing-map/],
  [" --spacing 4 --region 0,0,5", /--region must be x,y,width,height/],
  [" --spacing 4 --region 0,0,1e6,1e6", /limit/],
  [" --class tree", /--class must be like/],
  [" --class a:4 --class a:2", /twice/],
])("scatter set.png%s is refused", (flags, message) => {
  withTile().refuse(`scatter set.png${flags}`, message);
});
