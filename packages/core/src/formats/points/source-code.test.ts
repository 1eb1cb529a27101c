import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { encodePoints, pointSourceFormats } from "../../files.js";
import { createDomain, createRandom } from "../../index.js";

const text = (...args) => Buffer.concat([...encodePoints(...args)]).toString();
const setOf = (dimensions, coordinates) => ({ domain: createDomain({ size: Array(dimensions).fill(1) }), coordinates });
const floatsIn = (source) =>
  source
    .split("\n")
    .filter((line) => line.startsWith("  "))
    .flatMap((line) => line.match(/(?<!\w)-?\d[\d.e+-]*/g));

test.each(pointSourceFormats)("%s lists each coordinate as the next float towards zero", (format) => {
  const random = createRandom(1);
  const values = [0, 3, 1e-7, -1e21, 1 - 2 ** -40, 0.5 - 2 ** -40];
  while (values.length < 600) values.push((random.float() - 0.5) * 10 ** (12 * random.float() - 6));
  for (const dimensions of [1, 2, 3, 4, 5]) {
    const literals = floatsIn(text(setOf(dimensions, values), format));
    expect(literals.filter((literal) => /[.e]/.test(literal))).toHaveLength(values.length);
    const shortfalls = values.map((value, at) =>
      value ? 1 - Math.fround(literals[at]) / value : Number(literals[at]),
    );
    expect(shortfalls.filter((share) => !(share >= 0 && share < 2 ** -23))).toEqual([]);
  }
});

test.each(pointSourceFormats)("in %s, a name and a record stay text", (format) => {
  const source = { generator: "g", options: { note: "\n\u2028 payload \\" } };
  const file = text({ ...setOf(2, [0, 0]), source }, format, { name: "3 taps; exit()" });
  expect(file).toContain(" noise_3_taps_exit_points");
  expect(file.split(/[\n\u2028]/).filter((line) => line.includes("payload"))).toEqual([
    expect.stringMatching(/^\/\/ .*}$/),
  ]);
});

test("what source code cannot hold is refused at the call", () => {
  expect(() => encodePoints([], "h")).toThrow("no points");
  expect(() => encodePoints([[0, -1e39]], "glsl")).toThrow("-1e+39 is too large");
  expect(() => encodePoints(setOf(1, new Float64Array(2 ** 24 + 1)), "wgsl")).toThrow("at most 16777216");
});

// Neither compiler comes from npm, so each is tried only where it is installed. GLSL and WGSL run in the browser test.
const COMPILERS = {
  h: [
    "cc",
    "-std=c99 -pedantic -Werror -fsyntax-only -x c -",
    "float f(void) { return taps_points[TAPS_COUNT - 1][0]; }",
  ],
  hlsl: [
    "glslangValidator",
    "--stdin -D -V -S frag -e main -o /dev/null",
    "float4 main(uint i : I) : SV_Target { return taps_points[i % taps_count].xxxx; }",
  ],
};
for (const [format, [compiler, flags, use]] of Object.entries(COMPILERS)) {
  test.skipIf(spawnSync(compiler, ["--version"]).error)(`${compiler} compiles .${format}`, () => {
    for (const dimensions of [1, 2, 5]) {
      const input = text(setOf(dimensions, [0, 1, -2, 1e-7, 1e21, 0.1, 0.2, 0.3, 0.4, 0.5]), format, { name: "taps" });
      const { status, stdout, stderr } = spawnSync(compiler, flags.split(" "), { input: `${input}${use}\n` });
      expect(status, `${stdout}${stderr}`).toBe(0);
    }
  });
}

test("an array that is longer than WGSL guarantees gets a warning", () => {
  const warningsFor = (count, dimensions, format = "wgsl") => {
    const warnings = [];
    const points = setOf(dimensions, new Float64Array(count * dimensions));
    encodePoints(points, format, { onMessage: (warning) => warnings.push(warning) });
    return warnings.length;
  };
  expect([warningsFor(2047, 2), warningsFor(2048, 2), warningsFor(410, 5), warningsFor(2048, 2, "h")]).toEqual([
    0, 1, 1, 0,
  ]);
});
