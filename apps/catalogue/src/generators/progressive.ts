import { progressivePlugin } from "@bluenoise/progressive";
import type { Entry } from "../entry.js";

export const entry: Entry = {
  ...progressivePlugin,
  page: {
    card: "scatter",
    label: "Make the tile",
    about: "The tile that objects are placed from. It holds an even set of points for every spacing at once.",
    example: "size=128",
    groups: { Tile: ["size", "seed"] },
  },
};
