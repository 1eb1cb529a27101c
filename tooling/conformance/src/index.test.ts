import { createDomain, createRandom, defineSampler, defineTexture, option } from "@bluenoise/core";
import { expect, test } from "vitest";
import { conformanceChecks } from "./index.js";

const definition = {
  name: "white",
  summary: "White noise",
  options: { count: option.number("Points", { integer: true, min: 1 }), seed: option.seed() },
  sample({ count, seed }, report) {
    const random = createRandom(seed);
    report(0.5);
    return { domain: createDomain({ size: 1 }), coordinates: new Float64Array(2 * count).map(() => random.float()) };
  },
};
const white = defineSampler(definition);
const withSample = (sample) => defineSampler({ ...definition, sample });

function failures(plugin) {
  return conformanceChecks(plugin, { options: { count: 10 } }).flatMap(({ run }) => {
    try {
      run();
      return [];
    } catch (error) {
      return [error.message];
    }
  });
}

test("a sound plugin passes", () => {
  expect(failures(white)).toEqual([]);
});

let calls = 0;
test.each([
  ["two runs", withSample((options, report) => definition.sample({ ...options, seed: calls++ }, report))],
  ["two seeds", withSample((options, report) => definition.sample({ ...options, seed: 0 }, report))],
  ["along the way", withSample((options) => definition.sample(options, () => {}))],
  ["outside", withSample((...args) => ({ ...definition.sample(...args), domain: createDomain({ size: 0.1 }) }))],
  [
    "when cancelled",
    { ...white, generate: (options, run) => white.generate(options, { onProgress: run?.onProgress }) },
  ],
  ["no error", { ...white, generate: ({ seed }, run) => white.generate({ count: 10, seed }, run) }],
  [
    "lacks a rank",
    defineTexture({
      ...definition,
      layout: () => ({ shape: [2], channels: 1, layers: 1 }),
      rank: () => Uint32Array.of(1, 1),
    }),
  ],
])("a faulty plugin is caught: %s", (fault, plugin) => {
  expect(failures(plugin).join("\n")).toContain(fault);
});
