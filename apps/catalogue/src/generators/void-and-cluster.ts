import { voidAndClusterPlugin } from "@bluenoise/void-and-cluster";
import type { Entry } from "../entry.js";

export const entry: Entry = {
  ...voidAndClusterPlugin,
  page: {
    card: {
      title: "Make a noise texture",
      short: "Texture",
      blurb: "A tile that hides banding and noise in games and shaders.",
      picture: "texture.png",
    },
    label: "Blue",
    about: "A grey tile whose darkest pixels are evenly spread, however many you take. It repeats without a seam.",
    example: "size=128",
    groups: { Texture: ["size", "channels", "seed"] },
    starters: [
      ["Grey", "size=128&channels=1", "One value for each pixel, for dithering and thresholds", "size=32"],
      ["Colour", "size=128&channels=3", "Independent noise in red, green and blue", "size=32"],
      ["Volume", "size=32x32x32&channels=1", "Noise in 3D, for fog and volumes", "size=16x16x16"],
    ],
  },
};
