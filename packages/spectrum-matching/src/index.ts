import { defineSampler, parseOptions, type OptionsInput, type PointSet, type RunOptions } from "@bluenoise/core";
import { options } from "./matching/options.js";
import { problemOf } from "./matching/problem.js";
import { backendUsed, solve, solveAsync } from "./matching/solve.js";
import { targetOf } from "./matching/spectra/target.js";
import { isVolume, solveVolume } from "./matching/volume/solve-volume.js";

export { stippleOptions } from "./stipple/options.js";
export { stipplePresets } from "./stipple/presets.js";
export { stipple, stippleAsync, type StippleOptions, type Stippling } from "./stipple/stipple.js";

/**
 * The options of `spectrumMatching`.
 *
 * @interface
 */
export type SpectrumMatchingOptions = OptionsInput<typeof options>;

/** `spectrumMatching` as a plugin, with its name, its examples and the schema of its options. */
export const spectrumMatchingPlugin = defineSampler({
  name: "spectrum-matching",
  summary: "Points with any spectrum: blue, green, pink, drawn or measured",
  options,
  examples: [
    { about: "4,000 points of blue noise", output: "blue.csv" },
    { about: "Evenly spread clusters", options: { target: "green", centre: "0.3" }, output: "green.svg" },
  ],
  sample: (parsed, report, warn, means) =>
    isVolume(parsed)
      ? solveVolume(parsed, report, warn)
      : solve(problemOf(parsed, warn), parsed.backend, report, means?.helpers),
  sampleAsync: async (parsed, report, warn, means) =>
    isVolume(parsed)
      ? solveVolume(parsed, report, warn)
      : solveAsync(problemOf(parsed, warn), parsed.backend, report, warn, means?.helpers),
  optionsUsed: (_, points) => backendUsed(points),
});

/**
 * Makes 2D or 3D points whose spectrum is a target's, on the CPU (Zhou et al., "Point Sampling with General Noise Spectrum").
 *
 * - `count`: 4000. `size`: the unit square. `seed`: 0.
 * - `target`: "blue", "ccvt", "step", "green", "pink", "red" or "magenta"; a radial curve as pairs or a function, with
 *   frequency in √N; or an image. Or `differential`, or `like` with an example.
 * - `density`: an image or a function, for adaptive sampling. `radius`: none.
 *
 * @example
 * const { coordinates } = spectrumMatching({ count: 4000, target: "green", seed: 1 });
 */
export function spectrumMatching(input: SpectrumMatchingOptions = {}, run?: RunOptions): PointSet {
  return spectrumMatchingPlugin.generate(input, run);
}

/** `spectrumMatching`, on a GPU if `backend` says so. That needs the package gpu.js, and in Node also webgpu. */
export function spectrumMatchingAsync(input: SpectrumMatchingOptions = {}, run?: RunOptions): Promise<PointSet> {
  return spectrumMatchingPlugin.generateAsync(input, run);
}

/** The power that these options ask for at a frequency in √N, before any shift to make it realisable. */
export function targetSpectrum(input: SpectrumMatchingOptions = {}): (fx: number, fy: number) => number {
  return targetOf(parseOptions(options, input)).power;
}
