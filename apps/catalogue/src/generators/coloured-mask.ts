import { colouredMaskPlugin } from "@bluenoise/coloured-mask";
import type { Entry } from "../entry.js";

export const entry: Entry = {
  ...colouredMaskPlugin,
  page: {
    card: "void-and-cluster",
    label: "Green, pink or red",
    about: "Green noise has evenly spread clusters, for laser printers. Pink and red noise look like clouds.",
    example: "size=128&colour=green",
    groups: { Colour: ["colour", "period", "slope"], Texture: ["size", "channels", "seed"] },
    starters: [
      ["Fine green", "colour=green&period=4", "Small clusters, for a sharp printer", "size=64"],
      ["Green", "colour=green", "Evenly spread clusters, for laser printers and screen printing", "size=64"],
      ["Pink", "colour=pink", "Clumps of every size, for dissolves", "size=64"],
      ["Red", "colour=red", "Soft clouds, for terrain", "size=64"],
    ],
  },
};
