import { createDomain, createRandom, InputError, type Domain, type Random } from "@bluenoise/core";
import type { LocalFrame } from "@bluenoise/core/kit";
import { allowedBy, centreStrayPoints, densityRaster, uniformDensity, type IsAllowed } from "../shared/density.js";
import { frameAndStart } from "../shared/frame.js";
import type { Raster } from "../shared/raster.js";
import { isFarFromDensity, stratifiedPoints } from "../shared/start.js";
import type { DescentContext } from "./descent/backend.js";
import type { DescentSettings } from "./descent/descent.js";
import { histogramModel } from "./descent/histogram-model.js";
import { distanceFieldOf } from "./distance-field.js";
import { CHECKED_DISTANCE } from "./finish/separate.js";
import { checkRadius, DEFAULT_COUNT, type Options } from "./options.js";
import { checkPairCount } from "./pairs/find-pairs.js";
import { LEAST_CORE, type TargetSpectrum } from "./spectra/spectrum.js";
import { stepWarning, targetOf } from "./spectra/target.js";
import { startPattern } from "./start-pattern.js";

/** The options for 2D, checked against each other and turned into mean spacings. */
export interface Problem {
  domain: Domain;
  frame: LocalFrame;
  context: DescentContext;
  descent: DescentSettings;
  /** The target of the last stage, which matches the periodogram itself. Without it that stage is left out. */
  spectrum?: TargetSpectrum;
  /** The distance below which a pair is penalised. */
  core: number;
  /** The distance below which no pair may end. */
  radius?: number;
  start: Float64Array;
  isAllowed: IsAllowed;
  random: Random;
}

/** Random packings jam at about this many mean spacings. */
const LARGEST_RADIUS = 0.95;
/** A step's time goes by the square. With a density it must be small, since offsets are unwarped only locally. */
const DEFAULT_NEIGHBOURHOOD = { uniform: 4, withDensity: 2.5 };
/** The paper's method usually stops by its own test, long before its limit. */
const DEFAULT_ITERATIONS = { fast: 60, paper: 10_000 };

/** `raster` stands in for the option `density`. */
export function problemOf(options: Options, warn: (message: string) => void, raster?: Raster): Problem {
  const { method, resolution, sigma, step, iterations = DEFAULT_ITERATIONS[method] } = options;
  const domain = createDomain(options);
  if (domain.size.length !== 2)
    throw new InputError("`size` must have a width and a height, and may have a depth.", "size");
  const { frame, count, given } = frameAndStart(domain, options, DEFAULT_COUNT);
  const { size, unit } = frame;
  const radius = options.radius && (options.radius / unit) * CHECKED_DISTANCE;
  if (radius && count > 1) checkRadius(options, count, { radius, largest: LARGEST_RADIUS, unit });

  const density = raster ?? (options.density && densityRaster(options.density, domain, size));
  // Any part of a pattern that tiles is as even as the whole, so only a density needs walls.
  const wrap = density ? domain.wrap : [true, true];
  const field = density && distanceFieldOf(density, { size, wrap });
  const isAllowed = density ? allowedBy(density, frame, options.density) : (): boolean => true;

  const target = targetOf(options);
  // The core scales with the local spacing and the radius does not, so with a density the radius waits until the end.
  const core = Math.max(target.core ?? 0, density ? 0 : (radius ?? 0));
  const neighbourhood = options.neighbourhood ?? DEFAULT_NEIGHBOURHOOD[density ? "withDensity" : "uniform"];
  // Only the eight nearest copies of the domain are searched, so the reach must not be longer than the domain.
  const reach = Math.min(neighbourhood, Math.max(1, Math.min(...size)));
  checkPairCount((count * Math.min(count, Math.PI * reach * reach)) / 2);
  const { model, contrast } = histogramModel(target, {
    reach,
    resolution,
    sigma,
    core,
    normalises: method === "paper" && options.differential !== undefined,
  });
  const warning = [shiftWarning(contrast), stepWarning(options, 2)].filter(Boolean).join(" ");
  if (warning) warn(warning);
  const shifted = { ...target, power: (fx: number, fy: number) => 1 + contrast * (target.power(fx, fy) - 1) };

  const random = createRandom(options.seed);
  const pattern = typeof options.start === "string" ? options.start : "white";
  // The pattern is drawn even where a density replaces it, since a seed's points depend on the numbers that it takes.
  let start = given ?? startPattern(pattern, count, size, random);
  if (density) {
    const fits = given && areAllAllowed(given, isAllowed) && !isFarFromDensity(given, size, density);
    if (!fits) start = stratifiedPoints(count, size, density, random);
    start = centreStrayPoints(start, size, density, isAllowed);
  } else if (given || pattern !== "white") {
    const uniform = uniformDensity(size);
    if (isFarFromDensity(start, size, uniform)) start = stratifiedPoints(count, size, uniform, random);
  }

  return {
    domain,
    frame,
    context: { size, wrap, model, field },
    descent: { method, iterations, step, hasCore: core > LEAST_CORE },
    spectrum: method === "fast" && !density && iterations > 0 ? shifted : undefined,
    core,
    radius,
    start,
    isAllowed,
    random,
  };
}

function areAllAllowed(points: Float64Array, isAllowed: IsAllowed): boolean {
  for (let at = 0; at < points.length; at += 2) if (!isAllowed(points[at], points[at + 1])) return false;
  return true;
}

function shiftWarning(contrast: number): string | undefined {
  if (contrast >= 1) return undefined;
  return `No points can have this target, whose differential distribution is negative in places. It was shifted, which leaves ${Math.round(100 * contrast)}% of its contrast.`;
}
