import { bestCandidatePlugin } from "@bluenoise/best-candidate";
import type { Entry } from "../entry.js";
import { suitDensity, suitInitial } from "../suits.js";

export const entry: Entry = {
  ...bestCandidatePlugin,
  isProgressive: true,
  page: {
    card: "poisson-disk",
    label: "In order",
    about:
      "A list of points that you can cut off anywhere: the first ten are evenly spread, and so are the first thousand.",
    example: "size=3x2&count=1500",
    groups: { Points: ["count", "density", "seed"], Area: ["size", "wrap"] },
    takes: { density: ["photo"], initial: ["table"] },
    suits: { density: suitDensity, initial: suitInitial },
  },
};
