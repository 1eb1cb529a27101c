import fc from "fast-check";
import jpeg from "jpeg-js";
import { expect, test } from "vitest";
import { damagedCopies, fromCorpus, hasCorpus } from "../../../test/support.js";
import { decodeImage } from "../../files.js";
import { InputError } from "../../index.js";

/** 32 by 16, with blocks of grey 0, 80, 160 and 240 in its four quarters. */
const data = Buffer.alloc(32 * 16 * 4).map((_, i) => 80 * ((((i >> 2) % 32) >> 4) + 2 * (i >> 10)));
const stored = jpeg.encode({ width: 32, height: 16, data }, 100).data;

function withOrientation(orientation) {
  const exif = Buffer.from(
    `Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(orientation)}\0\0\0\0\0\0`,
    "latin1",
  );
  return Buffer.concat([
    stored.subarray(0, 2),
    Buffer.from([0xff, 0xe1, 0, exif.length + 2]),
    exif,
    stored.subarray(2),
  ]);
}

test.each([
  [1, 32, [0, 1, 2, 3]],
  [2, 32, [1, 0, 3, 2]],
  [3, 32, [3, 2, 1, 0]],
  [4, 32, [2, 3, 0, 1]],
  [5, 16, [0, 2, 1, 3]],
  [6, 16, [2, 0, 3, 1]],
  [7, 16, [3, 1, 2, 0]],
  [8, 16, [1, 3, 0, 2]],
])("a JPEG with EXIF orientation %d is turned upright", (orientation, width, corners) => {
  const image = decodeImage(withOrientation(orientation));
  expect(image.width).toBe(width);
  expect([0, width - 1, 512 - width, 511].map((pixel) => Math.round(image.data[3 * pixel] / 80))).toEqual(corners);
});

test("a JPEG that is cut short, or claims a huge size, is an error", () => {
  expect(() => decodeImage(stored.subarray(0, stored.length - 12))).toThrow(/cut short/);
  const huge = Buffer.from(stored);
  huge.fill(0xff, huge.indexOf("\xff\xc0", 0, "latin1") + 5, huge.indexOf("\xff\xc0", 0, "latin1") + 9);
  expect(() => decodeImage(huge)).toThrow(/65535x65535.*limit/);
});

test("a damaged JPEG gives a whole image or a clear error", () => {
  fc.assert(
    fc.property(damagedCopies(withOrientation(6)), (file) => {
      try {
        const { width, height, data } = decodeImage(file);
        return data.length === 3 * width * height;
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 300 },
  );
});

test.skipIf(!hasCorpus)("a real photograph decodes", () => {
  expect(decodeImage(fromCorpus("photos/rocket.jpg"))).toMatchObject({ width: 640, height: 427, channels: 3 });
});
