// Each call of the built package beside the command that it stands for.

import { encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import * as bluenoise from "../../../dist/index.js";
import { workspace } from "../../cli/test/run.js";

const text = (bytes) => Buffer.from(bytes).toString();
const photo = encodePng({
  width: 48,
  height: 32,
  channels: 3,
  data: new Uint8Array(4608).map((_, at) => at / 19 + 40 * (at % 3)),
});
const FILES = {
  "photo.png": photo,
  "inks.hex": Buffer.from("000000\nffffff\nd02020\n"),
  "mask.png": bluenoise.encodeTexturePng(bluenoise.voidAndCluster({ size: 32 })),
  "tile.png": bluenoise.encodeProgressivePng(bluenoise.progressive({ size: 64 })),
  "cloud.csv": Buffer.from(
    `x,y,name\n${Array.from({ length: 200 }, (_, at) => `${at % 15},${(at * at) % 23},p${at}\n`).join("")}`,
  ),
  "wedge.obj": Buffer.from(
    "mtllib paint.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n",
  ),
  "paint.mtl": Buffer.from("newmtl red\nKd 1 0 0\n"),
};

test.each([
  [
    "ditherPhoto",
    "dither photo.png --preset spectra-6 --size 40x24",
    { preset: "spectra-6", size: [40, 24], format: "png" },
  ],
  [
    "ditherPhoto",
    "dither photo.png --palette inks.hex --mask mask.png",
    { palette: FILES["inks.hex"], mask: new Blob([FILES["mask.png"]]), format: "bmp" },
  ],
  [
    "ditherPhoto",
    "dither photo.png --preset thermal --width 5mm --dpi 203",
    { preset: "thermal", width: "5mm", dpi: 203, format: "h", name: "out" },
  ],
  [
    "ditherPhoto",
    "dither photo.png --preset waveshare-spectra-6 --size 16x24 --focus 20,50",
    { preset: "waveshare-spectra-6", size: [16, 24], focus: [20, 50], format: "bmp" },
  ],
  ["ditherPhoto", "dither photo.png --colours 4", { colours: 4, format: "hex" }],
  [
    "stipplePhoto",
    "stipple photo.png --preset plotter --dot-size 6mm",
    { preset: "plotter", dotSize: "6mm", format: "svg" },
  ],
  [
    "sampleMesh",
    "surface --mesh wedge.obj --count 50 --materials",
    { count: 50, materials: true, beside: FILES, format: "ply" },
  ],
  ["sampleMesh", "surface --mesh wedge.obj --count 20 --inside", { count: 20, inside: true, format: "npy" }],
  ["thinCloud", "thin cloud.csv --radius 3", { radius: 3, format: "csv" }],
  [
    "scatterObjects",
    "scatter tile.png --class tree:9:3 --class grass:3 --mix tree=oak:3,ash --seed 2 --y-up",
    { class: ["tree:9:3", "grass:3"], mix: ["tree=oak:3,ash"], seed: 2, yUp: true, format: "svg" },
  ],
  [
    "thresholdMask",
    "threshold mask.png --density photo.png --dot-size 2",
    { density: photo, dotSize: 2, format: "png" },
  ],
  ["analyzeFile", "analyze mask.png", { format: "svg" }],
])("%s writes the bytes of: %s", async (call, line, options) => {
  const { succeed, write, read } = workspace();
  for (const [name, content] of Object.entries(FILES)) write(name, content);
  succeed(`${line} -o out.${options.format}`);
  const name = line.split(" ").find((word) => word in FILES);
  const bytes = await bluenoise[call](new File([FILES[name]], name), options, { onMessage() {} });
  expect(Buffer.from(bytes).equals(read(`out.${options.format}`))).toBe(true);
});

test("without a format, a call gives its result", async () => {
  expect(await bluenoise.ditherPhoto(photo)).toMatchObject({ kind: "image", width: 48, height: 32 });
  expect((await bluenoise.sampleMesh(FILES["wedge.obj"], { count: 7 })).surface.normals).toHaveLength(21);
  expect((await bluenoise.analyzeFile(FILES["mask.png"].slice().buffer)).verdict).toBe("blue noise");
  expect((await bluenoise.analyzeFile(photo, { against: photo })).figures.error[1]).toBe(0);
});

test("a thinned table keeps each kept cell's text, and with `verbatim` each kept row's bytes", async () => {
  const rows = ["plot,lat,lon", "1.10,50.0,8", "2.0,50.0,8", "3.500,51.0,9", "4.0,52.0,9"].map((row) => `${row}\r\n`);
  const thinned = async (options) =>
    String(Buffer.from(await bluenoise.thinCloud(Buffer.from(rows.join("")), { radius: "1km", ...options })));
  const { indices } = await bluenoise.thinCloud(Buffer.from(rows.join("")), { radius: "1km" });
  const kept = Array.from(indices, (index) => rows[index + 1]);
  expect(kept).toHaveLength(3);
  expect(await thinned({ verbatim: true })).toBe(rows[0] + kept.join(""));
  expect((await thinned({ format: "csv" })).match(/[\d.]+$/gm)).toEqual(kept.map((row) => row.split(",")[0]));
});

test("a Uint8Array of weights is the weights, and a Blob is their file", async () => {
  const sample = async (weights) => (await bluenoise.sampleMesh(FILES["wedge.obj"], { count: 9, weights })).coordinates;
  expect(await sample(Uint8Array.of(1, 0, 0, 1))).toEqual(await sample(new Blob(["1\n0\n0\n1\n"])));
});

test("what a reader assumed is told, with the file's name", async () => {
  const messages = [];
  const points = new File(["0.1,0.2\n0.7,0.4\n0.3,0.9\n"], "three.csv");
  await bluenoise.analyzeFile(points, {}, { onMessage: (message) => messages.push(message) });
  expect(messages.join()).toMatch(/three.csv: The file has no domain.*`wrap: false`/);
});

test.each([
  ["ditherPhoto", [photo, { format: "jpg" }], /`format` must be one of png, bmp/],
  ["ditherPhoto", [photo, { preset: "spectra" }], /`preset` must be one of waveshare-spectra-6/],
  ["ditherPhoto", [photo, { pallete: "cga" }], /no option "pallete"/],
  ["ditherPhoto", [photo, { mask: FILES["paint.mtl"] }], /^`mask`: /],
  ["ditherPhoto", ["photo.png"], /must be given as its bytes/],
  ["ditherPhoto", [FILES["cloud.csv"]], /^The image: /],
  ["stipplePhoto", [photo, null], /Options must be an object/],
  ["thinCloud", [FILES["cloud.csv"], { radius: 1, format: "bmp" }], /`format` must be one of/],
  ["sampleMesh", ["torus"], /must be given as its bytes/],
  ["analyzeFile", [photo, { against: photo, format: "html" }], /leave out `format`/],
])("%s refuses bad input, case %#", async (call, args, message) => {
  const error = await bluenoise[call](...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(bluenoise.InputError);
  expect(error.message).toMatch(message);
});

test("a glTF's buffer comes from `beside`, and the error names it if it is missing", async () => {
  const gltf = Buffer.from(
    JSON.stringify({
      asset: { version: "2.0" },
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
      accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3" }],
      bufferViews: [{ buffer: 0, byteLength: 36 }],
      buffers: [{ uri: "data/corners.bin", byteLength: 36 }],
    }),
  );
  const corners = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer;
  for (const beside of [{ "corners.bin": corners }, async (path) => path === "data/corners.bin" && corners])
    expect(
      text(await bluenoise.sampleMesh(gltf, { count: 3, beside, format: "csv" }))
        .trim()
        .split("\n"),
    ).toHaveLength(4);
  await expect(bluenoise.sampleMesh(gltf)).rejects.toThrow(/data\/corners.bin; give that file in `beside`/);
});

test("ditherPhoto's preview is the command's", async () => {
  const { succeed, write, read } = workspace();
  write("photo.png", photo);
  succeed("dither photo.png --preset inky-red -o frame.png --preview look.png");
  const preview = await bluenoise.ditherPhoto(photo, { preset: "inky-red", preview: true, format: "png" });
  expect(Buffer.from(preview)).toEqual(read("look.png"));
});

test.each([
  ["scatterObjects", "tile.png", { spacing: 4 }],
  ["thresholdMask", "mask.png", {}],
])("%s rejects with the reason of a signal that is aborted", async (name, file, options) => {
  await expect(bluenoise[name](FILES[file], options, { signal: AbortSignal.abort("enough") })).rejects.toBe("enough");
});
