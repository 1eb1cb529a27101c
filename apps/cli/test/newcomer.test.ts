// What someone types who has not read the manual.

import { mkdirSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const PHOTO = `P2 64 64 255 ${Array.from({ length: 4096 }, (_, at) => at >> 4).join(" ")}`;

test.each([
  ["ditter", "dither"],
  ["poisson", "poisson-disk"],
  ["Void-and-clusters", "void-and-cluster"],
])("%s is taken for a slip, and %s is offered", (typed, meant) => {
  workspace().refuse(typed, `Did you mean ${meant}?`);
});

test("--gray and poisson-disc do what their other spellings do", () => {
  const { succeed, write } = workspace();
  write("red.ppm", "P3 2 1 255 255 0 0 255 0 0");
  const dithered = (flag) => succeed(`dither red.ppm --levels 9${flag} --format png`).stdout;
  expect(dithered(" --gray")).toEqual(dithered(" --grey"));
  expect(dithered(" --gray")).not.toEqual(dithered(""));
  expect(succeed("poisson-disc --count 9").stdout).toEqual(succeed("poisson-disk --count 9").stdout);
});

test("without -o a picture gets a name that is free, which even --quiet says", () => {
  const { succeed, write, read, files } = workspace();
  write("photo.pgm", PHOTO);
  for (const name of ["photo-dither.png", "void-and-cluster_1.png"]) write(name, "old");
  expect(succeed("dither photo.pgm -q").stderr).toContain("Wrote photo-dither-2.png");
  expect(succeed("void-and-cluster --size 8 --count 2").stderr).toContain("void-and-cluster-2_0.png");
  expect(succeed("vector-mask --size 8").stderr).toContain("Wrote vector-mask.png");
  expect(files().filter((name) => String(read(name)) === "old")).toHaveLength(2);
  expect(files().filter((name) => read(name).includes("IDAT"))).toHaveLength(4);
});

test("replacing the input is announced, by whichever path", () => {
  const { succeed } = workspace();
  succeed("void-and-cluster --size 8 -o a.png");
  expect(succeed("dither a.png -o ./a.png -q").stderr).toMatch(/a.png was an input/);
  expect(succeed("dither a.png -o b.png -q").stderr).toBe("");
});

test("analyze fits 80 columns, keeps every path and figure, and says that a photo is no mask", () => {
  const { cwd, succeed, write, read } = workspace();
  const folder = "a-long-name-".repeat(8);
  mkdirSync(`${cwd}/${folder}`);
  succeed("void-and-cluster --size 32 -o mask.png");
  const paths = Array.from({ length: 9 }, (_, at) => `${folder}/${at}.png`);
  for (const [at, path] of paths.entries()) write(path, at > 0 ? read("mask.png") : PHOTO);
  const text = String(succeed("analyze", ...paths).stdout);
  expect(text.split("\n").filter(({ length }) => length > 80)).toEqual([]);
  for (const path of paths) expect(text.replaceAll("\n", "")).toContain(path);
  expect(
    text
      .match(/^Verdict.*/gm)
      .join()
      .match(/blue noise|not a mask/g),
  ).toHaveLength(9);
  expect(JSON.parse(succeed(`analyze ${paths[0]} --json`).stdout).verdict).toBe("not a mask");
});
