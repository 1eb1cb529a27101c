import { defineSampler, type OptionsInput, type PointSet, type RunOptions } from "@bluenoise/core";
import { orAlone } from "@bluenoise/internal/shared-module";
import { options } from "./relax/options.js";
import { sample } from "./relax/sample.js";

/**
 * The options of `relax`.
 *
 * @interface
 */
export type RelaxOptions = OptionsInput<typeof options>;

/** `relax` as a plugin, with its name, its examples and the schema of its options. */
export const relaxPlugin = defineSampler({
  name: "relax",
  summary: "The most even points, for integration and simulation, or your own points made even",
  options,
  examples: [
    { about: "4,096 points that tile", output: "even.csv" },
    {
      about: "The best there is, in a wide box",
      options: { count: "1000", size: "16x9", quality: "best" },
      output: "even.svg",
    },
  ],
  sample: (parsed, report, warn, means) => orAlone(means?.helpers, (helpers) => sample(parsed, report, warn, helpers)),
});

/**
 * Makes the most even 2D points: under any blur they match the wanted density almost exactly, and no two are close.
 *
 * - `count`: 4096. `size`: the unit square. `wrap`: true. `seed`: 0.
 * - `density`: an image or a function. `start`: points to improve.
 * - `quality`: "good"; or "draft" or "best".
 *
 * @example
 * const { coordinates } = relax({ count: 1024, seed: 1 });
 */
export function relax(input: RelaxOptions = {}, run?: RunOptions): PointSet {
  return relaxPlugin.generate(input, run);
}
