// A third party's plugins, one of each kind that release 1 has. Never edit this file.

import { createDomain, createRandom, defineSampler, defineTexture, option, texelCount } from "@bluenoise/core";
import type { SamplerPlugin } from "@bluenoise/core";
import { coordinatesWithin } from "@bluenoise/core/kit";

const pointsToKeep = option.points("Points to keep");

export const jitter = defineSampler({
  name: "jitter",
  summary: "A point in each cell of a grid",
  options: {
    columns: option.number("Cells along each side", { integer: true, min: 1, max: 1000, default: 4 }),
    paper: option.choice("How far points stray", ["smooth", "rough"], { default: "smooth" }),
    yUp: option.flag("Count rows from the bottom", { default: false }),
    initial: pointsToKeep,
    seed: option.seed(),
  },
  sample({ columns, paper, yUp, initial, seed }, report) {
    const domain = createDomain({ size: columns });
    const random = createRandom(seed);
    const stray = (): number => random.float() * (paper === "rough" ? 1 : 0.5);
    const coordinates = [...coordinatesWithin("initial", initial, domain)];
    for (let row = 0; row < columns; row++) {
      report(row / columns);
      for (let column = 0; column < columns; column++) {
        coordinates.push(column + stray(), (yUp ? columns - 1 - row : row) + stray());
      }
    }
    return { domain, coordinates: Float64Array.from(coordinates) };
  },
});

export const shuffle = defineTexture({
  name: "shuffle",
  summary: "Ranks in random order",
  options: { size: option.size("Texels", { integer: true, maxAxes: 2, default: 8 }), seed: option.seed() },
  layout: ({ size }) => ({ shape: size, channels: 2, layers: 1 }),
  rank({ size, seed }, { channel }, report) {
    const random = createRandom(seed, channel);
    const ranks = new Uint32Array(texelCount(size));
    for (let texel = 0; texel < ranks.length; texel++) {
      report(texel / ranks.length);
      const other = random.below(texel + 1);
      ranks[texel] = ranks[other];
      ranks[other] = texel;
    }
    return ranks;
  },
});

const centre = { kind: "points" as const, domain: createDomain({ size: 2 }), coordinates: Float64Array.of(1, 1) };

/** Written out in full, and under a name that a later release may want for a command of its own. */
export const relax: SamplerPlugin = {
  kind: "sampler",
  name: "relax",
  summary: "The centre",
  options: {},
  generate: () => centre,
  generateAsync: async () => centre,
};
