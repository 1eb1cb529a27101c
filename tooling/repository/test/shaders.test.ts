// The manual's three.js and shader samples, and the shaders that the command writes, run in Chromium.

import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { progressiveImage, quantize, triangular } from "@bluenoise/core";
import { encodePoints, encodeTextureFiles } from "@bluenoise/core/files";
import { encodeTextureGlsl, encodeTextureWgsl } from "@bluenoise/core/formats";
import { createPixelSampler, pixelSampler, pixelSamplerShader } from "@bluenoise/pixel-sampler";
import { progressive } from "@bluenoise/progressive";
import { createScatter } from "@bluenoise/progressive/scatter";
import { frameShader, vectorMask } from "@bluenoise/vector-mask";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser, openPage } from "../browser.js";
import { codeBlocks, ROOT } from "../workspace.js";

const recipes = Object.fromEntries(
  ["recipes", "pixel-sampler"].flatMap((page) => codeBlocks(`docs/${page}.md`)).map(({ name, code }) => [name, code]),
);
const mask = quantize(voidAndCluster({ size: 16, channels: 4 }));
/** As test/shader-page.js draws. More than a tile, so that wrapping counts. */
const SIDE = 24;

const root = mkdtempSync(join(tmpdir(), "bluenoise-shaders-"));
let browser, page, faults;
beforeAll(async () => {
  symlinkSync(`${ROOT}tooling/repository/node_modules`, join(root, "node_modules"));
  for (const name of ["noise-texture.mjs", "noise-frames.mjs", "keys-texture.mjs"])
    writeFileSync(join(root, name), recipes[name]);
  writeFileSync(
    join(root, "index.html"),
    `<script type="module">
      import { noiseTexture } from "./noise-texture.mjs";
      import { noiseFrames } from "./noise-frames.mjs";
      import { keysTexture } from "./keys-texture.mjs";
      import { runGlsl, runWgsl } from ${JSON.stringify(`${ROOT}tooling/repository/test/shader-page.js`)};
      const textureOf = (job) => (job.isKeys ? keysTexture() : job.file ? noiseFrames(job.file) : noiseTexture(16));
      window.run = { glsl: (job) => runGlsl(job, textureOf(job)), wgsl: runWgsl };
    </script>`,
  );
  await build({ root, configFile: false, logLevel: "error" });
  browser = await launchBrowser();
  let url;
  ({ page, faults, url } = await openPage(browser, join(root, "dist"), "/"));
  await page.goto(url);
});
afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true });
});

/** `expression` gives a vec4 from `mask` and `pixel`. `expected` gives its first values from x and y. */
async function expectPixels(language, job, expected) {
  const found = await page.evaluate(
    ([language, job]) => window.run[language](job),
    [language, { side: SIDE, texels: [...mask], ...job }],
  );
  expect(faults).toEqual([]);
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    expected(pixel % SIDE, Math.floor(pixel / SIDE)).forEach((value, channel) =>
      expect(found[4 * pixel + channel]).toBeCloseTo(value, 3),
    );
  }
}

const noiseAt = (x, y, frame = 0) =>
  [0, 1, 2, 3].map(
    (channel) => ((mask[4 * ((y % 16) * 16 + (x % 16)) + channel] + 0.5) / 256 + (frame * (Math.sqrt(5) - 1)) / 2) % 1,
  );

