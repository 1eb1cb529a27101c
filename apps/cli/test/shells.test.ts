// Arguments as Windows' shells hand them over.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

test("a list may have spaces for its commas", () => {
  const { succeed, write } = workspace();
  succeed("progressive --size 32 -o tile.png");
  write("table.csv", "id,far east,up\n1,2,3\n4,5,6\n");
  for (const [line, list] of [
    ["scatter tile.png --spacing 4 --region", "-5,0,20.5,20"],
    ["poisson-disk --count 9 --wrap", "1,0"],
    ["convert table.csv --format csv --columns", "up,id"],
  ])
    expect(String(succeed(line, list.replaceAll(",", " ")).stdout)).toBe(String(succeed(line, list).stdout));
  expect(String(succeed("convert table.csv --format txt --columns", "far east").stdout)).toBe("2\n5\n");
});

test("a pattern that names no file stands for those that match it", () => {
  const { cwd, succeed, refuse, write } = workspace();
  const photo = encodePng({ width: 2, height: 1, channels: 1, data: Uint8Array.of(0, 200) });
  for (const name of ["a(1).png", "a2.PNG", "a3xpng", ".a.png", "b.png"]) write(name, photo);
  succeed("dither *a*.png -o all/");
  succeed("dither a(?)* -o one/");
  expect(["all", "one"].map((folder) => readdirSync(join(cwd, folder)))).toEqual([
    ["a(1).png", "a2.png"],
    ["a(1).png"],
  ]);
  refuse("dither *.jpg -o none/", /No file matches \*\.jpg/);
  refuse("convert *.png -o c.npy", /matches 3 files; name one/);
});
