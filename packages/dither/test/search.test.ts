import { createHash } from "node:crypto";
import { analyzeDither } from "@bluenoise/analysis";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { dither } from "../src/index.js";

const mask = voidAndCluster({ size: 64 });
const imageOf = (width, height, channels, valueAt) => ({
  width,
  height,
  data: new Uint8Array(width * height * channels).map((_, at) =>
    valueAt(Math.floor(at / channels) % width, Math.floor(at / channels / width), at % channels),
  ),
});
const waves = imageOf(97, 61, 3, (x, y, channel) => 60 + Math.abs(((x * (2 + channel) + 3 * y) % 300) - 150));

test.each([{ palette: "pico-8" }, { grey: true }, { levels: 2 }, { levels: 8 }])(
  "search is closer than the mask with %j",
  (options) => {
    const original = options.grey ? dither(waves, { mask, grey: true, levels: 256 }) : waves;
    const [plain, searched] = ["mask", "search"].map(
      (method) => analyzeDither(dither(waves, { mask, method, ...options }), original).figures.error,
    );
    for (const blur of [1, 2]) expect(searched[blur]).toBeLessThan(0.9 * plain[blur]);
  },
);

test("on a ramp every grey keeps its mean within 0.5% of white, and dark greys keep their dots", () => {
  const { data } = dither(
    imageOf(64, 256 * 32, 1, (_, y) => y >> 5),
    { mask, method: "search" },
  );
  const means = new Float64Array(256);
  for (let pixel = 0; pixel < 256 * 2048; pixel++) means[pixel >> 11] += data[4 * pixel] / 255 / 2048;
  const lightOf = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  expect(Math.max(...means.map((mean, grey) => Math.abs(mean - lightOf(grey / 255))))).toBeLessThan(0.005);
  expect([means[0], Math.min(...means.subarray(12)) > 0, means[255]]).toEqual([0, true, 1]);
});

test("the pixels are pinned, whatever was searched before", () => {
  const hash = () =>
    createHash("sha256")
      .update(dither(waves, { mask, method: "search", palette: "cga" }).data)
      .digest("hex")
      .slice(0, 16);
  const first = hash();
  dither(
    imageOf(1, 300, 1, (_, y) => y),
    { mask, method: "search" },
  );
  expect(hash()).toBe(first);
  expect(first).toMatchInlineSnapshot(`"075dcc02e745289f"`);
});