// These expressions are valid in both languages.
describe.each([
  ["glsl", encodeTextureGlsl, "uint"],
  ["wgsl", encodeTextureWgsl, "u32"],
])("in %s", (language, encode, unsigned) => {
  const source = recipes[`dither.${language}`];

  test("blueNoise tiles the mask, and moves by the golden ratio", () =>
    expectPixels(language, { source, expression: "blueNoise(mask, pixel, 3)" }, (x, y) => noiseAt(x, y, 3)));

  test("ditherTo keeps black and white, and picks between the two nearest levels", () =>
    expectPixels(
      language,
      { source, expression: "vec4(ditherTo(vec3(0.0, 0.4, 1.0), 4.0, blueNoise(mask, pixel, 0).r), 1.0)" },
      (x, y) => [0, noiseAt(x, y)[0] > 0.8 ? 2 / 3 : 1 / 3, 1],
    ));

  test("deband adds triangular noise of one level", () =>
    expectPixels(
      language,
      { source, expression: "vec4(255.0 * deband(vec3(0.2), blueNoise(mask, pixel, 0).rgb), 1.0)" },
      (x, y) =>
        noiseAt(x, y)
          .slice(0, 3)
          .map((noise) => 51 + triangular(noise)),
    ));

  test.each(["square", "disk", "sphere", "hemisphere", "cosine", "concentric"])(
    "vectorFrame gives the frames of %s values",
    (kind) => {
      const options = { [kind === "concentric" ? "method" : "values"]: kind, frames: 5 };
      const { data, channels, values } = vectorMask({ size: [SIDE, 1], ...options });
      const type = `vec${channels}${language === "wgsl" ? "f" : ""}`;
      const first = Array.from(
        { length: SIDE },
        (_, x) => `${type}(${[...data.subarray(x * channels, (x + 1) * channels)].map((value) => value.toFixed(9))})`,
      );
      const list = language === "wgsl" ? `array(${first})` : `${type}[](${first})`;
      const expression = `vec4(vectorFrame(${list}[pixel.x], ${unsigned}(pixel.y))${", 0.0".repeat(4 - channels)})`;
      return expectPixels(language, { source: frameShader(options, language), expression }, (x, y) =>
        [...data.subarray(((y % 5) * SIDE + x) * channels).subarray(0, channels)].map((value) =>
          values === "square" ? value : 2 * value - 1,
        ),
      );
    },
  );

  test.each([1, 2, 3, 4, 5])("points of %d coordinates as source code give their values", (dimensions) => {
    const points = Array.from({ length: 7 }, (_, index) =>
      Array.from({ length: dimensions }, (_, axis) => (index - 2) / (axis + 1) + (axis ? 0 : 1e-7)),
    );
    const source = Buffer.concat([...encodePoints(points, language, { name: "taps" })]).toString();
    const index = `${unsigned}(pixel.x) % taps_count`;
    const last =
      dimensions === 1 || dimensions === 5
        ? `taps_points[(${index}) * ${dimensions}u + ${dimensions - 1}u]`
        : `taps_points[${index}][${dimensions - 1}]`;
    return expectPixels(language, { source, expression: `vec4(${last})` }, (x) => [points[x % 7].at(-1)]);
  });

  test("pixelSample gives exactly the values of createPixelSampler", async () => {
    // Each pixel stands for another place, index and dimension. Its four values go from the first samples to far ones.
    const cases = [
      [1, 0],
      [7, 0],
      [2731, 5],
      [178956970, 4000000000],
    ];
    const calls = cases.map(([stride, seed]) => {
      const [x, y] = [`${unsigned}(pixel.x)`, `${unsigned}(pixel.y)`];
      const place = `${language === "glsl" ? "uvec2" : "vec2u"}(83u * ${x}, 47u * ${y})`;
      return `pixelSample(mask, ${place}, ${stride}u * ${x}, ${seed ? 3 : 1}u * ${y}, ${seed}u)`;
    });
    const texels = [...quantize(pixelSampler())].flatMap((key, at) => (at % 2 ? [key, 0, 0] : [key]));
    const job = {
      texels,
      isKeys: true,
      side: SIDE,
      source: pixelSamplerShader(language),
      expression: `vec4(${calls})`,
    };
    const samplers = cases.map(([, seed]) => createPixelSampler({ seed }));
    const expected = Array.from({ length: SIDE * SIDE }, (_, at) => [at % SIDE, Math.floor(at / SIDE)]).flatMap(
      ([x, y]) => cases.map(([stride, seed], at) => samplers[at](83 * x, 47 * y, stride * x, (seed ? 3 : 1) * y)),
    );
    expect(await page.evaluate(([language, job]) => window.run[language](job), [language, job])).toEqual(expected);
    expect(faults).toEqual([]);
  });

  test("a mask as source code gives its values", () =>
    expectPixels(
      language,
      {
        source: new TextDecoder().decode(encode(voidAndCluster({ size: 16, channels: 4 }), { name: "noise" })),
        expression: `vec4(noise_at(${unsigned}(pixel.x), ${unsigned}(pixel.y), 2u))`,
      },
      (x, y) => [noiseAt(x, y)[2]],
    ));
});

