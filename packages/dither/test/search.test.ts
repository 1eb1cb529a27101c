import { createHash } from "node:crypto";
import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { analyzeDither } from "@bluenoise/analysis";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, onTestFinished, test } from "vitest";
import { seedHashes } from "../../../tooling/repository/measures.js";
import { dither } from "../src/index.js";
import { imageOf, lightOf } from "./pictures.js";

const mask = voidAndCluster({ size: 64 });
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
  expect(Math.max(...means.map((mean, grey) => Math.abs(mean - lightOf(grey))))).toBeLessThan(0.005);
  expect([means[0], Math.min(...means.subarray(12)) > 0, means[255]]).toEqual([0, true, 1]);
});

test.each([{}, { palette: "white,black" }, { palette: "303030,c0c0c0", mapping: "panel" }])(
  "in one bit every dark grey from 4 up keeps its light within a quarter, with %j",
  (options) => {
    for (let grey = 4; grey <= 40; grey++) {
      const { data } = dither(
        imageOf(64, 64, 1, () => grey),
        { mask, method: "search", ...options },
      );
      const dots = data.filter((value, at) => at % 4 === 0 && value > 128).length;
      expect(Math.abs(dots / 4096 / lightOf(grey) - 1), `grey ${grey}`).toBeLessThan(0.25);
    }
  },
);

test("the pixels are pinned, whatever was searched before", async () => {
  const hashes = () =>
    seedHashes((options) => dither(waves, { mask, ...options }).data, [{ method: "search", palette: "cga" }]);
  const first = hashes();
  dither(
    imageOf(1, 300, 1, (_, y) => y),
    { mask, method: "search" },
  );
  expect(hashes()).toBe(first);
  await expect(first).toMatchFileSnapshot("seed-hashes.txt");
});

// Release 1.1.0 made each pass over the whole picture before the next, and gave these.
test.each([
  [{ palette: "pico-8" }, "91c8e882a0dab4bd"],
  [{ levels: 2, linear: false }, "56fc6bd83907d9c6"],
])(
  "the wavefront gives the pixels of one pass after another, on any number of threads, with %j",
  async (options, expected) => {
    const tall = imageOf(50, 1100, 3, (x, y, channel) => 60 + Math.abs(((x * (2 + channel) + 3 * y) % 300) - 150));
    const core = JSON.stringify(createRequire(import.meta.url).resolve("@bluenoise/core"));
    const script = `require("node:worker_threads").parentPort.on("message", require(${core}).help)`;
    const helpers = [1, 2].map(() => new Worker(script, { eval: true }));
    await Promise.all(helpers.map((helper) => once(helper, "online")));
    onTestFinished(() => Promise.all(helpers.map((helper) => helper.terminate())));
    for (const run of [{}, { helpers }, { helpers }]) {
      const { data } = dither(tall, { mask, method: "search", ...options }, run);
      expect(createHash("sha256").update(data).digest("hex").slice(0, 16)).toBe(expected);
    }
  },
);

test("a grey picture that is stored as RGB is searched as a grey one", () => {
  const options = { mask, method: "search", levels: 3 };
  const [grey, rgb] = [1, 3].map((channels) => ({
    width: 32,
    height: 32,
    data: Uint8Array.from({ length: 1024 * channels }, (_, at) => Math.floor(at / channels / 4)),
  }));
  expect(dither(rgb, options)).toEqual(dither(grey, options));
});

test("a picture that is too large to search is refused before any work", () => {
  const strip = { width: 2 ** 21, height: 1, data: new Uint8Array(2 ** 21) };
  expect(() => dither(strip, { mask, method: "search" })).toThrow("33 megapixels");
});
