import { spectrumMatchingPlugin, targetSpectrum } from "@bluenoise/spectrum-matching";
import type { Entry } from "../entry.js";
import { suitDensity, suitStart } from "../suits.js";

export const entry: Entry = {
  ...spectrumMatchingPlugin,
  targetSpectrum,
  usesHelpers: true,
  page: {
    card: {
      title: "Design a spectrum",
      short: "Spectrum",
      blurb: "Points that clump, swirl or line up, just as you draw it.",
      picture: "spectrum.svg",
    },
    about:
      "A spectrum says how strong the clumps of each size are. Pick one or draw one, and the points move to match it.",
    example: "size=3x2&count=2500&target=green",
    groups: { Design: ["target", "stretch", "angle"], Points: ["count", "density", "seed"], Area: ["size", "wrap"] },
    starters: [
      ["Even", "target=blue", "Blue noise, with no clumps", "count=300"],
      ["Clumps", "target=green", "Evenly spread clusters", "count=300"],
      ["Clouds", "target=pink", "Clumps of every size", "count=300"],
      ["Streaks", "target=blue&stretch=3&angle=30", "Points that line up", "count=300"],
    ],
    takes: { target: ["photo", "noise", "table", "other"] },
    suits: { density: suitDensity, start: suitStart },
  },
};
