import { vectorMaskPlugin } from "@bluenoise/vector-mask";
import type { Entry } from "../entry.js";
import { sampleStarters } from "./sample-starters.js";

export const entry: Entry = {
  ...vectorMaskPlugin,
  usesHelpers: true,
  page: {
    card: {
      title: "Noise for a renderer",
      short: "Renderer",
      blurb: "Smoother shadows and ambient occlusion from the same few rays.",
      picture: "render.png",
    },
    label: "Vector mask",
    about: "A texture with a sample or a direction for each pixel and frame. Its errors cancel out between neighbours.",
    example: "size=64&values=disk&frames=32&_view=render",
    groups: { Texture: ["values", "size", "frames", "seed"] },
    starters: sampleStarters("size=16&frames=1"),
  },
};
