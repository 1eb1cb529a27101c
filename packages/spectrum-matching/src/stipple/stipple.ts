// Stippling: drawing an image in dots. The steps are ours, and the dots are placed by one of this package's samplers.
//
// 1. Read how much of each pixel is to be covered (coverage.ts).
// 2. Dots that overlap cover less than their area. For the tone "drawn", raise the ink to make up for that (tone.ts).
// 3. Split the ink between the number of dots and their size (dot-plan.ts).
// 4. Place the dots by spectrum matching or by relaxation, with that number as their density.

import {
  createDomain,
  createRandom,
  parseOptions,
  type OptionsInput,
  type PointSet,
  type Report,
  type RunOptions,
} from "@bluenoise/core";
import { checkImage, startProgress, type ImageInput } from "@bluenoise/core/kit";
import { orAlone } from "@bluenoise/internal/shared-module";
import { options as matchingOptions } from "../matching/options.js";
import { problemOf, type Problem } from "../matching/problem.js";
import { backendUsed, solve, solveAsync } from "../matching/solve.js";
import { followDensity } from "../relax/follow-density.js";
import { snapToDensity } from "../relax/snap-to-density.js";
import { frameFor, placeInDomain, reportSteps, type Placed } from "../shared/frame.js";
import { stratifiedPoints } from "../shared/start.js";
import { dotScalesOf, penNote, planDots, type DotPlan } from "./dot-plan.js";
import { checkMethod, recordedOptions, spectrumOptionsOf, stippleOptions, type Options } from "./options.js";

/**
 * The options of `stipple`.
 *
 * @interface
 */
export type StippleOptions = OptionsInput<typeof stippleOptions>;

/** The dots of a stippled picture, in its pixels. */
export interface Stippling extends PointSet {
  /** A diameter at which the dots give about the image's tone. */
  dotSize: number;
  /** With `varySize`: each dot's diameter over `dotSize`. */
  dotScales?: Float32Array;
}

/** As many as `relax` takes at its default quality. */
const RELAX_EVALUATIONS = 100;
const CLUSTERED_TARGETS: unknown[] = ["green", "pink", "red"];

/**
 * Draws an image in exactly `count` dots, in its own pixels with y down. None lies on white or on a transparent pixel.
 *
 * - `method`: "relax" gives the sharpest picture. The default, "spectrum", takes a `target`: "green" gives clustered dots.
 * - `count`: 20000, or what follows from `pen`, a dot's diameter.
 * - `tone`: "drawn" or "density". `grain` and `varySize`: from 0 to 1.
 * - `invert`: false. `linear`: true. `seed`: 0.
 *
 * @example
 * const { coordinates, dotSize } = stipple(context.getImageData(0, 0, 512, 512), { method: "relax", count: 10000 });
 */
export function stipple(image: ImageInput, input: StippleOptions = {}, run: RunOptions = {}): Stippling {
  const { options, plan, problem } = prepare(image, input, run);
  const { report, finish } = startProgress(run);
  const dots = problem
    ? solve(problem, options.backend, report, run.helpers)
    : orAlone(run.helpers, (helpers) => relaxDots(plan, options, report, helpers));
  return finish(stipplingOf(dots, plan, options));
}

/** `stipple`, with the use of a GPU. */
export async function stippleAsync(
  image: ImageInput,
  input: StippleOptions = {},
  run: RunOptions = {},
): Promise<Stippling> {
  const { options, plan, problem, warn } = prepare(image, input, run);
  const { report, finish } = startProgress(run);
  const dots = problem
    ? await solveAsync(problem, options.backend, report, warn, run.helpers)
    : orAlone(run.helpers, (helpers) => relaxDots(plan, options, report, helpers));
  return finish(stipplingOf(dots, plan, options));
}

interface Prepared {
  options: Options;
  plan: DotPlan;
  /** Only the method "spectrum" has one. */
  problem?: Problem;
  warn(message: string): void;
}

function prepare(image: ImageInput, input: StippleOptions, run: RunOptions): Prepared {
  const warn = typeof run?.onMessage === "function" ? run.onMessage : (): void => {};
  const options = parseOptions(stippleOptions, input);
  checkImage(image);
  checkMethod(options);
  if (!options.tone && CLUSTERED_TARGETS.includes(options.target))
    warn("Clustered dots overlap, so dark areas come out pale; `tone` drawn corrects that.");

  const plan = planDots(image, options, input);
  const note = penNote(plan);
  if (note) warn(note);
  if (options.method === "relax") return { options, plan, warn };
  const matching = parseOptions(matchingOptions, {
    ...spectrumOptionsOf(options),
    count: plan.count,
    seed: options.seed,
    size: [image.width, image.height],
    wrap: false,
  });
  return { options, plan, warn, problem: problemOf(matching, warn, plan.density) };
}

function relaxDots(
  { density, count }: DotPlan,
  { grain, seed }: Options,
  report: Report,
  helpers: RunOptions["helpers"],
): Placed {
  const domain = createDomain({ size: [density.width, density.height], wrap: false });
  const frame = frameFor(domain, count);
  const random = createRandom(seed);
  const start = stratifiedPoints(count, frame.size, density, random);
  const points = start.slice();
  const result = (): Placed => placeInDomain(snapToDensity(points, start, frame, density), frame, domain);
  followDensity(
    points,
    frame,
    density,
    { evaluations: RELAX_EVALUATIONS, grain, random, helpers },
    reportSteps(report, result),
  );
  return result();
}

function stipplingOf(dots: Placed, plan: DotPlan, options: Options): Stippling {
  return {
    ...dots,
    kind: "points",
    source: { generator: "stipple", options: { ...recordedOptions(options, plan.count), ...backendUsed(dots) } },
    dotSize: plan.dotSize,
    ...(options.varySize > 0 && { dotScales: dotScalesOf(dots.coordinates, plan) }),
  };
}
