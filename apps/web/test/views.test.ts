import { animate, progressiveImage, quantize } from "@bluenoise/core";
import { decodeFile, decodeImage } from "@bluenoise/core/files";
import { encodePng } from "@bluenoise/core/png";
import { progressive } from "@bluenoise/progressive";
import { createScatter } from "@bluenoise/progressive/scatter";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { useSite } from "./site.js";

const visit = useSite();
const small = { viewport: { width: 500, height: 500 } };
const modulo = (x, length) => ((Math.floor(x) % length) + length) % length;

test("a texture is drawn pixel for pixel, by channel and slice, zoomed, panned, tiled and thresholded", async () => {
  const { page, done, look, pick } = await visit("tool=void-and-cluster&size=12x9x3&channels=2", small);
  await done();
  const values = quantize(voidAndCluster({ size: [12, 9, 3], channels: 2 }));
  const wrong = async (expected) => (await look()).pixels.filter(({ red, x, y }) => red !== expected(x, y)).length;
  const valueAt = (x, y, slice, channel) => values[2 * ((slice * 9 + modulo(y, 9)) * 12 + modulo(x, 12)) + channel];
  expect(await wrong((x, y) => (x >= 0 && y >= 0 && x < 12 && y < 9 ? valueAt(x, y, 0, 0) : -1))).toBe(0);

  const spectrum = () => page.locator(".live canvas").evaluate((canvas) => canvas.toDataURL());
  const before = await spectrum();
  await pick("Channel", "G");
  await page.getByLabel("Slice", { exact: true }).fill("2");
  await page.getByLabel("Threshold", { exact: true }).fill("100");
  await page.getByLabel("Tiled").check();
  const { scale, left } = await look();
  for (const key of ["+", "ArrowLeft"]) await page.locator(".viewport").press(key);
  expect(await look()).toMatchObject({ scale: 2 * scale, left: expect.not.closeTo(left) });
  expect(await wrong((x, y) => (valueAt(x, y, 2, 1) < 100 ? 255 : 0))).toBe(0);
  expect(await spectrum()).not.toBe(before);
});

test("a texture's frames are shown as they are saved", async () => {
  const link = "tool=void-and-cluster&size=6x4&_frames=6&_shifts=loop";
  const { page, done, look, open } = await visit(link, { viewport: { width: 300, height: 500 } });
  await done();
  const texture = voidAndCluster({ size: [6, 4] });
  const expectFrame = async (frame, shifts) => {
    await page.getByLabel("Frame", { exact: true }).fill(String(frame));
    const values = quantize(animate(texture, 6, shifts)).subarray(24 * frame);
    const seen = (await look()).pixels.filter(({ red }) => red >= 0);
    expect(new Set(seen.map(({ red, x, y }) => red - values[6 * Math.floor(y) + Math.floor(x)]))).toEqual(new Set([0]));
  };
  await expectFrame(4, "loop");

  await open("tool=void-and-cluster&size=6x4&_frames=6");
  await expectFrame(5, "golden");
});

/** Runs in the page. Gives what the shader reads at each texel of each layer, one tile along, as floats in RGBA. */
function runShader({ textContent }, { stored, texels, size, layers }) {
  const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
  gl.getExtension("EXT_color_buffer_float");
  const [width, height] = [size[0], size[1] * layers];
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32F, width, height);
  const buffer = gl.getParameter(gl.RENDERBUFFER_BINDING);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, buffer);
  gl.viewport(0, 0, width, height);
  const target = gl[stored.target];
  gl.bindTexture(target, gl.createTexture());
  // WebGL has no 16-bit UNORM, so the texels come as the floats that one would give.
  const upload = stored.size.length > 2 ? "texImage3D" : "texImage2D";
  gl[upload](target, 0, gl.RGBA32F, ...stored.size, 0, gl.RGBA, gl.FLOAT, Float32Array.from(texels));
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) gl.texParameteri(target, filter, gl.NEAREST);
  const program = gl.createProgram();
  const call = `blueNoise(at + ivec2(${size})${layers > 1 ? `, at.y / ${size[1]} + ${layers}` : ""})`;
  for (const [type, source] of [
    [
      gl.VERTEX_SHADER,
      "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }",
    ],
    [
      gl.FRAGMENT_SHADER,
      `${textContent} out vec4 colour; void main() { ivec2 at = ivec2(gl_FragCoord); colour = ${call}; }`,
    ],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const pixels = new Float32Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, pixels);
  return [...pixels];
}

