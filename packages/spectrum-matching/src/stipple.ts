import {
  InputError,
  option,
  parseOptions,
  withHints,
  type OptionsInput,
  type PointSet,
  type RunOptions,
} from "@bluenoise/core";
import { checkImage, linearFromSrgb, startProgress, type ImageInput } from "@bluenoise/core/kit";
import type { Raster } from "./field.js";
import { MAX_COUNT, options } from "./options.js";
import { problemOf, type Problem } from "./problem.js";
import { solve, solveAsync } from "./solve.js";

/** The schema of the options, for apps that offer them. */
export const stippleOptions = withHints(
  {
    count: option.number("How many dots", { integer: true, min: 1, max: MAX_COUNT, default: 20000 }),
    target: options.target,
    invert: option.flag("White dots on black, denser where the image is light", { default: false }),
    linear: option.flag("Whether darkness is taken in linear light, and not from stored values", { default: true }),
    backend: options.backend,
    seed: options.seed,
  },
  {
    count: { label: "Dots", range: [1000, 100_000] },
    target: { label: "Spectrum", advanced: true },
    invert: { label: "White on black" },
    linear: { label: "Linear light", advanced: true },
  },
);

export type StippleOptions = OptionsInput<typeof stippleOptions>;

export interface Stippling extends PointSet {
  /** A diameter at which the dots give about the image's tone. */
  dotSize: number;
}

/**
 * Draws an image in exactly `count` dots, in its own pixels with y down. None lies on white or on a transparent pixel.
 *
 * - `count`: 20000. `target`: "blue"; "green" gives clustered dots.
 * - `invert`: false. `linear`: true. `seed`: 0.
 *
 * @example
 * const { coordinates, dotSize } = stipple(context.getImageData(0, 0, 512, 512), { count: 10000 });
 */
export function stipple(image: ImageInput, input: StippleOptions = {}, run: RunOptions = {}): Stippling {
  const { problem, backend, rest } = prepare(image, input, run);
  const { report, finish } = startProgress(run);
  return finish({ ...solve(problem, backend, report), ...rest });
}

/** `stipple`, with the use of a GPU. */
export async function stippleAsync(
  image: ImageInput,
  input: StippleOptions = {},
  run: RunOptions = {},
): Promise<Stippling> {
  const { problem, backend, rest } = prepare(image, input, run);
  const { report, finish } = startProgress(run);
  return finish({ ...(await solveAsync(problem, backend, report, run.onMessage ?? (() => {}))), ...rest });
}

interface Prepared {
  problem: Problem;
  backend: "auto" | "cpu" | "gpu";
  rest: Omit<Stippling, "domain" | "coordinates">;
}

function prepare(image: ImageInput, input: StippleOptions, run: RunOptions): Prepared {
  const onMessage = typeof run?.onMessage === "function" ? run.onMessage : () => {};
  const { invert, linear, ...shared } = parseOptions(stippleOptions, input);
  checkImage(image);
  const ink = inkOf(image, invert, linear);
  const area = ink.values.reduce((a, b) => a + b, 0);
  if (area === 0)
    throw new InputError(
      `The image has nothing ${invert ? "light" : "dark"} to put dots on; try ${invert ? "without " : ""}\`invert\`.`,
    );
  const problem = problemOf(
    parseOptions(options, { ...shared, size: [image.width, image.height], wrap: false }),
    onMessage,
    ink,
  );
  const { count, target = "blue", seed, backend } = shared;
  const source = {
    generator: "stipple",
    options: { count, target: typeof target === "string" ? target : "given", invert, linear, seed },
  };
  // Dots that covered all the ink would run together in the middle tones.
  const dotSize = 0.9 * Math.sqrt(area / count);
  return { problem, backend, rest: { kind: "points", source, dotSize } };
}

function inkOf({ width, height, data }: ImageInput, invert: boolean, linear: boolean): Raster {
  const channels = data.length / (width * height);
  const white = data.BYTES_PER_ELEMENT === 2 ? 65535 : 255;
  const inks = Float64Array.from({ length: white + 1 }, (_, value) => {
    const light = linear ? linearFromSrgb(value / white) : value / white;
    return invert ? light : 1 - light;
  });
  const values = new Float32Array(width * height);
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += channels) {
    const ink =
      channels < 3
        ? inks[data[at]]
        : 0.2126 * inks[data[at]] + 0.7152 * inks[data[at + 1]] + 0.0722 * inks[data[at + 2]];
    values[pixel] = channels % 2 ? ink : (ink * data[at + channels - 1]) / white;
  }
  return { width, height, values };
}
