// `relax` from its options to its result. The two methods are in relax-evenly.ts and follow-density.ts.

import {
  createDomain,
  createRandom,
  InputError,
  type Domain,
  type PointSet,
  type Report,
  type RunOptions,
} from "@bluenoise/core";
import { allowedBy, centreStrayPoints, densityRaster, uniformDensity } from "../shared/density.js";
import { frameAndStart, placeInDomain, reportSteps, type Placed } from "../shared/frame.js";
import { isFarFromDensity, nudged, stratifiedPoints, triangularNoise } from "../shared/start.js";
import { followDensity } from "./follow-density.js";
import { DEFAULT_COUNT, type Options } from "./options.js";
import { relaxEvenly, type Effort } from "./relax-evenly.js";
import { snapToDensity } from "./snap-to-density.js";

/** The manual's page on relax says how even each quality makes the points. */
const EFFORTS: Record<Options["quality"], Effort> = {
  draft: { evaluations: 40, tolerance: 1e-4, oversampling: 1.5 },
  good: { evaluations: 400, tolerance: 1e-6, oversampling: 1.5 },
  best: { evaluations: 800, tolerance: 1e-10, oversampling: 2 },
};
/** With a density the error never reaches 0, so all of these evaluations are used. */
const EVALUATIONS_WITH_DENSITY = { draft: 30, good: 100, best: 500 };
/** Stratified points keep a trace of their grid, which a shake of up to this many mean spacings hides. Found by trial. */
const START_SHAKE = 1.5;
/** A start of up to this many points is replaced without a message. */
const FEW_POINTS = 64;

export function sample(
  options: Options,
  report: Report,
  warn: (message: string) => void,
  helpers: RunOptions["helpers"],
): Placed {
  const domain = domainOf(options);
  const { frame, count, given } = frameAndStart(domain, options, DEFAULT_COUNT);
  const { size } = frame;
  const random = createRandom(options.seed);
  const density = options.density ? densityRaster(options.density, domain, size) : uniformDensity(size);
  // Any part of a pattern that tiles is as even as the whole, so only a density needs walls.
  const box = { size, wrap: options.density ? domain.wrap : [true, true] };

  const keepsStart = given && !isFarFromDensity(given, size, density);
  if (given && !keepsStart && count > FEW_POINTS)
    warn("The `start` is too far from the wanted density to be improved, so new points were made.");
  const start = keepsStart ? nudged(given, random) : stratifiedPoints(count, size, density, random);
  const points =
    keepsStart || options.density ? start.slice() : start.map((x) => x + START_SHAKE * triangularNoise(random));
  // A point that strays far from the density needs a place on it, and the user's start may not be one.
  const fallback = keepsStart && options.density ? stratifiedPoints(count, size, density, random) : start;

  const isAllowed = allowedBy(density, frame, options.density);
  const result = (): Placed => {
    const onPixels = snapToDensity(points, fallback, box, density);
    return placeInDomain(centreStrayPoints(onPixels, size, density, isAllowed), frame, domain);
  };
  const onStep = reportSteps(report, result);
  if (options.density) {
    const evaluations = EVALUATIONS_WITH_DENSITY[options.quality];
    followDensity(points, box, density, { evaluations, grain: 0, random, helpers }, onStep);
  } else {
    relaxEvenly(points, size, { ...EFFORTS[options.quality], helpers }, random, onStep);
  }
  return result();
}

/** Without a `size`, a start that has a domain keeps it. Its walls stay too, unless `wrap` is other than its default. */
function domainOf(options: Options): Domain {
  const { size, start, wrap } = options;
  const ofStart = size ? undefined : (start as Partial<PointSet> | undefined)?.domain;
  const domain = ofStart
    ? createDomain({ ...ofStart, wrap: wrap === true ? ofStart.wrap : wrap })
    : createDomain({ ...options, size: size ?? 1 });
  if (domain.size.length !== 2) throw new InputError("`size` must have a width and a height.", "size");
  return domain;
}
