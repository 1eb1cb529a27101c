// Small files of each format, made by the codecs' own encoders.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { crc32, deflateSync } from "node:zlib";
import { encodeImage } from "@bluenoise/core/files";
import { GifWriter } from "omggif";
import UTIF from "utif2";

const { resolve } = createRequire(import.meta.url);
export const COLOURS = [0xc82828, 0x28a03c, 0x2040e0, 0x808080];

/** Four flat quarters. */
export const picture = {
  width: 64,
  height: 32,
  data: new Uint8ClampedArray(8192).map((_, at) =>
    at % 4 === 3 ? 255 : (COLOURS[quarterOf(at >> 2)] >> (16 - 8 * (at % 4))) & 255,
  ),
};

function quarterOf(pixel) {
  return ((pixel >> 5) & 1) + 2 * (pixel >> 10);
}

export async function squooshed(format, codec, options) {
  const { init, default: encode } = await import(`@jsquash/${format}/encode.js`);
  await init(await WebAssembly.compile(readFileSync(resolve(`@jsquash/${format}/codec/enc/${codec}.wasm`))));
  return Buffer.from(await encode(picture, options));
}

export const jpeg = (options) => squooshed("jpeg", "mozjpeg_enc", { quality: 98, ...options });

export const WRITERS = {
  PNG: () => encodeImage(picture, "png"),
  BMP: () => encodeImage(picture, "bmp"),
  "indexed BMP": () => encodeImage(picture, "bmp", { indexed: true }),
  TIFF: () => new Uint8Array(UTIF.encodeImage(picture.data, 64, 32)),
  JPEG: jpeg,
  "RGB JPEG": () => jpeg({ color_space: 2 }),
  WebP: () => squooshed("webp", "webp_enc_simd", { lossless: 1 }),
  AVIF: () => squooshed("avif", "avif_enc", { quality: 95, speed: 10 }),
  GIF() {
    const bytes = new Uint8Array(4096);
    const writer = new GifWriter(bytes, 64, 32, { palette: COLOURS });
    writer.addFrame(
      0,
      0,
      64,
      32,
      Array.from({ length: 2048 }, (_, pixel) => quarterOf(pixel)),
    );
    return bytes.subarray(0, writer.end());
  },
};

export const words = (...values) => Buffer.from(Int32Array.from(values).buffer).swap32();

export function withChunk(png, type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([png.subarray(0, 33), words(data.length), body, words(crc32(body)), png.subarray(33)]);
}

export const withPngProfile = (png, profile) =>
  withChunk(png, "iCCP", Buffer.concat([Buffer.from("a\0\0"), deflateSync(profile)]));

export function withJpegProfile(file, profile) {
  const data = Buffer.concat([Buffer.from("ICC_PROFILE\0\x01\x01"), profile]);
  return Buffer.concat([file.subarray(0, 2), words(0xffe20000 + data.length + 2), data, file.subarray(2)]);
}

/** An ICC profile in which light is the stored value, and the first two channels are sRGB's green and red. */
export function swappedLinearProfile() {
  const xyz = (...values) =>
    Buffer.concat([Buffer.from("XYZ \0\0\0\0"), words(...values.map((value) => 65536 * value))]);
  const [straight, white] = [Buffer.from("curv\0\0\0\0\0\0\0\0"), xyz(0.9642, 1, 0.8249)];
  const tags = Object.entries({
    wtpt: white,
    rXYZ: xyz(0.38515, 0.71687, 0.09708),
    gXYZ: xyz(0.43607, 0.22249, 0.01392),
    bXYZ: xyz(0.14307, 0.06061, 0.7141),
    rTRC: straight,
    gTRC: straight,
    bTRC: straight,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.flatMap(([name, data]) => [
    Buffer.from(name),
    words((end += data.length) - data.length, data.length),
  ]);
  const header = Buffer.alloc(128);
  header.set(words(end, 0, 0x02100000));
  header.write("mntrRGB XYZ ", 12);
  header.write("acsp", 36);
  header.set(white.subarray(8), 68);
  return Buffer.concat([header, words(tags.length), ...table, ...tags.map(([, data]) => data)]);
}
