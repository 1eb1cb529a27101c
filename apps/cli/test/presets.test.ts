import { expect, test } from "vitest";
import { workspace } from "./run.js";

const core = new URL("../../../packages/core/dist/index.js", import.meta.url).href;
const ROW = `
  import { createDomain, defineSampler, option } from "${core}";
  export default defineSampler({
    name: "row",
    summary: "Points in a row",
    options: {
      count: option.number("How many", { integer: true }),
      high: option.flag("Near the top", { default: false }),
      even: option.flag("Evenly spaced", { default: true }),
    },
    presets: { odd: { about: "A few, unevenly", options: { count: 3, high: true, even: false } } },
    examples: [{ about: "More of them", options: { preset: "odd", count: "5" } }],
    sample: ({ count }) => ({ domain: createDomain({ size: 1 }), coordinates: new Float64Array(2 * count) }),
  });`;

test("a plugin's presets stand in its help, and lie under the flags that are given", () => {
  const { write, succeed, refuse } = workspace();
  write("row.mjs", ROW);
  const output = (flags) => String(succeed(`--plugin row.mjs row ${flags}`).stdout);
  const optionsOf = (flags) => JSON.parse(output(`${flags} --format json`)).options;
  expect(output("--help")).toMatch(/odd +A few, unevenly\n +--count 3 --high --no-even\n.*row --preset odd --count 5/s);
  expect(optionsOf("--preset odd")).toEqual({ count: 3, high: true, even: false });
  expect(optionsOf("--count 4 --no-high --even --preset odd")).toEqual({ count: 4, high: false, even: true });
  refuse("--plugin row.mjs row --preset even", /--preset must be one of odd, not "even"/);
});

test("stipple's presets give way to the flags that they cannot go with", () => {
  const { write, succeed } = workspace();
  write("in.pgm", "P2 2 2 255 0 90 180 255\n");
  const svg = (flags) => String(succeed(`stipple in.pgm ${flags} --format svg -o -`).stdout);
  expect(svg("--preset screen --count 50")).toBe(
    svg("--method relax --no-linear --auto-levels --vary-size 1 --count 50"),
  );
  expect(svg("--preset screen --count 50 --target step")).toContain("step");
  expect(svg("--preset print --dot-size 9mm")).toBe(
    svg("--preset plotter --dot-size 9mm --paper a4 --gamma 1 --no-strokes"),
  );
  expect(svg("--preset print --count 50 --invert")).toContain("<rect");
});
