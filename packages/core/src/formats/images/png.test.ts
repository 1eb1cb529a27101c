import { readdirSync } from "node:fs";
import { crc32, deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { corpus, fromCorpus, hasCorpus, shuffledTexture, textures } from "../../../test/support.js";
import { quantize } from "../../index.js";
import { decodePng, decodeTexturePng, encodePng, encodeTexturePng } from "../../png.js";
import { readChunks } from "./png-chunks.js";

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const file = Buffer.alloc(body.length + 8);
  file.writeUInt32BE(data.length);
  body.copy(file, 4);
  file.writeUInt32BE(crc32(body), body.length + 4);
  return file;
}

function greyPng(width, height, filtered) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const chunks = [chunk("IHDR", header), chunk("IDAT", deflateSync(filtered)), chunk("IEND", Buffer.alloc(0))];
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]);
}

test("the rows hold the quantized ranks, big-endian, and come back as the same ranks", () => {
  fc.assert(
    fc.property(textures({ minAxes: 2, maxAxes: 2 }), fc.constantFrom(8, 16), (texture, depth) => {
      const file = encodeTexturePng(texture, { depth });
      const { chunks } = readChunks(file);
      expect(chunks.map(({ type }) => type)).toEqual(["IHDR", "tEXt", "IDAT", "IEND"]);
      expect([...chunks[0].data.subarray(8, 10)]).toEqual([depth, [0, 4, 2, 6][texture.channels - 1]]);
      const rowLength = texture.shape[0] * texture.channels;
      const rows = [...quantize(texture, { depth })].flatMap((value, i) => [
        ...(i % rowLength === 0 ? [0] : []),
        ...(depth === 16 ? [value >> 8, value & 255] : [value]),
      ]);
      expect([...inflateSync(chunks[2].data)]).toEqual(rows);
      expect(decodeTexturePng(file)).toEqual(texture);
    }),
  );
});

test("the text chunk records the source, in ASCII and with a valid checksum", () => {
  const source = { generator: "mine", options: { seed: 7, note: "é\n☃" } };
  const file = Buffer.from(encodeTexturePng({ ...shuffledTexture([4, 4]), source }, { depth: 16 }));
  const { data } = readChunks(file).chunks[1];
  expect(file.includes(chunk("tEXt", data))).toBe(true);
  expect(data.toString("latin1")).toMatch(/^bluenoise\0[ -~]+"depth":16[ -~]+$/);
  expect(decodeTexturePng(file).source).toEqual(source);
});

test("an 8-bit file with ties gives the same pixels when written again", () => {
  for (const distribution of ["uniform", "triangular"]) {
    const file = encodeTexturePng(shuffledTexture([50, 41], 3), { distribution });
    expect(encodeTexturePng(decodeTexturePng(file), { distribution })).toEqual(file);
  }
});

test("a 16-bit image that is a view into a larger buffer is written from its own start", () => {
  const image = { width: 2, height: 1, channels: 1, data: Uint16Array.of(1, 2, 300, 400).subarray(2) };
  expect(decodePng(encodePng(image))).toEqual(image);
});

test("missing or surplus rows, a huge header and a bad checksum are errors", () => {
  const good = greyPng(2, 2, Buffer.from([0, 1, 2, 0, 3, 4]));
  expect([...decodePng(Buffer.concat([good, Buffer.from("trailing")])).data]).toEqual([1, 2, 3, 4]);
  expect(() => decodePng(greyPng(2, 2, Buffer.alloc(3)))).toThrow(/3 bytes.*needs 6/);
  expect(() => decodePng(greyPng(2, 2, Buffer.alloc(1e6)))).toThrow(/more than the 6 bytes/);
  expect(() => decodePng(greyPng(11000, 11000, Buffer.alloc(1)))).toThrow(/needs 121011000/);
  expect(() => decodePng(greyPng(12000, 12000, Buffer.alloc(1)))).toThrow(/12000x12000.*limit/);
  expect(() => decodePng(good.subarray(0, 50))).toThrow(/cut short/);
  good[good.length - 13] ^= 1;
  expect(() => decodePng(good)).toThrow(/checksum/);
});

describe.skipIf(!hasCorpus)("other people's files", () => {
  test("all of PngSuite decodes, and each interlaced image equals its plain twin", () => {
    const names = readdirSync(`${corpus}/pngsuite`).filter((name) => name.endsWith(".png"));
    expect(names.length).toBeGreaterThan(40);
    for (const name of names) {
      expect(decodePng(fromCorpus(`pngsuite/${name}`))).toEqual(
        decodePng(fromCorpus(`pngsuite/${name.replace("basi", "basn")}`)),
      );
    }
  });

  test("Peters' 16-bit texture has the values that we give its ranks", () => {
    const file = fromCorpus("peters/64_HDR_RGBA_0.png");
    expect(quantize(decodeTexturePng(file), { depth: 16 })).toEqual(decodePng(file).data);
  });
});
