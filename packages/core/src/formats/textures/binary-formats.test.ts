import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, fromCorpus, hasCorpus, shuffledTexture, text, textures } from "../../../test/support.js";
import * as formats from "../../formats.js";
import { quantize } from "../../index.js";
import { readNpy } from "../npy.js";
import { decodePnm } from "../images/pnm.js";

const words = (file, start, count) =>
  Array.from({ length: count }, (_, i) => Buffer.from(file).readUInt32LE(start + 4 * i));

function npyFile(descr, isFortran, shape, data) {
  const header = `{'descr': '${descr}', 'fortran_order': ${isFortran ? "True" : "False"}, 'shape': (${shape}), }\n`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, "latin1"),
    data,
  ]);
}

test(".npy has depth first and channels last, and its data is aligned", () => {
  const texture = shuffledTexture([5, 4, 3], 2);
  const file = formats.encodeTextureNpy(texture);
  expect(text(file.subarray(10, 128))).toMatch(
    /^{'descr': '<u4', 'fortran_order': False, 'shape': \(3, 4, 5, 2\), } +\n$/,
  );
  expect(words(file, 128, 120)).toEqual([...texture.ranks]);
});

test(".npy tells channels, depth and layers apart by the ranks", () => {
  fc.assert(
    fc.property(textures({ maxLayers: 3, minLength: 2, minAxes: 2 }), (texture) => {
      expect(formats.decodeTextureNpy(formats.encodeTextureNpy(texture))).toEqual(texture);
    }),
  );
});

test.each([
  [">i2", false, [255, 254, 0, 1, 0, 2, 1, 0], [-2, 1, 2, 256]],
  ["|u1", true, [1, 2, 3, 4], [1, 3, 2, 4]],
  ["<f2", false, [0, 0x3c, 0, 0xc0, 1, 0, 0, 0x7c], [1, -2, 2 ** -24, Infinity]],
  ["<i8", false, new Uint8Array(BigInt64Array.of(-1n, 2n, 3n, 2n ** 40n).buffer), [-1, 2, 3, 2 ** 40]],
  ["<f4", true, new Uint8Array(Float32Array.of(0.5, 1, 2, 3).buffer), [0.5, 2, 1, 3]],
])(".npy of %s, Fortran order %s, is read", (descr, isFortran, data, values) => {
  expect([...readNpy(npyFile(descr, isFortran, "2, 2", Uint8Array.from(data))).values]).toEqual(values);
});

test(".npy with too little data, or of complex numbers, is an error", () => {
  expect(() => readNpy(npyFile("<u4", false, "99999, 99999", new Uint8Array(4)))).toThrow(/4 bytes/);
  expect(() => readNpy(npyFile("<c8", false, "1,", new Uint8Array(8)))).toThrow(/"<c8"/);
});

test(".raw is row-major over height, width, depth and channel", () => {
  const texture = shuffledTexture([5, 4, 3], 2);
  const file = formats.encodeTextureRaw(texture);
  expect(words(file, 0, 6)).toEqual([1, 2, 3, 4, 5, 3]);
  const [x, y, z, channel] = [3, 2, 1, 1];
  expect(words(file, 24, 120)[((y * 5 + x) * 3 + z) * 2 + channel]).toBe(
    texture.ranks[((z * 4 + y) * 5 + x) * 2 + channel],
  );
  fc.assert(
    fc.property(textures(), (any) => void expect(formats.decodeTextureRaw(formats.encodeTextureRaw(any))).toEqual(any)),
  );
});

test.skipIf(!hasCorpus)("Peters' own volume is written back byte for byte", () => {
  const file = fromCorpus("peters/16x16x16_HDR_L.raw");
  expect(formats.encodeTextureRaw(formats.decodeTextureRaw(file))).toEqual(file);
});

test("PGM is big-endian, holds one channel, and is read in its plain form too", () => {
  const texture = {
    ...shuffledTexture([3, 1]),
    ranks: Uint32Array.of(2, 0, 1),
    source: { generator: "g", options: {} },
  };
  const file = formats.encodeTexturePgm(texture, { depth: 16 });
  expect(Buffer.from(file).toString("latin1")).toMatch(/^P5\n#.*\n3 1\n65535\n\xaa\xaa\0\0UU$/);
  expect(formats.decodeTexturePgm(file)).toEqual(texture);
  expect(() => formats.encodeTexturePgm(shuffledTexture([2, 2], 3))).toThrow(/1 channel/);
  expect([...decodePnm(bytes("P2 # a comment\r\n3 1\r\n15\r\n0 5\t15")).data]).toEqual([0, 85, 255]);
  expect([...decodePnm(Buffer.from("P6 1 1 255\n\n\x20\x01")).data]).toEqual([10, 32, 1]);
  expect(() => decodePnm(bytes("P5 300 300 255\nabc"))).toThrow(/cut short/);
});

test.each([
  [[5, 4], 1, 1, 8, [9, 1, 5, 4, 0, 0]],
  [[5, 4], 3, 2, 16, [84, 2, 5, 4, 0, 2]],
  [[5, 4, 3], 4, 1, 8, [37, 1, 5, 4, 3, 0]],
])(
  "KTX2 of %j with %d channels and %d layers at %d bits follows the specification",
  (shape, channels, layers, depth, header) => {
    const texture = { ...shuffledTexture(shape, channels, layers), source: { generator: "g", options: { seed: 1 } } };
    const file = formats.encodeTextureKtx2(texture, { depth });
    expect(words(file, 12, 9)).toEqual([...header, 1, 1, 0]);
    const [descriptor] = words(file, 48, 1);
    const texelBytes = (channels * depth) / 8;
    // Colour model RGBSDA, linear transfer, straight alpha; then the bytes of a texel.
    expect([...file.subarray(descriptor + 12, descriptor + 21)]).toEqual([1, 0, 1, 0, 0, 0, 0, 0, texelBytes]);
    const [offset, , length] = words(file, 80, 3);
    expect([offset % 4, offset % texelBytes, offset + length]).toEqual([0, 0, file.length]);
    expect(file.slice(offset)).toEqual(new Uint8Array(quantize(texture, { depth }).buffer));
    expect(formats.decodeTextureKtx2(file)).toEqual(texture);
  },
);
