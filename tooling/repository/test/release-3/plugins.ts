// A third party's plugins, with what release 3 added for them. Never edit this file.

import { createDomain, createRandom, defineSampler, defineTexture, defineTool, option } from "@bluenoise/core";
import { texelCount, withHints, type ImageResult, type PointAttribute, type Preset } from "@bluenoise/core";

const presets: Record<string, Preset> = {
  few: { about: "Two points in a wide box", options: { count: 2, wide: true } },
  far: {
    about: "One point, moved aside",
    options: { count: 1, shift: 10 },
    givesWay: (given) => (given.wide ? ["shift"] : []),
  },
};

/** A sampler with presets, whose points carry an attribute. */
export const tagged = defineSampler({
  name: "tagged",
  summary: "Random points with a label each",
  options: withHints(
    {
      count: option.number("How many", { integer: true, min: 1, default: 3 }),
      shift: option.number("Added to each x", { default: 0 }),
      wide: option.flag("Make the box twice as wide", { default: false }),
      labels: option.flag("Label the points", { default: true }),
      seed: option.seed(),
    },
    { labels: { whenOff: "Leave the labels out" } },
  ),
  presets,
  sample({ count, shift, wide, labels, seed }) {
    const random = createRandom(seed);
    const size = [wide ? 2 : 1, 1];
    const coordinates = Float64Array.from({ length: 2 * count }, (_, at) => size[at % 2] * random.float());
    const label: PointAttribute = { name: "label", values: Array.from({ length: count }, (_, index) => `p${index}`) };
    return {
      domain: createDomain({ size, origin: [shift, 0] }),
      coordinates: coordinates.map((value, at) => (at % 2 ? value : value + shift)),
      ...(labels && { attributes: [label] }),
    };
  },
});

const colourOf = (word: number): number[] =>
  [(word >> 11) / 31, ((word >> 5) & 63) / 63, (word & 31) / 31].map((share) => Math.round(255 * share));

/** A tool whose picture says how it is to be packed and printed. */
export const swatch = defineTool({
  name: "swatch",
  summary: "The bytes of a file as a row of RGB565 pixels",
  input: { name: "file", help: "Any file", read: ({ bytes }) => new Uint16Array(Uint8Array.from(bytes).buffer) },
  options: { swapped: option.flag("Put the high byte first", { default: false }) },
  presets: { display: { about: "For a display that takes the high byte first", options: { swapped: true } } },
  gives: "image",
  apply: (words, { swapped }): ImageResult => ({
    kind: "image",
    width: words.length,
    height: 1,
    channels: 3,
    data: Uint8Array.from([...words].flatMap(colourOf)),
    dpi: 203,
    packing: { rgb565: true, byteOrder: swapped ? "big" : "little" },
  }),
});

/** A later release may want this name for a command of its own. */
export const ramp = defineTexture({
  name: "pixel-sampler",
  summary: "Ranks in order",
  options: { size: option.size("Texels", { integer: true, maxAxes: 2, default: 2 }) },
  presets: { strip: { about: "One row", options: { size: [4, 1] } } },
  layout: ({ size }) => ({ shape: size, channels: 1, layers: 1 }),
  rank: ({ size }) => Uint32Array.from({ length: texelCount(size) }, (_, texel) => texel),
});
