import fc from "fast-check";
import { expect, test } from "vitest";
import { damagedCopies, shuffledTexture } from "../../../test/support.js";
import { decodeTexture, encodeTextureFiles, planTextureFiles } from "../../files.js";
import { InputError, quantize } from "../../index.js";
import { decodePng, encodeTexturePng } from "../../png.js";

test.each([
  ["png", [4, 4], 1, [""]],
  ["png", [4, 4], 3, ["_0", "_1", "_2"]],
  ["pgm", [4, 4, 2], 2, ["_0_0", "_0_1", "_1_0", "_1_1"]],
  ["ktx2", [4, 4], 3, [""]],
  ["ktx2", [4, 4, 4], 2, ["_0", "_1"]],
  ["ktx2", [4, 4, 4, 2], 1, ["_0", "_1"]],
  ["raw", [4, 4, 4, 2], 2, ["_0", "_1"]],
  ["npy", [4, 4, 4, 2], 2, [""]],
])("%s of %j with %d layers goes to the files %j", (format, shape, layers, suffixes) => {
  const files = [...encodeTextureFiles(shuffledTexture(shape, 1, layers), format)];
  expect(files.map(({ suffix }) => suffix)).toEqual(suffixes);
});

test("the slices of a volume hold the volume's values, and their names sort in order", () => {
  const volume = shuffledTexture([6, 5, 11], 2);
  const files = [...encodeTextureFiles(volume, "png", { depth: 16 })].sort((a, b) => (a.suffix < b.suffix ? -1 : 1));
  expect(files.flatMap(({ bytes }) => [...decodePng(bytes).data])).toEqual([...quantize(volume, { depth: 16 })]);
  expect(() => encodeTexturePng(volume)).toThrow(/One PNG file cannot hold.*6x5x11/);
});

test("what a format cannot hold is known from the layout alone", () => {
  const layout = { shape: [8192, 8192], channels: 1, layers: 1 };
  expect(() => planTextureFiles(layout, "h")).toThrow(/limited to 16777216/);
  expect(() => planTextureFiles(layout, "npy", { distribution: "triangular" })).toThrow(/holds ranks/);
  expect(() => planTextureFiles(layout, "gif")).toThrow(/one of png/);
  expect(() => planTextureFiles({ ...layout, shape: [2, 2, 70000] }, "png")).toThrow(/70000 PNG files/);
});

test.each(["png", "npy", "raw", "pgm", "ktx2", "json"])(
  "%s is known by its content, and damage is a clear error",
  (format) => {
    const texture = shuffledTexture([7, 5]);
    const [{ bytes }] = encodeTextureFiles(texture, format, { depth: 16 });
    expect(decodeTexture(bytes)).toEqual(texture);
    for (let length = 0; length < bytes.length - 1; length++) {
      expect(() => decodeTexture(bytes.subarray(0, length))).toThrow(InputError);
    }
    fc.assert(
      fc.property(damagedCopies(bytes), (file) => {
        try {
          const { ranks } = decodeTexture(file);
          return ranks.every((rank) => rank < ranks.length);
        } catch (error) {
          return error instanceof InputError && !error.message.includes("\n");
        }
      }),
      { numRuns: 500 },
    );
  },
);
