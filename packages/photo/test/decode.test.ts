import { decodeImage } from "@bluenoise/core/files";
import { encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
// The build embeds the codecs.
import { decodePhoto } from "../dist/index.js";
import {
  COLOURS,
  jpeg,
  picture,
  swappedLinearProfile,
  withChunk,
  withJpegProfile,
  withPngProfile,
  words,
  WRITERS,
} from "./files.js";

const stored = COLOURS.map((colour) => [colour >> 16, (colour >> 8) & 255, colour & 255]);
const encoded = (value) => 255 * (1.055 * (value / 255) ** (1 / 2.4) - 0.055);

function expectQuarters({ width, height, channels, data }, colours) {
  expect([width, height]).toEqual([64, 32]);
  const misses = colours.flatMap((colour, quarter) => {
    const pixel = 64 * (8 + 16 * (quarter >> 1)) + 16 + 32 * (quarter & 1);
    return colour.map((value, channel) => Math.abs(data[channels * pixel + channel] - value));
  });
  expect(Math.max(...misses)).toBeLessThan(3.5);
}

test.each(Object.entries(WRITERS))("%s is read, and refused when it is cut short", async (_, write) => {
  const file = await write();
  expectQuarters(await decodePhoto(file), stored);
  await expect(decodePhoto(file.subarray(0, file.length * 0.7))).rejects.toMatchObject({ name: "InputError" });
});

test("a profile or a gamma is applied, unless that is turned off", async () => {
  const [png, profile] = [encodePng(picture), swappedLinearProfile()];
  for (const file of [withPngProfile(png, profile), withJpegProfile(await jpeg(), profile)]) {
    expectQuarters(
      await decodePhoto(file),
      stored.map(([red, green, blue]) => [green, red, blue].map(encoded)),
    );
    expectQuarters(await decodePhoto(file, { profile: false }), stored);
  }
  expectQuarters(
    await decodePhoto(withChunk(png, "gAMA", words(100_000))),
    stored.map((colour) => colour.map(encoded)),
  );
  expect((await decodePhoto(withChunk(png, "gAMA", words(45_455)))).data).toEqual(Uint8Array.from(picture.data));
});

test("what was made good is told", async () => {
  for (const [file, message] of [
    [(await jpeg()).subarray(0, -2), "lacks its end marker"],
    [withPngProfile(encodePng(picture), swappedLinearProfile().subarray(0, 140)), "profile is damaged"],
  ]) {
    const heard = [];
    expectQuarters(await decodePhoto(file, {}, { onMessage: (text) => heard.push(text) }), stored);
    expect(heard).toEqual([expect.stringContaining(message)]);
  }
});

test("the plain decoder reads RGB JPEGs, and a comment after a PGM's maximum", async () => {
  expectQuarters(decodeImage(await jpeg({ color_space: 2, progressive: false })), stored);
  expect([...decodeImage(Buffer.from("P5 2 1 255# a comment\n\x10\x20")).data]).toEqual([16, 32]);
});

test("HEIC is named, with a way to convert it, and a huge picture is refused by its header", async () => {
  await expect(decodePhoto(Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"))).rejects.toThrow(/HEIC.*magick/);
  const gif = Buffer.from(WRITERS.GIF()).fill(255, 6, 10);
  await expect(decodePhoto(gif)).rejects.toThrow("65535x65535, and the limit");
});
