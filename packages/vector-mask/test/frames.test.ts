import { expect, test } from "vitest";
import { rotationsFor } from "../src/frames.js";
import { frameShader } from "../src/index.js";

test.each([
  [20, "-0.750763461"],
  [257, "-0.494956040"],
])("the rotations of %d frames are pinned", (frames, entry) => {
  expect(rotationsFor(frames)[1][0].toFixed(9)).toBe(entry);
});

test("a shader's table of rotations is limited, and the square needs none", () => {
  expect(() => frameShader({ values: "sphere", frames: 257 }, "glsl")).toThrow("up to 256");
  expect(frameShader({ frames: 257 }, "glsl")).toContain("frame % 257u");
});

test("HLSL has its own name for the fractional part", () => {
  expect(frameShader({ frames: 2 }, "hlsl")).toContain("return frac(stored + float(frame % 2u) * float2(");
});

test("a shader's table has the rows of each frame's matrix", () => {
  const rows = [...frameShader({ values: "sphere", frames: 3 }, "hlsl").matchAll(/float3\((-?\d\.\d{7}.*?)\)/g)];
  expect(rows.flatMap(([, row]) => row.split(",").map(Number))).toEqual(
    rotationsFor(3).flatMap((matrix) => [...matrix].map((value) => expect.closeTo(value, 6))),
  );
});

test("an unknown language is refused", () => {
  expect(() => frameShader({}, "metal")).toThrow("glsl, wgsl or hlsl");
});
