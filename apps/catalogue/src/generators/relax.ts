import { relaxPlugin } from "@bluenoise/spectrum-matching/relax";
import type { Entry } from "../entry.js";
import { suitDensity, suitStart } from "../suits.js";

export const entry: Entry = {
  ...relaxPlugin,
  usesHelpers: true,
  page: {
    card: "poisson-disk",
    label: "Most even",
    about: "Points that are moved until no patch has too many or too few. They suit integration and simulation.",
    example: "size=3x2&count=1500",
    groups: { Points: ["count", "quality", "density", "seed"], Area: ["size", "wrap"] },
    takes: { density: ["photo"], start: ["table"] },
    suits: { density: suitDensity, start: suitStart },
  },
};
