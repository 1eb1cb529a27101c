import { expect, test } from "vitest";
import { shuffledTexture, text } from "../../../test/support.js";
import {
  decodeTextureJson,
  encodeTextureC,
  encodeTextureGlsl,
  encodeTextureJson,
  encodeTextureWgsl,
} from "../../formats.js";
import { quantize } from "../../index.js";

const texture = shuffledTexture([5, 4], 3, 2);
const encoders = [encodeTextureC, encodeTextureGlsl, encodeTextureWgsl];

test.each(encoders)("%o lists the quantized values", (encode) => {
  const list = /[({]\n([\d\su,]+)[)}];/.exec(text(encode(texture, { depth: 16 })))[1];
  expect(list.split(",").map((item) => parseInt(item))).toEqual([...quantize(texture, { depth: 16 })]);
});

test.each([encodeTextureGlsl, encodeTextureWgsl])("the look-up of %o finds the texel, and wraps", (encode) => {
  const formula = /_values\[(.*%.*)\]/.exec(text(encode(texture)))[1].replace(/(\d)u/g, "$1");
  const index = new Function("x", "y", "layer", "channel", `return ${formula}`);
  expect(index(3 + 5, 2 + 8, 1, 2)).toBe(((1 * 4 + 2) * 5 + 3) * 3 + 2);
});

test.each([
  ["my mask-é", "my_mask_e"],
  ["64", "noise_64"],
  ["gl_x", "noise_gl_x"],
  ["__", "blue_noise"],
  ["a[0]; exit(1); //", "a_0_exit_1"],
])("the name %j becomes %s", (name, identifier) => {
  for (const encode of encoders) expect(text(encode(texture, { name }))).toContain(` ${identifier}_values`);
});

test("text in the options cannot leave its comment", () => {
  const source = { generator: "g", options: { note: "\n\r\u2028\u0085*/ payload \\" } };
  for (const encode of encoders) {
    const lines = text(encode({ ...texture, source })).split(/[\n\r\u2028\u0085]/);
    expect(lines.filter((line) => line.includes("payload"))).toEqual([expect.stringMatching(/^\/\/ .*}$/)]);
  }
});

test("JSON names its layout and source, and is read back", () => {
  const sourced = { ...texture, source: { generator: "g", options: { seed: 1 } } };
  const file = encodeTextureJson(sourced);
  const values = [...quantize(texture)];
  expect(JSON.parse(text(file))).toMatchObject({
    shape: [5, 4],
    channels: 3,
    layers: 2,
    depth: 8,
    generator: "g",
    values,
  });
  expect(decodeTextureJson(file)).toEqual(sourced);
});
