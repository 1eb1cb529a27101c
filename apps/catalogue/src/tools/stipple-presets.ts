// The library's presets for stippling, with the tones and the paper that only the tool knows of.

import type { Preset } from "@bluenoise/core";
import { stipplePresets } from "@bluenoise/spectrum-matching";
import { hasLength } from "../inputs/print-size.js";

function givesWay(given: Record<string, unknown>): string[] {
  // A pen makes dots of one size, and settles how many there are.
  const hasPen = typeof given.dotSize === "string";
  // The paper would scale the picture away from a size in millimetres.
  const losesPaper = hasLength(given) && given.margin === undefined;
  // Strokes are of one width, and in millimetres.
  const losesStrokes = Boolean(given.varySize) || (losesPaper && typeof given.dotSize === "number");
  return [
    ...(hasPen ? ["count", "varySize"] : []),
    ...(given.strokes ? ["varySize"] : []),
    ...(losesPaper ? ["paper"] : []),
    ...(losesStrokes ? ["strokes"] : []),
  ];
}

export const presets: Record<"screen" | "print" | "plotter", Preset> = {
  screen: {
    about: "Fine dots of varying size, for a screen",
    options: { ...stipplePresets.screen, autoLevels: true },
    givesWay,
  },
  print: {
    about: "Twice as many dots, on A4",
    // Stored values already give less ink than the photo's light asks for, which leaves room for ink to spread.
    options: { ...stipplePresets.print, autoLevels: true, paper: "a4" },
    givesWay(given) {
      // A drawing on paper has no background, so white dots would not show.
      const needsBackground = given.invert && given.margin === undefined && typeof given.dotSize !== "string";
      return [...givesWay(given), ...(needsBackground ? ["paper"] : [])];
    },
  },
  plotter: {
    about: "Dots of one size on A5, for a 0.5 mm pen",
    // Lighter tones take fewer dots, and so less time on the plotter.
    options: { ...stipplePresets.plotter, autoLevels: true, gamma: 1.3, paper: "a5", dotSize: "0.5mm", strokes: true },
    givesWay,
  },
};

export function advice({ method }: Record<string, unknown>): string | undefined {
  return method === undefined ? "For a clearer picture, try `preset` screen, print or plotter." : undefined;
}
