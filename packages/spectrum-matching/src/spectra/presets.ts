import { exponential } from "@bluenoise/core/kit";
import { interpolated, radial, type TargetSpectrum } from "./spectrum.js";

export interface PresetShape {
  cutoff?: number;
  centre?: number;
  width?: number;
  height?: number;
}

/** At every 0.1 √N: the radial mean of our own maximal Poisson disk sets, led back to 1 after 3. */
// prettier-ignore
const BLUE = [
  0.06, 0.06, 0.06, 0.07, 0.08, 0.09, 0.13, 0.22, 0.45, 0.91, 1.43, 1.72, 1.68, 1.41, 1.1, 0.86, 0.72, 0.66, 0.67,
  0.74, 0.88, 1.05, 1.2, 1.3, 1.28, 1.18, 1.04, 0.92, 0.83, 0.8, 0.8, 0.86, 0.95, 1.04, 1.08, 1.05, 1,
];
/** Drawn to resemble a capacity-constrained Voronoi tessellation: a wide empty middle, and a tall first peak. */
// prettier-ignore
const CCVT = [
  0, 0, 0, 0, 0, 0, 0, 0.02, 0.15, 0.8, 2.1, 2.4, 1.6, 1, 0.72, 0.64, 0.68, 0.8, 1, 1.2, 1.28, 1.22, 1.1, 0.98, 0.9,
  0.88, 0.89, 0.93, 0.98, 1.02, 1.03, 1.02, 1,
];

const bump = (offset: number, width: number): number => exponential((-offset * offset) / (2 * width * width));

/** The table, scaled so that it reaches half of white noise at `cutoff` and not at `own`. */
function fromTable(table: number[], own: number, core: number, cutoff = own): TargetSpectrum {
  const profile = interpolated(table.map((power, index) => [(0.1 * index * cutoff) / own, power]));
  const shrink = Math.min(1, cutoff / own);
  return { power: radial(profile), core: cutoff > 1.1 * own ? undefined : core * shrink * shrink * shrink };
}

/** Each with the parameters that it takes. */
export const PRESETS = {
  blue: { takes: ["cutoff"], make: ({ cutoff }) => fromTable(BLUE, 0.81, 0.8, cutoff) },
  ccvt: { takes: ["cutoff"], make: ({ cutoff }) => fromTable(CCVT, 0.85, 0.8, cutoff) },
  step: { takes: ["cutoff"], make: ({ cutoff = 0.55 }) => ({ power: radial((f) => (f < cutoff ? 0 : 1)) }) },
  green: {
    takes: ["centre", "width", "height"],
    make: ({ centre = 0.5, width = 0.1, height = 3 }) => ({
      power: radial((f) => 1 - bump(f, 0.4 * centre) + height * bump(f - centre, width)),
    }),
  },
  pink: {
    takes: ["width", "height"],
    make: ({ width = 0.3, height = 6 }) => ({ power: radial((f) => 1 + height * bump(f, width)) }),
  },
  red: {
    takes: ["width", "height"],
    make: ({ width = 0.12, height = 20 }) => ({ power: radial((f) => 1 + height * bump(f, width)) }),
  },
  magenta: {
    takes: ["centre", "width"],
    make: ({ centre = 0.6, width = 0.12 }) => ({ power: radial((f) => 1 - 0.9 * bump(f - centre, width)) }),
  },
} satisfies Record<string, { takes: (keyof PresetShape)[]; make(shape: PresetShape): TargetSpectrum }>;

export type Preset = "blue" | "ccvt" | "step" | "green" | "pink" | "red" | "magenta";
