import { encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { areaOf, cellsOf, dab, mapImage, textOf } from "../src/views/painted-map.js";
import { useSite } from "./site.js";

const visit = useSite();
const small = { viewport: { width: 900, height: 600 } };
const rowsOf = ({ bytes }) =>
  String(bytes)
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));

test("paint goes into a link and back, and the first links keep their square", () => {
  const text = textOf(dab(dab(cellsOf(""), -900, 40, 12, 0), 300, -700, 20, 1));
  expect(textOf(cellsOf(text))).toBe(text);
  const [{ x, y }, { width, data }] = [areaOf(text), mapImage(text)];
  const at = (column, row) => data[((row - y) / 2) * width + (column - x) / 2];
  expect([at(-900, 40), at(300, -700), at(0, 0)]).toEqual([0, 255, 76]);
  expect(areaOf("0012")).toEqual({ x: -192, y: -192, width: 384, height: 384 });
  expect([...mapImage("0012").data.subarray(0, 5)]).toEqual([76, 76, 0, 255, 76]);
});

test("World shows species, and far from the origin takes paint and downloads the part in view", async () => {
  const link = "tool=scatter&region=0,0,60,40&class=tree:4..20,grass:3&_x=3000&_y=-2000";
  const { page, box, done, shows, pick, download } = await visit(link, small);
  await done();
  await box("Species").fill("tree=oak:3,birch:1");
  await shows(".note", /oak.*birch.*grass/);
  await shows("#command", "--mix 'tree=oak:3,birch:1'");
  await shows(".control", /In view: x 29\d\d, y -20\d\d/);
  await page.getByRole("button", { name: "Frame this view" }).click();
  await shows("#command", /--region 29\d\d,-20\d\d/);
  await shows("#result[aria-busy=false]");
  const before = rowsOf(await download("csv"));
  expect(before.filter(([x, y]) => Math.hypot(x - 3000, y - -2000) > 100)).toEqual([]);

  await pick("Drag to", "Thicken");
  await page.locator(".viewport").click();
  await shows("#command", /--map-region 29\d\d,-20\d\d/);
  await shows("#result[aria-busy=false]");
  const trees = (rows) => rows.filter(([x, y, name]) => name !== "grass" && Math.hypot(x - 3000, y - -2000) < 12);
  expect(trees(rowsOf(await download("csv"))).length).toBeGreaterThan(2 * trees(before).length);
});

test("World keeps its kinds under a typed spacing, and a dropped picture in its place", async () => {
  const { box, done, shows, drop } = await visit("tool=scatter&region=0,0,60,40&class=elm:4..9,moss:2", small);
  await done();
  await box("Spacing").fill("5");
  await shows("#command", "--spacing 5");
  await shows("main", /Kinds of object.? is set aside/);
  await box("Spacing").fill("");
  await shows("#command", "--class elm:4..9 --class moss:2");

  const data = new Uint8Array(3 * 40 * 30).map((_, at) => at / 15);
  await drop("hills.png", encodePng({ width: 40, height: 30, channels: 3, data }));
  await shows("#command", "--map-region 0,0,60,40");
  await box("Region").fill("60,0,60,40");
  await shows("#command", /--region 60,0,60,40.*--map-region 0,0,60,40/);
});

test("Points draws disks at their size, and puts an outline in degrees on the Earth, with north up", async () => {
  const { box, done, shows, drop, look } = await visit("tool=poisson-disk&size=40&wrap=false&disks=9:1", small);
  await done();
  const disk = await look();
  const inked = disk.pixels.filter(({ red }) => red >= 0 && red < 128).length;
  expect(Math.sqrt(inked / Math.PI) / disk.scale).toBeCloseTo(9, 1);

  await box("Points").fill("30");
  const triangle = {
    type: "Polygon",
    coordinates: [
      [
        [10, 60],
        [14, 60],
        [12, 62],
        [10, 60],
      ],
    ],
  };
  await drop("field.geojson", Buffer.from(JSON.stringify(triangle)));
  await shows("#command", "--geographic");
  await done("30 points");
  // The outline's red is 201. Its base is the southern side, and a degree of longitude there is half as long.
  const outline = (await look()).pixels.filter(({ red }) => red > 195 && red < 235);
  const onBase = outline.filter(({ y }) => y > 1.98).map(({ x }) => x);
  expect(Math.max(...onBase) - Math.min(...onBase)).toBeCloseTo(4 * Math.cos((61 * Math.PI) / 180), 1);
});
