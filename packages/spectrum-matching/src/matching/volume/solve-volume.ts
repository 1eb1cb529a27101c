// Spectrum matching in 3D. The method is ours: it is the last stage of the 2D method, run from the start.
//
// 1. Begin with white noise, or with the user's points.
// 2. Move them by L-BFGS, to lessen the periodogram's error plus a penalty for close pairs.
// 3. With a `radius`, go on with the penalty alone until no pair is closer than that.
//
// The numbers were found by trial, and the points that a seed gives depend on them.

import { createDomain, createRandom, InputError, type Report } from "@bluenoise/core";
import { isImage, type LocalFrame } from "@bluenoise/core/kit";
import { wrapAll } from "../../shared/box.js";
import { frameAndStart, placeInDomain, reportSteps, type Placed } from "../../shared/frame.js";
import { minimise, type Objective } from "../../shared/lbfgs.js";
import { OverlapPenalty } from "../../shared/overlap-penalty.js";
import { nudged } from "../../shared/start.js";
import { AIMED_DISTANCE, CHECKED_DISTANCE, doNotFit } from "../finish/separate.js";
import { checkRadius, DEFAULT_COUNT, isRows, type Options } from "../options.js";
import { stepWarning } from "../spectra/target.js";
import { ShellError } from "./shell-error.js";
import { volumeTargetOf } from "./volume-target.js";

const MAX_COUNT = 200_000;
const MAX_ASPECT_RATIO = 1000;
/** In mean spacings. Random spheres jam at about 1.07. */
const LARGEST_RADIUS = 1;

const DEFAULT_EVALUATIONS = 80;
/** The descent stops early at this error for each point. */
const TOLERANCE = 1e-5;
/** The weight of a squared overlap. A larger one keeps points further apart, and matches the spectrum less closely. */
const OVERLAP_COST = 10;
/** Step 3 takes tiny steps, so that it spoils the spectrum as little as it can. */
const SEPARATION = { evaluations: 2000, longestStep: 0.002 };
/** The share of the progress that step 2 gets. */
const MATCHED = 0.95;

export function isVolume({ size }: Options): boolean {
  return Array.isArray(size) && size.length === 3;
}

export function solveVolume(options: Options, report: Report, warn: (message: string) => void): Placed {
  refuse2dOptions(options);
  const warning = stepWarning(options, 3);
  if (warning) warn(warning);
  const domain = createDomain(options);
  const { frame, count, given } = frameAndStart(domain, options, DEFAULT_COUNT);
  checkLimits(frame, count);
  const { size } = frame;
  const radius = (options.radius ?? 0) / frame.unit;
  if (count > 1) checkRadius(options, count, { radius, largest: LARGEST_RADIUS, unit: frame.unit });
  const { power, core } = volumeTargetOf(options);

  const random = createRandom(options.seed);
  const points = given
    ? nudged(given, random)
    : new Float64Array(3 * count).map((_, at) => size[at % 3] * random.float());
  const result = (): Placed => placeInDomain(wrapAll(points, size), frame, domain);
  const onStep = reportSteps(report, result);

  const shells = new ShellError(power, size, count);
  const least = Math.max(core, AIMED_DISTANCE * radius);
  const overlaps = least > 0 ? new OverlapPenalty(size, new Float64Array(count).fill(least)) : undefined;
  const objective: Objective = (at, gradient) =>
    shells.evaluate(at, gradient) + (overlaps?.addTo(gradient, at, OVERLAP_COST) ?? 0);
  const evaluations = options.iterations ?? DEFAULT_EVALUATIONS;
  minimise(points, objective, { evaluations, longestStep: options.step }, (used, error) => {
    onStep((MATCHED * used) / evaluations, error / count);
    return error < TOLERANCE * count;
  });

  if (radius) separateInVolume(points, size, radius, () => report(MATCHED));
  return result();
}

function separateInVolume(points: Float64Array, size: readonly number[], radius: number, onStep: () => void): void {
  const [aimed, checked] = [AIMED_DISTANCE, CHECKED_DISTANCE].map(
    (factor) => new OverlapPenalty(size, new Float64Array(points.length / 3).fill(factor * radius)),
  );
  const areApart = (): boolean => checked.addTo(new Float64Array(points.length), points) === 0;
  const objective: Objective = (at, gradient) => aimed.addTo(gradient.fill(0), at);
  minimise(points, objective, SEPARATION, () => {
    onStep();
    return areApart();
  });
  if (!areApart()) throw doNotFit();
}

function checkLimits({ size }: LocalFrame, count: number): void {
  if (count > MAX_COUNT) throw new InputError(`In 3D, \`count\` may be at most ${MAX_COUNT}, not ${count}.`, "count");
  if (Math.max(...size) > MAX_ASPECT_RATIO * Math.min(...size))
    throw new InputError(`In 3D, \`size\` may be at most ${MAX_ASPECT_RATIO} times as long as wide.`, "size");
}

function refuse2dOptions({ target, differential, like, density, stretch, method, backend, start }: Options): void {
  const only2d = {
    target: isImage(target) || target === "ccvt",
    differential: isImage(differential) || isRows(differential),
    like,
    density,
    stretch: stretch !== 1,
    method: method === "paper",
    backend: backend === "gpu",
    start: start === "grid" || start === "cluster",
  };
  for (const [name, isGiven] of Object.entries(only2d))
    if (isGiven) throw new InputError(`This \`${name}\` works only in 2D, and \`size\` has three axes.`, name);
}