test.each([
  [{ size: [6, 4], channels: 2 }, { format: "png" }, "2D"],
  [{ size: [6, 4] }, { format: "png", frames: 6, atlas: 1 }, "2D"],
  [{ size: [6, 4, 3], channels: 3 }, { format: "png", bits: 16, atlas: 1 }, "2D"],
  [{ size: [6, 4] }, { format: "pgm", frames: 3 }, "2D_ARRAY"],
  [{ size: [6, 4], channels: 2 }, { format: "dds", bits: 16, frames: 3 }, "2D_ARRAY"],
  [{ size: [6, 4, 3] }, { format: "ktx2", bits: 16 }, "3D"],
  [{ size: [6, 4, 3] }, { format: "ktx2", frames: 2 }, "2D_ARRAY"],
])("the shader that is shown reads the texture %j from its download as %j", async (options, view, target) => {
  const { size, channels = 1 } = options;
  const { format, bits = 8, frames = 1 } = view;
  const settings = Object.entries(view).map(([key, value]) => `&_${key}=${value}`);
  const link = `tool=void-and-cluster&size=${size.join("x")}&channels=${channels}${settings.join("")}`;
  const { page, done, download } = await visit.again(link);
  await done();
  const { name, bytes } = await download();
  const files = (name.endsWith(".zip") ? Object.values(unzipSync(bytes)) : [bytes]).map((file) => {
    if (/^p/.test(format)) return decodeImage(file);
    const { texture, values } = decodeFile(file);
    return { width: texture.shape[0], height: texture.shape[1], data: values };
  });
  const values = files.flatMap(({ data }) => [...data]);
  const places = format === "png" && channels === 2 ? [0, 3] : [0, 1, 2].slice(0, channels);
  const texels = Array((4 * values.length) / channels).fill(0);
  const placeOf = (at) => 4 * Math.floor(at / channels) + places[at % channels];
  values.forEach((value, at) => (texels[placeOf(at)] = value / (2 ** bits - 1)));
  const layers = frames * (size[2] ?? 1);
  const stored = {
    target: `TEXTURE_${target}`,
    size: [files[0].width, files[0].height, ...(target === "2D" ? [] : [layers])],
  };

  const shader = page.locator("#shader");
  const text = await shader.textContent();
  expect(text.includes("the files in order")).toBe(files.length > 1);
  expect(/in (r(?:(?:, | and )[gba]\b)*)/.exec(text)[1].split(/, | and /)).toEqual(places.map((at) => "rgba"[at]));
  const read = await shader.evaluate(runShader, { stored, texels, size: size.slice(0, 2), layers });
  const texture = voidAndCluster(options);
  const wanted = [...quantize(frames > 1 ? animate(texture, frames) : texture, { depth: bits })];
  expect(wanted.map((_, at) => read[placeOf(at)] * 2 ** bits - 0.5)).toEqual(wanted.map((v) => expect.closeTo(v, 1)));
});

test("the prefix slider and the tiled view change which points are drawn", async () => {
  const { page, done, look, shows } = await visit("tool=best-candidate", small);
  await done("1,024 points");
  await shows("#figures figcaption", "Spectrum");
  const ink = async () => (await look()).pixels.filter(({ red }) => red >= 0 && red < 100);
  await page.getByRole("slider", { name: "Points shown" }).fill("10");
  expect((await look()).count).toBe(10);
  await page.getByLabel("Tiled").check();
  expect((await ink()).some(({ x }) => x < -0.1)).toBe(true);
  await page.getByRole("textbox", { name: "Points" }).fill("300");
  await done("300 points");
  expect((await look()).count).toBe(300);
});

test("the spacing slider picks its points, and the documented GLSL finds what the library does", async () => {
  const { page, done, look, pick } = await visit("tool=progressive&size=40x24", small);
  await done();
  const set = progressive({ size: [40, 24] });
  await page.getByLabel("Spacing", { exact: true }).fill("3");
  expect((await look()).count).toBe(set.spacing.filter((spacing) => spacing >= 3).length);

  await pick("View", "In a shader");
  const world = createScatter(progressiveImage(set));
  const { pixels, left } = await look();
  const isNear = ({ x, y }, radius) => Boolean(world.pointNear(x, y, radius, 3));
  expect(left).toBeLessThan(0);
  // Single precision may decide either way on the very rim of a dot.
  expect(pixels.filter((pixel) => (pixel.red < 128 ? !isNear(pixel, 0.901) : isNear(pixel, 0.899)))).toHaveLength(0);
});

test("painting the world changes only that area", async () => {
  const { page, done, look, pick } = await visit("tool=progressive&size=64&_view=world", small);
  await done();
  await pick("Drag to", "Thicken");
  const before = await look();
  await page.locator(".viewport").click({ position: { x: before.width / 2 + 10, y: before.height / 2 + 10 } });
  const changed = (await look()).pixels.filter(({ red }, i) => Math.abs(red - before.pixels[i].red) > 8);
  expect(changed.length).toBeGreaterThan(300);
  // The brush has a radius of 12. The map's cells of 8, clearances and the dots themselves reach further.
  expect(changed.filter(({ x, y }) => Math.hypot(x - 2, y - 2) > 12 + 8 + 5)).toHaveLength(0);
});

