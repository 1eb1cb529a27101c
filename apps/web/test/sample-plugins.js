// A texture and a tool with nothing but their schemas, as named exports of one module.

import { defineTexture, defineTool, option } from "@bluenoise/core";
import { decodeImage } from "@bluenoise/core/files";

export const ramp = defineTexture({
  name: "plain-ramp",
  summary: "Ranks in reading order",
  options: { side: option.number("Texels along each axis", { integer: true, min: 1, max: 64 }) },
  examples: [{ about: "A small one", options: { side: "12" } }],
  layout: ({ side }) => ({ shape: [side, side], channels: 1, layers: 1 }),
  rank: ({ side }) => new Uint32Array(side * side).map((_, at) => at),
});

export const negative = defineTool({
  name: "negative",
  summary: "Turn dark into light",
  input: { name: "image", help: "A picture", isPicture: true, read: ({ bytes }) => decodeImage(bytes) },
  options: {},
  gives: "image",
  apply: (image) => ({ ...image, kind: "image", data: image.data.map((value) => 255 - value) }),
});