test("the WGSL pointNear finds what the library does", () => {
  const image = progressiveImage(progressive({ size: 16 }));
  const world = createScatter(image);
  const job = {
    source: codeBlocks("docs/progressive.md").find(({ language }) => language === "wgsl").code,
    expression: "vec4(pointNear(mask, vec2f(pixel) * 1.7 - 20.0, 1.5, 3.0), 0.0)",
    texels: [...image.data],
    isInteger: true,
  };
  return expectPixels("wgsl", job, (x, y) => world.pointNear(x * 1.7 - 20, y * 1.7 - 20, 1.5, 3) ?? [0, 0, 1.5]);
});

const ktx2Of = (texture, depth) => [...[...encodeTextureFiles(texture, "ktx2", { depth })][0].bytes];

test.each([
  ["square", 8],
  ["cosine", 8],
  ["cosine", 16],
])("noiseFrames shows every frame of %s values at %d bits", (values, depth) => {
  const { data, channels, ...rest } = vectorMask({ size: [SIDE, 1], values, frames: SIDE });
  const job = {
    source: "",
    expression: "texelFetch(mask, ivec3(pixel.x, 0, pixel.y), 0)",
    file: ktx2Of({ data, channels, ...rest }, depth),
  };
  return expectPixels("glsl", job, (x, y) =>
    [...data.subarray((y * SIDE + x) * channels).subarray(0, channels)].map(
      (value) => (Math.floor(value * 2 ** depth) + 0.5) / 2 ** depth,
    ),
  );
});

const SCENE = `float fogAt(vec3 p) { return step(0.7, p.x); }
  float isLit(vec2 p) { return step(0.5, p.x); }
  float isOpen(vec3 d) { return step(0.5, d.y); }`;

test.each([
  ["marchFog(vec3(0.0), vec3(1.0), 2, blueNoise(mask, pixel, 0).r)", 0.3],
  // The share of a disk that lies beyond half its radius.
  ["softShadow(vec2(0.0), 1.0, 16, blueNoise(mask, pixel, 0).r)", 1 / 3 - Math.sqrt(3) / (4 * Math.PI)],
  [
    "stochasticBilinear(mask, vec2(0.75, 0.5) / 16.0, blueNoise(mask, pixel, 0).rg).r",
    (0.75 * mask[0] + 0.25 * mask[4]) / 255,
  ],
  ["ambientOcclusion(vec3(0.0, 1.0, 0.0), texelFetch(mask, ivec3(pixel, 0), 0).rgb)", 0.75],
])("%s has the right mean", async (value, mean) => {
  const file = value.startsWith("ambient") ? ktx2Of(vectorMask({ size: 16, values: "cosine" }), 16) : undefined;
  const job = {
    side: 16,
    source: [SCENE, recipes["dither.glsl"], recipes["sampling.glsl"]].join("\n"),
    expression: `vec4(${value})`,
    file,
  };
  const found = await page.evaluate((job) => window.run.glsl(job), job);
  expect([faults, Math.abs(found.reduce((a, b) => a + b) / found.length - mean) < 0.025]).toEqual([[], true]);
});