test("spectrum matching shows its points converge, takes a drawn curve or a dropped image, and names its backend", async () => {
  const { page, box, done, pick, shows, drop } = await visit("tool=spectrum-matching&count=12000&target=green");
  await shows("#result[aria-busy=true] .viewport");
  await done();
  await shows(".legend", /Wanted.*Achieved/);

  await box("Points").fill("150");
  await page.locator(".curve").click({ position: { x: 60, y: 40 } });
  await shows("#command", /^printf .* 0\.\d,[34][.\d]* .*--target -/);
  await drop("logo.png", encodePng({ width: 2, height: 2, channels: 1, data: Uint8Array.of(200, 90, 90, 200) }));
  await shows("#command", "--target logo.png");
  await page.getByText("More options").click();
  await box("Steps").fill("4");
  await pick("Runs on", "gpu");
  await shows("#status", / ms on the GPU\..*gpu.js kernels on WebG.*Other cards give other points/);
  await shows("#command", "--backend gpu");
  expect(await page.locator("#call").textContent()).toContain("await spectrumMatchingAsync(");
});

test("a large photo is shown whole, and the divider moves between before and after", async () => {
  const { page, done, look } = await visit("tool=dither&size=3000x2000", small);
  await done();
  const { left, top, scale, width, height } = await look();
  expect([left <= 0, top <= 0, left + width / scale >= 2990, top + height / scale >= 1990]).not.toContain(false);
  const divider = page.getByRole("slider", { name: "Before and after" });
  await divider.press("ArrowRight");
  await page.waitForURL(/_split=0.4/);
});

test("a thinned scan is shown in space with its colours, and thinned records on a map", async () => {
  const { done, look, pick, shows } = await visit("tool=thin&count=1500", { ...small, reducedMotion: "reduce" });
  await done("1,500 points");
  await shows(".toolbar", "z is up");
  // The vase's orange stripes have more red, and its blue ones less, than any ink for points without colours.
  const reds = (await look()).pixels.map(({ red }) => red);
  expect([reds.includes(225), reds.includes(20)]).toEqual([true, true]);
  await pick("Samples", "records.csv");
  await shows(".viewport[data-count='1500']");
});

test("the code for meshes loads only when one is shown", async () => {
  const { done, goTo, requested, shows } = await visit("tool=relax&count=50");
  await done();
  const meshFiles = () => requested.filter((path) => /mesh|surface/.test(path));
  expect(meshFiles()).toEqual([]);
  await goTo("Mesh");
  await shows(".toolbar", "Pause");
  expect(meshFiles()).not.toEqual([]);
});

test.each([
  ["surface&mesh=torus&count=800", "This is blue noise", /Largest gap/],
  ["surface&mesh=torus&radius=0.2&inside=true", "closer than 0.2.", /Least distance\s*0.2/],
  ["stipple&method=relax&count=4000&width=200", "This is blue noise", /Low-frequency/],
  ["scatter&class=tree:9:2,grass:3", /closer than 9(.\d+)? \(tree\), 3(.\d+)? \(grass\)/, /Objects/],
])("%s gets its figures", async (fragment, verdict, row) => {
  const { shows } = await visit.again(`tool=${fragment}`);
  await shows("#figures .verdict", verdict);
  await shows("#figures tr", row);
});

test("a path tracer's samples are shown beside white noise, up to 64 of them", async () => {
  const { shows } = await visit.again("tool=pixel-sampler&_view=render&_averaged=64");
  await shows(".toolbar label", /Samples\s*64/);
  await shows(".viewer", /White noise.*Blue noise/);
});

test("a sequence of directions shows its convergence beside white noise", async () => {
  const { pick, shows } = await visit.again("tool=sequence&count=256&values=cosine");
  await pick("View", "Why it is better");
  await shows(".viewer svg", /Integration error.*White noise/);
});

test.each([
  [300, 1],
  [900, 1],
  [1500, 1.5],
  [2100, 1],
])(
  "a dithered grey that is %d pixels wide keeps its light on a screen of density %d",
  async (width, deviceScaleFactor) => {
    const { page, done, drop } = await visit(`tool=dither&grey=true&size=${width}x200`, { deviceScaleFactor });
    await done();
    await drop("grey.pgm", Buffer.from("P2 1 1 255 128"));
    await done("grey.pgm");
    const meanLight = (canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const greys = data.filter((_, at) => at % 4 === 0 && data[at + 3] === 255);
      const light = greys.reduce(
        (sum, grey) => sum + (grey < 11 ? grey / 3294.6 : ((grey / 255 + 0.055) / 1.055) ** 2.4),
        0,
      );
      return [
        light / greys.length,
        canvas.width / (canvas.getBoundingClientRect().width * globalThis.devicePixelRatio),
      ];
    };
    await expect
      .poll(() => page.locator(".viewport").last().evaluate(meanLight))
      .toEqual([expect.closeTo(0.216, 2), expect.closeTo(1, 4)]);
  },
);
