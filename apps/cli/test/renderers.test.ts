import { quantize } from "@bluenoise/core";
import { decodeFile, decodePoints } from "@bluenoise/core/files";
import { decodePng, encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { pixelSampler, pixelSamplerShader } from "../../../packages/pixel-sampler/src/index.js";
import { workspace } from "./run.js";

test("a vector mask has the same values and figures in every file", () => {
  const { succeed, read, files } = workspace();
  const line = "vector-mask --size 12 --values cosine --frames 12";
  for (const more of ["-o a.npy", "-o a.dds", "-o a.ktx2", "--atlas -o atlas.png", "-o slice.png", "--pad -o a.bin"])
    succeed(`${line} ${more}`);
  const npy = read("a.npy");
  expect(npy.toString("latin1", 0, 128)).toContain("'<f4', 'fortran_order': False, 'shape': (12, 12, 12, 3)");
  const padded = Array.from({ length: 4 * 12 ** 3 }, (_, at) =>
    at % 4 === 3 ? 255 : Math.floor(256 * npy.readFloatLE(128 + 4 * (at - (at >> 2)))),
  );
  expect([...read("a.bin")]).toEqual(padded);
  // Microsoft's layout: height and width, then after "DX10" the format, the dimension and the array's size.
  const dds = read("a.dds");
  expect([dds.toString("latin1", 84, 88), ...[12, 16, 128, 132, 140].map((at) => dds.readUInt32LE(at))]).toEqual([
    "DX10",
    12,
    12,
    28,
    3,
    12,
  ]);
  expect([[...dds.subarray(148)], [...decodeFile(dds).values]]).toEqual([padded, padded]);
  expect(decodePng(read("atlas.png"))).toMatchObject({ width: 48, height: 36 });

  for (const file of ["a.npy", "atlas.png"])
    expect([...succeed(`convert ${file} --pad --format bin -o -`).stdout]).toEqual(padded);

  const slices = files().filter((name) => name.startsWith("slice"));
  const all = JSON.parse(succeed("analyze a.dds a.ktx2 atlas.png --json", ...slices.reverse()).stdout).map(
    ({ values, frames, g1, m4 }) => ({ values, frames, g1, m4 }),
  );
  expect(all).toEqual(new Array(4).fill({ ...all[0], values: "cosine", frames: 12 }));
});

test.each(["--size 24x16 --frames 7 --channels 2", "--size 12x12x12"])(
  "the atlas of %s is measured as the texture that it was made from",
  (flags) => {
    const { succeed } = workspace();
    for (const output of ["a.npy", "a.png --atlas --depth 16"]) succeed(`void-and-cluster ${flags} -o ${output}`);
    const [array, atlas] = JSON.parse(succeed("analyze a.npy a.png --json").stdout);
    const { verdict, judged, shape, layers, low, error } = array;
    expect(atlas).toMatchObject({ verdict, shape, layers, low, error, g1: expect.any(Number) });
    expect([verdict, atlas.judged]).toEqual(["blue noise", judged]);
  },
);

test("looping frames take each shift once, and beat the golden ratio over four frames", () => {
  const { succeed, read } = workspace();
  for (const shifts of ["loop", "golden"])
    succeed(`void-and-cluster --size 32 --frames 32 --frame-shifts ${shifts} -o ${shifts}.npy`);
  const { ranks } = decodeFile(read("loop.npy")).texture;
  const steps = Array.from({ length: 32 }, (_, frame) => ((ranks[1024 * frame] - ranks[0] + 1024) % 1024) / 32);
  expect(steps.toSorted((a, b) => a - b)).toEqual([...steps.keys()]);
  const [loop, golden] = JSON.parse(succeed("analyze loop.npy golden.npy --json").stdout);
  expect([loop.m4 < 0.578, golden.m4 > 0.65, loop.kind]).toEqual([true, true, "mask"]);
  expect(succeed("void-and-cluster --size 128 -o a.glsl").stderr).toMatch(/too large for many shader compilers/);
  expect(succeed("void-and-cluster --size 64x32 -o a.wgsl").stderr).toMatch(/2048 elements.*only 2047/);
});

test("a mask is tiled over a density image", () => {
  const { succeed, read, write } = workspace();
  succeed("void-and-cluster --size 16 -o mask.npy");
  write(
    "density.png",
    encodePng({
      width: 48,
      height: 16,
      channels: 1,
      data: new Uint8Array(768).map((_, at) => [255, 204, 0][(at % 48) >> 4]),
    }),
  );
  succeed("threshold mask.npy --density density.png -o a.csv");
  const xs = decodePoints(read("a.csv")).coordinates.filter((_, at) => at % 2 === 0);
  expect([0, 1, 2].map((tile) => xs.filter((x) => x >> 4 === tile).length)).toEqual([0, 52, 256]);
});

test("points on a mesh come back whole from CSV, JSON and PLY", () => {
  const { succeed, read, write } = workspace();
  write("a.obj", "v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n");
  write("weights.txt", "1\n1\n0\n");
  const [first, ...others] = ["csv", "json", "ply"].map((format) => {
    succeed(`surface --mesh a.obj --weights weights.txt --count 900 -o a.${format}`);
    const { coordinates, surface } = decodePoints(read(`a.${format}`));
    return { coordinates, surface };
  });
  expect(others).toEqual([first, first]);
  expect([...first.surface.uvs.subarray(0, 2), ...first.surface.colours.subarray(0, 3)]).toEqual([
    ...Float32Array.from(first.coordinates.subarray(0, 2)),
    1,
    0,
    0,
  ]);
});

test("the pixel sampler's files hold its keys at either depth, and its function", () => {
  const { succeed, read } = workspace();
  for (const more of ["-o a.ktx2", "--depth 16 -o b.ktx2", "--shader -o a.wgsl"]) succeed(`pixel-sampler ${more}`);
  const keys = [...quantize(pixelSampler())];
  expect([...decodeFile(read("a.ktx2")).values]).toEqual(keys);
  expect([...decodeFile(read("b.ktx2")).values]).toEqual(keys.map((key) => 257 * key));
  expect(read("a.wgsl").toString()).toBe(pixelSamplerShader("wgsl"));
});
