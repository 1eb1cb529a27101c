// How each tool's form is laid out. The options that no group names are folded away under "More options".

import type { Layout } from "./tool.js";

const POINTS = { heading: "Points", options: ["count", "density", "seed"] };
const AREA = { heading: "Area", options: ["size", "wrap"] };
const TONES = { heading: "Tones", options: ["autoLevels", "contrast", "gamma"], opensFor: [] };

export const LAYOUTS: Record<string, Layout> = {
  "void-and-cluster": { groups: [{ heading: "Texture", options: ["size", "channels", "seed"] }] },
  "coloured-mask": {
    groups: [
      { heading: "Colour", options: ["colour", "period", "slope"] },
      { heading: "Texture", options: ["size", "channels", "seed"] },
    ],
  },
  "vector-mask": { groups: [{ heading: "Texture", options: ["values", "size", "frames", "seed"] }] },
  sequence: { groups: [{ heading: "Samples", options: ["values", "count", "seed"] }] },
  dither: {
    groups: [
      { heading: "Your photo", options: ["file", "width"] },
      {
        heading: "For a panel or a printer",
        options: ["size", "rotate", "dpi", "mapping", "devicePalette", "indexed", "depth", "byteOrder"],
        opensFor: ["spectra-6", "e-paper-red", "e-paper", "thermal", "laser"],
      },
      { heading: "Colours", options: ["palette", "colours", "levels", "grey", "method"] },
      TONES,
    ],
    labels: { size: "Exact size", devicePalette: "The driver's colours", mapping: "Colours out of reach" },
  },
  stipple: {
    groups: [
      { heading: "Your photo", options: ["file"] },
      { heading: "Paper and pen", options: ["paper", "dotSize", "margin"] },
      { heading: "Drawing", options: ["count", "varySize", "invert"] },
      { heading: "Pattern", options: ["method", "grain", "target", "seed"], opensFor: [] },
      TONES,
    ],
    labels: { dotSize: "Pen or dot size" },
  },
  "poisson-disk": {
    groups: [
      { heading: "Spacing", options: ["radius", "count", "seed"] },
      { heading: "Area", options: ["size", "wrap", "polygon", "geographic"] },
    ],
  },
  "best-candidate": { groups: [POINTS, AREA] },
  relax: { groups: [{ heading: "Points", options: ["count", "quality", "density", "seed"] }, AREA] },
  threshold: { groups: [{ heading: "Points", options: ["level", "density"] }] },
  scatter: {
    groups: [
      { heading: "Objects", options: ["class", "spacing"] },
      { heading: "What is downloaded", options: ["region"] },
    ],
  },
  progressive: { groups: [{ heading: "Tile", options: ["size", "seed"] }] },
  surface: {
    groups: [
      { heading: "Your model", options: ["mesh", "materials"] },
      { heading: "Points", options: ["count", "radius", "seed"] },
      { heading: "Where they go", options: ["inside", "maxSlope", "up", "part", "density"] },
    ],
  },
  thin: {
    groups: [
      { heading: "Your cloud", options: ["file", "verbatim"] },
      { heading: "What to keep", options: ["count", "radius", "geographic", "seed"] },
    ],
  },
  "spectrum-matching": { groups: [{ heading: "Design", options: ["target"] }, POINTS, AREA] },
  analyze: { groups: [{ heading: "Your files", options: ["file"] }] },
};
