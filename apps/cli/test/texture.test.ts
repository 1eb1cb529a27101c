import { animate, quantize } from "@bluenoise/core";
import { decodeTexture, textureFormats } from "@bluenoise/core/files";
import { decodePng } from "@bluenoise/core/png";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

test("the flags reach the library, and the file holds its result", () => {
  const { succeed, read } = workspace();
  const flags = "--size 24x17 --channels 3 --sigma 1.5,2 --initial-density 0.1 --seed 9";
  const { stdout } = succeed(`void-and-cluster ${flags} --depth 16 --distribution triangular -o`, "my mask.PNG");
  const texture = voidAndCluster({ size: [24, 17], channels: 3, sigma: [1.5, 2], initialDensity: 0.1, seed: 9 });
  const data = quantize(texture, { depth: 16, distribution: "triangular" });
  expect(decodePng(read("my mask.PNG"))).toEqual({ width: 24, height: 17, channels: 3, data, source: texture.source });
  expect(stdout).toHaveLength(0);
});

test("any number of threads gives the library's ranks, frames included", () => {
  const { succeed } = workspace();
  const { ranks } = animate(voidAndCluster({ size: 128, channels: 3, count: 12 }), 2);
  for (const threads of [1, 2, 5]) {
    const line = `void-and-cluster --size 128 --channels 3 --count 12 --frames 2 --threads ${threads} -o - --format npy`;
    expect(Buffer.from(ranks.buffer).equals(succeed(line).stdout.subarray(128))).toBe(true);
  }
});

test("a volume goes to numbered slices, or to one file", () => {
  const { succeed, files } = workspace();
  succeed("void-and-cluster --size 8x8x3 -o v.png");
  succeed("void-and-cluster --size 8x8x3 -o v.ktx2");
  expect(files()).toEqual(["v.ktx2", "v_0.png", "v_1.png", "v_2.png"]);
});

test("a random seed is printed, and gives the same texture again", () => {
  const { succeed, read } = workspace();
  const [seed] = /\d+/.exec(succeed("-q void-and-cluster --seed random -o a.npy").stderr);
  expect(decodeTexture(read("a.npy")).ranks).toEqual(voidAndCluster({ seed: Number(seed) }).ranks);
});

test("the help names every format", () => {
  const help = workspace().succeed("void-and-cluster --help").stdout.toString();
  for (const format of textureFormats) expect(help).toMatch(new RegExp(`\\.${format}\\b`));
});

test.each([
  ["--size 0 -o a.png", /--size .* not 0\./],
  ["--size big -o a.png", /--size .* not "big"/],
  ["--size 8193 -o a.png", /--size 8193x8193.*limit/],
  ["--initial-density -1 -o a.png", /--initial-density .* not -1/],
  ["--depth 12 -o a.png", /--depth .* 8, 16/],
  ["--threads 1.5 -o a.png", /--threads/],
  ["--sise 4 -o a.png", /--sise.*--size/],
  ["--size 8192 --frames 5 -o a.png", /limit is 268435456/],
  ["--size 8192 --channels 2 -o a.pgm", /--channels is 2/],
  ["--size 8192 -o a.gif", /"a.gif" needs one of the extensions png/],
  ["--size 8192 -o missing/a.png", /folder does not exist/],
  ["--size 8192 --format png -o .", /is a folder/],
  ["--count 2 -o - --format png", /2 png files/],
  ["-o -", /needs --format/],
  ["--size 4 -o -", /needs --format/],
])("%s is refused in one line, before any work", (flags, message) => {
  workspace().refuse(`void-and-cluster ${flags}`, message);
});
