// Every limit that an option's help states is the one that is enforced.

import { describeOptions, parseOptions } from "@bluenoise/core";
import { expect, test } from "vitest";
import { loadCatalogue } from "../../../apps/catalogue/src/index.js";

const catalogue = await loadCatalogue();

test.each(catalogue)("$name takes each number at its limits, and none past them", ({ options }) => {
  const ranges = describeOptions(options).flatMap(({ name, expected }) => {
    const [, whole, min, max] = /^a (whole )?number from ([\d.]+) to (2\^53 - 1|[\d.]+)/.exec(expected) ?? [];
    return min ? [{ name, step: whole ? 1 : 1e-9, min: Number(min), max: Number(max) || Number.MAX_SAFE_INTEGER }] : [];
  });
  expect(ranges.length).toBeGreaterThan(0);
  for (const { name, step, min, max } of ranges) {
    for (const value of [min, max])
      expect(parseOptions({ [name]: options[name] }, { [name]: value })[name]).toBe(value);
    for (const value of [min - step, max + step])
      expect(() => parseOptions({ [name]: options[name] }, { [name]: value })).toThrow(`\`${name}\``);
  }
});

test("the plugins agree on the options that they share", () => {
  for (const name of ["seed", "origin", "wrap", "density"]) {
    // A density is laid on a mesh by its UVs, and not stretched over an area.
    const plugins = catalogue.filter(({ kind, options }) => kind !== "tool" && !(name === "density" && options.mesh));
    const infos = plugins.flatMap(({ options }) => describeOptions(options).filter((info) => info.name === name));
    expect(infos.length).toBeGreaterThan(1);
    for (const info of infos) expect({ ...info, hints: undefined }).toEqual({ ...infos[0], hints: undefined });
  }
});
